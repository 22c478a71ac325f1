/** Weights other than zero, by column of the market, in rising order of column. */
export interface SparseWeights {
  columns: Int32Array;
  weights: Float64Array;
}

export const NO_WEIGHTS: SparseWeights = { columns: new Int32Array(0), weights: new Float64Array(0) };

export function sparse(columns: Int32Array, weights: Float64Array): SparseWeights {
  let size = 0;
  for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) size++;
  if (size === weights.length) return { columns, weights };
  const kept = { columns: new Int32Array(size), weights: new Float64Array(size) };
  for (let i = 0, next = 0; i < weights.length; i++) {
    if (weights[i] === 0) continue;
    kept.columns[next] = columns[i];
    kept.weights[next++] = weights[i];
  }
  return kept;
}

/** The weights of the given columns, zeros included. */
export function dense(from: SparseWeights, columns: Int32Array): Float64Array {
  if (from.columns === columns) return from.weights.slice();
  const weights = new Float64Array(columns.length);
  for (let i = 0, held = 0; i < columns.length; i++) {
    while (held < from.columns.length && from.columns[held] < columns[i]) held++;
    if (held < from.columns.length && from.columns[held] === columns[i]) weights[i] = from.weights[held];
  }
  return weights;
}

/** Visits each column that either holds, with one − other. */
export function eachDifference(
  one: SparseWeights,
  other: SparseWeights,
  visit: (column: number, difference: number) => void,
): void {
  let j = 0;
  for (let i = 0; i < one.columns.length; i++) {
    for (; j < other.columns.length && other.columns[j] < one.columns[i]; j++)
      visit(other.columns[j], -other.weights[j]);
    const shared = j < other.columns.length && other.columns[j] === one.columns[i];
    visit(one.columns[i], one.weights[i] - (shared ? other.weights[j++] : 0));
  }
  for (; j < other.columns.length; j++) visit(other.columns[j], -other.weights[j]);
}

/** Σ|one − other|: buys plus sells. */
export function distance(one: SparseWeights, other: SparseWeights): number {
  let total = 0;
  if (one.columns === other.columns) {
    for (let i = 0; i < one.weights.length; i++) total += Math.abs(one.weights[i] - other.weights[i]);
    return total;
  }
  const sum = new Float64Array(1);
  eachDifference(one, other, (_, difference) => {
    sum[0] += Math.abs(difference);
  });
  return sum[0];
}
