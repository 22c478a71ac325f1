/** The rival models beside skfolio's, each from a window's returns to its weights. */
import { estimate, type FactorModel, returnBlock, type SetKind, uncertaintySet } from '@robustfolio/core';
import { hierarchicalRiskParity, inverseVolatility, minCvar, type Problem, riskParity } from '@robustfolio/solver';
import { range } from 'd3-array';
// For its effect: it tells the solver how Node loads HiGHS.
import '../../packages/library/src/index.ts';
import { contest, contestColumns, type Entrant, largestDifference } from '../contest.ts';
import type { Python } from '../peers/python.ts';
import type { Table } from '../tables.ts';
import { warmedUp } from '../timing.ts';
import { optimum, SIZES, type Window, windowOf } from './workloads.ts';

interface Rival {
  work: string;
  ours(window: Window): Float64Array;
  /** A key of `MODELS` in skfolio_models.py, and the settings to try it with, by the name of their solver. */
  model: string;
  settings?: Record<string, object>;
  needsFactors?: boolean;
}

/** In any one weight. An interior-point method that is within 1e-9 of the objective can be this far from the weights. */
export const WEIGHT_AGREEMENT = 1e-4;
const MARKETS = 2;
const { riskAversion } = SIZES[500];

const sample = ({ returns }: Window): FactorModel => estimate({ returns, covariance: 'sample' });
const weightsOf = (model: FactorModel, kind: SetKind, problem: Problem): Float64Array =>
  optimum({ set: uncertaintySet(model, { kind }), problem }).weights;

function leastTailLoss({ returns }: Window): Float64Array {
  const solution = minCvar(returnBlock(returns), returns.length);
  if (solution.status !== 'optimal') throw new Error(solution.reason);
  return solution.weights;
}

function onFactors(window: Window): Float64Array {
  const model = estimate({ ...window, mean: 'sample' });
  // skfolio divides the residuals' squares by p − 1.
  const share = (model.rows - model.factors - 1) / (model.rows - 1);
  const specificVariance = model.specificVariance.map((variance) => share * variance);
  return weightsOf({ ...model, specificVariance }, 'mean-ellipsoid', { riskAversion });
}

/** Daily objectives are too small for SCS's absolute tolerance, unless they are scaled. */
export const SCALED_SCS = { solver: 'SCS', scale_objective: 1000 };
const cones = (settings: object = {}) => ({ Clarabel: settings, SCS: { ...settings, ...SCALED_SCS } });
const UTILITY = cones({ risk_aversion: riskAversion });

const RIVALS: Rival[] = [
  { work: 'inverse volatility', ours: (window) => inverseVolatility(sample(window)), model: 'inverse-volatility' },
  {
    work: 'risk parity',
    ours: (window) => riskParity(sample(window)),
    model: 'risk-parity',
    settings: { Clarabel: {}, SCS: { solver: 'SCS' } },
  },
  {
    work: 'hierarchical risk parity',
    ours: (window) => hierarchicalRiskParity(sample(window)),
    model: 'hierarchical-risk-parity',
  },
  { work: 'min-cvar', ours: leastTailLoss, model: 'min-cvar', settings: { Clarabel: {}, HiGHS: { solver: 'HIGHS' } } },
  {
    work: 'minimum variance, Ledoit–Wolf',
    ours: ({ returns }) =>
      weightsOf(estimate({ returns, covariance: 'ledoit-wolf' }), 'nominal', { objective: 'min-variance' }),
    model: 'ledoit-wolf',
    settings: cones(),
  },
  {
    work: 'mean-ellipsoid, sample covariance',
    ours: (window) => weightsOf(sample(window), 'mean-ellipsoid', { riskAversion }),
    model: 'sample',
    settings: UTILITY,
  },
  {
    work: 'mean-ellipsoid, factor model',
    ours: onFactors,
    model: 'factor-model',
    settings: UTILITY,
    needsFactors: true,
  },
  {
    work: 'mean-ellipsoid, factor model, skfolio regressing with NumPy',
    ours: onFactors,
    model: 'one-regression',
    settings: UTILITY,
    needsFactors: true,
  },
];

function againstSkfolio(
  { ours, model, settings = { '': {} }, needsFactors }: Rival,
  python: Python,
): Promise<string[]> {
  const markets = range(MARKETS).map((seed) => windowOf(500, seed));
  const weights = markets.flatMap((window) => [...ours(window)]);
  const lists = (rows: Float64Array[]): number[][] => rows.map((row) => [...row]);
  const windows = markets.map(({ returns, factors }) => ({
    X: lists(returns),
    factors: needsFactors ? lists(factors) : undefined,
  }));
  const entrants = Object.entries(settings).map(
    ([solver, settings]): Entrant => ({
      peer: solver ? `skfolio, ${solver}` : 'skfolio',
      async run() {
        const named = { model, settings, windows };
        const found = await python.call<{ seconds: number; weights: number[] }>('skfolio_models.fit', named);
        return { seconds: found.seconds, difference: largestDifference(weights, found.weights) };
      },
    }),
  );
  return contest(warmedUp(markets, ours), entrants, WEIGHT_AGREEMENT);
}

export const rivalTable = (python: Python): Table => ({
  title: 'Rivals',
  columns: contestColumns('weights'),
  rows: RIVALS.map((rival) => ({ work: rival.work, measure: () => againstSkfolio(rival, python) })),
});
