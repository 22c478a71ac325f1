/** z·sd is the least of θ·variance + z²/4θ, so an objective in the sd is a search over θ. These are its parts. */
import { type FactorModel, variancesOf } from '@robustfolio/core';
import type { Multipliers } from '../lagrangian.ts';
import { type Program, reductionOf } from '../program.ts';
import { RootSearch } from '../root-search.ts';
import { summarise, worstOf } from '../worst-case.ts';
import type { Point, Trial } from './goal.ts';

export const MOST_TRIALS = 70;
/** The share of the allowed gap at which the search ends. */
export const CLOSE_ENOUGH = 0.3;
/** The gap to ask of each trial. Lines through close samples magnify it. */
export const TRIAL_AIM = 1e-12;

/** The assets' average nominal sd. */
export function averageSd(model: FactorModel): number {
  const variances = variancesOf(model);
  let sum = 0;
  for (let i = 0; i < variances.length; i++) sum += Math.sqrt(variances[i]);
  return sum / variances.length;
}

/**
 * The best price for ρ that the multipliers allow, and what the factors' risk is worth at them: the part of the
 * Lagrangian's constant that goes as 1/θ. In the hard case the price exceeds √affordable, at the cost of `surcharge`.
 */
export function factorPrices(program: Program, dual: Multipliers): { radius: number; surcharge: number; risk: number } {
  const { base, shift, largestA, meanRadius, movesExposures } = reductionOf(program);
  const { factorVariance } = program.set.model.whitened;
  let [affordable, risk] = [base, 0];
  dual.factors.forEach((w, j) => {
    if (movesExposures) affordable += (w + (shift ? shift[j] : 0)) ** 2;
    if (w !== 0) risk += (w * w) / (4 * program.theta * factorVariance[j]);
  });
  const isHard = dual.radius > Math.sqrt(affordable) && largestA <= 100 * dual.a;
  const surcharge = isHard ? (largestA * (dual.radius ** 2 - affordable)) / 4 : 0;
  return { radius: (isHard ? dual.radius : Math.sqrt(affordable)) + meanRadius, surcharge, risk: risk + surcharge };
}

/** The mean and variance that tell how the optimum moves with θ. In the hard case, only the multipliers know them. */
export function marginalPoint(trial: Trial): Point {
  const { program, dual, weights, value } = trial;
  if (program.set.kind !== 'joint' || dual.a < 0.99 * reductionOf(program).largestA) return trial;
  const { specificVariance } = summarise(program.set, weights, program.region);
  const variance = specificVariance + factorPrices(program, dual).risk / program.theta;
  return { weights, mean: value + program.theta * variance, variance };
}

/**
 * A portfolio's own best θ on the joint set, where its worst mean and variance depend on θ, and its worst
 * mean − θ·variance there. `wanted` is the θ that a mean and a variance ask for.
 */
export function ownTheta(
  { program, weights }: Trial,
  wanted: (mean: number, variance: number) => number,
): { theta: number; value: number } {
  const { set, region } = program;
  const summary = summarise(set, weights, region);
  const root = new RootSearch();
  root.start(1e-30 * program.theta, 1e30 * program.theta, false);
  for (let theta = program.theta, steps = 0; ; steps++) {
    const { mean, variance } = worstOf(set, theta, reductionOf({ set, theta, withMean: true }), summary);
    const excess = Math.min(wanted(mean, variance), 1000 * theta) - theta;
    const next = Math.abs(excess) > 1e-12 * theta && steps < 200 ? root.next(theta, excess, -1) : theta;
    if (next === theta) return { theta, value: mean - theta * variance };
    theta = next;
  }
}

/** Whether the worst mean and the worst variance hang together. */
export function isCoupled({ program, variance }: Trial): boolean {
  return program.set.kind === 'joint' && variance > 0;
}
