import { EstimationError } from './errors.ts';

/** One window's factor returns, centred and factorised as QR. */
export interface FactorBasis {
  rows: number;
  /** f̄ */
  mean: number[];
  /** Upper triangular, with RᵀR = G, the factors' centred scatter. */
  triangle: number[][];
  /** Q's columns. */
  orthonormal: Float64Array[];
}

/** With less of its own than this, a factor's loadings would be rounding error. */
const COLLINEAR = 1e-9;

/**
 * `columns` holds each factor's returns. Gram–Schmidt, with a second pass where the first cancels a digit, is as
 * stable as Householder's QR. ml-matrix's took 40% as long as the solves of a daily backtest.
 */
export function factorBasis(columns: readonly ArrayLike<number>[], names: readonly string[]): FactorBasis {
  const rows = columns[0].length;
  if (rows < columns.length + 2) {
    throw new EstimationError(
      `A window of ${rows} rows is too short for ${columns.length} factors. Give it at least ${columns.length + 2}.`,
    );
  }
  const basis: FactorBasis = { rows, mean: [], triangle: columns.map(() => columns.map(() => 0)), orthonormal: [] };
  const { mean, triangle, orthonormal } = basis;
  const lengths: number[] = [];
  const storage = new Float64Array(rows * columns.length);
  columns.forEach((column, factor) => {
    const rest = storage.subarray(factor * rows, (factor + 1) * rows);
    rest.set(column);
    lengths.push(Math.sqrt(dot(rest, rest)));
    mean.push(0);
    let own = 0;
    for (let pass = 0; pass < 2 && own < 0.1 * lengths[factor]; pass++) {
      mean[factor] += centre(rest);
      for (let earlier = 0; earlier < factor; earlier++)
        triangle[earlier][factor] += projectOut(rest, orthonormal[earlier]);
      own = Math.sqrt(dot(rest, rest));
    }
    if (!(own > COLLINEAR * lengths[factor])) throw collinearity(triangle, lengths, factor, names);
    triangle[factor][factor] = own;
    for (let row = 0; row < rows; row++) rest[row] /= own;
    orthonormal.push(rest);
  });
  return basis;
}

export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** Removes a vector's mean, and returns it. */
export function centre(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i];
  const mean = sum / vector.length;
  for (let i = 0; i < vector.length; i++) vector[i] -= mean;
  return mean;
}

/** Removes a unit vector's part from `vector`, and returns its size. */
export function projectOut(vector: Float64Array, unit: Float64Array): number {
  const size = dot(vector, unit);
  subtractMultiple(vector, size, unit);
  return size;
}

export function subtractMultiple(vector: Float64Array, times: number, other: Float64Array): void {
  for (let i = 0; i < vector.length; i++) vector[i] -= times * other[i];
}

/** Solves R·x = right, over as many of R's rows as `right` has. */
export function backSubstitute(triangle: readonly number[][], right: readonly number[]): number[] {
  const x = [...right];
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= triangle[i][j] * x[j];
    x[i] /= triangle[i][i];
  }
  return x;
}

function collinearity(triangle: number[][], lengths: number[], factor: number, names: readonly string[]): Error {
  const mix = backSubstitute(
    triangle,
    triangle.slice(0, factor).map((row) => row[factor]),
  );
  const partners = names.filter((_, other) => Math.abs(mix[other]) * lengths[other] > 1e-6 * lengths[factor]);
  const fault =
    partners.length === 0
      ? `The factor "${names[factor]}" does not vary. Leave it out`
      : `The factors are collinear: "${names[factor]}" is a combination of "${partners.join('", "')}". Leave one out`;
  return new EstimationError(`${fault}, with the factors' "columns" key.`);
}
