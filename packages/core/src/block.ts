/** Some assets' returns over consecutive rows of a wider table. */
export interface ReturnBlock {
  /** Row after row, `width` to a row. */
  values: Float64Array;
  width: number;
  columns: Int32Array;
}

/** Variation below this share of an asset's returns is rounding error: the asset is cash, or a mix of the factors. */
export const ROUNDING = 1e-11;
