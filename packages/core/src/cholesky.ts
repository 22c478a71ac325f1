/** R with RᵀR = A. Row j of `root` is 0 in the columns of the pivots before it, so there are as many rows as A's rank. */
export interface Cholesky {
  root: Float64Array;
  pivots: number[];
}

/** A column with less than this share of its diagonal left is a mix of the others, but for rounding. */
const DEPENDENT = 1e-13;

/** Factorises a positive semidefinite matrix. Pivoting on the largest share left reveals the rank, whatever the scales. */
export function cholesky(matrix: Float64Array, size: number): Cholesky {
  const root = new Float64Array(size * size);
  const left = Float64Array.from({ length: size }, (_, i) => matrix[i * size + i]);
  const pivots: number[] = [];
  for (let step = 0; step < size; step++) {
    let [pivot, most] = [-1, DEPENDENT];
    for (let i = 0; i < size; i++) {
      if (left[i] > most * matrix[i * size + i]) [pivot, most] = [i, left[i] / matrix[i * size + i]];
    }
    if (pivot < 0) break;
    const row = root.subarray(step * size, (step + 1) * size);
    row.set(matrix.subarray(pivot * size, (pivot + 1) * size));
    for (let earlier = 0; earlier < step; earlier++) {
      const weight = root[earlier * size + pivot];
      for (let i = 0; i < size; i++) row[i] -= weight * root[earlier * size + i];
    }
    for (const done of pivots) row[done] = 0;
    const length = Math.sqrt(left[pivot]);
    for (let i = 0; i < size; i++) {
      row[i] /= length;
      left[i] -= row[i] * row[i];
    }
    left[pivot] = 0;
    pivots.push(pivot);
  }
  return { root: root.subarray(0, pivots.length * size), pivots };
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
