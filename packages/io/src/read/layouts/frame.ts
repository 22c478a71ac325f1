import { InputError } from '@robustfolio/core';
import { greatest } from 'd3-array';
import { dayKeyOf, type NumericStyle, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, filledCount, type Row, textOf } from '../files/table.ts';
import { DATE_WORDS, wordOf } from './vocabulary.ts';

/** How many rows are looked at to find the table and its layout. */
export const HEAD_ROWS = 200;
const MOST_HEADER_ROWS = 5;

/** Where the dated rows are. */
export interface Frame {
  dateColumn: number;
  dateStyle?: NumericStyle;
  /** The dated rows among the first ones. */
  sample: Row[];
  /** Whether most of them share their date with another, as in a long table. */
  datesRepeat: boolean;
  /** The rows that may be headings, from the top down, with their positions. */
  headerRows: { index: number; cells: Row }[];
  /** All the text above the dated rows. */
  preamble: string;
}

/** The table starts at the first run of dated rows that holds a number. A date in a title starts no such run. */
export function findFrame(head: Row[]): Frame | undefined {
  const filled = [...head.keys()].filter((index) => head[index].some((cell) => textOf(cell) !== ''));
  let lone: Frame | undefined;
  for (const [position, first] of filled.entries()) {
    const headerRows = filled
      .slice(Math.max(0, position - MOST_HEADER_ROWS), position)
      .map((index) => ({ index, cells: underOwnColumns(head[index], head[first]) }));
    const dateColumn = findDateColumn(
      head[first],
      headerRows.map(({ cells }) => cells),
    );
    if (dateColumn === undefined) continue;
    const dateStyle = numericStyleOf(head[first][dateColumn]);
    const isDated = (row: Row): boolean => dayKeyOf(row[dateColumn], dateStyle) !== undefined;
    const below = filled.slice(position).map((index) => head[index]);
    const end = below.findIndex((row) => !isDated(row));
    const run = end < 0 ? below : below.slice(0, end);
    if (!run.some((row) => row.some((cell, column) => column !== dateColumn && kindOf(cell) === 'number'))) continue;
    const preamble = head.slice(0, first).flat().join(' ');
    const sample = below.filter(isDated);
    const datesRepeat = new Set(sample.map((row) => row[dateColumn])).size < 0.6 * sample.length;
    const frame = { dateColumn, dateStyle, sample, datesRepeat, headerRows, preamble };
    if (run.length > 1) return frame;
    lone ??= frame;
  }
  return lone ?? undatedStart(head, filled);
}

/** A table whose first rows are all dated but empty, as when its only series was listed late. */
function undatedStart(head: Row[], filled: number[]): Frame | undefined {
  const [top, ...below] = filled;
  const sample = below.map((index) => head[index]);
  if (head.length < HEAD_ROWS || sample.length === 0 || !sample.every((row) => dayKeyOf(row[0]))) return undefined;
  return { dateColumn: 0, sample, datesRepeat: false, headerRows: [{ index: top, cells: head[top] }], preamble: '' };
}

/** One such file among many is a ticker that its vendor no longer knows, or a note. */
export class NoDataError extends InputError {}

export class UndatedError extends InputError {}

export function noFrameError(head: Row[], label: string): InputError {
  const across = head.findIndex((row) => row.filter((cell) => dayKeyOf(cell)).length > 2);
  if (across >= 0) {
    return new InputError(
      `${label}: the dates run along line ${across + 1}. Transpose the table, so that each date has a row.`,
    );
  }
  const rows = head.filter((row) => filledCount(row) > 0);
  if (!rows.flat().some((cell) => kindOf(cell) === 'number') && rows.length < 10) {
    return new NoDataError(`${label} has no rows of numbers. Download or save it again.`);
  }
  const example = rows[rows.length - 1].slice(0, 4).map(textOf).join(' | ').slice(0, 80);
  return new UndatedError(
    `${label}: found no column of dates beside numbers, in rows such as "${example}". Head a column "date" and write its days as YYYY-MM-DD.`,
  );
}

/** A bare number is a date only under a heading that says so, or as YYYYMMDD or YYYYMM in the first column. */
function findDateColumn(row: Row, above: Row[]): number | undefined {
  const score = (cell: Cell, column: number): number => {
    const style = numericStyleOf(cell);
    if ((!style && kindOf(cell) !== 'text') || !dayKeyOf(cell, style)) return 0;
    const ranks = above.map((cells) => DATE_WORDS.indexOf(wordOf(cells[column]))).filter((rank) => rank >= 0);
    const headed = ranks.length > 0 ? 1 - Math.min(...ranks) / DATE_WORDS.length : 0;
    const unheaded = textOf(above.at(-1)?.[column]) === '';
    if (!style) return 2 + headed;
    if (headed > 0) return 1 + headed;
    return style === 'compact' && above.length > 0 && (column === 0 || unheaded) ? 1 : 0;
  };
  const scores = row.map(score);
  const best = greatest(scores.keys(), (column) => scores[column]);
  return best !== undefined && scores[best] > 0 ? best : undefined;
}

/** R, and tables set with spaces, leave out the heading of the first column. */
function underOwnColumns(header: Row, row: Row): Row {
  const oneShort = header.length === row.length - 1 && textOf(row.at(-1)) !== '' && textOf(header[0]) !== '';
  const headsDates = DATE_WORDS.includes(wordOf(header[0])) && dayKeyOf(row[0], numericStyleOf(row[0]));
  return oneShort && !headsDates ? ['', ...header] : header;
}
