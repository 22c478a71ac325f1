import { countOf, dayNumber, InputError, isFiner, periodNumber } from '@robustfolio/core';
import { bisectLeft } from 'd3-array';
import { describeSpan, endsPeriod, type History, inPeriodsOf, periodOf } from './history.ts';
import type { Note } from './market.ts';

/** The rows that a risk-free rate or a benchmark is fitted to. Neither ever changes them. */
export interface Calendar {
  assets: History;
  /** Whether a row's date is the day of its close. A monthly file may name a month by its first day. */
  exactDates: boolean;
  periodsPerYear: number;
}

/** The longest holidays leave a daily series this long without a value. Any longer is a hole in the file. */
export const LONGEST_BREAK_DAYS = 14;

export function isCoarser(source: History, { assets }: Calendar): boolean {
  return Boolean(source.frequency && assets.frequency && isFiner(assets.frequency, source.frequency));
}

/** One series' returns, compounded from each close of the calendar to the next. NaN where it does not reach. */
export function returnsOnCalendar(given: History, { assets, exactDates }: Calendar): Float64Array {
  const period = exactDates && given.frequency === 'daily' ? undefined : periodOf(assets);
  const source = period && given.frequency !== period ? inPeriodsOf(given, assets, period) : given;
  const keyOf = (date: string): number => (period ? periodNumber(date, period) : dayNumber(date));
  const { returns, priced } = source.panel;
  const keys = source.panel.dates.map(keyOf);
  const first = returns.findIndex((value) => !Number.isNaN(value));
  const [opening, last] = [keys[first - 1] ?? keyOf(source.opening), keys[priced.lastIndexOf(1)]];
  const closes = [assets.opening, ...assets.panel.dates].map(keyOf);
  const known = keys.filter((_, row) => priced[row]);
  const inHole = (close: number): boolean => {
    const after = bisectLeft(known, close);
    return known[after] > close && known[after] - (known[after - 1] ?? opening) > (period ? 1 : LONGEST_BREAK_DAYS);
  };
  let next = 0;
  return Float64Array.from(assets.panel.dates, (_, row) => {
    const [from, to] = [closes[row], closes[row + 1]];
    let total = 0;
    for (; keys[next] <= to; next++) if (keys[next] > from && next >= first) total += returns[next] * (1 + total);
    // The opening of a file of returns is an estimate, so a daily file may start on the row itself.
    const started = opening <= from || (keys[first] === to && assets.frequency === 'daily');
    return first >= 0 && started && to <= last && !inHole(to) && !(from > opening && inHole(from)) ? total : Number.NaN;
  });
}

export function benchmarkRows(source: History, calendar: Calendar, notes: Note[]): Float64Array {
  if (isCoarser(source, calendar)) {
    throw new InputError(
      `The benchmark ${source.label} is ${source.frequency}, but the assets are ${calendar.assets.frequency}. Use a finer benchmark, or set "data.frequency=${source.frequency}".`,
    );
  }
  const rows = returnsOnCalendar(source, calendar);
  const [period, last] = [periodOf(source), calendar.assets.panel.dates[rows.length - 1]];
  const cutShort =
    period && calendar.exactDates && calendar.assets.dating === 'end' && !endsPeriod(last, 'daily', period);
  // The benchmark's row is the whole period's, where the assets' covers only its first days.
  if (cutShort && !source.panel.dates.includes(last)) rows[rows.length - 1] = Number.NaN;
  return checkReach(rows, source.label, calendar, notes);
}

export function checkReach(rows: Float64Array, label: string, { assets }: Calendar, notes: Note[]): Float64Array {
  const unreached = assets.panel.dates.filter((_, row) => Number.isNaN(rows[row]));
  if (unreached.length === rows.length) {
    throw new InputError(`${label} shares no date with ${describeSpan(assets)}. Use a file that covers the same time.`);
  }
  if (unreached.length > 0) {
    const message = `${label} does not reach ${countOf(unreached.length, 'row')} of the data, the first on ${unreached[0]} and the last on ${unreached.at(-1)}.`;
    notes.push({ level: 'warning', kind: 'reach', message });
  }
  return rows;
}
