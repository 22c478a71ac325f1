/**
 * A sample covariance has no diagonal term, so the certificate's upper function is flat in each weight, and the
 * rounding error of a slope counts over the whole of a very wide bound. The low-rank term, if it has full rank, holds a
 * diagonal that can stand in.
 */
import { cholesky, covarianceMatrix, type FactorModel } from '@robustfolio/core';

/** The least is still far above the factorisation's rounding error. */
const SHARES = [1e-3, 1e-6, 1e-9];

const known = new WeakMap<FactorModel['whitened'], Float64Array | undefined>();

/** A diagonal H with YᵀΛY ⪰ H, if there is one. It takes O(n³) the first time. */
export function hiddenDiagonal(model: FactorModel): Float64Array | undefined {
  if (model.factors < model.assets) return undefined;
  if (!known.has(model.whitened)) known.set(model.whitened, search(model));
  return known.get(model.whitened);
}

function search(model: FactorModel): Float64Array | undefined {
  const n = model.assets;
  const matrix = covarianceMatrix(model).slice();
  const variances = model.specificVariance.map((specific, i) => matrix[i * n + i] - specific);
  // A diagonal term that dwarfs the rest has taken its digits, and serves well enough itself.
  if (model.specificVariance.some((specific, i) => specific > variances[i])) return undefined;
  for (const share of SHARES) {
    for (let i = 0; i < n; i++) matrix[i * n + i] = (1 - 2 * share) * variances[i];
    if (cholesky(matrix, n).pivots.length === n) return variances.map((variance) => share * variance);
  }
  return undefined;
}
