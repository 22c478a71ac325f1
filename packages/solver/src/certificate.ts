/**
 * Proves how near a portfolio is to the optimum, from the model alone: nothing here trusts the search.
 * Its worst case is a lower bound. Any multipliers give a concave function above the objective, whose greatest value
 * over the region is an upper bound (docs/solver.md).
 */
import { exposureCosts } from './exposures.ts';
import type { Program, Reduction } from './program.ts';
import { groupWeight, isInside } from './region.ts';
import { summarise, tradePenaltyOf, worstOf } from './worst-case.ts';

export interface Multipliers {
  /** w, one for each factor. */
  factors: number[];
  budget: number;
  groups: number[];
  /** The price of the radius ρ. */
  radius: number;
  /** The search's a, and its 1/a′. */
  a: number;
  meanRidge: number;
  /** Where the ellipsoidal ρ is linearised. Next to an all-cash portfolio, this carries the subgradient. */
  tangentAt: Float64Array;
}

export interface Certified {
  weights: Float64Array;
  mean: number;
  variance: number;
  /** The worst case of the program's objective. */
  value: number;
  /** No portfolio of the region has a higher worst case. Infinite if `weights` break a limit. */
  bound: number;
}

export function certify(program: Program, reduction: Reduction, weights: Float64Array, dual: Multipliers): Certified {
  const { set, region, theta, withMean } = program;
  const { model } = set;
  const summary = summarise(set, weights);
  const { mean, variance } = worstOf(set, theta, reduction, summary);
  const penalty = tradePenaltyOf(program, weights);
  const value = (withMean ? mean : 0) - theta * variance - penalty;
  if (!isInside(region, weights)) return { weights, mean, variance, value, bound: Number.POSITIVE_INFINITY };

  const n = model.assets;
  const marginals = exposureCosts(model, dual.factors);
  let invested = 0;
  for (let i = 0; i < n; i++) {
    const own = (withMean ? model.mean[i] : 0) - 2 * theta * model.specificVariance[i] * weights[i];
    marginals[i] = own - dual.budget - marginals[i];
    invested += weights[i];
  }
  let bound = (withMean ? summary.mean : 0) - theta * summary.specificVariance - penalty + dual.budget * (1 - invested);

  const { factorVariance } = model.whitened;
  let affordable = reduction.base;
  for (let j = 0; j < model.factors; j++) {
    const w = dual.factors[j];
    affordable += (w + (reduction.shift ? reduction.shift[j] : 0)) ** 2;
    if (w === 0) continue;
    bound += (w * w) / (4 * theta * factorVariance[j]) - w * summary.exposures[j];
  }
  let prices = Math.abs(dual.budget);
  region.groups.forEach((group, index) => {
    const price = dual.groups[index];
    prices += Math.abs(price);
    const limit = price > 0 ? group.max : group.min;
    if (!Number.isFinite(limit)) return;
    bound += price * (limit - groupWeight(group, weights));
    for (const asset of group.assets) marginals[asset] -= price;
  });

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
  bound -= reduction.ellipsoidal
    ? chargeTangent(program, weights, marginals, dual.tangentAt, price)
    : price * summary.radius;
  const sizePrice = reduction.ellipsoidal ? 0 : price * Math.sqrt(set.radiusSquared);
  bound += gainWithinReach(program, weights, marginals, sizePrice, idlePrice);

  const rounding = 4 * Number.EPSILON * ((withMean ? Math.abs(mean) : 0) + theta * variance + Math.abs(dual.budget));
  // A bound far below a value that is attained can only be a fault, and proves nothing.
  const isSound = bound >= value - 1e-9 * (Math.abs(value) + prices + price * summary.radius);
  bound = isSound ? Math.max(bound, value) + rounding : Number.POSITIVE_INFINITY;
  return { weights, mean, variance, value, bound: withMean || bound < 0 ? bound : 0 };
}

/** Takes price × ρ's tangent at `point` off the marginals, and returns its value at `weights`. */
function chargeTangent(
  { set }: Program,
  weights: Float64Array,
  marginals: Float64Array,
  point: Float64Array,
  price: number,
): number {
  const { residualVariance } = set.model;
  let normSquared = 0;
  for (let i = 0; i < point.length; i++) normSquared += residualVariance[i] * point[i] * point[i];
  if (normSquared === 0) return 0;
  const scale = price * Math.sqrt(set.radiusSquared / normSquared);
  let charge = 0;
  for (let i = 0; i < point.length; i++) {
    const slope = scale * residualVariance[i] * point[i];
    marginals[i] -= slope;
    charge += slope * weights[i];
  }
  return charge;
}

/**
 * The most that the upper function gains by any move within the bounds. It is a sum of concave terms, one for each
 * asset, so one-sided slopes bound it, and the kinks of |φ| and of the trade penalty stay exact.
 */
function gainWithinReach(
  program: Program,
  weights: Float64Array,
  marginals: Float64Array,
  sizePrice: number,
  idlePrice: number,
): number {
  const { set, region, theta, penaltyRate, holdings } = program;
  const { residualVariance, specificVariance } = set.model;
  const { lower, upper } = region;
  const movable = Math.max(0, 1 - region.lowerSum);
  let oneByOne = 0;
  let steepestUp = 0;
  let steepestDown = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    let up = marginals[i];
    let down = -up;
    const price = weight === 0 ? sizePrice + idlePrice : sizePrice;
    if (price > 0) {
      const slope = price * Math.sqrt(residualVariance[i]);
      up -= weight >= 0 ? slope : -slope;
      down -= weight <= 0 ? slope : -slope;
    }
    if (holdings) {
      up -= weight >= holdings[i] ? penaltyRate : -penaltyRate;
      down -= weight <= holdings[i] ? penaltyRate : -penaltyRate;
    }
    const rising = up > 0;
    const slope = rising ? up : down;
    const room = rising ? Math.min(upper[i] - weight, movable) : weight - lower[i];
    if (slope <= 0 || room <= 0) continue;
    const curvature = theta * specificVariance[i];
    oneByOne += slope >= 2 * curvature * room ? slope * room : (slope * slope) / (4 * curvature);
    if (rising) steepestUp = Math.max(steepestUp, slope);
    else steepestDown = Math.max(steepestDown, slope);
  }
  return Math.min(oneByOne, (steepestUp + steepestDown) * movable);
}
