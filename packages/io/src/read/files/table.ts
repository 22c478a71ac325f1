import type { Note, Role } from '@robustfolio/backtest';
import { countOf, InputError } from '@robustfolio/core';
import { LIMITS } from './limits.ts';
import type { Bytes } from './paths.ts';
import type { TextOptions } from './text.ts';

export const HEAD = { rows: 200, fewestRows: 30, cells: 20_000 };

/** A workbook's numbers stay numbers, so that no decimal mark applies to them. Its dates become ISO text. */
export type Cell = string | number;
export type Row = readonly Cell[];

/** A line without quotation marks is handed on whole, because most need never be cut into strings. */
export type Line = Row | string;

/** Rows of cells, whatever they were stored in. Row i is line i + 1, blank ones included. */
export interface Table {
  label: string;
  /** The name of a series that has no other. */
  stem: string;
  /** Known once rows have been read. A workbook has none. */
  delimiter?: string;
  /** The line that the latest batch came from, where rows are not lines. */
  currentLine?: number;
  /** Their messages lack the label, so that a folder's like notes can be joined. */
  notes: Note[];
  /** Starts from the top at each call. */
  batches(): AsyncIterable<Line[]> | Iterable<Line[]>;
}

export interface OpenOptions extends TextOptions {
  /** The key of `data` that names the file, for the remedies in messages. Holdings have none. */
  role?: Role;
  sheet?: string | number;
  /** Tells the wanted kind of table from a sheet of notes. */
  fits(rows: Row[]): boolean;
  /** Whether to pass over a part of an archive. */
  leavesOut?(part: Bytes): boolean;
}

/** A stored date as text, to the second, which absorbs rounding just before midnight. A plain day shows no time. */
export function timestampText(time: number, withMidnight = false): string {
  const text = new Date(Math.round(time / 1000) * 1000).toJSON()?.slice(0, 19) ?? 'not a date';
  return withMidnight ? text : text.replace('T00:00:00', '');
}

export function cellsOf(line: Line, { delimiter = ',' }: Table): Row {
  return typeof line === 'string' ? line.split(delimiter) : line;
}

export function textOf(cell: Cell | undefined): string {
  return cell === undefined ? '' : String(cell).trim();
}

export function filledCount(row: Row): number {
  return row.filter((cell) => textOf(cell) !== '').length;
}

/** A cell as a message quotes it. */
export function quoted(cell: Cell | undefined): string {
  const text = textOf(cell);
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** A copy for keeping. A cell is a view into its block of text, and would hold the whole block in memory. */
export function detached(text: string): string {
  // V8 copies short strings anyway.
  return text.length < 13 ? text : Buffer.from(text).toString();
}

/** Every row of a small table, such as a list of holdings. */
export function allRows(table: Table): Promise<Row[]> {
  return rowsUntil(table, (rows, cells) => {
    if (rows <= LIMITS.listRows && cells <= LIMITS.listCells) return false;
    const size = rows > LIMITS.listRows ? countOf(LIMITS.listRows, 'row') : countOf(LIMITS.listCells, 'cell');
    throw new InputError(`${table.label} has over ${size}, the limit for such a list. Cut it.`);
  });
}

/** The rows that are looked at to find a table's layout. */
export function headOf(table: Table): Promise<Row[]> {
  return rowsUntil(table, isFullHead);
}

/** Fewer rows serve for a wide table. */
export function isFullHead(rows: number, cells: number): boolean {
  return rows >= HEAD.rows || (rows >= HEAD.fewestRows && cells >= HEAD.cells);
}

async function rowsUntil(table: Table, isEnough: (rows: number, cells: number) => boolean): Promise<Row[]> {
  const rows: Row[] = [];
  let cells = 0;
  for await (const batch of table.batches()) {
    for (const line of batch) {
      const row = cellsOf(line, table);
      if (row.length > LIMITS.rowCells) {
        throw new InputError(
          `${table.label}, line ${rows.length + 1} has over ${countOf(LIMITS.rowCells, 'cell')}, the limit. Check that it is a table.`,
        );
      }
      cells += row.length;
      if (isEnough(rows.push(row), cells)) return rows;
    }
  }
  return rows;
}
