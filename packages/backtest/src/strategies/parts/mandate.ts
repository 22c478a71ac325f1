/** What every optimising model shares: limits, a benchmark to stand against, and cash. */
import { EstimationError, type FactorModel, InputError, withRegression } from '@robustfolio/core';
import { bindingLimits, type Constraints, type Mandate, type Solution } from '@robustfolio/solver';
import { sum } from 'd3-array';
import { oneOf } from '../fields.ts';
import type { Context, Keys, SettingsOf } from '../model.ts';
import type { Decision, Strategy, Window } from '../strategy.ts';
import { CASH_INTEREST } from './cash.ts';
import { CONSTRAINTS } from './limit-keys.ts';
import { limitsOf, mostInvested } from './limits.ts';

export const MANDATE_KEYS = {
  constraints: CONSTRAINTS,
  relativeTo: {
    schema: oneOf(['index-weights', 'benchmark']),
    description: 'Takes mean and variance of the portfolio less data.indexWeights, or less data.benchmark.',
    strict: true,
  },
  cashInterest: CASH_INTEREST,
} satisfies Keys;

const PER_ROW_LIMITS = ['minReturn', 'maxVariance'];

/** One window's problem, short of its objective. */
export interface Posed {
  /** With `relativeTo: benchmark` it has one asset more than the strategy's own. */
  window: Window;
  mandate: Mandate;
  /** Gives a covariance's model the loadings that `exposures` limit. */
  withLoadings(model: FactorModel): FactorModel;
  decisionOf(solution: Solution, model: () => FactorModel): Decision;
}

export interface Mandated {
  traits: Pick<Strategy, 'limits' | 'borrows' | 'readsHoldings' | 'needsFactors' | 'isRelative'>;
  pose(window: Window, holdings: Float64Array | undefined): Posed;
}

export function mandateOf(settings: SettingsOf<typeof MANDATE_KEYS>, context: Context): Mandated {
  const { constraints: named, relativeTo, cashInterest } = settings;
  const source = relativeTo === 'benchmark' ? relativeTo : 'indexWeights';
  if (relativeTo && !context.data.has(source)) {
    const what = source === 'benchmark' ? 'a series to track' : "a table of the index's weights by date and asset";
    throw new InputError(`relativeTo: ${relativeTo} needs data.${source}, ${what}.`);
  }
  const limits = named && limitsOf(named, context);
  const holdsCash = cashInterest && (named?.netExposure ?? 1) !== 1;
  const readsHoldings = named?.maxTurnover !== undefined;
  const needsFactors = Boolean(named?.exposures?.length);

  const pose = (own: Window, holdings: Float64Array | undefined): Posed => {
    const n = own.assets.length;
    const window = relativeTo === 'benchmark' ? own.withBenchmark() : own;
    const mandate: Mandate = { constraints: limits?.forAssets(own.assets), holdings };
    if (holdsCash) mandate.cashReturn = own.riskFree();
    if (relativeTo === 'index-weights') mandate.relativeTo = indexWeightsOf(own);
    if (relativeTo === 'benchmark') Object.assign(mandate, againstLastAsset(mandate, n));
    return {
      window,
      mandate,
      withLoadings: (model) => (needsFactors && model.covariance ? withRegression(model, window.factorModel()) : model),
      decisionOf(solution, model) {
        if (!('weights' in solution)) {
          const isPerRow = 'limit' in solution && PER_ROW_LIMITS.includes(solution.limit);
          return {
            status: solution.status,
            reason: solution.reason + (isPerRow ? ' It is per row, not per year.' : ''),
          };
        }
        const { status, weights, reason, objective, gap, mean, variance } = solution;
        return {
          status,
          reason,
          weights: window === own ? weights : weights.slice(0, n),
          proof: { objective, gap, promised: { mean, variance } },
          binding: named && bindingLimits(model(), mandate, weights),
        };
      },
    };
  };
  return {
    pose,
    traits: {
      limits,
      readsHoldings,
      needsFactors,
      borrows: mostInvested(named) > 1,
      isRelative: relativeTo !== undefined,
    },
  };
}

/** Scaled to add up to 1 over the eligible assets. */
function indexWeightsOf(window: Window): Float64Array {
  const weights = window.latest('indexWeights').map((weight) => weight || 0);
  const total = sum(weights);
  if (total > 0) return weights.map((weight) => weight / total);
  throw new EstimationError('data.indexWeights gives the eligible assets no weight. Check its names and dates.');
}

/** The benchmark is asset n + 1: never held, and the whole of what the portfolio stands against. */
function againstLastAsset({ constraints = {}, holdings }: Mandate, n: number): Mandate {
  const padded = (values: number | ArrayLike<number>): Float64Array => {
    const all = new Float64Array(n + 1);
    if (typeof values === 'number') all.fill(values, 0, n);
    else all.set(values);
    return all;
  };
  const { minWeight = 0, maxWeight = Number.POSITIVE_INFINITY } = constraints;
  const bounds: Constraints = { minWeight: padded(minWeight), maxWeight: padded(maxWeight) };
  return {
    constraints: { ...constraints, ...bounds },
    holdings: holdings && padded(holdings),
    relativeTo: new Float64Array(n + 1).fill(1, n),
  };
}
