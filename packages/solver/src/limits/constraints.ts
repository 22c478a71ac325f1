/** Limits on the total weight of some assets. Groups may overlap. */
export interface Group {
  name?: string;
  /** Column numbers. */
  assets: readonly number[];
  min?: number;
  max?: number;
}

/** Limits on the portfolio's estimated loading on one factor, (V̄φ)ⱼ. */
export interface Exposure {
  /** The factor's column number. */
  factor: number;
  /** For messages. */
  name?: string;
  min?: number;
  max?: number;
}

export interface Constraints {
  /** One bound for all assets, or one each. The default is 0; a negative bound allows short sales. */
  minWeight?: number | ArrayLike<number>;
  /** One bound for all assets, or one each. */
  maxWeight?: number | ArrayLike<number>;
  groups?: readonly Group[];
  /** On Σφ: one number, or a range. The default is 1, and the rest is cash. */
  netExposure?: number | { min?: number; max?: number };
  /** On Σ|φ|. */
  maxGross?: number;
  /** On Σ|φ − holdings|, if the problem has `holdings`. It rises to the least that the other linear limits need. */
  maxTurnover?: number;
  exposures?: readonly Exposure[];
  /** On the number of weights other than 0. */
  maxAssets?: number;
  /** Every weight is 0, or at least this large in size. */
  minPosition?: number;
}
