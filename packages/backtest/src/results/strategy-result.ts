import { sort } from 'd3-array';
import type { SparseWeights } from '../engine/ledger.ts';
import type { Track } from '../engine/run.ts';
import { average, definedOrNull, deviationOf } from '../evidence/metrics.ts';
import type { Metrics, Moments, PooledWeights, StrategyLabel, StrategyResult } from './format.ts';

const NAMED_ASSETS = 8;

export interface Calendar {
  /** From the first rebalance on. */
  dates: string[];
  /** Where in `dates` each rebalance is. */
  offsets: number[];
}

/** A detailed run's track, in the form that results.json stores. */
export function strategyResult(
  label: StrategyLabel,
  track: Track,
  metrics: Metrics,
  { dates, offsets }: Calendar,
  assets: readonly string[],
): StrategyResult {
  const ruin = track.wealth.indexOf(0);
  const end = ruin < 0 ? dates.length - 1 : ruin;
  const rebalances = track.rebalances.map((rebalance, index) => ({
    ...rebalance,
    realised: momentsOf(track.earned.subarray(offsets[index] + 1, Math.min(end, offsets[index + 1] ?? end) + 1)),
  }));
  let gross = 1;
  const grossWealth = Array.from(track.earned, (earned) => {
    gross = Math.max(0, gross * (1 + earned));
    return gross;
  });
  const holdings = pool(track.holdings, assets);
  return {
    ...label,
    metrics,
    wealth: [...track.wealth],
    grossWealth,
    rebalances,
    holdings,
    ruinedOn: dates[ruin] ?? null,
  };
}

function momentsOf(returns: Float64Array): Moments | null {
  return returns.length > 0 ? { mean: average(returns), variance: definedOrNull(deviationOf(returns) ** 2) } : null;
}

/** Names the assets with the most weight over time. */
function pool(holdings: readonly SparseWeights[], assets: readonly string[]): PooledWeights {
  const totals = new Float64Array(assets.length);
  for (const { columns, weights } of holdings) {
    for (let i = 0; i < columns.length; i++) totals[columns[i]] += Math.abs(weights[i]);
  }
  const everHeld = [...totals.keys()].filter((column) => totals[column] > 0);
  const largest = sort(everHeld, (column) => -totals[column]).slice(0, NAMED_ASSETS);
  const zeros = (): number[] => holdings.map(() => 0);
  const named = largest.map((column) => ({ asset: assets[column], weights: zeros() }));
  const places = Int8Array.from(assets, (_, column) => largest.indexOf(column));
  const [otherLong, otherShort] = [zeros(), zeros()];
  holdings.forEach(({ columns, weights }, index) => {
    for (let i = 0; i < columns.length; i++) {
      const place = places[columns[i]];
      const series = place >= 0 ? named[place].weights : weights[i] > 0 ? otherLong : otherShort;
      series[index] += weights[i];
    }
  });
  return { named, otherLong, otherShort };
}
