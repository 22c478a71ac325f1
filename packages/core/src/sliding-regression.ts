import { withMatrices } from './dense.ts';
import type { FactorBasis } from './factor-basis.ts';
import { type Fit, inverseTriangle } from './factor-model.ts';
import type { Panel } from './panel.ts';
import { fitFromSums, LEAST_RESIDUAL_SHARE, regress } from './regression.ts';

/** So many rows of returns stay in the processor's cache while they are summed. */
const ROWS_AT_ONCE = 8;

/**
 * The regression of a window that moves forward or grows, at O(n·m) for each row that enters or leaves.
 * The sums are rebuilt once a window's length has passed, so rounding error cannot build up.
 */
export class SlidingRegression {
  /**
   * For every asset: Σr, Σfⱼr for each factor, Σr², and the squares that have left since the last rebuild. The last two
   * together are the size that the sums' rounding error is relative to.
   */
  private readonly sums: Float64Array;
  private readonly factorsEverSquared: Float64Array;
  private start = Number.NEGATIVE_INFINITY;
  private end = Number.NEGATIVE_INFINITY;
  private rebuiltAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly assets: Panel,
    private readonly factors: Panel,
  ) {
    this.sums = new Float64Array((factors.names.length + 3) * assets.names.length);
    this.factorsEverSquared = new Float64Array(factors.names.length);
  }

  /** Fits the window that begins on row `start`, whose factors `basis` holds. */
  fit(start: number, columns: Int32Array, basis: FactorBasis): Fit {
    const [width, n, m] = [this.assets.names.length, columns.length, basis.mean.length];
    const block = { values: this.assets.returns.subarray(start * width), width, columns };
    this.moveTo(start, start + basis.rows);
    const ownShares = basis.triangle.map((row, j) => row[j] ** 2 / this.factorsEverSquared[j]);
    if (Math.min(...ownShares) < LEAST_RESIDUAL_SHARE ** 2) return regress(block, basis);

    const shapes = { sums: [m + 3, n], change: [m + 1, m + 1], projections: [m + 1, n], staging: [2, width] } as const;
    return withMatrices(shapes, (work) => {
      const { sums, change, projections } = work;
      // Qᵀr = R⁻ᵀ(Σfr − f̄·Σr)
      const inverse = inverseTriangle(basis);
      change.values[0] = 1;
      for (let j = 0; j < m; j++) {
        const row = change.row(j + 1);
        for (let i = 0; i <= j; i++) {
          row[0] -= inverse[i][j] * basis.mean[i];
          row[i + 1] = inverse[i][j];
        }
      }
      sums.loadBlock({ values: this.sums, width, columns }, work.staging);
      projections.addProduct(change, sums.part(0, m + 1));
      const [squares, sizes] = [sums.part(m + 1, m + 2), sums.row(m + 2)];
      for (let i = 0; i < n; i++) sizes[i] += squares.values[i];
      return fitFromSums({ projections, squares, sizes }, block, basis);
    });
  }

  private moveTo(start: number, end: number): void {
    const [leaving, entering, rows] = [start - this.start, end - this.end, end - start];
    if (leaving < 0 || entering < 0 || leaving + entering >= rows || start - this.rebuiltAt >= rows) {
      this.sums.fill(0);
      this.factorsEverSquared.fill(0);
      [this.start, this.end, this.rebuiltAt] = [start, start, start];
    }
    const [width, m] = [this.assets.names.length, this.factors.names.length];
    const most = Math.min(ROWS_AT_ONCE, start - this.start + end - this.end);
    withMatrices({ sums: [m + 3, width], returns: [most, width], design: [m + 1, most] }, (work) => {
      const { sums, returns, design } = work;
      sums.load(this.sums);
      while (this.start < start || this.end < end) {
        let count = 0;
        for (; count < most && (this.start < start || this.end < end); count++) {
          const sign = this.start < start ? -1 : 1;
          const row = sign < 0 ? this.start++ : this.end++;
          // Before its listing an asset counts as 0. It is not eligible until those rows have left.
          const one = returns
            .part(count, count + 1)
            .load(this.assets.returns.subarray(row * width))
            .zeroMissing();
          sums.part(m + 1, m + 2).addSquares(sign, one);
          if (sign < 0) sums.part(m + 2, m + 3).addSquares(1, one);
          design.values[count] = sign;
          for (let j = 0; j < m; j++) {
            const factor = this.factors.returns[row * m + j];
            design.values[(j + 1) * design.stride + count] = sign * factor;
            if (sign > 0) this.factorsEverSquared[j] += factor * factor;
          }
        }
        sums.part(0, m + 1).addProduct(design, returns.part(0, count));
      }
      sums.copy(this.sums);
    });
  }
}
