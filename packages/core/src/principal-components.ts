/**
 * The returns of a window's leading principal portfolios, each of unit length and net long. For returns X with a row for
 * each date, they follow from the eigenvectors of XXᵀ, so the n × n covariance is never formed.
 */
import type { ReturnBlock } from './block.ts';
import { type Matrix, withMatrices } from './dense.ts';
import { EstimationError } from './errors.ts';
import { dot } from './factor-basis.ts';
import { lanczosShapes, leadingEigenvalues, type Operator } from './lanczos.ts';
import type { Panel } from './panel.ts';
import { countOf } from './wording.ts';

/** With more new rows than this, bringing XXᵀ up to date costs more than it saves. */
const MOST_NEW_ROWS = 40;
/** Taking out a column that dwarfed the rest would leave its rounding error behind. */
const MOST_SHRINKAGE = 100;

interface Window {
  start: number;
  rows: number;
  columns: Int32Array;
  /** XXᵀ, and the largest trace that it has had since it was built. */
  products?: { values: Float64Array; stride: number; largestTrace: number };
}

export function principalFactors({ values, width, columns }: ReturnBlock, rows: number, count: number): Float64Array[] {
  return new PrincipalComponents({ returns: values, names: { length: width } }).factors(0, rows, columns, count);
}

/** For windows that move forward: most of XXᵀ carries over from one to the next. */
export class PrincipalComponents {
  private last?: Window;

  constructor(private readonly assets: Pick<Panel, 'returns'> & { names: { length: number } }) {}

  factors(start: number, rows: number, columns: Int32Array, count: number): Float64Array[] {
    const [n, width] = [columns.length, this.assets.names.length];
    if (count >= n) {
      const remedy = n > 1 ? `Use fewer than ${n}` : 'Give at least two assets, or a file of factors';
      throw new EstimationError(
        `pca: ${count} leaves no residual risk among ${countOf(n, 'eligible asset')}. ${remedy}.`,
      );
    }
    const { last } = this;
    const window: Window = { start, rows, columns: columns.slice() };
    const kept = last && start >= last.start ? last.start + last.rows - start : 0;
    const keepsProducts = kept > 0 && kept <= rows && rows - kept <= MOST_NEW_ROWS && rows <= 2 * n;
    const changes = keepsProducts && last?.products ? columnChanges(last.columns, columns) : [];
    const shapes = {
      returns: [rows, n],
      staging: [2, width],
      portfolio: [1, n],
      totals: [1, rows],
      series: [1, rows],
      products: [keepsProducts ? rows : 0, rows],
      changed: [changes.length, rows],
      signed: [rows, changes.length],
      ...lanczosShapes(rows, n, count),
    } as const;
    return withMatrices(shapes, (work) => {
      const { returns, portfolio, totals, series, products, vectors } = work;
      returns.loadBlock({ values: this.assets.returns.subarray(start * width), width, columns }, work.staging);
      if (keepsProducts) this.updateProducts(window, kept, changes, work);
      this.last = window;
      const times: Operator = keepsProducts
        ? (x, out) => out.setProducts(x, products)
        : (x, out) => out.setProducts(portfolio.clear().addProduct(x, returns), returns);
      const values = rows > count ? leadingEigenvalues(times, work) : undefined;
      if (!values) {
        throw new EstimationError(`The assets move in fewer than ${countOf(count, 'independent way')}. Lower "pca".`);
      }
      portfolio.row(0).fill(1);
      totals.setProducts(portfolio, returns);
      // An eigenvector u gives the portfolio Xᵀu/√λ.
      return values.map((value, rank) => {
        const scale = (dot(totals.row(0), vectors.row(rank)) < 0 ? -1 : 1) / Math.sqrt(value);
        times(vectors.part(rank, rank + 1), series);
        return series.row(0).map((x) => scale * x);
      });
    });
  }

  /** Fills `products` with XXᵀ. The first `kept` rows of the window were the last of the one before. */
  private updateProducts(
    window: Window,
    kept: number,
    changes: Change[],
    { returns, products, changed, signed }: Record<'returns' | 'products' | 'changed' | 'signed', Matrix>,
  ): void {
    const old = this.last?.products;
    const { start, rows } = window;
    let largestTrace = Number.POSITIVE_INFINITY;
    if (this.last && old && 4 * changes.length < returns.length) {
      const left = start - this.last.start;
      const width = this.assets.names.length;
      for (let row = 0; row < kept; row++) {
        const from = (left + row) * old.stride + left;
        products.values.set(old.values.subarray(from, from + kept), row * products.stride);
        for (let k = 0; k < changes.length; k++) {
          const value = this.assets.returns[(start + row) * width + changes[k].column];
          changed.values[k * changed.stride + row] = value;
          signed.values[row * signed.stride + k] = changes[k].sign * value;
        }
      }
      products.addProduct(signed, changed);
      products.part(kept, rows).setProducts(returns.part(kept, rows), returns);
      largestTrace = Math.max(old.largestTrace, traceOf(products.mirror(kept)));
    }
    if (!(largestTrace <= MOST_SHRINKAGE * traceOf(products))) largestTrace = traceOf(products.setGram(returns));
    const values =
      old?.values.length === products.values.length ? old.values : new Float64Array(products.values.length);
    values.set(products.values);
    window.products = { values, stride: products.stride, largestTrace };
  }
}

interface Change {
  column: number;
  /** 1 for a column that joins, −1 for one that leaves. */
  sign: number;
}

function columnChanges(before: Int32Array, after: Int32Array): Change[] {
  let width = 0;
  for (const columns of [before, after]) for (const column of columns) width = Math.max(width, column + 1);
  const signs = new Int32Array(width);
  for (const column of before) signs[column]--;
  for (const column of after) signs[column]++;
  const changes: Change[] = [];
  for (let column = 0; column < width; column++) if (signs[column] !== 0) changes.push({ column, sign: signs[column] });
  return changes;
}

function traceOf({ values, rows, stride }: Matrix): number {
  let trace = 0;
  for (let i = 0; i < rows; i++) trace += values[i * stride + i];
  return trace;
}
