import type { FactorBasis } from './factor-basis.ts';
import { type Fit, inverseTriangle } from './factor-model.ts';
import type { Panel } from './panel.ts';
import { emptyFit, regress, regressInto } from './regression.ts';

/** Running sums lose a digit for each factor of ten by which the residual is smaller. Past this an asset is refitted. */
const LEAST_RESIDUAL_SHARE = 1e-3;

/**
 * The regression of a window that moves forward, at O(n·m) for each row that enters or leaves.
 * The sums are rebuilt once a window's length has passed, so rounding error cannot build up.
 */
export class SlidingRegression {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  /** Every square added since the last rebuild: the size that the sums' rounding error is relative to. */
  private readonly everSquared: Float64Array;
  private readonly products: Float64Array;
  private readonly factorsEverSquared: Float64Array;
  private readonly entering: Float64Array;
  private start = Number.NEGATIVE_INFINITY;
  private end = Number.NEGATIVE_INFINITY;
  private rebuiltAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly assets: Panel,
    private readonly factors: Panel,
    _rows?: number,
  ) {
    const width = assets.names.length;
    [this.sums, this.squares, this.everSquared, this.entering] = [0, 0, 0, 0].map(() => new Float64Array(width));
    this.products = new Float64Array(width * factors.names.length);
    this.factorsEverSquared = new Float64Array(factors.names.length);
  }

  /** Fits the window that begins on row `start`, whose factors `basis` holds. */
  fit(start: number, columns: Int32Array, basis: FactorBasis): Fit {
    const width = this.assets.names.length;
    const block = { values: this.assets.returns.subarray(start * width), width, columns };
    const { rows } = basis;
    this.moveTo(start, start + rows);
    const { sums, squares, products } = this;
    const [n, m] = [columns.length, basis.mean.length];
    const ownShares = basis.triangle.map((row, j) => row[j] ** 2 / this.factorsEverSquared[j]);
    if (Math.min(...ownShares) < LEAST_RESIDUAL_SHARE ** 2) return regress(block, basis);

    const fit = emptyFit(n, m);
    const inverse = inverseTriangle(basis);
    const centred = new Float64Array(m);
    const doubtful: number[] = [];
    for (let asset = 0; asset < n; asset++) {
      const column = columns[asset];
      let unexplained = squares[column] - (sums[column] * sums[column]) / rows;
      for (let j = 0; j < m; j++) {
        centred[j] = products[j * width + column] - basis.mean[j] * sums[column];
        let exposure = 0;
        for (let i = 0; i <= j; i++) exposure += inverse[i][j] * centred[i];
        fit.exposures[j * n + asset] = exposure;
        unexplained -= exposure * exposure;
      }
      fit.sampleMean[asset] = sums[column] / rows;
      fit.residualVariance[asset] = unexplained / (rows - m - 1);
      if (!(unexplained > LEAST_RESIDUAL_SHARE * this.everSquared[column])) doubtful.push(asset);
    }
    return doubtful.length > 0 ? regressInto(fit, block, basis, doubtful) : fit;
  }

  private moveTo(start: number, end: number): void {
    const [leaving, entering, rows] = [start - this.start, end - this.end, end - start];
    if (leaving < 0 || entering < 0 || leaving + entering >= rows || start - this.rebuiltAt >= rows) {
      for (const sums of [this.sums, this.squares, this.everSquared, this.products, this.factorsEverSquared]) {
        sums.fill(0);
      }
      [this.start, this.end, this.rebuiltAt] = [start, start, start];
    }
    for (; this.start < start; this.start++) this.count(this.start, -1);
    for (; this.end < end; this.end++) this.count(this.end, 1);
  }

  private count(row: number, sign: 1 | -1): void {
    const { sums, squares, everSquared, products, entering } = this;
    const { returns } = this.assets;
    const [width, m] = [sums.length, this.factorsEverSquared.length];
    for (let column = 0; column < width; column++) {
      // Before its listing an asset counts as 0. It is not eligible until those rows have left.
      const value = returns[row * width + column] || 0;
      entering[column] = value;
      sums[column] += sign * value;
      squares[column] += sign * value * value;
      if (sign > 0) everSquared[column] += value * value;
    }
    for (let j = 0; j < m; j++) {
      const factor = sign * this.factors.returns[row * m + j];
      if (sign > 0) this.factorsEverSquared[j] += factor * factor;
      for (let column = 0; column < width; column++) products[j * width + column] += factor * entering[column];
    }
  }
}
