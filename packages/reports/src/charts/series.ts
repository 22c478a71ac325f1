import { returnsOf } from '@robustfolio/backtest';
import { cumsum, range } from 'd3-array';

/** NaN where there is no value. */
export type Values = readonly number[] | Float64Array;

/** The positions to draw: both ends, each stretch's lowest and highest value, and a gap wherever it has one. */
export function thin(values: Values, stretches: number): number[] {
  if (values.length <= 2 * stretches) return range(values.length);
  const kept = new Set([0, values.length - 1]);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const [start, end] = [stretch, stretch + 1].map((edge) => Math.floor((edge * values.length) / stretches));
    let [lowest, highest, gap] = [-1, -1, -1];
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (Number.isNaN(value)) gap = i;
      else {
        if (lowest < 0 || value < values[lowest]) lowest = i;
        if (highest < 0 || value > values[highest]) highest = i;
      }
    }
    for (const position of [lowest, highest, gap]) if (position >= 0) kept.add(position);
  }
  return [...kept].sort((a, b) => a - b);
}

/** The fall from the highest wealth so far, as a negative share. The starting 1 is a peak. */
export function drawdowns(wealth: Values): number[] {
  let peak = 1;
  return Array.from(wealth, (value) => {
    peak = Math.max(peak, value);
    return value / peak - 1;
  });
}

/** The metrics' returns, with 0 for each date after a ruin. */
export function paddedReturns(wealth: Values): number[] {
  const returns = returnsOf(wealth);
  return range(wealth.length - 1).map((row) => returns[row] ?? 0);
}

/** The mean and sample sd of each run of `length` values, placed at its last. */
export function rollingMoments(values: readonly number[], length: number): ({ mean: number; sd: number } | null)[] {
  const sums = cumsum([0, ...values]);
  const squares = cumsum([0, ...values], (value) => value * value);
  return values.map((_, last) => {
    const first = last + 1 - length;
    if (first < 0) return null;
    const mean = (sums[last + 1] - sums[first]) / length;
    const variance = (squares[last + 1] - squares[first] - length * mean * mean) / (length - 1);
    // Below this, what is left is the rounding of the running sums, or of the page's packed wealth.
    return { mean, sd: variance > 1e-13 * squares[last + 1] + 1e-12 ? Math.sqrt(variance) : 0 };
  });
}
