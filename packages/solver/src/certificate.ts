/**
 * Proves how near a portfolio is to the optimum, from the model alone: nothing here trusts the search.
 * Its worst case is a lower bound. Any multipliers give a concave function above the objective, whose greatest value
 * over the region is an upper bound (docs/solver.md).
 */
import { type Kink, type Multipliers, priced } from './lagrangian.ts';
import { distance } from './limits/row.ts';
import { LIMIT_TOLERANCE } from './problem.ts';
import type { Program, Reduction } from './program.ts';
import { isInside, positionOf, type Region } from './region.ts';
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
  if (!isInside(region, weights)) return { weights, mean, variance, value, bound: Number.POSITIVE_INFINITY, dual };

  const n = model.assets;
  const position = positionOf(region, weights);
  const { constant, slopes: marginals, kinks, affordable } = priced(program, reduction, dual, weights);
  for (let i = 0; i < n; i++) marginals[i] -= 2 * theta * model.specificVariance[i] * position[i];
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
  bound -= reduction.ellipsoidal
    ? chargeTangent(program, position, marginals, dual.tangentAt, price)
    : price * summary.radius;
  const sizePrice = reduction.ellipsoidal ? 0 : price * Math.sqrt(set.radiusSquared);
  let curved = program;
  if (hidden) {
    // The tangent at w leaves out θλ(y − w/2θλ)², which after a move δ is at least θλ((Yδ)²/2 − its present value).
    model.whitened.factorVariance.forEach((lambda, j) => {
      if (lambda > 0) bound += theta * lambda * (summary.exposures[j] - dual.factors[j] / (2 * theta * lambda)) ** 2;
    });
    const specificVariance = model.specificVariance.map((specific, i) => specific + hidden[i] / 2);
    curved = { ...program, set: { ...set, model: { ...model, specificVariance } } };
  }
  bound += gainWithinReach(curved, weights, position, marginals, kinks, sizePrice, idlePrice);

  const rounding = 4 * Number.EPSILON * ((withMean ? Math.abs(mean) : 0) + theta * variance + Math.abs(dual.budget));
  let prices = Math.abs(dual.budget);
  for (const rowPrice of dual.rows) prices += Math.abs(rowPrice);
  // A bound far below a value that is attained can only be a fault, and proves nothing.
  const isSound = bound >= value - 1e-9 * (Math.abs(value) + prices + price * summary.radius);
  bound = isSound ? Math.max(bound, value) + rounding : Number.POSITIVE_INFINITY;
  return { weights, mean, variance, value, bound: withMean || bound < 0 ? bound : 0, dual };
}

/** Takes price × ρ's tangent at `point` off the marginals, and returns its value at `position`. */
function chargeTangent(
  { set }: Program,
  position: Float64Array,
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
    charge += slope * position[i];
  }
  return charge;
}

/**
 * The most that the upper function gains by any move within the bounds. It is a sum of concave terms, one for each
 * asset, so one-sided slopes bound it, and the kinks stay exact.
 */
function gainWithinReach(
  { set, region, theta }: Program,
  weights: Float64Array,
  position: Float64Array,
  marginals: Float64Array,
  kinks: Kink[],
  sizePrice: number,
  idlePrice: number,
): number {
  const { residualVariance, specificVariance } = set.model;
  const { lower, upper } = region;
  const movable = movableIn(region);
  let upToKinks = 0;
  let oneByOne = 0;
  let steepestUp = 0;
  let steepestDown = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    const held = position[i];
    let up = marginals[i];
    let down = -up;
    const price = held === 0 ? sizePrice + idlePrice : sizePrice;
    const sizeSlope = price > 0 ? price * Math.sqrt(residualVariance[i]) : 0;
    up -= held >= 0 ? sizeSlope : -sizeSlope;
    down -= held <= 0 ? sizeSlope : -sizeSlope;
    for (let k = 0; k < kinks.length; k++) {
      const { price, centre } = kinks[k];
      up -= weight >= centre[i] ? price : -price;
      down -= weight <= centre[i] ? price : -price;
    }
    const sign = up > 0 ? 1 : -1;
    const slope = up > 0 ? up : down;
    const open = Math.min(up > 0 ? upper[i] - weight : weight - lower[i], movable);
    if (slope <= 0 || open <= 0) continue;

    // Past a kink that is sharp enough, the term only falls.
    let room = sign * held < 0 && 2 * sizeSlope >= slope ? Math.min(open, Math.abs(held)) : open;
    for (let k = 0; k < kinks.length; k++) {
      const ahead = sign * (kinks[k].centre[i] - weight);
      if (ahead > 0 && ahead < room && 2 * kinks[k].price >= slope) room = ahead;
    }
    const curvature = theta * specificVariance[i];
    const gain = slope >= 2 * curvature * room ? slope * room : (slope * slope) / (4 * curvature);
    if (room < open) {
      upToKinks += gain;
      continue;
    }
    oneByOne += gain;
    if (up > 0) steepestUp = Math.max(steepestUp, slope);
    else steepestDown = Math.max(steepestDown, slope);
  }
  return upToKinks + Math.min(oneByOne, (steepestUp + steepestDown) * movable);
}

/** The most that can be bought, or sold, on the way from one portfolio of the region to another. */
function movableIn({ net, lowerSum, rows }: Region): number {
  let movable = Math.max(0, net.max - lowerSum);
  for (const { sum, max } of rows) if (sum.kind === 'distance') movable = Math.min(movable, 2 * max + LIMIT_TOLERANCE);
  return movable;
}
