/** The models that take the best portfolio in the worst case of an uncertainty set. */
import {
  CONFIDENCE_RANGE,
  type Covariance,
  CRITICAL_VALUE_METHODS,
  type CriticalValueMethod,
  leastSingularValue,
  realConfidence,
  type SetKind,
  type SetOptions,
  type UncertaintySet,
  uncertaintySet,
} from '@robustfolio/core';
import { sdpaProgram, solve, workable } from '@robustfolio/solver';
import * as z from 'zod';
import { BASIS_POINT, oneOf } from '../fields.ts';
import type { Context, Keys, Model, Settings, SettingsOf } from '../model.ts';
import type { Assumption, Explorable, Strategy, Window } from '../strategy.ts';
import { COVARIANCE, checkMean, estimateOf, MEAN } from './estimates.ts';
import { isCombinatorial, type NamedLimits } from './limit-keys.ts';
import { MANDATE_KEYS, mandateOf, type Posed } from './mandate.ts';
import { absoluteLevelOf, OBJECTIVE_KEYS, OBJECTIVES } from './objectives.ts';

const probability = z.number().min(CONFIDENCE_RANGE[0]).max(CONFIDENCE_RANGE[1]);

const COMMON_KEYS = { ...MANDATE_KEYS, ...OBJECTIVE_KEYS, mean: MEAN, covariance: COVARIANCE };

/** For any set with a size. */
export const SIZE_KEYS = {
  confidence: { schema: probability, description: 'ω: how sure the set is of the truth.', default: 0.95, rank: 2 },
  radiusScale: {
    schema: z.number().min(0).max(1e6),
    description: "Multiplies the set's radius. 0 takes the estimates at face value.",
    default: 1,
  },
} satisfies Keys;

/** For the sets that doubt the loadings too, and so rest on the factor model. */
export const FACTOR_SET_KEYS = {
  ...SIZE_KEYS,
  covariance: {
    ...COVARIANCE,
    default: 'factor-model' as Covariance,
    usedIf: ({ covariance }: Settings): boolean => covariance === 'factor-model',
  },
  covarianceConfidence: {
    schema: probability,
    description: "γ: puts the factors' covariance and the residual variances at the top of their confidence regions.",
    strict: true,
  },
} satisfies Keys;

/** For the sets that rest on the joint ellipsoid (11). */
export const ELLIPSOID_KEYS = {
  ...FACTOR_SET_KEYS,
  criticalValue: {
    schema: oneOf(CRITICAL_VALUE_METHODS),
    description: 'How a joint or projected set finds its radius.',
    default: 'exact' as CriticalValueMethod,
  },
} satisfies Keys;

export const EXPLORER_DEFAULTS: Omit<Explorable, 'model'> = {
  riskAversion: OBJECTIVE_KEYS.riskAversion.default,
  confidence: SIZE_KEYS.confidence.default,
  radiusScale: SIZE_KEYS.radiusScale.default,
  criticalValue: ELLIPSOID_KEYS.criticalValue.default,
  constraints: {},
  tradePenalty: null,
};

type Given = SettingsOf<typeof COMMON_KEYS> & Omit<SetOptions, 'kind' | 'seed'>;

/** `own` are the set's keys, and any of the common ones with another default. */
export function robustModel<const Kind extends SetKind, Own extends Keys>(
  kind: Kind,
  own: Own,
): Model<typeof COMMON_KEYS & Own, Kind> {
  return {
    word: kind,
    keys: { ...COMMON_KEYS, ...own },
    check: (settings) => OBJECTIVES[(settings as Given).objective].check?.(settings as Given),
    build: (settings, context) => robustStrategy(kind, settings as Given, context),
  };
}

