import type { Random } from '@robustfolio/core';

export interface Resampling {
  resamples: number;
  /** The blocks' mean length, in rows. */
  blockLength: number;
  periodsPerYear: number;
  random: Random;
}

export type Statistic = 'sharpe' | 'cagr';

/** A statistic of the real history, and its value in each resample. */
export interface Resampled {
  estimate: number;
  draws: Float64Array;
}

/** Resamples are drawn this many at a time, so that one series' totals stay in the cache while they are all summed. */
const BATCH = 100;

/**
 * The Sharpe ratio of one row, from the count, the sum and the sum of squares of excess returns. Rows spent wholly in cash
 * have no ratio, and count as earning nothing.
 */
export function sharpeOfSums(rows: number, sum: number, squares: number): number {
  const scatter = squares - (sum * sum) / rows;
  return scatter > 1e-12 * squares + 1e-28 * rows ? sum / rows / Math.sqrt(scatter / (rows - 1)) : 0;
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
  const totals = series.map((returns) => runningTotals(returns, riskFree));
  const draws = series.map(() => ({ sharpe: new Float64Array(resamples), cagr: new Float64Array(resamples) }));
  for (let first = 0; first < resamples; first += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, resamples - first) }, () =>
      Int32Array.from(blockEdges(rows, blockLength, random)),
    );
    for (const [index, { sharpe, cagr }] of draws.entries()) {
      batch.forEach((edges, offset) => {
        const { excess, squares, logs } = sumsOver(edges, totals[index]);
        sharpe[first + offset] = sharpeOfSums(rows, excess, squares) * Math.sqrt(periodsPerYear);
        cagr[first + offset] = Math.expm1((logs * periodsPerYear) / rows);
      });
    }
  }
  return draws;
}

/** Of excess returns, their squares and log returns, three to a row. With them a block of any length costs two look-ups. */
function runningTotals(returns: Float64Array, riskFree: Float64Array): Float64Array {
  const totals = new Float64Array(3 * (returns.length + 1));
  for (let row = 0, cell = 0; row < returns.length; row++, cell += 3) {
    const excess = returns[row] - riskFree[row];
    totals[cell + 3] = totals[cell] + excess;
    totals[cell + 4] = totals[cell + 1] + excess * excess;
    totals[cell + 5] = totals[cell + 2] + Math.log1p(returns[row]);
  }
  return totals;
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

function sumsOver(edges: Int32Array, totals: Float64Array): { excess: number; squares: number; logs: number } {
  let excess = 0;
  let squares = 0;
  let logs = 0;
  for (let i = 0; i < edges.length; i += 2) {
    const from = 3 * edges[i];
    const to = 3 * edges[i + 1];
    excess += totals[to] - totals[from];
    squares += totals[to + 1] - totals[from + 1];
    logs += totals[to + 2] - totals[from + 2];
  }
  return { excess, squares, logs };
}
