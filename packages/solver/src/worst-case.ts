import { checkKeys, checkSet, InputError, loadingsOf, type UncertaintySet } from '@robustfolio/core';
import { load } from './kernel/workspace.ts';
import { distance } from './limits/row.ts';
import type { Mandate } from './problem.ts';
import { type Program, type Reduction, reductionOf } from './program.ts';
import { positionOf, type Yardstick, yardstickOf } from './region.ts';

/** All that the objective sees of a portfolio. Against a benchmark, φ stands for the weights less the benchmark's. */
export interface Summary {
  /** μ̄ᵀφ */
  mean: number;
  /** Σφ, of the weights themselves. */
  invested: number;
  /** What the cash earns. */
  interest: number;
  /** φᵀDφ */
  specificVariance: number;
  /** y = Yφ */
  exposures: number[];
  /** ρ: how far the set can move the portfolio's parameters. */
  radius: number;
}

/** The parameters' worst move, and what it leaves. */
export interface Worst {
  mean: number;
  variance: number;
  exposureShift: number[];
}

/** Leaves the portfolio in the kernel's workspace. */
export function summarise(
  { model, kind, radiusSquared }: UncertaintySet,
  weights: Float64Array,
  yardstick: Yardstick,
): Summary {
  const { kernel, arrays } = load(model, yardstick);
  const { results, byFactor } = arrays;
  arrays.weights.set(weights);
  kernel.summarise();
  const exposures: number[] = [];
  for (let j = 0; j < model.factors; j++) exposures.push(byFactor[j]);
  return {
    mean: results[0],
    invested: results[4],
    interest: yardstick.cashReturn && yardstick.cashReturn * (1 - results[4]),
    specificVariance: results[1],
    exposures,
    radius: kind === 'separable' ? Math.sqrt(radiusSquared) * results[3] : Math.sqrt(radiusSquared * results[2]),
  };
}

/**
 * The inner problem of (22), a trust-region problem: over u₀² + ‖u‖² ≤ ρ², the exposures become y + u and the mean
 * falls by √base·u₀ + shiftᵀu. Its solution is uⱼ = gⱼ/(t + eⱼ), for the t ≥ 0 that puts it on the boundary.
 */
export function worstOf(set: UncertaintySet, theta: number, reduction: Reduction, summary: Summary): Worst {
  const { factorVariance } = set.model.whitened;
  const { base, shift, meanRadius, movesExposures } = reduction;
  const { exposures } = summary;
  const radius = movesExposures ? summary.radius : 0;
  const m = exposures.length;
  let top = 0;
  for (let j = 1; j < m; j++) if (factorVariance[j] > factorVariance[top]) top = j;
  const g = new Array<number>(m + 1);
  const e = new Array<number>(m + 1);
  for (let j = 0; j < m; j++) {
    g[j] = theta * factorVariance[j] * exposures[j] + (shift ? shift[j] / 2 : 0);
    e[j] = theta * (factorVariance[top] - factorVariance[j]);
  }
  g[m] = Math.sqrt(base) / 2;
  e[m] = theta * factorVariance[top];

  const t = radius > 0 ? secularRoot(g, e, radius) : Number.POSITIVE_INFINITY;
  const move = g;
  let unused = radius * radius;
  for (let j = 0; j <= m; j++) {
    if (g[j] !== 0) move[j] = g[j] / (t + e[j]);
    unused -= move[j] * move[j];
  }
  // The hard case: the rest of the radius goes along the riskiest direction, with either sign.
  if (t === 0) move[top] = Math.sqrt(Math.max(0, unused));
  const meanMove = move.pop() as number;
  let mean = summary.mean + summary.interest - meanRadius * radius;
  mean -= Math.sqrt(base) * (movesExposures ? meanMove : summary.radius);
  let variance = summary.specificVariance;
  for (let j = 0; j < m; j++) {
    if (shift) mean -= shift[j] * move[j];
    variance += factorVariance[j] * (exposures[j] + move[j]) ** 2;
  }
  return { mean, variance, exposureShift: move };
}

