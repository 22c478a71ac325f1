import {
  compoundTo,
  dateOfDay,
  dayNumber,
  type Frequency,
  frequencyOf,
  InputError,
  keepRows,
  nearestWorkday,
  type Panel,
  type Period,
  panelFromPrices,
  panelFromReturns,
  periodNumber,
  resample,
  sliceRows,
  typicalSpacing,
} from '@robustfolio/core';
import { bisectRight } from 'd3-array';
import { type Dating, datingOf } from './dating.ts';
import type { Note } from './market.ts';
import type { Role, Series } from './series.ts';
import { withOneRowAPeriod, withoutEmptyRows } from './table-shape.ts';
import { checkValues } from './value-checks.ts';

/** A source's returns, with what it takes to put them on another calendar. */
export interface History {
  label: string;
  panel: Panel;
  /** The close that the first return starts from. Estimated for a source of returns. */
  opening: string;
  /** Undefined if the dates fit no usual frequency. */
  frequency: Frequency | undefined;
  dating: Dating;
}

export function historyOf(given: Series, role: Role, notes: Note[]): History {
  const series = withOneRowAPeriod(role === 'assets' ? withoutEmptyRows(given, notes) : given, notes);
  checkValues(series, role);
  const { label, table, values } = series;
  const frequency = frequencyOf(table.dates);
  const dating = datingOf(table.dates, frequency);
  if (table.dates.length < 2 && (values === 'prices' || role === 'assets')) {
    throw new InputError(
      `${label} has one date only, ${table.dates[0]}. Give a history, with a row for each date: one file, or a folder of them.`,
    );
  }
  if (values !== 'prices') {
    const simple = values === 'log' ? { ...table, rows: table.rows.map((row) => row.map(Math.expm1)) } : table;
    const panel = panelFromReturns(simple, values === 'percent' ? 100 : 1);
    return { label, panel, opening: closeBefore(table.dates, frequency, dating), frequency, dating };
  }
  return { label, panel: panelFromPrices(table), opening: table.dates[0], frequency, dating };
}

function closeBefore(dates: readonly string[], frequency: Frequency | undefined, dating: Dating): string {
  const [date] = dates;
  if (frequency === undefined || frequency === 'daily') return nearestWorkday(date, -1);
  if (dating === 'close') return dateOfDay(dayNumber(date) - Math.round(typicalSpacing(dates)));
  let before = date;
  while (periodNumber(before, frequency) === periodNumber(date, frequency)) before = dateOfDay(dayNumber(before) - 1);
  return before;
}

export function periodOf({ frequency }: History): Period | undefined {
  return frequency === 'daily' ? undefined : frequency;
}

export function describeSpan({ label, panel: { dates } }: History): string {
  return `${label} (returns from ${dates[0]} to ${dates.at(-1)})`;
}

/** Keeps some rows. The returns of those between them are compounded into the next kept one. */
export function withRows(history: History, kept: readonly number[]): History {
  const opening = history.panel.dates[kept[0] - 1] ?? history.opening;
  return { ...history, panel: keepRows(history.panel, kept), opening };
}

/** One row for each period. The last may be unfinished. */
export function inPeriods(history: History, period: Period): History {
  const panel = resample(history.panel, period, history.opening);
  if (panel.dates.length === 0) {
    throw new InputError(`${describeSpan(history)} is too short to give one ${period} return.`);
  }
  const first = periodNumber(panel.dates[0], period);
  const opening = history.panel.dates.findLast((date) => periodNumber(date, period) < first) ?? history.opening;
  return { label: history.label, panel, opening, frequency: period, dating: 'end' };
}

/** Whether a row on `date` is the last that data of this frequency would have in its period. */
export function endsPeriod(date: string, frequency: Frequency | undefined, period: Period): boolean {
  return periodNumber(nextRowDate(date, frequency), period) > periodNumber(date, period);
}

function nextRowDate(date: string, frequency: Frequency | undefined): string {
  return frequency === 'daily'
    ? nearestWorkday(date, 1)
    : dateOfDay(dayNumber(date) + (frequency === 'weekly' ? 7 : 31));
}

/** One row for each period, to be set beside `coarser`. Part of a period is never set beside the whole of it. */
export function inPeriodsOf(history: History, coarser: History, period: Period): History {
  if (coarser.dating === 'close') return onClosesOf(history, coarser);
  const result = inPeriods(history, period);
  const { dates } = result.panel;
  const last = dates[dates.length - 1];
  // A week whose Friday is a holiday looks unfinished, unless the other side ends it on the same day.
  const finished = endsPeriod(last, history.frequency, period) || coarser.panel.dates.includes(last);
  return finished || dates.length === 1 ? result : { ...result, panel: sliceRows(result.panel, 0, dates.length - 1) };
}

/** Compounds from each close of `coarser` to its next, as for weeks that end on Wednesday. */
function onClosesOf(history: History, coarser: History): History {
  const { dates } = history.panel;
  const beyond = nextRowDate(dates[dates.length - 1], history.frequency);
  const closes = [coarser.opening, ...coarser.panel.dates].filter((date) => date >= history.opening && date < beyond);
  const [start, ...ends] = new Set(closes.map((date) => bisectRight(dates, date) - 1));
  if (ends.length === 0) {
    throw new InputError(
      `${describeSpan(history)} covers no whole row of ${describeSpan(coarser)}. Use files that cover the same time.`,
    );
  }
  const panel = compoundTo(history.panel, ends, start + 1);
  return { ...coarser, label: history.label, panel, opening: dates[start] ?? history.opening };
}
