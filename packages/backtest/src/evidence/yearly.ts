import { average, definedOrNull, deviationOf, minus, returnsOf } from '../engine/series.ts';
import type { Year } from './findings.ts';
import type { Yardsticks } from './metrics.ts';

/** A strategy's calendar years, up to its ruin. `dates` are those of `wealth`; a return belongs to the day it ends on. */
export function yearlyOf(wealth: ArrayLike<number>, dates: readonly string[], yardsticks: Yardsticks): Year[] {
  const returns = returnsOf(wealth);
  const excesses = minus(returns, yardsticks.riskFree);
  const root = Math.sqrt(yardsticks.periodsPerYear);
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
