import { Dense, type Table } from './dense.ts';

/** Variables gathered for one update of the running sums: few enough to stay in the first cache. */
export const BATCH = 128;

/**
 * A quadratic program that is diagonal plus low rank, over a box:
 *
 *     maximise  Σₖ (cₖxₖ − dₖxₖ²) − Σⱼ (Zⱼᵀx + oⱼ)²/ψⱼ   over  lowₖ ≤ xₖ ≤ highₖ,
 *
 * where ψⱼ = 0 makes row j an equation, and dₖ = curvatureₖ + ridge × ridgeWeightₖ for a ridge that the caller varies.
 * The arrays are reused from solve to solve, so they are longer than `variables` and `rows`.
 */
export class BoxProgram {
  variables = 0;
  rows = 0;
  /** Has room for the arrays of the program's solver too. */
  readonly dense: Dense;
  /** Z, whose stride is `variables`. */
  readonly table: Table;
  /** c, which the solver turns into c − Zᵀλ. */
  readonly reducedCost: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Rows and ρ² count a variable from here: xₖ − originₖ, and xₖ² − originₖ². */
  readonly origin: Float64Array;
  readonly curvature: Float64Array;
  readonly ridgeWeight: Float64Array;
  /**
   * Above 0 for a pooled variable: one whose dₖ is unitₖ × (poolCurvature + ridge × poolRidgeWeight). Those share one Gram
   * matrix, which serves every ridge. The others are loose, and enter each factorisation one by one.
   */
  readonly unit: Float64Array;
  poolCurvature = 0;
  poolRidgeWeight = 0;
  /** No dₖ is less. This decides between ties in a linear program, at a cost far below the gap allowed. */
  leastCurvature = 0;

  /** o */
  readonly offset: Float64Array;
  readonly inversePenalty: Float64Array;
  /** The objective's, roughly. */
  size = 0;
  /** Equations begin with this row. */
  budgetRow = 0;

  constructor(
    readonly mostVariables: number,
    readonly mostRows: number,
  ) {
    this.dense = new Dense(mostRows + 1, mostVariables, (mostRows + 5) * (mostRows + 5 + 2 * BATCH));
    this.table = this.dense.table(mostRows, mostVariables);
    this.reducedCost = new Float64Array(mostVariables);
    this.low = new Float64Array(mostVariables);
    this.high = new Float64Array(mostVariables);
    this.origin = new Float64Array(mostVariables);
    this.curvature = new Float64Array(mostVariables);
    this.ridgeWeight = new Float64Array(mostVariables);
    this.unit = new Float64Array(mostVariables);
    this.offset = new Float64Array(mostRows);
    this.inversePenalty = new Float64Array(mostRows);
  }

  /** 1/2dₖ: how far a free variable moves for each unit of reduced cost. */
  gainOf(k: number, ridge: number): number {
    return 0.5 / Math.max(this.curvature[k] + ridge * this.ridgeWeight[k], this.leastCurvature);
  }
}
