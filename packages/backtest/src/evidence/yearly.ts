import { average, type Backdrop, definedOrNull, deviationOf, minus, returnsOf } from './metrics.ts';

export interface Year {
  year: number;
  /** How many returns fall in it. A first or last year may have few. */
  rows: number;
  /** Over those rows, and not annualised. */
  return: number;
  volatility: number | null;
  sharpe: number | null;
  /** Within the year, whose opening value is a peak. */
  maxDrawdown: number;
}

/** A strategy's calendar years, up to its ruin. `dates` are those of `wealth`; a return belongs to the day it ends on. */
export function yearlyOf(wealth: ArrayLike<number>, dates: readonly string[], backdrop: Backdrop): Year[] {
  const returns = returnsOf(wealth);
  const excesses = minus(returns, backdrop.riskFree);
  const root = Math.sqrt(backdrop.periodsPerYear);
  const years: Year[] = [];
  for (let from = 0, to = 0; from < returns.length; from = to) {
    const year = dates[from + 1].slice(0, 4);
    const opening = from === 0 ? 1 : wealth[from];
    let [peak, maxDrawdown] = [opening, 0];
    for (; to < returns.length && dates[to + 1].startsWith(year); to++) {
      peak = Math.max(peak, wealth[to + 1]);
      maxDrawdown = Math.max(maxDrawdown, 1 - wealth[to + 1] / peak);
    }
    const excess = excesses.subarray(from, to);
    years.push({
      year: Number(year),
      rows: to - from,
      return: wealth[to] / opening - 1,
      volatility: definedOrNull(deviationOf(returns.subarray(from, to)) * root),
      sharpe: definedOrNull((average(excess) * root) / deviationOf(excess)),
      maxDrawdown,
    });
  }
  return years;
}
