import {
  EstimationError,
  factorBasis,
  PrincipalComponents,
  type ReturnBlock,
  regress,
  SlidingRegression,
} from '@robustfolio/core';
import type { Market } from '../market/index.ts';

/** Some consecutive rows of a market, and some of its assets. */
export interface Extent {
  start: number;
  rows: number;
  columns: Int32Array;
}

export interface Regression {
  /** Each factor's returns. */
  factors: Float64Array[];
  /** Or why there is none. */
  solved: { basis: ReturnType<typeof factorBasis>; fit: ReturnType<typeof regress> } | EstimationError;
}

export function factorNamesOf({ factors }: Market): string[] {
  return 'pca' in factors ? Array.from({ length: factors.pca }, (_, index) => `PC${index + 1}`) : factors.names;
}

export function blockOf({ assets: { returns, names } }: Market, { start, rows, columns }: Extent): ReturnBlock {
  return {
    values: returns.subarray(start * names.length, (start + rows) * names.length),
    width: names.length,
    columns,
  };
}

export function orEstimationError<Value>(compute: () => Value): Value | EstimationError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof EstimationError) return error;
    throw error;
  }
}

/**
 * The regressions of windows that move forward. Each builds on the one before, so its last bits depend on which came
 * before. Fitting every queued window, asked for or not, makes them the same whichever strategies a thread was given.
 */
export class Regressions {
  private readonly queue: Extent[] = [];
  private latest?: Regression | EstimationError;
  private sliding?: SlidingRegression;
  private components?: PrincipalComponents;

  constructor(private readonly market: Market) {}

  add(extent: Extent): void {
    this.queue.push(extent);
  }

  /** Of the window that was added last. */
  current(): Regression | EstimationError {
    for (const extent of this.queue.splice(0)) this.latest = orEstimationError(() => this.fit(extent));
    return this.latest as Regression | EstimationError;
  }

  private fit(extent: Extent): Regression {
    const { market } = this;
    const factors = this.factorsOf(extent);
    const solved = orEstimationError(() => {
      const basis = factorBasis(factors, factorNamesOf(market));
      if ('pca' in market.factors) return { basis, fit: regress(blockOf(market, extent), basis) };
      this.sliding ??= new SlidingRegression(market.assets, market.factors);
      return { basis, fit: this.sliding.fit(extent.start, extent.columns, basis) };
    });
    return { factors, solved };
  }

  private factorsOf({ start, rows, columns }: Extent): Float64Array[] {
    const { assets, factors } = this.market;
    if (columns.length === 0) throw new EstimationError(NOTHING_ELIGIBLE);
    if ('pca' in factors) {
      this.components ??= new PrincipalComponents(assets);
      return this.components.factors(start, rows, columns, factors.pca);
    }
    const width = factors.names.length;
    return factors.names.map((_, factor) => {
      const column = new Float64Array(rows);
      for (let row = 0; row < rows; row++) column[row] = factors.returns[(start + row) * width + factor];
      return column;
    });
  }
}

export const NOTHING_ELIGIBLE =
  'No asset is eligible. Shorten estimation.window, raise data.maxMissing or data.maxUnchanged, or check the dates.';