/** Newton's method on 1/‖u(t)‖, which is concave, rises to the root from the left and never passes it. */
function secularRoot(g: number[], e: number[], radius: number): number {
  let t = 0;
  for (let j = 0; j < g.length; j++) t = Math.max(t, Math.abs(g[j]) / radius - e[j]);
  for (let step = 0; step < 200; step++) {
    let lengthSquared = 0;
    let slope = 0;
    for (let j = 0; j < g.length; j++) {
      if (g[j] === 0) continue;
      const share = (g[j] / (radius * (t + e[j]))) ** 2;
      lengthSquared += share;
      slope += share / (t + e[j]);
    }
    if (lengthSquared <= 1 + 1e-15) break;
    t += ((Math.sqrt(lengthSquared) - 1) * lengthSquared) / slope;
  }
  return t;
}

/** A program that prices only one of mean and variance does not find the other's worst case. */
export function separateWorstCases(set: UncertaintySet, weights: Float64Array, yardstick: Yardstick): Worst {
  return worstOf(set, 1, reductionOf({ set, theta: 1, withMean: true }), summarise(set, weights, yardstick));
}

export function tradePenaltyOf({ penaltyRate, holdings }: Program, weights: Float64Array): number {
  return holdings ? penaltyRate * distance(weights, holdings) : 0;
}

export interface WorstCase {
  /** mean − θ·variance */
  objective: number;
  mean: number;
  variance: number;
  /** The (μ, V) of the set that gives them: `loadings` has a row for each factor. It need not be the only one. */
  parameters: { mean: number[]; loadings: number[][] };
}

/** The worst that the set can do to any portfolio. Only for a joint set does that depend on `riskAversion`. */
export function worstCase(
  set: UncertaintySet,
  portfolio: ArrayLike<number>,
  riskAversion: number,
  options: Pick<Mandate, 'relativeTo' | 'cashReturn'> = {},
): WorstCase {
  checkSet(set);
  checkKeys(options, ['relativeTo', 'cashReturn'], 'worstCase');
  const { model, kind, radiusSquared } = set;
  const weights = Float64Array.from(portfolio);
  if (weights.length !== model.assets || !weights.every(Number.isFinite)) {
    throw new InputError(`Give a finite weight for each of the ${model.assets} assets.`);
  }
  checkNotNegative('riskAversion', riskAversion);
  const theta = kind === 'joint' ? riskAversion : 1;
  const yardstick = yardstickOf(model.assets, options);
  const summary = summarise(set, weights, yardstick);
  const reduction = reductionOf({ set, theta, withMean: true });
  const { mean, variance, exposureShift } = worstOf(set, theta, reduction, summary);

  // Each asset takes a share of the portfolio's move, with Σ shareᵢ·φᵢ = 1.
  const shares = Array.from(positionOf(yardstick, weights), (weight, i) => {
    const reach = Math.sqrt(radiusSquared * model.residualVariance[i]) / summary.radius;
    return summary.radius > 0 ? reach * (kind === 'separable' ? Math.sign(weight) : reach * weight) : 0;
  });
  const loadings = loadingsOf(model).map((row, factor) => {
    if (summary.radius === 0 || !reduction.movesExposures) return row;
    const move = model.whitened.toLoadings[factor].reduce((sum, value, j) => sum + value * exposureShift[j], 0);
    return row.map((loading, i) => loading + shares[i] * move);
  });
  const meanMove = mean - summary.interest - summary.mean;
  const parameters = { mean: shares.map((share, i) => model.mean[i] + share * meanMove), loadings };
  return { objective: mean - riskAversion * variance, mean, variance, parameters };
}

export function checkNotNegative(key: string, value: number): void {
  if (!(value >= 0 && Number.isFinite(value))) throw new InputError(`${key} is ${value}. Give a number of 0 or more.`);
}
