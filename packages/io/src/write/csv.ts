import type { Cell, Table } from '@robustfolio/backtest';
import Papa from 'papaparse';

/** A spreadsheet would run text that starts like this. It gets a leading apostrophe. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Such as a date or a ticker. */
const PLAIN = /^\w[\w.-]*$/;
const CHUNK_LENGTH = 1 << 16;
const MOST_REMEMBERED = 20_000;

/** Makes cells into CSV, without a line end. Numbers get the fewest digits that read back exactly. */
export function csvFormatter(): (cells: readonly Cell[]) => string {
  // Dates and names come again and again, and quoting them is most of the work.
  const quoted = new Map<string, string>();
  const textOf = (cell: Cell): string => {
    if (typeof cell !== 'string') return cell === null ? '' : String(cell);
    let text = quoted.get(cell);
    if (text === undefined) {
      if (quoted.size === MOST_REMEMBERED) quoted.clear();
      text = PLAIN.test(cell) ? cell : Papa.unparse([[cell]], { escapeFormulae: FORMULA });
      quoted.set(cell, text);
    }
    return text;
  };
  return (cells) => cells.map(textOf).join(',');
}

/** Gathers rows, and hands them on in pieces. */
export class CsvRows {
  private readonly format = csvFormatter();
  private chunk = '';

  constructor(private readonly write: (text: string) => void) {}

  add(cells: readonly Cell[]): void {
    this.chunk += `${this.format(cells)}\n`;
    if (this.chunk.length >= CHUNK_LENGTH) this.flush();
  }

  flush(): void {
    this.write(this.chunk);
    this.chunk = '';
  }
}

export function writeTable({ columns, rows }: Table, write: (text: string) => void): void {
  const csv = new CsvRows(write);
  csv.add(columns);
  for (const row of rows()) csv.add(row);
  csv.flush();
}
