import { EstimationError, factorBasis } from '@robustfolio/core';
import { average, definedOrNull, deviationOf, minus, returnsOf } from '../engine/series.ts';
import type { Attribution } from './findings.ts';

export interface FactorSeries {
  name: string;
  returns: Float64Array;
}

const knownEstimators = new WeakMap<readonly FactorSeries[], Float64Array[]>();

/**
 * Least squares of a strategy's excess returns on the factors, with Newey and West's standard errors. The series lie on the
 * rows after the first rebalance, and a ruin ends them. Null where the loadings are not determined.
 */
export function attributionOf(
  wealth: ArrayLike<number>,
  riskFree: Float64Array,
  factors: readonly FactorSeries[],
): Attribution | null {
  const excess = minus(returnsOf(wealth), riskFree);
  const columns = factors.map(({ returns }) => returns.subarray(0, excess.length));
  // Every strategy that lasts has the same.
  const known = knownEstimators.get(factors);
  const estimators = known?.[0].length === excess.length ? known : estimatorsOf(columns);
  if (estimators) knownEstimators.set(factors, estimators);
  if (!estimators || !Number.isFinite(average(excess))) return null;
  const coefficients = estimators.map((estimator) => laggedProduct(estimator, excess));
  const residuals = excess.map((value) => value - coefficients[0]);
  for (const [factor, column] of columns.entries()) subtract(residuals, coefficients[factor + 1], column);
  const total = deviationOf(excess);
  return {
    terms: ['alpha', ...factors.map(({ name }) => name)].map((term, index) => ({
      term,
      coefficient: coefficients[index],
      standardError: neweyWestError(estimators[index].map((weight, row) => weight * residuals[row])),
      contribution: coefficients[index] * (index === 0 ? 1 : average(columns[index - 1])),
    })),
    rSquared: definedOrNull(1 - (deviationOf(residuals) / total) ** 2),
  };
}

/** The rows of (XᵀX)⁻¹Xᵀ, the intercept's first: each coefficient is one of them times the returns. */
function estimatorsOf(columns: readonly Float64Array[]): Float64Array[] | null {
  if (columns.length === 0) return null;
  try {
    const { rows, mean, triangle, orthonormal: slopes } = factorBasis(columns, []);
    const intercept = new Float64Array(rows).fill(1 / rows);
    // Back substitution turns Qᵀ into R⁻¹Qᵀ in place.
    for (let i = slopes.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < slopes.length; j++) subtract(slopes[i], triangle[i][j], slopes[j]);
      slopes[i] = slopes[i].map((value) => value / triangle[i][i]);
      subtract(intercept, mean[i], slopes[i]);
    }
    return [intercept, ...slopes];
  } catch (error) {
    if (error instanceof EstimationError) return null;
    throw error;
  }
}

/** The sd of a sum of autocorrelated scores, with Bartlett's weights and the lag rule of Newey and West (1994). */
function neweyWestError(scores: Float64Array): number {
  // At 51,200 rows the rule gives exactly 16, which rounding must not turn into 15.
  const lags = Math.floor(4 * (scores.length / 100) ** (2 / 9) + 1e-12);
  let variance = laggedProduct(scores, scores);
  for (let lag = 1; lag <= lags; lag++) variance += 2 * (1 - lag / (lags + 1)) * laggedProduct(scores, scores, lag);
  return Math.sqrt(Math.max(variance, 0));
}

function laggedProduct(one: Float64Array, other: Float64Array, lag = 0): number {
  let total = 0;
  for (let row = lag; row < one.length; row++) total += one[row] * other[row - lag];
  return total;
}

function subtract(target: Float64Array, multiple: number, series: Float64Array): void {
  for (let row = 0; row < target.length; row++) target[row] -= multiple * series[row];
}
