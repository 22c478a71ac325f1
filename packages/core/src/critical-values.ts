import { quantile } from 'd3-array';
import { randomGamma } from 'd3-random';
import { cached } from './cache.ts';
import { chiSquareQuantile, normalQuantile, upperFQuantile } from './distributions.ts';
import { EstimationError, InputError } from './errors.ts';
import { fSumQuantile } from './f-sum.ts';
import { randomStream } from './random.ts';

export const CRITICAL_VALUE_METHODS = ['exact', 'normal', 'simulation'] as const;
export type CriticalValueMethod = (typeof CRITICAL_VALUE_METHODS)[number];

/** Nearer to 0 or 1, the convolution's rounding error would show in the sixth digit. */
export const CONFIDENCE_RANGE = [0.0001, 0.99999] as const;
const SIMULATION_DRAWS = 50_000;

export interface Shape {
  assets: number;
  factors: number;
  rows: number;
}

/** Equation (12). */
function byNormal(confidence: number, n: number, d1: number, d2: number): number {
  if (d2 <= 4) {
    throw new EstimationError(
      `criticalValue: normal needs a window above ${d1 + 4} rows. Lengthen the window, or set criticalValue: exact.`,
    );
  }
  const mean = d2 / (d2 - 2);
  const sd = mean * Math.sqrt((2 * (d1 + d2 - 2)) / (d1 * (d2 - 4)));
  const value = n * mean + normalQuantile(confidence) * sd * Math.sqrt(n);
  if (value > 0) return value;
  throw new EstimationError(
    `criticalValue: normal is negative for n = ${n} at confidence ${confidence}. Set criticalValue: exact.`,
  );
}

const CHECKPOINT_EVERY = 32;
/** Sums of the first 0, 32, 64… assets' draws, so that a new n draws for a few assets only. */
const checkpoints = cached((..._key: number[]) => [new Float64Array(SIMULATION_DRAWS)]);

function bySimulation(confidence: number, n: number, d1: number, d2: number, seed: number): number {
  const saved = checkpoints(d1, d2, seed);
  const start = Math.min(saved.length - 1, Math.floor(n / CHECKPOINT_EVERY));
  const sums = saved[start].slice();
  for (let asset = start * CHECKPOINT_EVERY; asset < n; asset++) {
    const gamma = randomGamma.source(randomStream(seed, 'critical value', asset));
    const [numerator, denominator] = [gamma(d1 / 2, 2 / d1), gamma(d2 / 2, 2 / d2)];
    for (let draw = 0; draw < SIMULATION_DRAWS; draw++) sums[draw] += numerator() / denominator();
    if (asset + 1 === saved.length * CHECKPOINT_EVERY) saved.push(sums.slice());
  }
  return quantile(sums, confidence) as number;
}

const METHODS = { exact: cached(fSumQuantile), normal: byNormal, simulation: cached(bySimulation) };

export function checkConfidence(confidence: number, key = 'confidence'): void {
  const [least, most] = CONFIDENCE_RANGE;
  if (!(confidence >= least && confidence <= most)) {
    throw new InputError(`${key} is ${confidence}. Give a probability from ${least} to ${most}, such as 0.95.`);
  }
}

/** c̃ of (11): the ω-quantile of a sum of n independent F(m+1, p−m−1) variables (Proposition 3.1). */
export function jointCriticalValue(shape: Shape, confidence: number, method: CriticalValueMethod, seed = 1): number {
  checkConfidence(confidence);
  if (!CRITICAL_VALUE_METHODS.includes(method)) {
    throw new InputError(`criticalValue is "${method}". Use one of ${CRITICAL_VALUE_METHODS.join(', ')}.`);
  }
  return METHODS[method](confidence, shape.assets, shape.factors + 1, shape.rows - shape.factors - 1, seed);
}

const cachedFQuantile = cached(upperFQuantile);

/** The ω^(1/n)-quantile of F(m+1, p−m−1), for (10). */
export function separableCriticalValue(shape: Shape, confidence: number): number {
  checkConfidence(confidence);
  const tail = -Math.expm1(Math.log(confidence) / shape.assets);
  return cachedFQuantile(tail, shape.factors + 1, shape.rows - shape.factors - 1);
}

const cachedChiSquare = cached(chiSquareQuantile);

/** χ²ₙ(ω), for the ellipsoid around the mean. */
export function meanCriticalValue(assets: number, confidence: number): number {
  checkConfidence(confidence);
  return cachedChiSquare(confidence, assets);
}
