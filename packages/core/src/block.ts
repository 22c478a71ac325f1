import type { Matrix } from './dense.ts';

/** Some assets' returns over consecutive rows of a wider table. */
export interface ReturnBlock {
  /** Row after row, `width` to a row. */
  values: Float64Array;
  width: number;
  columns: Int32Array;
}

/** Variation below this share of an asset's returns is rounding error: the asset is cash, or a mix of the factors. */
export const ROUNDING = 1e-11;

/** Copies as many of the block's rows as `matrix` has. */
export function loadBlock(matrix: Matrix, { values, width, columns }: ReturnBlock): Matrix {
  if (columns.length === width && columns.every((column, i) => column === i)) return matrix.load(values);
  const { values: out, rows, stride } = matrix;
  const n = columns.length;
  for (let row = 0; row < rows; row++) {
    const from = row * width;
    const to = row * stride;
    for (let i = 0; i < n; i++) out[to + i] = values[from + columns[i]];
  }
  return matrix;
}
