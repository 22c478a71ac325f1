import { type ReturnBlock, ROUNDING } from './block.ts';
import { type Matrix, withMatrices } from './dense.ts';
import { centre, dot, type FactorBasis, projectOut } from './factor-basis.ts';
import type { Fit } from './factor-model.ts';

/** Sums of squares lose a digit for each factor of ten by which the residual is smaller. Past this an asset is refitted. */
export const LEAST_RESIDUAL_SHARE = 1e-3;

/** For each of a block's assets. */
export interface Sums {
  /** Σr, then Qᵀr. */
  projections: Matrix;
  /** Σr², which is overwritten. */
  squares: Matrix;
  /** The size that the sums' rounding error is relative to. */
  sizes: Float64Array;
}

/** Least squares (7) and (8), by projection on Q. */
export function regress(block: ReturnBlock, basis: FactorBasis): Fit {
  const [n, m, rows] = [block.columns.length, basis.mean.length, basis.rows];
  const shapes = {
    returns: [rows, n],
    design: [m + 1, rows],
    projections: [m + 1, n],
    squares: [1, n],
    staging: [2, block.width],
  } as const;
  return withMatrices(shapes, ({ returns, design, projections, squares, staging }) => {
    design.row(0).fill(1);
    for (const [factor, column] of basis.orthonormal.entries()) design.row(factor + 1).set(column);
    projections.addProduct(design, returns.loadBlock(block, staging));
    return fitFromSums({ projections, squares, sizes: squares.addSquares(1, returns).copy() }, block, basis);
  });
}

export function fitFromSums({ projections, squares, sizes }: Sums, block: ReturnBlock, basis: FactorBasis): Fit {
  const [n, m, rows] = [block.columns.length, basis.mean.length, basis.rows];
  const [totals, exposures] = [projections.part(0, 1), projections.part(1, m + 1)];
  squares.addSquares(-1 / rows, totals).addSquares(-1, exposures);
  const fit: Fit = { sampleMean: totals.copy(), exposures: exposures.copy(), residualVariance: squares.copy() };
  const { sampleMean, residualVariance } = fit;
  for (let asset = 0; asset < n; asset++) {
    if (residualVariance[asset] > LEAST_RESIDUAL_SHARE * sizes[asset]) {
      sampleMean[asset] /= rows;
      residualVariance[asset] /= rows - m - 1;
    } else refit(fit, block, basis, asset);
  }
  return fit;
}

/** With explicit residuals, for an asset that the factors explain all but wholly. */
function refit(fit: Fit, { values, width, columns }: ReturnBlock, basis: FactorBasis, asset: number): void {
  const { rows, orthonormal: q } = basis;
  const residual = new Float64Array(rows);
  for (let row = 0, cell = columns[asset]; row < rows; row++, cell += width) residual[row] = values[cell];
  const noise = ROUNDING * Math.sqrt(dot(residual, residual));
  fit.sampleMean[asset] = centre(residual);
  for (let factor = 0; factor < q.length; factor++) {
    const exposure = projectOut(residual, q[factor]);
    fit.exposures[factor * columns.length + asset] = Math.abs(exposure) > noise ? exposure : 0;
  }
  const unexplained = dot(residual, residual);
  fit.residualVariance[asset] = unexplained > noise * noise ? unexplained / (rows - q.length - 1) : 0;
}
