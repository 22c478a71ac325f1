import { withMatrices } from './dense.ts';

/** R with RᵀR = A. Row j of `root` is 0 in the columns of the pivots before it, so there are as many rows as A's rank. */
export interface Cholesky {
  root: Float64Array;
  pivots: number[];
}

/** A column with less than this share of its diagonal left is a mix of the others, but for rounding. */
const DEPENDENT = 1e-13;

/** Factorises a positive semidefinite matrix. Pivoting on the largest share left reveals the rank, whatever the scales. */
export function cholesky(matrix: Float64Array, size: number): Cholesky {
  const diagonal = Float64Array.from({ length: size }, (_, i) => matrix[i * size + i]);
  const left = diagonal.slice();
  const pivots: number[] = [];
  return withMatrices({ root: [size, size], weights: [1, size] }, ({ root, weights }) => {
    for (let step = 0; step < size; step++) {
      const pivot = largestShare(left, diagonal);
      if (pivot < 0) break;
      for (let earlier = 0; earlier < step; earlier++)
        weights.values[earlier] = -root.values[earlier * root.stride + pivot];
      const next = root.part(step, step + 1).load(matrix.subarray(pivot * size));
      const row = next.addProduct(weights, root.part(0, step)).values;
      for (const done of pivots) row[done] = 0;
      const length = Math.sqrt(left[pivot]);
      for (let i = 0; i < size; i++) {
        row[i] /= length;
        left[i] -= row[i] * row[i];
      }
      left[pivot] = 0;
      pivots.push(pivot);
    }
    return { root: root.part(0, pivots.length).copy(), pivots };
  });
}

function largestShare(left: Float64Array, diagonal: Float64Array): number {
  let best = -1;
  let most = DEPENDENT;
  for (let i = 0; i < left.length; i++) {
    if (!(left[i] > most * diagonal[i])) continue;
    best = i;
    most = left[i] / diagonal[i];
  }
  return best;
}

/** R⁻ᵀx for a matrix of full rank. The product of two such vectors is xᵀA⁻¹y. */
export function whiten({ root, pivots }: Cholesky, vector: Float64Array): Float64Array {
  const size = vector.length;
  const rest = vector.slice();
  return Float64Array.from(pivots, (pivot, step) => {
    const value = rest[pivot] / root[step * size + pivot];
    for (let i = 0; i < size; i++) rest[i] -= value * root[step * size + i];
    return value;
  });
}
