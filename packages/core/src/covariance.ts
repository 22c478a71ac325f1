/** Covariances that need no factors, written as diagonal plus low rank so that the same solver takes them. */

import { type ReturnBlock, ROUNDING } from './block.ts';
import { cholesky } from './cholesky.ts';
import { gram, transpose } from './dense.ts';
import { EstimationError } from './errors.ts';
import { dot } from './factor-basis.ts';
import type { FactorModel } from './factor-model.ts';
import { sampleMean } from './means.ts';

export const COVARIANCES = ['factor-model', 'sample', 'ledoit-wolf'] as const;
export type Covariance = (typeof COVARIANCES)[number];

/** Σ = weight × the scatter about the mean + ridge × I */
interface Blend {
  weight: number;
  ridge: number;
}

/** The window's covariance around its sample mean. The model's "factors" are the rows of a root of the scatter. */
export function covarianceModel(block: ReturnBlock, rows: number, covariance: 'sample' | 'ledoit-wolf'): FactorModel {
  if (rows < 2) throw new EstimationError('A covariance needs a window of at least 2 rows. Lengthen the window.');
  const n = block.columns.length;
  const mean = sampleMean(block, rows);
  const { centred, squares } = deviations(block, rows, mean);
  const scatter = n < rows ? gram(transpose(centred, rows, n), n, rows) : undefined;
  // XᵀX and XXᵀ have the same norm, so the smaller serves.
  const { weight, ridge } =
    covariance === 'sample'
      ? { weight: 1 / (rows - 1), ridge: 0 }
      : ledoitWolf(centred, rows, n, scatter ?? gram(centred, rows, n));
  const exposures = scatter ? cholesky(scatter, n).root : withoutLastRow(centred, rows, n);
  const factors = exposures.length / n;
  return {
    assets: n,
    factors,
    rows,
    mean,
    residualVariance: squares.map((sum) => weight * sum + ridge),
    specificVariance: new Float64Array(n).fill(ridge),
    covariance,
    whitened: {
      exposures,
      factorMean: new Array(factors).fill(0),
      factorVariance: new Array(factors).fill(weight),
      toLoadings: [],
      toExposures: [],
    },
  };
}

/** The returns less their means, and each asset's sum of squares. An asset whose return is constant has exact zeros. */
function deviations({ values, width, columns }: ReturnBlock, rows: number, mean: Float64Array) {
  const n = columns.length;
  const [centred, squares] = [new Float64Array(rows * n), new Float64Array(n)];
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < n; i++) {
      const deviation = values[row * width + columns[i]] - mean[i];
      centred[row * n + i] = deviation;
      squares[i] += deviation * deviation;
    }
  }
  for (let i = 0; i < n; i++) {
    if (squares[i] > rows * (ROUNDING * mean[i]) ** 2) continue;
    squares[i] = 0;
    for (let row = 0; row < rows; row++) centred[row * n + i] = 0;
  }
  return { centred, squares };
}

/** Centred rows add up to 0. The reflection that takes the vector of ones to the last row empties it, and keeps XᵀX. */
function withoutLastRow(centred: Float64Array, rows: number, n: number): Float64Array {
  const [last, share] = [(rows - 1) * n, 1 / (Math.sqrt(rows) + 1)];
  for (let start = 0; start < last; start += n) {
    for (let i = 0; i < n; i++) centred[start + i] -= share * centred[last + i];
  }
  return centred.subarray(0, last);
}

/** Ledoit and Wolf (2004), Lemmas 3.2 to 3.4, with divisor p. Their m is `level`, d² `distance` and b̄² `error`. */
function ledoitWolf(centred: Float64Array, rows: number, n: number, products: Float64Array): Blend {
  let [trace, fourthPowers] = [0, 0];
  for (let row = 0; row < rows; row++) {
    const returns = centred.subarray(row * n, (row + 1) * n);
    const square = dot(returns, returns);
    trace += square / rows;
    fourthPowers += (square * square) / rows;
  }
  const [level, squaredNorm] = [trace / n, dot(products, products) / rows ** 2];
  const distance = squaredNorm - level * trace;
  const error = (fourthPowers - squaredNorm) / rows;
  const shrinkage = n > 1 && distance > 0 && error > 0 ? Math.min(1, error / distance) : 0;
  return { weight: (1 - shrinkage) / rows, ridge: shrinkage * level };
}
