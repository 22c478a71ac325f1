import { setting } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { greatest, sum } from 'd3-array';
import { dayKeyOf, type NumericStyle, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, filledCount, isFullHead, type Row, textOf } from '../files/table.ts';
import type { ReadOptions } from './options.ts';
import { IMPLIED_HEADINGS } from './publishers.ts';
import { DATE_WORDS, findHeading, isField, wordOf } from './vocabulary.ts';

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
  /** What the table is taken for, if it has no headings. */
  impliedBy?: string;
}

/** The table starts at the first run of dated rows that holds a number. A date in a title starts no such run. */
export function findFrame(head: Row[], { dateColumn: named }: Pick<ReadOptions, 'dateColumn'>): Frame | undefined {
  const filled = [...head.keys()].filter((index) => head[index].some((cell) => textOf(cell) !== ''));
  let lone: Frame | undefined;
  for (const [position, first] of filled.entries()) {
    const implied = position === 0 ? impliedHeadings(head[first], head[filled[1]]) : undefined;
    const headerRows = implied
      ? [{ index: first - 1, cells: implied.headings }]
      : filled
          .slice(Math.max(0, position - MOST_HEADER_ROWS), position)
          .map((index) => ({ index, cells: underOwnColumns(head[index], head[first]) }));
    const dateColumn = findDateColumn(
      head[first],
      headerRows.map(({ cells }) => cells),
      named,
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
    const frame = { dateColumn, dateStyle, sample, datesRepeat, headerRows, preamble, impliedBy: implied?.name };
    if (run.length > 1) return frame;
    lone ??= frame;
  }
  return lone ?? (named === undefined ? undatedStart(head, filled) : undefined);
}

/** A table whose first rows are all dated but empty, as when its only series was listed late. */
function undatedStart(head: Row[], filled: number[]): Frame | undefined {
  const [top, ...below] = filled;
  const sample = below.map((index) => head[index]);
  if (
    !isFullHead(
      head.length,
      sum(head, (row) => row.length),
    ) ||
    sample.length === 0 ||
    !sample.every((row) => dayKeyOf(row[0]))
  )
    return undefined;
  return { dateColumn: 0, sample, datesRepeat: false, headerRows: [{ index: top, cells: head[top] }], preamble: '' };
}

/** One such file among many is a ticker that its vendor no longer knows, or a note. */
export class NoDataError extends InputError {}

export class UndatedError extends InputError {
  /** Whether no heading suggests that the table was meant to hold a series. */
  isStray = false;
}

export function noFrameError(head: Row[], { role, dateColumn }: ReadOptions, label: string): InputError {
  const rows = head.filter((row) => filledCount(row) > 0);
  if (!rows.some((row) => row.some((cell) => kindOf(cell) === 'number')) && rows.length < 10) {
    return new NoDataError(`${label} has no rows of numbers. Download or save it again.`);
  }
  const shown = (row: Row): string => row.slice(0, 4).map(textOf).join(' | ').slice(0, 80);
  const lacks = dateColumn === undefined ? 'no column of dates' : `no dates under "${dateColumn}"`;
  const headings = rows.find((row) => filledCount(row) > 1) ?? rows[0];
  const headed = dateColumn === undefined ? headings[findHeading(headings, DATE_WORDS)] : undefined;
  const example = setting(role, 'dateColumn', textOf(headings[0]).slice(0, 60) || 'date');
  const remedy =
    headed === undefined
      ? `Name the column, as in ${example}, or write its days as YYYY-MM-DD.`
      : `Write the days under "${textOf(headed)}" as YYYY-MM-DD.`;
  const error = new UndatedError(
    `${label}: found ${lacks} beside numbers, in rows such as "${shown(rows[rows.length - 1])}" under "${shown(headings)}". ${remedy}`,
  );
  error.isStray = !headings.some((cell) => isField(cell) || DATE_WORDS.includes(wordOf(cell)));
  return error;
}

/** The headings of a known kind of file that has none, if its first two rows are of that kind. */
function impliedHeadings(first: Row, second: Row = first): (typeof IMPLIED_HEADINGS)[number] | undefined {
  const kind = (cell: Cell): string => {
    if (numericStyleOf(cell) === 'unix') return 'unix';
    if (kindOf(cell) !== 'text') return kindOf(cell);
    return dayKeyOf(cell) ? 'date' : /^\d\d:\d\d/.test(textOf(cell)) ? 'time' : 'text';
  };
  return IMPLIED_HEADINGS.find(({ cells, headings }) =>
    [first, second].every((row) => row.length === headings.length && cells.test(row.map(kind).join(' '))),
  );
}

/** A bare number is a date only under a heading that says so, or as YYYYMMDD or YYYYMM in the first column. */
function findDateColumn(row: Row, above: Row[], named: string | undefined): number | undefined {
  if (named !== undefined) {
    const column = above.map((cells) => findHeading(cells, [wordOf(named)])).findLast((index) => index >= 0);
    return column !== undefined && dayKeyOf(row[column], numericStyleOf(row[column])) ? column : undefined;
  }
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
