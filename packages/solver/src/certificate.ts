/**
 * Proves how near a portfolio is to the optimum, from the model alone: nothing here trusts the search.
 * Its worst case is a lower bound. Any multipliers give a concave function above the objective, whose greatest value
 * over the region is an upper bound (docs/solver.md).
 */
import { load, loadKinks } from './kernel/workspace.ts';
import { type Multipliers, priced } from './lagrangian.ts';
import { USUAL_LOADING } from './limits/factor-exposures.ts';
import { distance } from './limits/row.ts';
import { LIMIT_TOLERANCE } from './problem.ts';
import type { Program, Reduction } from './program.ts';
import { meetsSums, type Region } from './region.ts';
import { summarise, tradePenaltyOf, worstOf } from './worst-case.ts';

export interface Certified {
  weights: Float64Array;
  mean: number;
  variance: number;
  /** The worst case of the program's objective. */
  value: number;
  /** No portfolio of the region has a higher worst case. Infinite if `weights` break a limit. */
  bound: number;
  /** The multipliers behind `bound`. */
  dual: Multipliers;
}

/** `hidden` is a diagonal that lies below YᵀΛY, for a set that leaves the exposures alone. */
export function certify(
  program: Program,
  reduction: Reduction,
  weights: Float64Array,
  dual: Multipliers,
  hidden?: Float64Array,
): Certified {
  const { set, region, theta, withMean } = program;
  const { model } = set;
  const summary = summarise(set, weights, region);
  const { mean, variance } = worstOf(set, theta, reduction, summary);
  const value = (withMean ? mean : 0) - theta * variance - tradePenaltyOf(program, weights);
  const { kernel, arrays } = load(model, region);
  if (!(kernel.isWithinBounds() && meetsSums(region, weights, summary.invested)))
    return { weights, mean, variance, value, bound: Number.POSITIVE_INFINITY, dual };

  const n = model.assets;
  // The slopes stay in the workspace, beside the portfolio that `summarise` left there.
  const { constant, kinks, affordable } = priced(program, reduction, dual, weights);
  kernel.chargeSpecificRisk(theta);
  let bound = constant + (withMean ? summary.mean : 0) - theta * summary.specificVariance;
  for (let j = 0; j < model.factors; j++) bound -= dual.factors[j] * summary.exposures[j];
  for (const { price, centre } of kinks) bound -= price * distance(weights, centre);

  // ρ²/a ≥ price·ρ − a·price²/4. A price above √affordable must be paid for at the largest a, or else lowered.
  // One below 0 gives back part of the mean's own price, as an all-cash optimum needs.
  let price = Math.max(-reduction.meanRadius, dual.radius);
  if (price > Math.sqrt(affordable)) {
    if (reduction.largestA <= 100 * dual.a) bound += (reduction.largestA * (price * price - affordable)) / 4;
    else price = Math.sqrt(affordable);
  }
  // A price below it leaves some to spare, which can be charged on the assets that are not held: ρ ≥ √(κ/n)·Σsᵢ|φᵢ|.
  const idlePrice = Math.max(0, Math.sqrt(affordable) - price) * Math.sqrt(set.radiusSquared / n);
  price += reduction.meanRadius;
  if (reduction.ellipsoidal) arrays.byAsset.set(dual.tangentAt);
  bound -= reduction.ellipsoidal ? kernel.chargeTangent(price, set.radiusSquared) : price * summary.radius;
  const sizePrice = reduction.ellipsoidal ? 0 : price * Math.sqrt(set.radiusSquared);
  if (hidden) {
    // The tangent at w leaves out θλ(y − w/2θλ)², which after a move δ is at least θλ((Yδ)²/2 − its present value).
    model.whitened.factorVariance.forEach((lambda, j) => {
      if (lambda > 0) bound += theta * lambda * (summary.exposures[j] - dual.factors[j] / (2 * theta * lambda)) ** 2;
    });
    const specificVariance = model.specificVariance.map((specific, i) => specific + hidden[i] / 2);
    load({ ...model, specificVariance }, region);
  }
  const { kinkPrices } = loadKinks(kinks.map(({ centre }) => centre));
  for (let k = 0; k < kinks.length; k++) kinkPrices[k] = kinks[k].price;
  bound += kernel.gainWithinReach(theta, kinks.length, sizePrice, idlePrice, movableIn(region));

  let prices = Math.abs(dual.budget);
  let terms = (withMean ? Math.abs(mean) : 0) + theta * variance + prices;
  for (let index = 0; index < dual.rows.length; index++) {
    const rowPrice = Math.abs(dual.rows[index]);
    prices += rowPrice;
    // Nearly parallel exposures have huge prices, which multiply the rounding of their sums.
    if (region.rows[index].sum.kind === 'linear') terms += 4 * USUAL_LOADING * rowPrice;
  }
  const rounding = 4 * Number.EPSILON * terms;
  // A bound far below a value that is attained can only be a fault, and proves nothing.
  const isSound = bound >= value - 1e-9 * (Math.abs(value) + prices + price * summary.radius);
  bound = isSound ? Math.max(bound, value) + rounding : Number.POSITIVE_INFINITY;
  return { weights, mean, variance, value, bound: withMean || bound < 0 ? bound : 0, dual };
}

/** The most that can be bought, or sold, on the way from one portfolio of the region to another. */
function movableIn({ net, lowerSum, rows }: Region): number {
  let movable = Math.max(0, net.max - lowerSum);
  for (const { sum, max } of rows) if (sum.kind === 'distance') movable = Math.min(movable, 2 * max + LIMIT_TOLERANCE);
  return movable;
}
