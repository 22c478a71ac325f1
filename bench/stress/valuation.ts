/** What a portfolio is worth in the worst case, from the formulas in docs/solver.md and none of the solver's code. */
import { normalQuantile, type UncertaintySet } from '@robustfolio/core';
import type { Problem } from '@robustfolio/solver';

export type Weights = ArrayLike<number>;

export interface Appraisal {
  /** The objective, signed so that more is better. */
  value: number;
  /** What is left of `maxVariance`, as a share of it; or the worst mean above `minReturn` or the risk-free return; or 1. */
  room: number;
}

/** All that the objectives see of a portfolio. */
interface Position {
  set: UncertaintySet;
  /** y, in the whitened factors. */
  exposures: number[];
  radius: number;
  mean: number;
  worstMean: number;
  specificVariance: number;
}

export function total(count: number, term: (index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += term(index);
  return sum;
}

function positionOf(set: UncertaintySet, { relativeTo, cashReturn = 0 }: Problem, weights: Weights): Position {
  const { assets: n, rows, mean: means, residualVariance, specificVariance: specifics, whitened } = set.model;
  const active = new Float64Array(n);
  let [net, mean, specificVariance, sizes] = [0, 0, 0, 0];
  for (let i = 0; i < n; i++) {
    const weight = weights[i] - (relativeTo?.[i] ?? 0);
    active[i] = weight;
    net += weights[i];
    mean += means[i] * weight;
    specificVariance += specifics[i] * weight * weight;
    sizes +=
      set.kind === 'separable'
        ? Math.sqrt(residualVariance[i]) * Math.abs(weight)
        : residualVariance[i] * weight * weight;
  }
  mean += (1 - net) * cashReturn;
  const exposures = whitened.factorMean.map((_, j) => {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += whitened.exposures[j * n + i] * active[i];
    return sum;
  });
  const radius = Math.sqrt(set.radiusSquared) * (set.kind === 'separable' ? sizes : Math.sqrt(sizes));
  if (set.kind === 'mean-ellipsoid')
    return { set, exposures, radius: 0, mean, worstMean: mean - radius, specificVariance };
  const intercept = 1 / rows + total(exposures.length, (j) => whitened.factorMean[j] ** 2);
  return { set, exposures, radius, mean, worstMean: mean - radius * Math.sqrt(intercept), specificVariance };
}

/**
 * The most that one ellipsoid takes off mean − θ·(factor variance), or off the variance alone unless `joint`. The dual
 * of that trust-region problem is convex in a, and is bisected in log(a/ψ), which stays exact at both ends.
 */
function worstOverEllipsoid({ set, exposures: y, radius }: Position, theta: number, joint: boolean): number {
  const { factorVariance, factorMean } = set.model.whitened;
  const intercept = joint ? 1 / set.model.rows + total(y.length, (j) => factorMean[j] ** 2) : 0;
  const top = theta * Math.max(0, ...factorVariance);
  if (top === 0) return radius * Math.sqrt(intercept);
  if (radius === 0) return theta * total(y.length, (j) => factorVariance[j] * y[j] * y[j]);
  let [low, high, cost] = [-90, 45, 0];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    const odds = Math.exp(middle);
    const rest = 1 / (1 + odds) / top;
    const a = odds * rest;
    let slope = intercept / 4 - (radius / a) ** 2;
    cost = (radius * radius) / a + (a * intercept) / 4;
    for (let j = 0; j < y.length; j++) {
      const shift = joint ? factorMean[j] : 0;
      const shifted = y[j] + (a * shift) / 2;
      const ratio = shifted / (1 / (theta * factorVariance[j]) - 1 / top + rest);
      cost += shifted * ratio;
      slope += ratio * (shift + ratio);
    }
    if (slope > 0) high = middle;
    else low = middle;
  }
  return cost;
}

const worstVariance = (position: Position): number =>
  position.specificVariance + worstOverEllipsoid(position, 1, false);

