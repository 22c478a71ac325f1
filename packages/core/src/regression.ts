import { centre, dot, type FactorBasis, projectOut } from './factor-basis.ts';
import type { Fit } from './factor-model.ts';

/** Some assets' returns over consecutive rows of a wider table. */
export interface ReturnBlock {
  /** Row after row, `width` to a row. */
  values: Float64Array;
  width: number;
  columns: Int32Array;
}

/** Variation below this share of an asset's returns is rounding error: the asset is cash, or a mix of the factors. */
export const ROUNDING = 1e-11;

export function emptyFit(assets: number, factors: number): Fit {
  return {
    sampleMean: new Float64Array(assets),
    exposures: new Float64Array(assets * factors),
    residualVariance: new Float64Array(assets),
  };
}

/** Least squares (7) and (8) by projection on Q, with explicit residuals. Fills `fit` for the assets listed. */
export function regressInto(fit: Fit, block: ReturnBlock, basis: FactorBasis, assets: Iterable<number>): Fit {
  const { values, width, columns } = block;
  const { rows, orthonormal: q } = basis;
  const residual = new Float64Array(rows);
  for (const asset of assets) {
    for (let row = 0, cell = columns[asset]; row < rows; row++, cell += width) residual[row] = values[cell];
    const noise = ROUNDING * Math.sqrt(dot(residual, residual));
    const mean = centre(residual);
    for (let factor = 0; factor < q.length; factor++) {
      const exposure = projectOut(residual, q[factor]);
      fit.exposures[factor * columns.length + asset] = Math.abs(exposure) > noise ? exposure : 0;
    }
    const unexplained = dot(residual, residual);
    fit.sampleMean[asset] = mean;
    fit.residualVariance[asset] = unexplained > noise * noise ? unexplained / (rows - q.length - 1) : 0;
  }
  return fit;
}

export function regress(block: ReturnBlock, basis: FactorBasis): Fit {
  return regressInto(emptyFit(block.columns.length, basis.mean.length), block, basis, block.columns.keys());
}
