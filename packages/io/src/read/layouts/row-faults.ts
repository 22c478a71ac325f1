/** What can be wrong with a dated row, in words. */

import { setting } from '@robustfolio/backtest';
import { dayKeyOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { cellsOf, quoted, type Row, type Table, textOf } from '../files/table.ts';
import type { Column } from './columns.ts';
import type { Layout } from './layout.ts';

export function lengthFault(row: Row, width: number, { delimiter }: Table): string | undefined {
  const extra = row.slice(width).find((cell) => kindOf(cell) === 'number');
  if (extra !== undefined) {
    const hint = delimiter === ',' ? ' A number with a comma in it needs quotation marks.' : '';
    return `${quoted(extra)} stands beyond the ${width} columns that have headings. Name its column, or remove it.${hint}`;
  }
  if (row.length > width || delimiter !== ' ') return undefined;
  return `${row.length} cells for ${width} columns, and spaces do not show which is missing. Write NA in its place.`;
}

/** A column that was left out for what its first rows hold may prove to hold something else. */
export function watchedFault(
  { index, heading, holds }: Column,
  row: Row,
  { frame, options }: Layout,
): string | undefined {
  const { dateColumn, dateStyle, sample } = frame;
  const cell = row[index];
  if (holds === 'dates') {
    const same = cell === row[dateColumn] || dayKeyOf(cell, dateStyle) === dayKeyOf(row[dateColumn], dateStyle);
    if (same || textOf(cell) === '') return undefined;
    return `column ${index + 1} has another date, ${quoted(cell)}, than the row. If it dates the series after it, head it "date". If not, leave it out with ${setting(options.role, 'exclude', heading)}.`;
  }
  if (kindOf(cell) !== 'number') return undefined;
  if (heading === '') return `column ${index + 1} holds numbers but has no heading. Name it, or remove it.`;
  const text = textOf(sample.find((other) => kindOf(other[index]) === 'text')?.[index]);
  return `${heading} holds both numbers and text such as ${quoted(text)}. If that means a missing value, set ${setting(options.role, 'missing', text)}. Or leave it out with ${setting(options.role, 'exclude', heading)}.`;
}

/** Two rows give one series two values for a day. This looks for the column that tells them apart. */
export async function conflictRemedy(
  table: Table,
  layout: Layout,
  row: Row,
  keeps: (row: Row) => boolean,
): Promise<string> {
  const { frame, header, nameColumn, series, options } = layout;
  const keys = nameColumn ? [frame.dateColumn, nameColumn.index] : [frame.dateColumn];
  const isTwin = (other: Row): boolean => keys.every((index) => other[index] === row[index]) && keeps(other);
  const earlier = (await firstRow(table, isTwin)) ?? row;
  const differing = header.columns.filter(({ index }) => textOf(earlier[index]) !== textOf(row[index]));
  const isCode = ({ index }: Column): boolean =>
    /^\d{1,3}$/.test(textOf(row[index])) && series.every((each) => each.index !== index);
  const column = differing.find(({ holds }) => holds === 'text') ?? (nameColumn && differing.find(isCode));
  if (!column) {
    const hint = nameColumn ? '' : ' If the rows are of different assets, name them in a "ticker" column.';
    return `Keep one a day.${hint}`;
  }
  const [one, other] = [earlier, row].map((cells) => textOf(cells[column.index]));
  const { role } = options;
  return `The rows differ in ${column.heading}: ${quoted(one)} and ${quoted(other)}. Keep one kind, as in ${setting(role, `where.${column.heading}`, one)}. If that column names the assets, set ${setting(role, 'assetColumn', column.heading)}.`;
}

async function firstRow(table: Table, isWanted: (row: Row) => boolean): Promise<Row | undefined> {
  for await (const batch of table.batches()) {
    const found = batch.map((line) => cellsOf(line, table)).find(isWanted);
    if (found) return found;
  }
  return undefined;
}
