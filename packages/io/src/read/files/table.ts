import type { Note } from '@robustfolio/backtest';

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
  /** Their messages lack the label, so that a folder's like notes can be joined. */
  notes: Note[];
  /** Starts from the top at each call. */
  batches(): AsyncIterable<Line[]> | Iterable<Line[]>;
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

export async function firstRows(table: Table, count: number): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of table.batches()) {
    for (const line of batch) if (rows.push(cellsOf(line, table)) === count) return rows;
  }
  return rows;
}
