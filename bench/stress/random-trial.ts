/** The stress run's problems: every set, covariance and objective under every limit. */
import {
  estimate,
  type FactorModel,
  type Random,
  randomStream,
  SET_KINDS,
  type UncertaintySet,
  uncertaintySet,
} from '@robustfolio/core';
import { type Problem, solve } from '@robustfolio/solver';
import { type Mandate, randomMandate } from './random-mandate.ts';
import {
  logUniform,
  type Market,
  pick,
  randomCase,
  randomMarket,
  randomPortfolio,
  type Sizes,
} from './random-problem.ts';
import { cvarTrial, type Trial, trialOf } from './trial.ts';
import { separateWorstCases } from './valuation.ts';

export const TRIALS_PER_SEED = 10;
const MOST_CVAR_ASSETS = 60;
/** A sample covariance has as many factors as rows. */
const MOST_SAMPLE_ASSETS = 300;

/** Every so many seeds, a market has these sizes. Most are small, where degenerate cases are dense. */
const SIZES: [every: number, Sizes][] = [
  [10_000, { mostAssets: 2000, mostFactors: 250, factors: 250 }],
  [200, { mostAssets: 2000, mostFactors: 30 }],
  [20, { mostAssets: 200, mostFactors: 12 }],
];

export function marketOf(seed: number): Market {
  return randomMarket(seed, SIZES.find(([every]) => seed % every === 0)?.[1] ?? { mostAssets: 25, mostFactors: 6 });
}

export function randomTrial(market: Market, seed: number, index: number): Trial {
  if (index === 0) return trialOf(randomCase(market, seed));
  const random = randomStream(seed, 'trial', index);
  const { model, returns } = market;
  const draw = random();
  if (draw < 0.03 && model.assets <= MOST_CVAR_ASSETS) {
    const { mandate, witness } = randomMandate(random, model, { fixedBudget: false, combinatorial: false });
    return cvarTrial(returns, { ...mandate, regression: model, level: pick(random, [0.5, 0.9, 0.95, 0.999]) }, witness);
  }
  const set = randomSet(random, market, pick(randomStream(seed, 'confidence'), [0.05, 0.5, 0.95, 0.999]));
  const objective = pick(random, OBJECTIVES);
  const { mandate, witness } = randomMandate(random, set.model, {
    fixedBudget: objective === maxSharpe,
    combinatorial: true,
  });
  return trialOf({ set, witness, problem: { ...objective(random, set, mandate), ...mandate } });
}

function randomSet(random: Random, market: Market, confidence: number): UncertaintySet {
  const { returns, factors, factorCovariance, specificVariance } = market;
  const kind = pick(random, [...SET_KINDS, 'joint' as const]);
  const radiusScale = pick(random, [undefined, undefined, 0, logUniform(random, 1e-4, 1), random(), 3]);
  let model: FactorModel = market.model;
  if (kind === 'nominal' || kind === 'mean-ellipsoid') {
    const covariance = pick(random, ['factor-model', 'sample', 'ledoit-wolf'] as const);
    if (covariance !== 'factor-model' && model.assets <= MOST_SAMPLE_ASSETS)
      model = estimate({ returns, factors, covariance, mean: 'sample' });
    return uncertaintySet(model, { kind, confidence, radiusScale });
  }
  const canDoubt = !factorCovariance && !specificVariance && Math.sqrt(model.rows - 1) > Math.sqrt(model.factors) + 2.5;
  const covarianceConfidence = canDoubt && random() < 0.3 ? pick(random, [0.5, 0.95]) : undefined;
  // The exact critical value takes longer than a solve, and any radius serves here.
  const criticalValue = model.rows > model.factors + 5 && confidence >= 0.5 ? 'normal' : 'exact';
  return uncertaintySet(model, { kind, confidence, criticalValue, radiusScale, covarianceConfidence });
}

type Objective = (random: Random, set: UncertaintySet, mandate: Mandate) => Problem;

const riskAdjusted: Objective = (random, { model }, mandate) => {
  const riskAversion = random() < 0.12 ? 0 : logUniform(random, random() < 0.2 ? 1e-8 : 1e-2, 1e6);
  const holdings = mandate.holdings ?? randomPortfolio(random, model.assets, random() < 0.2);
  return {
    riskAversion,
    tradePenalty: random() < 0.3 ? { rate: logUniform(random, 1e-6, 1e-2), holdings } : undefined,
  };
};

/** Targets lie between the frontier's ends, on them, just inside them, or beyond them. */
const withTarget: Objective = (random, set, mandate) => {
  const separate = set.kind === 'joint' ? { ...set, kind: 'projected' as const } : set;
  const [safest, boldest] = [{ objective: 'min-variance' as const }, { riskAversion: 0 }].map((end) => {
    const solution = solve(separate, { ...end, ...mandate });
    const weights = 'weights' in solution ? solution.weights : randomPortfolio(random, set.model.assets, false);
    return separateWorstCases(set, { ...end, ...mandate }, weights);
  });
  const share = pick(random, [random(), random(), random(), random() ** 8, 1 - random() ** 8, 0, 1, -0.2, 1.2]);
  const between = (key: 'mean' | 'variance'): number => safest[key] + share * (boldest[key] - safest[key]);
  return random() < 0.5
    ? { objective: 'max-return', maxVariance: Math.max(between('variance'), safest.variance / 2) }
    : { objective: 'min-variance', minReturn: between('mean') };
};

const minVariance: Objective = () => ({ objective: 'min-variance' });
const maxSharpe: Objective = (random) => ({
  objective: 'max-sharpe',
  riskFree: pick(random, [undefined, 1e-4, 2e-3, -0.02 * random()]),
});
const minValueAtRisk: Objective = (random) => ({
  objective: 'min-value-at-risk',
  level: pick(random, [undefined, 0.51, 0.9, 0.999]),
});

const OBJECTIVES = [
  riskAdjusted,
  riskAdjusted,
  riskAdjusted,
  withTarget,
  withTarget,
  minVariance,
  maxSharpe,
  minValueAtRisk,
];
