/** Results as the charts need them: the long series as columns, and nothing that only the text and tables show. */
import type { AllocationResults, BacktestResults, Results, StrategyLabel, StrategyResult } from '@robustfolio/backtest';
import { type LargestWeights, largestWeights } from '../charts/bars.ts';
import { firstChoice } from '../charts/choice.ts';
import { fairLuck, isLeveraged } from '../verdicts.ts';
import { MOST_BITS, packSeries, unpackSeries } from './packing.ts';
import { type Track, trackOf, type Years, yearsOf } from './track.ts';

type Shared = 'kind' | 'config' | 'data' | 'lastWindow';

export interface DrawnBacktest extends Pick<BacktestResults, Shared | 'dates' | 'luck' | 'study'> {
  strategies: Omit<StrategyResult, 'wealth' | 'grossWealth' | 'rebalances' | 'holdings' | 'yearly' | 'tally'>[];
  benchmark: { name: string } | null;
  /** Whether any strategy sold short or borrowed. */
  leveraged: boolean;
  series: {
    riskFree: Float64Array;
    benchmark: { wealth: Float64Array; years: Years } | null;
    /** In the order of the strategies. null where the page has no room for one. */
    tracks: (Track | null)[];
  };
}

export interface DrawnAllocation extends Pick<AllocationResults, Shared> {
  strategies: (StrategyLabel & LargestWeights)[];
}

export type Drawn = DrawnBacktest | DrawnAllocation;

/** A page's room, in rebalances: for the strategies that it opens with, and again for the others. About 2 MB each. */
const ROOM_FOR_REBALANCES = 20_000;
const FEWEST_REBALANCES = 24;
/** And in values of wealth, of the others. About 5 MB. */
const ROOM_FOR_WEALTH = 1_200_000;

function tracksOf(results: BacktestResults): (Track | null)[] {
  const { strategies, dates } = results;
  const opening = new Set(firstChoice(results).map(({ index }) => index));
  const others = new Set(
    [...strategies.keys()].filter((index) => !opening.has(index)).slice(0, Math.floor(ROOM_FOR_WEALTH / dates.length)),
  );
  return strategies.map((strategy, index) => {
    const peers = [opening, others].find((group) => group.has(index));
    return peers ? trackOf(results, strategy, Math.max(FEWEST_REBALANCES, ROOM_FOR_REBALANCES / peers.size)) : null;
  });
}

export function drawnOf(results: Results): Drawn {
  const { config, data, lastWindow } = results;
  if (results.kind === 'allocation') {
    const strategies = results.strategies.map(({ rebalance, orders, positions, ...label }) => ({
      ...label,
      ...largestWeights(positions),
    }));
    return { kind: 'allocation', config, data, lastWindow, strategies };
  }
  const { kind, dates, study, benchmark } = results;
  return {
    ...{ kind, config, data, lastWindow, dates, study },
    luck: fairLuck(results),
    strategies: results.strategies.map(({ wealth, grossWealth, rebalances, holdings, yearly, tally, ...rest }) => rest),
    benchmark: benchmark && { name: benchmark.name },
    leveraged: results.strategies.some(isLeveraged),
    series: {
      riskFree: Float64Array.from(results.riskFree),
      benchmark: benchmark && { wealth: Float64Array.from(benchmark.wealth), years: yearsOf(benchmark.yearly) },
      tracks: tracksOf(results),
    },
  };
}

/** Six digits for what returns are taken from, and for rows. Four are plenty for what is only drawn. */
const bitsOf = (key: string): number => (['wealth', 'costRatio', 'rows'].includes(key) ? MOST_BITS : 14);

/** The series are a JSON text of their own, so that no key of a user's is ever taken for a packed one. */
export function packed(drawn: Drawn): object {
  if (drawn.kind === 'allocation') return drawn;
  const series = JSON.stringify(drawn.series, (key, value) =>
    value instanceof Float64Array ? { packed: packSeries(value, bitsOf(key)) } : value,
  );
  return { ...drawn, series };
}

export function unpacked(json: string): Drawn {
  const drawn = JSON.parse(json);
  if (drawn.kind === 'allocation') return drawn;
  const series = JSON.parse(drawn.series, (key, value) =>
    typeof value?.packed === 'string' ? unpackSeries(value.packed, bitsOf(key)) : value,
  );
  return { ...drawn, series };
}
