/** The walk-forward choice among a grid's members. */
import type { Selection } from '../config/strategy-schema.ts';
import type { Log } from './ledger.ts';
import { average, deviationOf, minus } from './series.ts';

/** Members that differ only by rounding are tied, and the earlier one wins. */
const TIE = 1e-11;

/** Higher is better. Each is of one row: a year's figure would rank alike. */
const SCORES: Record<Selection['by'], (returns: Float64Array, riskFree: Float64Array) => number> = {
  sharpe(returns, riskFree) {
    const excess = minus(returns, riskFree);
    const deviation = deviationOf(excess);
    return deviation > 0 ? average(excess) / deviation : Number.NaN;
  },
  cagr: (returns) => average(returns.map(Math.log1p)),
  volatility: (returns) => -deviationOf(returns),
};

/**
 * The place of the member with the best `lookback` returns up to `lastRow`, or 0 until there are that many. It reads no
 * later row. A member that is ruined, or has no score, comes last.
 */
export function bestMember(
  members: readonly Pick<Log, 'firstRow' | 'wealth'>[],
  { by, lookback }: Selection,
  lastRow: number,
  riskFree: Float64Array,
): number {
  const last = lastRow - members[0].firstRow;
  if (last < lookback) return 0;
  const rates = riskFree.subarray(lastRow - lookback + 1, lastRow + 1);
  const returns = new Float64Array(lookback);
  let [best, bestScore] = [0, Number.NEGATIVE_INFINITY];
  members.forEach(({ wealth }, place) => {
    if (wealth[last] === 0) return;
    for (let i = 0, row = last - lookback + 1; i < lookback; i++, row++) {
      // As in the metrics, the first return bears the opening cost.
      returns[i] = wealth[row] / (row === 1 ? 1 : wealth[row - 1]) - 1;
    }
    const score = SCORES[by](returns, rates);
    const ranked = Number.isNaN(score) ? -Number.MAX_VALUE : score;
    if (ranked > bestScore + TIE) [best, bestScore] = [place, ranked];
  });
  return best;
}
