import { cached } from './cache.ts';
import { checkConfidence } from './critical-values.ts';
import { chiSquareQuantile } from './distributions.ts';
import { EstimationError, InputError } from './errors.ts';
import type { FactorModel } from './factor-model.ts';

const cachedQuantile = cached(chiSquareQuantile);

/** The model with F and D at the top of their confidence regions, each of level γ. The sets for μ and V keep their size. */
export function withCovarianceBounds(model: FactorModel, confidence: number): FactorModel {
  checkConfidence(confidence, 'covarianceConfidence');
  const { assets: n, factors: m, rows, residualVariance, specificVariance, whitened } = model;
  const isEstimated =
    specificVariance.every((variance, i) => variance === residualVariance[i]) &&
    whitened.factorVariance.every((variance) => variance === 1 / (rows - 1));
  if (!isEstimated) {
    throw new InputError(
      'covarianceConfidence bounds the estimates of F and D, but factorCovariance or specificVariance was given. Leave one out.',
    );
  }
  const leastSingular = leastSingularValue(rows, m, confidence);
  const degrees = rows - m - 1;
  const inflation = degrees / cachedQuantile(-Math.expm1(Math.log(confidence) / n), degrees);
  return {
    ...model,
    specificVariance: residualVariance.map((variance) => inflation * variance),
    whitened: { ...whitened, factorVariance: whitened.factorVariance.map(() => leastSingular ** -2) },
  };
}

/** Davidson and Szarek (2001), Theorem II.13: a bound on a Gaussian matrix's least singular value. It must be above 0. */
export function leastSingularValue(rows: number, factors: number, confidence: number): number {
  const margin = Math.sqrt(factors) + Math.sqrt(-2 * Math.log1p(-confidence));
  if (Math.sqrt(rows - 1) > margin) return Math.sqrt(rows - 1) - margin;
  throw new EstimationError(
    `A window of ${rows} rows is too short for covarianceConfidence: ${confidence}. Give it at least ${Math.floor(margin ** 2) + 2}, or lower covarianceConfidence.`,
  );
}