function robustStrategy(kind: SetKind, settings: Given, context: Context): Strategy {
  const { objective, covariance = 'factor-model', confidence, criticalValue, radiusScale = 1, nodeLimit } = settings;
  const { periodsPerYear } = context.data;
  // The least variance needs no mean, and must not fail for want of a regression.
  const ignoresMean = objective === 'min-variance' && settings.minReturn === undefined;
  const mean =
    ignoresMean && covariance !== 'factor-model' && settings.mean === 'regression' ? 'sample' : settings.mean;
  checkMean(mean, context);
  warnOfSettings({ ...settings, mean, covariance }, context);
  const { pose, traits } = mandateOf(settings, context);
  const { covarianceConfidence } = settings;
  // This refuses a window that is too short, which would otherwise fail at every rebalance.
  if (covarianceConfidence) leastSingularValue(context.mostRows, context.data.factors.length, covarianceConfidence);
  const setOf = ({ window, withLoadings }: Posed, assumptions: Assumption[] = []): UncertaintySet => {
    const model = withLoadings(estimateOf(window, { mean, covariance }, periodsPerYear, assumptions));
    const { seed } = context;
    return uncertaintySet(model, { kind, confidence, criticalValue, radiusScale, covarianceConfidence, seed });
  };
  const plainSetOf = (window: Window): UncertaintySet => setOf(pose(window, undefined));
  const obstacle = obstacleToProgram(kind, settings);
  return {
    ...traits,
    readsHoldings: traits.readsHoldings || Boolean(settings.tradePenaltyBps),
    needsFactors: traits.needsFactors || covariance === 'factor-model' || mean === 'regression',
    decide(window, holdings) {
      const [posed, assumptions] = [pose(window, holdings), [] as Assumption[]];
      const set = setOf(posed, assumptions);
      const problem = OBJECTIVES[objective].problem(settings, posed, periodsPerYear);
      const solution = solve(set, { ...posed.mandate, ...problem, nodeLimit });
      if (solution.status === 'infeasible' && solution.limit === 'maxVariance' && settings.maxVariance === undefined) {
        const least = workable(Math.sqrt(solution.nearest * periodsPerYear), 'up');
        const reason = `maxVolatility is ${settings.maxVolatility}, but the least that the limits allow is ${least} a year.`;
        return { status: 'infeasible', reason, set };
      }
      return { ...posed.decisionOf(solution, () => set.model), set, assumptions };
    },
    realConfidence: radiusScale === 1 ? undefined : (window) => realConfidence(plainSetOf(window)),
    paperProgram: obstacle ? { obstacle } : (window) => sdpaProgram(plainSetOf(window), settings.riskAversion),
    explorable: isExplorable(kind, settings)
      ? (window, holdings) => {
          const posed = pose(window, holdings);
          const rate = (settings.tradePenaltyBps ?? 0) * BASIS_POINT;
          return {
            model: setOf(posed).model,
            riskAversion: settings.riskAversion,
            confidence: confidence ?? EXPLORER_DEFAULTS.confidence,
            radiusScale,
            criticalValue: criticalValue ?? EXPLORER_DEFAULTS.criticalValue,
            constraints: posed.mandate.constraints ?? {},
            tradePenalty: rate > 0 && holdings ? { rate, holdings: [...holdings] } : null,
          };
        }
      : undefined,
  };
}

function warnOfSettings(settings: Given, { centerFactors, warn }: Context): void {
  const { maxVolatility = 0 } = settings;
  if (maxVolatility >= 2) {
    warn(
      `maxVolatility: ${maxVolatility} is a fraction, and will hardly bind. ${maxVolatility}% is ${maxVolatility / 100}.`,
    );
  }
  const level = absoluteLevelOf(settings);
  if (level && settings.mean === 'regression' && !centerFactors) {
    warn(
      `its mean is the regression's alpha, which leaves the factors' premia out, but ${level} holds it against an ` +
        'absolute level. Set estimation.centerFactors: true, or mean: sample.',
    );
  }
  if (settings.relativeTo === 'benchmark' && settings.covariance === 'factor-model') {
    warn(
      "the factor model takes the benchmark's residual to be independent of its members', so it tracks the factor " +
        'exposures alone and overstates the tracking error. For a narrow index use relativeTo: index-weights, or ' +
        'covariance: sample on nominal or mean-ellipsoid.',
    );
  }
}

/** A page holds the factor model and the weight limits, and must answer at once. */
function isExplorable(kind: SetKind, settings: Given): boolean {
  const { objective, constraints, relativeTo, covarianceConfidence } = settings;
  const { maxTurnover, netExposure } = constraints ?? {};
  const beyondPage = relativeTo ?? covarianceConfidence ?? maxTurnover ?? netExposure;
  const doubtsLoadings = kind !== 'nominal' && kind !== 'mean-ellipsoid';
  return doubtsLoadings && objective === 'risk-adjusted' && beyondPage === undefined && !isCombinatorial(constraints);
}

function obstacleToProgram(kind: SetKind, settings: Given): string | undefined {
  const { objective, tradePenaltyBps, relativeTo, constraints = {} } = settings;
  if (kind !== 'joint') return `is ${kind}`;
  if (objective !== 'risk-adjusted') return `is ${objective}`;
  if (tradePenaltyBps) return 'has a trade penalty';
  if (relativeTo) return 'has relativeTo';
  const limit = firstLimitBeyondLongOnly(constraints);
  return limit && `has constraints (${limit})`;
}

function firstLimitBeyondLongOnly(named: NamedLimits): string | undefined {
  const { minWeight = 0, maxWeight = 1, netExposure = 1, groups = [], exposures = [], ...others } = named;
  const binds = {
    minWeight: minWeight !== 0,
    maxWeight: typeof maxWeight !== 'number' || maxWeight < 1,
    netExposure: netExposure !== 1,
    groups: groups.length > 0,
    exposures: exposures.length > 0,
  };
  return Object.entries(binds).find(([, does]) => does)?.[0] ?? Object.keys(others)[0];
}
