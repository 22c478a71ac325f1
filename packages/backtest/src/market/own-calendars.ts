/** The series of one table may keep different calendars, as when files of several vendors are joined. */

import {
  type DatedTable,
  dayNumber,
  type Frequency,
  frequencyOf,
  InputError,
  isFiner,
  listSome,
  type Period,
  periodNumber,
} from '@robustfolio/core';
import { median, pairs } from 'd3-array';
import { datingOf } from './dating.ts';
import type { Note } from './market.ts';
import { type Role, type Series, setting } from './series.ts';

/** A series with more days than this between its values, on average, is not daily. */
const DAILY_STEP = 5;
const FEWEST_VALUES = 4;
const SAMPLED_VALUES = 40;

export interface CoarseColumn {
  column: number;
  period: Period;
  /** Its first dates. */
  dates: string[];
}

/** The columns that have one value a week, month, quarter or year, as against those that merely have gaps. */
export function coarseColumns({ dates, names, rows }: DatedTable): CoarseColumn[] {
  const days = dates.map(dayNumber);
  return names.flatMap((_, column): CoarseColumn[] => {
    const own: number[] = [];
    for (let row = 0; row < rows.length && own.length < SAMPLED_VALUES; row++)
      if (!Number.isNaN(rows[row][column])) own.push(row);
    if (own.length < FEWEST_VALUES || days[own[own.length - 1]] - days[own[0]] < DAILY_STEP * (own.length - 1))
      return [];
    // Some histories begin monthly and go on daily.
    const filled = days.filter((_, row) => !Number.isNaN(rows[row][column]));
    if (filled[filled.length - 1] - filled[0] < DAILY_STEP * (filled.length - 1)) return [];
    const steps = pairs(own, (before, after) => days[after] - days[before]);
    const typical = median(steps) ?? 0;
    const isRegular = steps.filter((step) => Math.abs(step / typical - 1) < 0.25).length >= 0.75 * steps.length;
    const ownDates = own.map((row) => dates[row]);
    const period = frequencyOf(ownDates);
    return isRegular && period && period !== 'daily' ? [{ column, period, dates: ownDates }] : [];
  });
}

/** Gives the values of some columns other dates. A row that is left without any value goes. */
export function redated(series: Series, columns: number[], dateOf: (date: string) => string): Series {
  const { dates, names, rows } = series.table;
  const rowOn = new Map(dates.map((date, row) => [date, rows[row].slice()]));
  for (const row of rowOn.values()) for (const column of columns) row[column] = Number.NaN;
  dates.forEach((date, row) => {
    const day = dateOf(date);
    const target = rowOn.get(day) ?? new Float64Array(names.length).fill(Number.NaN);
    rowOn.set(day, target);
    for (const column of columns) {
      if (Number.isNaN(rows[row][column])) continue;
      // Vendors add the latest price to the unfinished period.
      if (!Number.isNaN(target[column]) && series.values !== 'prices')
        throw new InputError(`${series.label}: ${names[column]} has two returns for the period of ${day}. Keep one.`);
      target[column] = rows[row][column];
    }
  });
  const kept = [...rowOn].filter(([, row]) => row.some((value) => !Number.isNaN(value)));
  kept.sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...series, table: { dates: kept.map(([date]) => date), names, rows: kept.map(([, row]) => row) } };
}

/**
 * Monthly series beside daily ones close on each month's last row, and so for other periods. `wanted` is the frequency
 * that the rows are going to have: on finer rows, such series would never have enough prices to be held.
 */
export function withSharedCloses(given: Series, role: Role, wanted: Frequency | undefined, notes: Note[]): Series {
  const { label, table } = given;
  const found = coarseColumns(table);
  const periodOf = new Map(found.map(({ column, period }) => [column, period]));
  const isDaily = (column: number): boolean => {
    const own = table.dates.filter((_, row) => !Number.isNaN(table.rows[row][column]));
    return own.length >= FEWEST_VALUES && frequencyOf(own) === 'daily';
  };
  if (found.length === 0) return given;
  const finest = table.names.some((_, column) => !periodOf.has(column) && isDaily(column))
    ? 'daily'
    : [...periodOf.values()].reduce((one, other) => (isFiner(one, other) ? one : other));
  const coarse = found.filter(({ period }) => isFiner(finest, period));
  const periods = [...new Set(coarse.map(({ period }) => period))].sort((a, b) => (isFiner(a, b) ? 1 : -1));
  if (periods.length === 0) return given;
  const namesOf = (period: Period): string[] =>
    coarse.filter((each) => each.period === period).map(({ column }) => table.names[column]);
  if (wanted === undefined || isFiner(wanted, periods[0])) {
    if (given.checkValues === false) return given;
    const names = namesOf(periods[0]);
    throw new InputError(
      `${label} has ${periods[0]} series (${listSome(names, 3)}) beside ${finest} ones, and on ${wanted ?? finest} rows they could not be used. Set "data.frequency=${periods[0]}", or leave them out, as in ${setting(role, 'exclude', names.slice(0, 10))}.`,
    );
  }
  const isCoarse = new Set(coarse.map(({ column }) => column));
  const fineDates = table.dates.filter((_, row) =>
    table.rows[row].some((value, column) => !Number.isNaN(value) && !isCoarse.has(column)),
  );
  return periods.reduce((series, period) => {
    const ofPeriod = coarse.filter((each) => each.period === period);
    const closes = new Map([...table.dates, ...fineDates].map((date) => [periodNumber(date, period), date]));
    const atEnd = ofPeriod.every(({ dates }) => datingOf(dates, period) === 'end');
    const doubt = atEnd
      ? ''
      : ' If they close on the days written, they do not line up with the others: use daily data.';
    const details = namesOf(period);
    const message = `${label}: the ${period} series (${listSome(details, 3)}) are taken to close at each period's end.${doubt}`;
    notes.push({ level: atEnd ? 'info' : 'warning', kind: 'dating', message, details });
    return redated(
      series,
      ofPeriod.map(({ column }) => column),
      (date) => closes.get(periodNumber(date, period)) ?? date,
    );
  }, given);
}
