/**
 * The program's diagonal, as each variable's gain 1/2dₖ: how far it moves, if free, for each unit of reduced cost.
 *
 * Variables of ordinary curvature are pooled: the free ones share one Gram matrix. The others are loose, and enter each
 * factorisation one by one, since their gains would swamp that matrix.
 */
import { Doubles, doubles, Ints, ints, unset } from './arrays';
import { atMost, both, except, greater, INFINITY, larger, over, plus, plusProduct, total } from './pairs';
import { columns, curvature, leastCurvature, ridgeWeight, variables } from './program';

/** The least share of the average dₖ that a pooled variable has. */
const LEAST_POOLED = 1e-6;

/** The gains are these times `gainScale`. */
export let gain = unset<Doubles>();
export let gainScale: f64 = 1;
/** `gain` for a pooled variable, and 0 for a loose one. */
export let pooledGain = unset<Doubles>();
/** The loose columns. Slacks are loose too, but are not listed. */
export let loose = unset<Ints>();
export let looseCount = 0;
/** Whether another ridge only scales the pooled gains, and so leaves their Gram matrix as it is. */
export let isScalable = false;
/** ridgeWeightₖ × pooledGainₖ, which is then the same for all. */
export let weightPerGain: f64 = 0;
export let ridge: f64 = 0;

let mayPool = false;
let isProportional = false;
/** Raises the columns' dₖ, on the way to a good start. */
let smoothing: f64 = 0;
let totalCurvature: f64 = 0;
let totalRidgeWeight: f64 = 0;
let pooledAt: f64 = 0;
let looseGainsAt: f64 = 0;

export function reserveHessian(mostVariables: i32): void {
  gain = doubles(mostVariables);
  pooledGain = doubles(mostVariables);
  loose = ints(mostVariables);
}

/** `proportional` promises that curvature and ridgeWeight are multiples of one vector. */
export function startHessian(firstRidge: f64, pools: bool, proportional: bool): void {
  ridge = firstRidge;
  mayPool = pools;
  let curvatures = both(0);
  let weights = both(0);
  for (let k = 0; k < columns; k += 2) {
    curvatures = plus(curvatures, curvature.pair(k));
    weights = plus(weights, ridgeWeight.pair(k));
  }
  totalCurvature = total(curvatures);
  totalRidgeWeight = total(weights);
  isProportional = proportional || totalCurvature === 0 || totalRidgeWeight === 0;
  setSmoothing(0);
}

export function setSmoothing(value: f64): void {
  smoothing = value;
  sortOutPool();
}

function sortOutPool(): void {
  const sum = totalCurvature + ridge * totalRidgeWeight;
  const looseUpTo = both(mayPool ? larger((LEAST_POOLED * sum) / columns, leastCurvature) : INFINITY);
  const floor = both(larger(smoothing, leastCurvature));
  const ridges = both(ridge);
  const half = both(0.5);
  let count = 0;
  for (let k = 0; k < columns; k += 2) {
    const diagonal = greater(plusProduct(curvature.pair(k), ridges, ridgeWeight.pair(k)), floor);
    const gains = over(half, diagonal);
    const isLoose = atMost(diagonal, looseUpTo);
    gain.setPair(k, gains);
    pooledGain.setPair(k, except(isLoose, gains));
    if (v128.any_true(isLoose)) count = loose.appendWhere(count, k, isLoose);
  }
  looseCount = count > 0 && loose[count - 1] === columns ? count - 1 : count;
  for (let k = columns; k <= variables; k++) {
    gain[k] = 0.5 / leastCurvature;
    pooledGain[k] = 0;
  }
  gainScale = 1;
  pooledAt = ridge;
  looseGainsAt = ridge;
  isScalable = isProportional || !mayPool;
  weightPerGain = sum > 0 ? (0.5 * totalRidgeWeight) / sum : 0;
}

/** Returns whether the pooled gains had to be made afresh. If not, the loose ones wait for `updateLooseGains`. */
export function setRidge(value: f64): bool {
  if (value === ridge) return false;
  ridge = value;
  if (!isScalable) sortOutPool();
  else if (looseCount < columns) {
    gainScale = (totalCurvature + pooledAt * totalRidgeWeight) / (totalCurvature + ridge * totalRidgeWeight);
  }
  return !isScalable;
}

export function updateLooseGains(): void {
  if (looseGainsAt === ridge) return;
  looseGainsAt = ridge;
  for (let index = 0; index < looseCount; index++) gain[loose[index]] = looseGain(loose[index]) / gainScale;
  for (let k = columns; k < variables; k++) gain[k] = 0.5 / leastCurvature / gainScale;
}

/** At the present ridge. */
export function looseGain(k: i32): f64 {
  return 0.5 / larger(curvature[k] + ridge * ridgeWeight[k], larger(smoothing, leastCurvature));
}
