import {
  countOf,
  type DatedTable,
  firstRepeated,
  frequencyOf,
  InputError,
  isIsoDate,
  listSome,
  periodEnds,
} from '@robustfolio/core';
import type { Note } from './market.ts';
import { type NamedTable, type Role, type Series, setting } from './series.ts';

/** Files are sorted and checked as they are read. A caller's own arrays are not. */
export function checkShape({ label, table: { dates, names, rows } }: NamedTable, role: Role): void {
  const refuse = (fault: string): never => {
    throw new InputError(`${label} ${fault}`);
  };
  if (names.length === 0 || dates.length === 0) refuse('holds no numbers.');
  if (rows.length !== dates.length) refuse(`has ${countOf(dates.length, 'date')} for ${countOf(rows.length, 'row')}.`);
  const repeated = firstRepeated(names);
  if (repeated !== undefined) refuse(`has two series named "${repeated}". Rename or remove one.`);
  if (names.length > 1 && (role === 'riskFree' || role === 'benchmark')) {
    refuse(
      `holds ${names.length} series (${listSome(names)}), but data.${role} takes one. Pick it, as in ${setting(role, 'columns', [names[0]])}.`,
    );
  }
  dates.forEach((date, row) => {
    if (!isIsoDate(date)) refuse(`has the date "${date}". Write a real day as YYYY-MM-DD.`);
    if (date === dates[row - 1]) refuse(`has two rows for ${date}. Keep one.`);
    if (date < dates[row - 1]) refuse(`has ${date} after ${dates[row - 1]}. Put the oldest row first.`);
    if (rows[row].length !== names.length)
      refuse(`has ${rows[row].length} values on ${date} for ${names.length} names.`);
  });
}

/** A row without any number, such as a holiday that a vendor lists, is no trading day. */
export function withoutEmptyRows(series: Series, notes: Note[]): Series {
  const { dates, names, rows } = series.table;
  const filled = rows.map((row) => row.some((value) => !Number.isNaN(value)));
  if (!filled.includes(true)) throw new InputError(`${series.label} holds no numbers.`);
  // The gap of a lone asset is a gap, not a holiday.
  if (names.length === 1 || !filled.includes(false)) return series;
  const empty = dates.filter((_, row) => !filled[row]);
  const message = `${series.label}: left out ${countOf(empty.length, 'date')} without any value: ${listSome(empty, 3)}.`;
  notes.push({
    level: 'info',
    kind: 'empty-dates',
    message,
    details: empty,
    routine: countOf(empty.length, 'empty date'),
  });
  const table = { dates: dates.filter((_, row) => filled[row]), names, rows: rows.filter((_, row) => filled[row]) };
  return { ...series, table };
}

/** Monthly series that name their months by different days share one row a month. So for other periods. */
export function withOneRowAPeriod(series: Series, notes: Note[]): Series {
  const { dates, names, rows } = series.table;
  const frequency = ownFrequency(series.table);
  if (frequency === undefined || frequency === 'daily') return series;
  const ends = periodEnds(dates, frequency);
  if (ends.length === dates.length) return series;
  const merged = ends.map(() => new Float64Array(names.length).fill(Number.NaN));
  for (let row = 0, period = 0; row < rows.length; row++) {
    // Vendors add the latest price to the unfinished period.
    const mayReplace = series.values === 'prices' && period === ends.length - 1;
    for (let column = 0; column < names.length; column++) {
      if (Number.isNaN(rows[row][column])) continue;
      if (!Number.isNaN(merged[period][column]) && !mayReplace) return series;
      merged[period][column] = rows[row][column];
    }
    if (row === ends[period]) period++;
  }
  const message = `${series.label} is ${frequency}: rows of the same period were joined under the last of their dates.`;
  notes.push({ level: 'info', kind: 'frequency', message });
  return { ...series, table: { dates: ends.map((row) => dates[row]), names, rows: merged } };
}

function ownFrequency({ dates, names, rows }: DatedTable): ReturnType<typeof frequencyOf> {
  for (const column of names.keys()) {
    const own = dates.filter((_, row) => !Number.isNaN(rows[row][column]));
    if (own.length > 3) return frequencyOf(own);
  }
  return undefined;
}
