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

/** Σ|one − other|: buys plus sells. */
export function distance({ columns, weights }: SparseWeights, other: SparseWeights): number {
  const { columns: otherColumns, weights: otherWeights } = other;
  let total = 0;
  let j = 0;
  for (let i = 0; i < columns.length; i++) {
    while (j < otherColumns.length && otherColumns[j] < columns[i]) total += Math.abs(otherWeights[j++]);
    const shared = j < otherColumns.length && otherColumns[j] === columns[i];
    total += Math.abs(weights[i] - (shared ? otherWeights[j++] : 0));
  }
  while (j < otherColumns.length) total += Math.abs(otherWeights[j++]);
  return total;
}
