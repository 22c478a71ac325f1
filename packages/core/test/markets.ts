import { randomStream, simulateMarket } from '@robustfolio/core';
import { max, range } from 'd3-array';

export const rowsOf = ({ dates, names, returns }) =>
  dates.map((_, row) => Array.from(returns.subarray(row * names.length, (row + 1) * names.length)));

export function market(seed, assets, factors, rows) {
  const drawn = simulateMarket({ assets, factors, rows, preset: 'daily-equity' }, randomStream(seed, 'test'));
  return { panels: drawn, truth: drawn.truth, returns: rowsOf(drawn.assets), factors: rowsOf(drawn.factors) };
}

/** The largest difference, as a share of the largest expected value. */
export function relativeDifference(found, expected) {
  if (found.length !== expected.length) return Number.POSITIVE_INFINITY;
  const differences = Array.from(found, (value: number, i) => Math.abs(value - expected[i]));
  return Math.max(...differences) / max(expected, Math.abs);
}

/** Returns from whole-number arithmetic, which another language can repeat exactly. */
export const patterned = (rows, assets) =>
  range(rows).map((t) =>
    range(assets).map((i) => {
      const own = ((((t + 1) * (i + 3) * 7919 + t * t * (i + 1) * 31) % 101) - 50) / 2000;
      return own * (1 + (i % 3)) + ((((t * 37) % 17) - 8) / 400) * (i % 4);
    }),
  );
