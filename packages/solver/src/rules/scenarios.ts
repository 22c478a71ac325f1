import { dot, type ReturnBlock } from '@robustfolio/core';
import type { Yardstick } from '../region.ts';

/** What a portfolio would have lost on each of a window's rows: offsetₜ − gainsₜ·φ, with cash and benchmark counted. */
export class Scenarios {
  readonly assets: number;
  readonly gains: Float64Array[];
  readonly offsets: Float64Array;
  readonly averageSd: number;

  constructor(
    { values, width, columns }: ReturnBlock,
    readonly rows: number,
    { benchmark, cashReturn }: Yardstick,
  ) {
    const blank = new Float64Array(columns.length);
    const returns = Array.from({ length: rows }, (_, row) => blank.map((_, i) => values[row * width + columns[i]]));
    this.assets = columns.length;
    this.gains = returns.map((row) => row.map((value) => value - cashReturn));
    this.offsets = Float64Array.from(returns, (row) => (benchmark ? dot(row, benchmark) : 0) - cashReturn);
    const sds = blank.map((_, i) => Math.sqrt(meanAndVariance(this.offsets.map((_, t) => returns[t][i])).variance));
    this.averageSd = sds.reduce((sum, sd) => sum + sd, 0) / this.assets;
  }

  losses(weights: Float64Array): Float64Array {
    return this.offsets.map((offset, row) => offset - dot(weights, this.gains[row]));
  }

  /** No portfolio with Σ|φ| up to `gross` loses or gains more on any row. */
  largestLoss(gross: number): number {
    const largest = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    return largest(this.offsets) + gross * largest(Float64Array.from(this.gains, largest));
  }
}

/** The mean of the `tail` largest losses, where the last may count in part. */
export function tailMean(losses: Float64Array, tail: number): number {
  const worstFirst = losses.slice().sort().reverse();
  return worstFirst.reduce((sum, loss, rank) => sum + loss * Math.min(1, Math.max(0, tail - rank)), 0) / tail;
}

/** Of the returns that these losses are the negatives of. Taken about the first, so that a constant has no variance. */
export function meanAndVariance(losses: Float64Array): { mean: number; variance: number } {
  const middle = losses[0] + losses.reduce((sum, loss) => sum + (loss - losses[0]), 0) / losses.length;
  return { mean: -middle, variance: losses.reduce((sum, loss) => sum + (loss - middle) ** 2, 0) / (losses.length - 1) };
}
