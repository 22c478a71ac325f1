import { dot, type ReturnBlock, sampleMean } from '@robustfolio/core';
import type { Yardstick } from '../region.ts';

/** What a portfolio would have lost on each of a window's rows: offsetₜ − gainsₜ·φ, with cash and benchmark counted. */
export class Scenarios {
  readonly assets: number;
  readonly gains: Float64Array[] = [];
  readonly offsets: Float64Array;
  readonly averageSd: number;
  private largestGain = 0;

  constructor(
    block: ReturnBlock,
    readonly rows: number,
    { benchmark, cashReturn }: Yardstick,
  ) {
    const { values, width, columns } = block;
    const [n, mean] = [columns.length, sampleMean(block, rows)];
    const squares = new Float64Array(n);
    this.assets = n;
    this.offsets = new Float64Array(rows).fill(-cashReturn);
    for (let row = 0; row < rows; row++) {
      const gains = new Float64Array(n);
      for (let i = 0; i < n; i++) {
        const value = values[row * width + columns[i]];
        gains[i] = value - cashReturn;
        squares[i] += (value - mean[i]) ** 2;
        if (benchmark) this.offsets[row] += value * benchmark[i];
        this.largestGain = Math.max(this.largestGain, Math.abs(gains[i]));
      }
      this.gains.push(gains);
    }
    this.averageSd = squares.reduce((total, sum) => total + Math.sqrt(sum / (rows - 1)), 0) / n;
  }

  losses(weights: Float64Array): Float64Array {
    return this.offsets.map((offset, row) => offset - dot(weights, this.gains[row]));
  }

  /** No portfolio with Σ|φ| up to `gross` loses or gains more on any row. */
  largestLoss(gross: number): number {
    return this.offsets.reduce((most, offset) => Math.max(most, Math.abs(offset)), 0) + gross * this.largestGain;
  }
}

/** The mean of the `tail` largest losses, where the last may count in part. */
export function tailMean(losses: Float64Array, tail: number): number {
  const worstFirst = losses.slice().sort().reverse();
  return worstFirst.reduce((sum, loss, rank) => sum + loss * Math.min(1, Math.max(0, tail - rank)), 0) / tail;
}

/** Of the returns that these losses are the negatives of. */
export function meanAndVariance(losses: Float64Array): { mean: number; variance: number } {
  const mean = -losses.reduce((sum, loss) => sum + loss, 0) / losses.length;
  return { mean, variance: losses.reduce((sum, loss) => sum + (loss + mean) ** 2, 0) / (losses.length - 1) };
}
