import { countOf, InputError, type Period, periodEnds } from '@robustfolio/core';
import { bisectLeft, greatest, range } from 'd3-array';
import type { Rebalancing } from '../config/timing-schema.ts';

export interface Timing extends Rebalancing {
  window: number;
}

/**
 * The rows on which each strategy trades. All make their first purchase on the same row: the one that `start` asks for,
 * or else the latest of their own first rebalances. Each row has a full window `lag` rows behind it, and none is the last.
 */
export function rebalanceRows(dates: readonly string[], timings: readonly Timing[], start?: string): number[][] {
  const final = dates.length - 1;
  const longest = greatest(timings, earliestRow) as Timing;
  if (earliestRow(longest) >= final) throw tooShort(dates, longest);
  const ends = new Map<Period, number[]>();
  const endsOf = (period: Period): number[] => {
    if (!ends.has(period)) ends.set(period, periodEnds(dates, period).slice(0, -1));
    return ends.get(period) as number[];
  };
  const ownFirst = (timing: Timing): number => {
    const { every, window } = timing;
    if (typeof every === 'number' || every === 'never') return earliestRow(timing);
    const first = endsOf(every).find((row) => row >= earliestRow(timing));
    if (first !== undefined) return first;
    throw new InputError(
      `${describe(dates)}, and no ${every} period ends between its first full window of ${window} rows and its last ` +
        'row. Shorten estimation.window, or rebalance more often.',
    );
  };
  const first = start === undefined ? Math.max(...timings.map(ownFirst)) : startRow(dates, start, longest);
  const rowsOf = (every: Timing['every']): number[] => {
    if (typeof every === 'number') return range(first, final, every);
    return every === 'never' ? [first] : [first, ...endsOf(every).filter((row) => row > first)];
  };
  const schedules = new Map([...new Set(timings.map(({ every }) => every))].map((every) => [every, rowsOf(every)]));
  return timings.map(({ every }) => schedules.get(every) as number[]);
}

function earliestRow({ window, lag }: Timing): number {
  return window - 1 + lag;
}

function startRow(dates: readonly string[], start: string, longest: Timing): number {
  const row = bisectLeft(dates, start);
  if (row < earliestRow(longest)) {
    throw new InputError(
      `rebalance.start is ${start}, but ${describeWindow(longest)}, which the data before it cannot fill. The earliest ` +
        `date that works is ${dates[earliestRow(longest)]}. Start then, shorten the window, or give earlier data: ` +
        'data.start cuts the windows too.',
    );
  }
  if (row < dates.length - 1) return row;
  throw new InputError(
    `rebalance.start is ${start}, but the data ends on ${dates.at(-1)}. The latest date that works is ${dates.at(-2)}.`,
  );
}

function describe(dates: readonly string[]): string {
  return `The data has ${countOf(dates.length, 'row')} of returns, from ${dates[0]} to ${dates.at(-1)}`;
}

function describeWindow({ window, lag }: Timing): string {
  return `estimation.window is ${window}${lag > 0 ? ` and rebalance.lag is ${lag}` : ''}`;
}

function tooShort(dates: readonly string[], timing: Timing): InputError {
  const most = dates.length - 1 - timing.lag;
  const remedy =
    most >= 3
      ? `Shorten the window to ${most} or less, or give more data.`
      : `The shortest window needs ${4 + timing.lag} rows: give more dates${timing.lag > 0 ? ', or a shorter lag' : ''}.`;
  return new InputError(`${describe(dates)}. ${describeWindow(timing)}, which leaves none to trade on. ${remedy}`);
}
