/** The problems that are timed. Each workload has several, so that no processor learns one's branches by heart. */
import {
  estimate,
  type Panel,
  randomStream,
  type SetOptions,
  simulateMarket,
  type UncertaintySet,
  uncertaintySet,
} from '@robustfolio/core';
import { type Constraints, type Optimal, type Problem, solve } from '@robustfolio/solver';
import { range } from 'd3-array';

export interface Task {
  set: UncertaintySet;
  problem: Problem;
}

export interface Window {
  returns: Float64Array[];
  factors: Float64Array[];
}

/** The paper's market at the paper's size, and a year of daily equity returns at the larger ones. */
export const SIZES = {
  50: { assets: 50, factors: 5, rows: 90, preset: 'paper', riskAversion: 2, markets: 20 },
  500: { assets: 500, factors: 10, rows: 250, preset: 'daily-equity', riskAversion: 5, markets: 10 },
  2000: { assets: 2000, factors: 10, rows: 250, preset: 'daily-equity', riskAversion: 5, markets: 3 },
  5000: { assets: 5000, factors: 10, rows: 250, preset: 'daily-equity', riskAversion: 5, markets: 3 },
} as const;
export type Size = keyof typeof SIZES;

const MONTH = 21;
const SECTORS = range(10).map((sector) => ({ assets: range(sector, 500, 10), min: 0.08, max: 0.12 }));

export function optimum({ set, problem }: Task): Optimal {
  const solution = solve(set, problem);
  if (solution.status !== 'optimal') throw new Error(solution.reason);
  return solution;
}

/** One market's returns, over the window that begins on row `from`. */
export function windowOf(size: Size, seed: number, from = 0): Window {
  const { rows } = SIZES[size];
  const market = simulateMarket({ ...SIZES[size], rows: rows + from }, randomStream(seed, 'bench'));
  const rowsOf = ({ names: { length }, returns }: Panel): Float64Array[] =>
    range(from, from + rows).map((row) => returns.subarray(row * length, (row + 1) * length));
  return { returns: rowsOf(market.assets), factors: rowsOf(market.factors) };
}

/** Risk-adjusted and long only: the plain solve. */
export function longOnly(size: Size, set: SetOptions, from = 0): Task[] {
  const { riskAversion, markets } = SIZES[size];
  return range(markets).map((seed) => ({
    set: uncertaintySet(estimate(windowOf(size, seed, from)), set),
    problem: { riskAversion },
  }));
}

export const limitedBy = (tasks: Task[], constraints: Constraints): Task[] =>
  tasks.map(({ set, problem }) => ({ set, problem: { ...problem, constraints } }));

/** Rebalances that start from the optimum of a month before, under the same limits. */
function monthOn(set: SetOptions, constraints: Constraints, trading: (holdings: Float64Array) => object): Task[] {
  const before = limitedBy(longOnly(500, set), constraints);
  return limitedBy(longOnly(500, set, MONTH), constraints).map((task, market) => ({
    set: task.set,
    problem: { ...task.problem, ...trading(optimum(before[market]).weights) },
  }));
}

/** A 2% cap, ten sectors of 8% to 12% each, and 1 bp on trades. */
export function withTradePenalty(set: SetOptions): Task[] {
  return monthOn(set, { maxWeight: 0.02, groups: SECTORS }, (holdings) => ({ tradePenalty: { rate: 1e-4, holdings } }));
}

/** A 130/30 fund with the same cap and sectors, a loading of 0.9 to 1.1 on the market, and turnover up to 10%. */
export function asFund(set: SetOptions): Task[] {
  const exposures = [{ factor: 0, min: 0.9, max: 1.1 }];
  const constraints = {
    minWeight: -0.02,
    maxWeight: 0.02,
    maxGross: 1.6,
    maxTurnover: 0.1,
    exposures,
    groups: SECTORS,
  };
  return monthOn(set, constraints, (holdings) => ({ holdings }));
}

/** For 2,000 assets: fours that may each hold a fifth more than their equal share. */
export const SMALL_GROUPS = { groups: range(0, 2000, 4).map((i) => ({ assets: range(i, i + 4), max: 0.0024 })) };
