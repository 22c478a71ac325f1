import { type Note, type Series, setting } from '@robustfolio/backtest';
import { InputError, listSome } from '@robustfolio/core';
import { type NumberReader, withDecimalMark } from '../cells/number-reader.ts';
import type { DecimalMark } from '../cells/numbers.ts';
import { HEAD, headOf, quoted, type Row, type Table, textOf } from '../files/table.ts';
import { BodyReader } from './body.ts';
import { findFrame, noFrameError } from './frame.ts';
import type { Grid } from './grid.ts';
import { type Layout, layoutOf } from './layout.ts';
import { holdsPlainNumbers, type ReadOptions } from './options.ts';
import { reshaped } from './reshape.ts';
import { missingCodes } from './values.ts';
import { ADJUSTED_WORDS, CLOSE_WORDS, findHeading, wordOf } from './vocabulary.ts';

export const MEANINGS: Record<Series['values'], string> = {
  prices: 'prices',
  returns: 'returns',
  percent: 'returns in per cent',
  log: 'logarithmic returns',
  yield: 'yields in per cent a year',
};

/** One table's share of a source. */
export interface Part {
  label: string;
  stem: string;
  /** Its dates are day keys. */
  grid: Grid;
  /** Undefined if neither the config nor the table says. */
  values: Series['values'] | undefined;
  weekDate: Series['weekDate'];
  /** Whether its names came from its rows, in no order worth keeping. */
  long: boolean;
  /** Whether its prices are adjusted, and it also holds those that were traded. */
  adjusted: boolean;
  /** The decimal mark, if a number proved it. */
  mark: DecimalMark | undefined;
  offered: string[];
  notes: Note[];
}

export async function readPart(given: Table, givenOptions: ReadOptions): Promise<Part> {
  const layout = await layoutIn(given, givenOptions);
  const part = await readUnder(layout);
  part.notes.push(...(await closesForUnadjusted(part.grid, layout)), ...layout.table.notes);
  return part;
}

/** Whether a sheet holds a table of dated numbers. */
export function holdsSeries(rows: Row[], options: ReadOptions): boolean {
  const head = rows.slice(0, HEAD.rows);
  const frame = findFrame(head, options);
  const table = { label: '', stem: '', notes: [], batches: () => [rows] };
  return (frame?.sample.length ?? 0) > 1 || reshaped(table, head, frame, options) !== undefined;
}

async function layoutIn(given: Table, givenOptions: ReadOptions): Promise<Layout & { table: Table }> {
  const { texts } = missingCodes(givenOptions);
  const cleanHeadOf = async (table: Table): Promise<Row[]> => {
    const rows = await headOf(table);
    return texts.length === 0 ? rows : rows.map((row) => row.map((cell) => (texts.includes(textOf(cell)) ? '' : cell)));
  };
  let [table, options, head] = [given, givenOptions, await cleanHeadOf(given)];
  let frame = findFrame(head, options);
  const other = reshaped(table, head, frame, options);
  if (other) {
    [table, options, head] = [other.table, { ...options, ...other.keys }, await cleanHeadOf(other.table)];
    frame = findFrame(head, options);
  }
  if (!frame) throw noFrameError(head, options, table.label);
  return { ...layoutOf(table, frame, options), table };
}

function readUnder(layout: Layout & { table: Table }): Promise<Part> {
  const { table, frame, reading, options } = layout;
  return withDecimalMark(options.decimal, async (numbers) => {
    const body = new BodyReader(table, layout, numbers);
    const notes = [...layout.notes, ...(await body.read())];
    numbers.checkSettled(table, frame.sample, options.role);
    if (frame.impliedBy)
      notes.push({
        level: 'info',
        kind: 'headings',
        message: `it has no headings, and is read as ${frame.impliedBy}.`,
      });
    return {
      label: table.label,
      stem: table.stem,
      grid: body.grid,
      values: meaningOf(layout, numbers, table.label, notes),
      weekDate: reading.weekDate,
      long: layout.nameColumn !== undefined,
      adjusted:
        Boolean(reading.over ?? reading.times) ||
        (ADJUSTED_WORDS.includes(wordOf(layout.field)) && findHeading(layout.header.headings, CLOSE_WORDS) >= 0),
      mark: numbers.provenMark,
      offered: [...layout.offered, ...body.unwanted],
      notes,
    };
  });
}

/** Where a series has no adjusted close at all, its close serves. */
async function closesForUnadjusted(grid: Grid, layout: Layout & { table: Table }): Promise<Note[]> {
  const { field, header, options, table, frame } = layout;
  if (options.field !== undefined || !ADJUSTED_WORDS.includes(wordOf(field))) return [];
  const close = header.headings[findHeading(header.headings, CLOSE_WORDS)];
  const empty = grid.names.filter((_, column) => grid.isEmpty(column));
  if (close === undefined || empty.length === 0) return [];
  const { grid: closes } = await readUnder({
    ...layoutOf(table, frame, { ...options, field: close, columns: empty }),
    table,
  });
  const details = closes.names.filter((_, column) => !closes.isEmpty(column));
  if (details.length === 0) return [];
  closes.names.forEach((name, column) => {
    for (const [row, date] of closes.dates.entries())
      grid.put(grid.row(date), grid.column(name), closes.get(row, column));
  });
  const message = `"${field}" is empty for ${listSome(details)}, so "${close}" serves. Check that it is adjusted for splits and dividends.`;
  return [{ level: 'warning', kind: 'unadjusted', message, details, severe: true }];
}

/** `values` decides, unless the cells carry per cent signs. Without it, the layout may. */
function meaningOf({ reading, options }: Layout, numbers: NumberReader, label: string, notes: Note[]): Part['values'] {
  const { values: given, role } = options;
  const say = (message: string): number => notes.push({ level: 'info', kind: 'values', message });
  if (!numbers.inPercent(label)) {
    if (given === undefined && reading.values) say(`read as ${MEANINGS[reading.values]}, because ${reading.reason}.`);
    return given ?? reading.values;
  }
  const meant = given ?? reading.values;
  if (meant === 'prices' || meant === 'log') {
    throw new InputError(
      `${label} has per cent signs, as in ${quoted(numbers.percentCell)}, but is read as "values: ${meant}". Set ${setting(role, 'values', 'percent')}, or write the numbers without them.`,
    );
  }
  if (meant === 'yield') return 'yield';
  if (given !== 'percent' && !holdsPlainNumbers(role)) say('read as returns in per cent, as its % signs say.');
  return 'percent';
}
