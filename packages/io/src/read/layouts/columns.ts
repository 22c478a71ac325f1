import { InputError } from '@robustfolio/core';
import { bisectLeft, greatest, max, range } from 'd3-array';
import { dayKeyOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import type { Frame } from './frame.ts';
import type { ReadOptions } from './options.ts';
import { furtherDateColumns, overNumbers } from './own-dates.ts';
import { ASSET_WORDS, DATE_WORDS, isField, nameOf, ROW_NUMBER_WORDS, wordOf } from './vocabulary.ts';

export interface Column {
  index: number;
  heading: string;
  /** The heading as the vocabulary spells it. */
  word: string;
  /** Set where its series has a column of dates of its own. */
  dateColumn?: number;
  /** Set where the headings name both a series and one of its fields. `heading` is then the field. */
  series?: string;
  /** Judged by the first rows. A column that is still empty there counts as numbers. */
  holds: 'numbers' | 'text' | 'dates' | 'counts';
}

export interface Header {
  /** All but the column of dates. */
  columns: Column[];
  dateHeading: string;
  /** Every column's heading, by position. */
  headings: string[];
  /** The rows that may come again further down, where files were joined. */
  rows: Row[];
  /** The position of the first row below the headings. */
  end: number;
}

export function readHeader(frame: Frame, options: ReadOptions, label: string): Header {
  const { dateColumn, sample, headerRows } = frame;
  const written = headerRows.filter(({ cells }) => !cells.some(isMeasurement));
  const further = furtherDateColumns(frame);
  const candidates = written.map(({ index, cells }) => ({ index, cells: overNumbers(cells, dateColumn, further) }));
  const width = max([...sample, ...candidates.map(({ cells }) => cells)], (row) => row.length) ?? 0;
  const indices = range(width).filter((index) => index !== dateColumn && !further.includes(index));
  const headingsOf = (row: Row): string[] => indices.map((index) => nameOf(row[index]));
  const main = mainRow(candidates, frame, options);
  if (!main) {
    throw new InputError(
      `${label} has no headings above its first dated row. Add a row that names the columns, such as date,AAA,BBB.`,
    );
  }
  const levels = twoLevels(
    candidates.slice(-4).map(({ cells }) => cells),
    headingsOf,
    dateColumn,
  );
  const headings = levels?.fields ?? headingsOf(main.cells);
  const columns = indices.map((index, position) => ({
    index,
    heading: headings[position],
    word: wordOf(headings[position]),
    dateColumn: further[bisectLeft(further, index) - 1],
    series: levels?.names[position],
    holds: contentOf(frame, index, headings[position]),
  }));
  return {
    // A title may be wider than the table, and rows may end in a delimiter.
    columns: columns.slice(0, columns.findLastIndex(({ heading }) => heading !== '') + 1),
    dateHeading: textOf(main.cells[dateColumn]),
    headings: range(width).map((index) =>
      index === dateColumn ? nameOf(main.cells[index]) : (headings[bisectLeft(indices, index)] ?? ''),
    ),
    rows: written.map(({ cells }) => cells).filter((cells) => !/\d/.test(textOf(cells[dateColumn]))),
    end: main.index + 1,
  };
}

/** Whole numbers may be names, as PERMNOs and Tokyo's tickers are. */
export function isMeasurement(cell: Cell): boolean {
  return kindOf(cell) === 'number' && /[.,]\d*[1-9]/.test(textOf(cell));
}

/** Titles stand apart from the table, and groups and units tell fewer of its columns apart than the headings do. */
function mainRow(
  rows: Frame['headerRows'],
  { sample, dateColumn }: Frame,
  options: ReadOptions,
): Frame['headerRows'][number] | undefined {
  const lastUsed = max(sample, (row) => row.findLastIndex((cell) => textOf(cell) !== '')) ?? 0;
  const filledIn = (row: Row): string[] =>
    row
      .slice(0, Math.max(2, lastUsed + 1))
      .map(textOf)
      .filter((heading, index) => index !== dateColumn && /[\p{L}\p{N}]/u.test(heading));
  const last = rows.findLastIndex(({ cells }) => filledIn(cells).length > 0);
  const block = rows.filter(({ index }, position) => position <= last && rows[last].index - index === last - position);
  const most = max(block, ({ cells }) => filledIn(cells).length) ?? 0;
  const named = [options.field, options.dateColumn, options.assetColumn, options.columns?.[0]].flatMap(
    (name) => name ?? [],
  );
  const score = ({ cells }: { cells: Row }): number => {
    const filled = filledIn(cells);
    const headsDates = DATE_WORDS.includes(wordOf(cells[dateColumn])) && filled.length >= most / 2;
    const hasNamed = named.length > 0 && named.every((name) => cells.some((cell) => textOf(cell) === name));
    return new Set(filled).size + (headsDates ? most : 0) + (hasNamed ? 2 * most : 0);
  };
  // Among equals the lowest wins, unless they head the dates: then those below the first explain or translate it.
  const best = greatest(block.toReversed(), score);
  const headsDates = best && DATE_WORDS.includes(wordOf(best.cells[dateColumn]));
  return headsDates ? greatest(block, score) : best;
}

/** A row of fields and a row of names, in either order, as pandas writes a table with two levels of columns. */
function twoLevels(
  rows: Row[],
  headingsOf: (row: Row) => string[],
  dateColumn: number,
): { fields: string[]; names: string[] } | undefined {
  const filledIn = (row: Row): string[] => headingsOf(row).filter(Boolean);
  const isFieldRow = (row: Row): boolean => filledIn(row).filter(isField).length > filledIn(row).length / 2;
  const labelled = (row: Row): boolean => ASSET_WORDS.includes(wordOf(row[dateColumn]));
  // Bloomberg spells a field twice: "Last Price" over PX_LAST.
  const fieldRows = rows.filter((row) => isFieldRow(row) && !labelled(row));
  const fieldRow = fieldRows.at(-1);
  if (!fieldRow) return undefined;
  const at = rows.indexOf(fieldRow);
  for (const nameRow of [rows[at + 1], rows[rows.indexOf(fieldRows[0]) - 1]]) {
    if (!nameRow || filledIn(nameRow).length === 0) continue;
    const fields = unmerged(headingsOf(fieldRow), headingsOf(nameRow));
    const names = unmerged(headingsOf(nameRow), headingsOf(fieldRow));
    const named = fields.filter(Boolean);
    const fieldsRepeat = new Set(named).size < named.length && new Set(names.filter(Boolean)).size > 1;
    const allNamed = fields.every((field, position) => field === '' || names[position] !== '');
    if (allNamed && (labelled(nameRow) || fieldsRepeat)) return { fields, names };
  }
  return undefined;
}

/** A merged cell has its text in its first column alone. */
function unmerged(headings: string[], otherLevel: string[]): string[] {
  let last = '';
  return headings.map((heading, position) => {
    last = heading || (otherLevel[position] ? last : '');
    return last;
  });
}

function contentOf(
  { sample, dateColumn, dateStyle, datesRepeat }: Frame,
  index: number,
  heading: string,
): Column['holds'] {
  const word = wordOf(heading);
  const first = sample.find((row) => kindOf(row[index]) !== 'missing')?.[index];
  // Left of the dates, "ticker" over an empty column says what its row holds.
  if (first === undefined) return index < dateColumn && ASSET_WORDS.includes(word) ? 'counts' : 'numbers';
  if (!sample.some((row) => kindOf(row[index]) === 'number')) return dayKeyOf(first) ? 'dates' : 'text';
  if (DATE_WORDS.includes(word) && dayKeyOf(first, dateStyle)) return 'dates';
  if (!sample.every((row) => /^\d+(\.0)?$/.test(textOf(row[index])))) return 'numbers';
  const consecutive = sample.every((row, position) => Math.abs(Number(row[index]) - Number(first)) === position);
  const leads = index < dateColumn;
  const counter = leads && consecutive && !datesRepeat && (Number(first) < 2 || word === 'id');
  const rowNumbers = ROW_NUMBER_WORDS.includes(word) ? leads || consecutive : counter;
  return rowNumbers || ['year', 'quarter', 'month', 'week', 'day', 'weekday', 'time', 'unix'].includes(word)
    ? 'counts'
    : 'numbers';
}
