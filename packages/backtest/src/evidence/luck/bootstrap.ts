import { type Random, withMatrices } from '@robustfolio/core';
import { range, sum } from 'd3-array';
import { average, deviationOf, minus } from '../../engine/series.ts';

export interface Resampling {
  resamples: number;
  /** The blocks' mean length, in rows. */
  blockLength: number;
  periodsPerYear: number;
  random: Random;
  /** The returns that `standardError` compares with. The default is none. */
  baseline?: Float64Array;
}

export type Statistic = 'sharpe' | 'cagr';

/** A series' values in each resample. `standardError` is of its Sharpe ratio less the baseline's, from that resample alone. */
export type Draws = Record<Statistic | 'standardError', Float64Array>;

/** A statistic of the real history, and its value in each resample. */
export interface Resampled {
  estimate: number;
  draws: Float64Array;
}

/** Resamples are drawn this many at a time, so that one series' totals stay in the cache while they are all summed. */
const BATCH = 100;
const TERMS = 4;
/** The places of a resample's sums. The last three are over its blocks. */
const [EXCESS, SQUARES, LOGS, INFLUENCE, INFLUENCE_SQUARES, INFLUENCE_BY_LENGTH, LENGTH_SQUARES] = range(7);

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
  { resamples, blockLength, periodsPerYear, random, baseline = riskFree }: Resampling,
): Draws[] {
  const [rows, root] = [riskFree.length, Math.sqrt(periodsPerYear)];
  const baselineInfluence = sharpeInfluence(minus(baseline, riskFree));
  const totals = series.map((returns) => runningTotals(returns, riskFree, baselineInfluence));
  const empty = (): Float64Array => new Float64Array(resamples);
  const draws = series.map(() => ({ sharpe: empty(), cagr: empty(), standardError: empty() }));
  for (let first = 0; first < resamples; first += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, resamples - first) }, () =>
      blockEdges(rows, blockLength, random),
    );
    const blocks = sum(batch, ({ length }) => length / 2);
    withMatrices({ running: [rows + 1, TERMS], edges: [1, blocks], sums: [1, 7] }, ({ running, edges, sums }) => {
      let free = edges.wholeNumbers();
      const placed = batch.map((own) => {
        const place = free.subarray(0, own.length);
        place.set(own);
        free = free.subarray(own.length);
        return place;
      });
      for (const [index, { sharpe, cagr, standardError }] of draws.entries()) {
        running.load(totals[index]);
        for (let offset = 0; offset < placed.length; offset++) {
          const found = sums.setBlockSums(running, placed[offset]).values;
          sharpe[first + offset] = sharpeOfSums(rows, found[EXCESS], found[SQUARES]) * root;
          cagr[first + offset] = Math.expm1((found[LOGS] * periodsPerYear) / rows);
          standardError[first + offset] = (Math.sqrt(scatterOf(found, rows)) * root) / rows;
        }
      }
    });
  }
  return draws;
}

/** The delta method: a Sharpe ratio's error is, to first order, the mean of these. */
function sharpeInfluence(excess: Float64Array): Float64Array {
  const [mean, deviation] = [average(excess), deviationOf(excess)];
  if (deviation === 0) return new Float64Array(excess.length);
  return excess.map((value) => {
    const score = (value - mean) / deviation;
    return score - (mean / deviation / 2) * (score * score - 1);
  });
}

/** `TERMS` to a row. With them a block of any length costs two look-ups. */
function runningTotals(returns: Float64Array, riskFree: Float64Array, baselineInfluence: Float64Array): Float64Array {
  const excess = minus(returns, riskFree);
  const influence = minus(sharpeInfluence(excess), baselineInfluence);
  const totals = new Float64Array(TERMS * (returns.length + 1));
  for (let row = 0, cell = 0; row < returns.length; row++, cell += TERMS) {
    totals[cell + TERMS] = totals[cell] + excess[row];
    totals[cell + TERMS + 1] = totals[cell + 1] + excess[row] * excess[row];
    totals[cell + TERMS + 2] = totals[cell + 2] + Math.log1p(returns[row]);
    totals[cell + TERMS + 3] = totals[cell + 3] + influence[row];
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

/** That of the blocks' influences, which are independent within a resample (Ledoit and Wolf, 2008). */
function scatterOf(sums: Float64Array, rows: number): number {
  const mean = sums[INFLUENCE] / rows;
  return Math.max(
    0,
    sums[INFLUENCE_SQUARES] - 2 * mean * sums[INFLUENCE_BY_LENGTH] + mean * mean * sums[LENGTH_SQUARES],
  );
}
