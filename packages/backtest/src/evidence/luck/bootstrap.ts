import type { Random } from '@robustfolio/core';
import { cumsum } from 'd3-array';
import { minus } from '../metrics.ts';

export interface Resampling {
  resamples: number;
  /** The blocks' mean length, in rows. */
  blockLength: number;
  periodsPerYear: number;
  random: Random;
}

export type Statistic = 'sharpe' | 'cagr';

/** The Sharpe ratio of one row, from the count, the sum and the sum of squares of excess returns. */
export function sharpeOfSums(rows: number, sum: number, squares: number): number {
  const scatter = squares - (sum * sum) / rows;
  return scatter > 1e-12 * squares + 1e-28 * rows ? sum / rows / Math.sqrt(scatter / (rows - 1)) : Number.NaN;
}

/**
 * Politis and Romano's stationary bootstrap: blocks of geometric length that start anywhere and wrap around.
 * Every series is cut at the same rows, so differences between them are paired.
 */
export function resampleStatistics(
  series: readonly Float64Array[],
  riskFree: Float64Array,
  { resamples, blockLength, periodsPerYear, random }: Resampling,
): Record<Statistic, Float64Array>[] {
  const rows = riskFree.length;
  // With running totals a block costs two look-ups, whatever its length.
  const totals = series.map((returns) => {
    const excess = minus(returns, riskFree);
    return [excess, excess.map((value) => value * value), returns.map(Math.log1p)].map((terms) =>
      cumsum([0, ...terms]),
    );
  });
  const draws = series.map(() => ({ sharpe: new Float64Array(resamples), cagr: new Float64Array(resamples) }));
  for (let draw = 0; draw < resamples; draw++) {
    const edges = blockEdges(rows, blockLength, random);
    totals.forEach(([excess, squares, logs], index) => {
      const sharpe = sharpeOfSums(rows, over(edges, excess), over(edges, squares));
      draws[index].sharpe[draw] = sharpe * Math.sqrt(periodsPerYear);
      draws[index].cagr[draw] = Math.expm1((over(edges, logs) * periodsPerYear) / rows);
    });
  }
  return draws;
}

/** Starts and ends, in turn. A block that wraps around becomes two. */
function blockEdges(rows: number, blockLength: number, random: Random): number[] {
  const edges: number[] = [];
  const logOfStaying = Math.log1p(-1 / blockLength);
  for (let left = rows; left > 0; ) {
    const start = Math.floor(random() * rows);
    const length = Math.min(left, 1 + Math.floor(Math.log1p(-random()) / logOfStaying));
    edges.push(start, Math.min(rows, start + length));
    if (start + length > rows) edges.push(0, start + length - rows);
    left -= length;
  }
  return edges;
}

function over(edges: readonly number[], totals: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < edges.length; i += 2) sum += totals[edges[i + 1]] - totals[edges[i]];
  return sum;
}