/** U(θ) of one portfolio. */
function utility(position: Position, theta: number): number {
  return position.set.kind === 'joint'
    ? position.mean - theta * position.specificVariance - worstOverEllipsoid(position, theta, true)
    : position.worstMean - theta * worstVariance(position);
}

/** Golden section in log θ, whose peak may be a kink. The joint set's best θ is at least the one of the separate worst cases. */
function bestOverAversions(least: number, valueAt: (theta: number) => number): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  const at = (log: number): number => valueAt(least * Math.exp(log));
  let [end, otherEnd] = [-0.1, 1];
  while (otherEnd < 30 && at(otherEnd) > at(otherEnd / 2)) otherEnd *= 2;
  let inner = end + golden * (otherEnd - end);
  let best = at(inner);
  while (Math.abs(otherEnd - end) > 1e-10) {
    const probe = end + golden * (inner - end);
    const value = at(probe);
    if (value > best) [otherEnd, inner, best] = [inner, probe, value];
    else [end, otherEnd] = [otherEnd, probe];
  }
  return best;
}

function sharpeRatio(position: Position, hurdle: number): number {
  const [excess, variance] = [position.worstMean - hurdle, worstVariance(position)];
  // Cash that earns the hurdle has no ratio, whichever way its mean is rounded.
  if (Math.abs(excess) < 1e-16) return 0;
  if (position.set.kind !== 'joint' || !(excess > 0 && variance > 0)) return excess / Math.sqrt(variance);
  return Math.sqrt(
    bestOverAversions(excess / variance / 2, (theta) => 4 * theta * (utility(position, theta) - hurdle)),
  );
}

function valueAtRisk(position: Position, z: number): number {
  const sd = Math.sqrt(worstVariance(position));
  if (position.set.kind !== 'joint' || sd === 0) return z * sd - position.worstMean;
  return -bestOverAversions(z / sd / 2, (theta) => utility(position, theta) - (z * z) / (4 * theta));
}

export function separateWorstCases(
  set: UncertaintySet,
  problem: Problem,
  weights: Weights,
): { mean: number; variance: number } {
  const position = positionOf(set, problem, weights);
  return { mean: position.worstMean, variance: worstVariance(position) };
}

export function hurdleOf(problem: Problem): number {
  return problem.objective === 'max-sharpe' && !problem.relativeTo ? (problem.riskFree ?? 0) : 0;
}

export function appraise(set: UncertaintySet, problem: Problem, weights: Weights): Appraisal {
  const position = positionOf(set, problem, weights);
  switch (problem.objective) {
    case 'max-return':
      return { value: position.worstMean, room: 1 - worstVariance(position) / (problem.maxVariance || 1e-300) };
    case 'min-variance':
      return {
        value: -worstVariance(position),
        room: problem.minReturn === undefined ? 1 : position.worstMean - problem.minReturn,
      };
    case 'max-sharpe':
      // By docs/solver.md, a mean within 1e-10 of the hurdle does not beat it.
      return { value: sharpeRatio(position, hurdleOf(problem)), room: position.worstMean - hurdleOf(problem) - 1e-10 };
    case 'min-value-at-risk':
      return { value: -valueAtRisk(position, normalQuantile(problem.level ?? 0.95)), room: 1 };
    default: {
      const trades = problem.tradePenalty;
      const penalty = trades
        ? trades.rate * total(weights.length, (i) => Math.abs(weights[i] - trades.holdings[i]))
        : 0;
      return { value: utility(position, problem.riskAversion) - penalty, room: 1 };
    }
  }
}

/** The mean of the largest 1 − `level` of the losses, with the one on the tail's edge counted in part. */
export function tailMean(losses: Float64Array, level: number): number {
  const size = (1 - level) * losses.length;
  const largestFirst = losses.toSorted().reverse();
  return total(losses.length, (rank) => Math.max(0, Math.min(1, size - rank)) * largestFirst[rank]) / size;
}
