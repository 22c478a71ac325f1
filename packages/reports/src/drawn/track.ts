import type { BacktestResults, Moments, Rebalance, StrategyResult, Year } from '@robustfolio/backtest';
import { bisectLeft, range, sum, ticks } from 'd3-array';

export const MOST_FACTORS = 12;

const sdOf = (moments: Moments | null): number | null =>
  moments?.variance == null ? null : Math.sqrt(moments.variance);

const AT_REBALANCES = {
  turnover: (at) => at.turnover,
  effectiveAssets: (at) => at.effectiveAssets,
  diversification: (at) => at.diversification,
  grossExposure: (at) => at.grossExposure,
  promisedMean: (at) => at.promised?.mean,
  promisedSd: (at) => sdOf(at.promised),
  realisedMean: (at) => at.realised?.mean,
  realisedSd: (at) => sdOf(at.realised),
} satisfies Record<string, (at: Rebalance) => number | null | undefined>;

const YEARLY = ['year', 'return', 'volatility', 'sharpe', 'maxDrawdown'] as const;
export type Years = Record<(typeof YEARLY)[number], Float64Array>;

/** The series that are drawn of one strategy. NaN is a missing value, and a row is a place in the results' dates. */
export interface Track {
  wealth: Float64Array;
  /** Wealth before costs over wealth after them. It seldom moves, so it packs far better than the former. */
  costRatio: Float64Array;
  /** Of every `stride`-th rebalance, and of a ruin. */
  rows: Float64Array;
  stride: number;
  at: Record<keyof typeof AT_REBALANCES, Float64Array>;
  /** For each of the first factors. Empty without a factor model. */
  exposures: Float64Array[];
  holdings: {
    rows: Float64Array;
    named: { asset: string; weights: Float64Array }[];
    otherLong: Float64Array;
    otherShort: Float64Array;
  };
  /** Where a selected strategy took up a member. */
  choices: { row: number; member: string }[];
  /** At each of `costRatesOf`. */
  cagrAtRates: Float64Array;
  years: Years;
}

function column<Item>(items: readonly Item[], read: (item: Item) => number | null | undefined): Float64Array {
  const values = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) values[i] = read(items[i]) ?? Number.NaN;
  return values;
}

export function yearsOf(yearly: readonly Year[]): Years {
  return Object.fromEntries(YEARLY.map((key) => [key, column(yearly, (year) => year[key])])) as Years;
}

/** The run's cost in bps of any value traded, or null if it depends on the asset or on the trade's size. */
export function flatRateOf({ costs }: BacktestResults['config']): number | null {
  return typeof costs.bps === 'number' && !costs.impact ? costs.bps : null;
}

export function costRatesOf(config: BacktestResults['config']): number[] {
  const paid = flatRateOf(config) ?? 0;
  return [...new Set([...ticks(0, Math.max(100, 2 * paid), 20), paid])];
}

/**
 * Final wealth had the same trades cost each of these flat rates: a trade leaves 1 − turnover × rate of wealth. Where
 * results hold only some rebalances, those after the first stand for the rest.
 */
export function finalWealthAt(
  { wealth, rebalances, tally }: StrategyResult,
  dates: string[],
  rates: number[],
): number[] {
  const final = wealth[wealth.length - 1];
  if (final <= 0) return rates.map(() => 0);
  const weight = (sum(Object.values(tally.counts)) - 1) / Math.max(1, rebalances.length - 1);
  const turnovers = column(rebalances, ({ turnover }) => turnover);
  const refunds = column(rebalances, ({ date, cost }) => 1 + cost / wealth[bisectLeft(dates, date)]);
  return rates.map((bps) => {
    const change = (i: number): number => refunds[i] * Math.max(0, 1 - (turnovers[i] * bps) / 1e4);
    let later = 1;
    for (let i = 1; i < turnovers.length; i++) later *= change(i);
    return final * change(0) * later ** weight;
  });
}

/** With at most about `most` of its rebalances. */
export function trackOf({ dates, data, config }: BacktestResults, strategy: StrategyResult, most: number): Track {
  const { wealth, grossWealth, rebalances, holdings, ruinedOn } = strategy;
  const step = Math.max(1, Math.ceil(rebalances.length / most));
  const kept = range(0, rebalances.length, step).map((index) => rebalances[index]);
  // A ruin ends what was held.
  const ends = ruinedOn === null ? [] : [ruinedOn];
  const stops = [...kept, ...ends.map(() => null)];
  const atStops = (read: (at: Rebalance) => number | null | undefined): Float64Array =>
    column(stops, (at) => at && read(at));
  const rowOf = (date: string): number => bisectLeft(dates, date);
  const held = range(0, holdings.dates.length, Math.max(1, Math.ceil(holdings.dates.length / most)));
  const weightsOf = (weights: number[]): Float64Array =>
    column([...held, ...ends.map(() => -1)], (i) => weights[i] ?? 0);
  const factors = kept.some(({ exposures }) => exposures?.length) ? Math.min(MOST_FACTORS, data.factors.length) : 0;
  const years = (dates.length - 1) / data.periodsPerYear;
  return {
    wealth: Float64Array.from(wealth),
    costRatio: Float64Array.from(grossWealth).map((gross, row) => gross / (wealth[row] || 1)),
    rows: column([...kept.map(({ date }) => date), ...ends], rowOf),
    stride: step * strategy.stride,
    at: Object.fromEntries(Object.entries(AT_REBALANCES).map(([key, read]) => [key, atStops(read)])) as Track['at'],
    exposures: range(factors).map((factor) => atStops(({ exposures }) => exposures?.[factor])),
    holdings: {
      rows: column([...held.map((index) => holdings.dates[index]), ...ends], rowOf),
      named: holdings.named.map(({ asset, weights }) => ({ asset, weights: weightsOf(weights) })),
      otherLong: weightsOf(holdings.otherLong),
      otherShort: weightsOf(holdings.otherShort),
    },
    choices: rebalances.flatMap(({ date, chosen }, index) =>
      chosen === null || chosen === rebalances[index - 1]?.chosen ? [] : { row: rowOf(date), member: chosen },
    ),
    cagrAtRates: column(finalWealthAt(strategy, dates, costRatesOf(config)), (final) => final ** (1 / years) - 1),
    years: yearsOf(strategy.yearly),
  };
}

export function grossWealthOf({ wealth, costRatio }: Track): Float64Array {
  return costRatio.map((ratio, row) => ratio * (wealth[row] || 1));
}

/** What trading and borrowing had cost by each date, in units of the starting wealth. */
export function costsSoFar({ wealth, costRatio }: Track): Float64Array {
  let total = 0;
  return wealth.map((value, row) => {
    if (value > 0) total += value * (costRatio[row] / (costRatio[row - 1] ?? 1) - 1);
    return total;
  });
}
