/** Layouts without a column of dates are rewritten, row by row, as layouts that have one. */

import { pairs } from 'd3-array';
import { dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, cellsOf, type Row, type Table, textOf } from '../files/table.ts';
import type { Frame } from './frame.ts';
import type { ReadOptions } from './options.ts';
import { ASSET_WORDS, DAY_WORDS, findHeading, MONTH_WORDS, QUARTER_WORDS, wordOf, YEAR_WORDS } from './vocabulary.ts';

const SEARCHED_ROWS = 30;

export interface Reshaped {
  table: Table;
  /** The keys that describe the new table. */
  keys: Partial<ReadOptions>;
}

/** `frame` is what was found in the table as it stands. */
export function reshaped(
  table: Table,
  head: Row[],
  frame: Frame | undefined,
  options: ReadOptions,
): Reshaped | undefined {
  const top = head.slice(0, SEARCHED_ROWS);
  return fromDatesAcross(table, top, frame, options) ?? fromDateParts(table, top, frame, options);
}

/** A row for each asset and a column for each date becomes a long table. */
function fromDatesAcross(
  table: Table,
  head: Row[],
  frame: Frame | undefined,
  options: ReadOptions,
): Reshaped | undefined {
  if (frame?.dateColumn === 0 && frame.sample.length > 1) return undefined;
  const top = head.findIndex((row) => dateColumnsOf(row, frame === undefined).length > 0);
  if (top < 0) return undefined;
  const dates = head[top];
  const columns = dateColumnsOf(dates, frame === undefined);
  const leading = dates.slice(0, columns[0]).map((cell, index) => textOf(cell) || `column ${index + 1}`);
  const assetColumn = options.assetColumn ?? leading.find((name) => ASSET_WORDS.includes(wordOf(name))) ?? leading[0];
  const keys = { dateColumn: 'date', assetColumn, field: 'value' };
  const long: Table = {
    ...table,
    notes: [
      ...table.notes,
      { level: 'info', kind: 'layout', message: `the dates run across, with names from "${assetColumn}".` },
    ],
    async *batches() {
      yield [[keys.dateColumn, keys.field, ...leading]];
      let line = 0;
      for await (const batch of table.batches()) {
        for (const text of batch) {
          if (++line <= top + 1) continue;
          const row = cellsOf(text, table);
          // A request that failed leaves a row with a message and no number.
          if (!columns.some((index) => kindOf(row[index]) === 'number')) continue;
          const about = leading.map((_, index) => row[index] ?? '');
          long.currentLine = line;
          yield columns
            .filter((index) => kindOf(row[index]) !== 'missing')
            .map((index) => [dates[index], row[index], ...about]);
        }
      }
    },
  };
  return { table: long, keys };
}

/** The columns that a row of headings dates: all from the first such one on. */
function dateColumnsOf(row: Row, acceptNumbers: boolean): number[] {
  const dayOf = (cell: Cell): string | undefined => dayKeyOf(cell, acceptNumbers ? numericStyleOf(cell) : undefined);
  if (dayOf(row.findLast((cell) => textOf(cell) !== '') ?? '') === undefined) return [];
  const first = row.findIndex((cell) => dayOf(cell) !== undefined);
  const columns = [...row.keys()].filter((index) => index >= first && textOf(row[index]) !== '');
  const days = columns.map((index) => dayOf(row[index]));
  if (first === 0 || columns.length < 3 || days.includes(undefined) || new Set(days).size < days.length) return [];
  // Bare numbers in no order are codes or prices.
  const sorted = new Set(pairs(columns, (a, b) => Number(row[a]) < Number(row[b]))).size === 1;
  return sorted ? columns : [];
}

/** Columns of the year, the month or quarter, and perhaps the day, become one. */
function fromDateParts(
  table: Table,
  head: Row[],
  frame: Frame | undefined,
  options: ReadOptions,
): Reshaped | undefined {
  if (options.dateColumn !== undefined || (frame && frame.dateStyle !== 'year')) return undefined;
  const top = head.findIndex(
    (row) => findHeading(row, YEAR_WORDS) >= 0 && findHeading(row, [...MONTH_WORDS, ...QUARTER_WORDS]) >= 0,
  );
  if (top < 0) return undefined;
  const [year, month, quarter, day] = [YEAR_WORDS, MONTH_WORDS, QUARTER_WORDS, DAY_WORDS].map((wanted) =>
    findHeading(head[top], wanted),
  );
  const dateOf = (row: Row): string => {
    const [y, m, q, d] = [year, month, quarter, day].map((index) => textOf(row[index]).replace(/\.0$/, ''));
    if (y === textOf(head[top][year])) return 'date';
    if (month < 0) return y && `${y}Q${q.replace(/^q/i, '')}`;
    return [y, m, d].filter(Boolean).join('-');
  };
  const joined = (row: Row): Row => [
    dateOf(row),
    ...row.filter((_, index) => ![year, month, quarter, day].includes(index)),
  ];
  const batches: Table['batches'] = async function* () {
    for await (const batch of table.batches()) yield batch.map((line) => joined(cellsOf(line, table)));
  };
  return { table: { ...table, batches }, keys: {} };
}
