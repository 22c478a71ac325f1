import type { Note } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { dayKeyOf } from '../cells/date-text.ts';
import type { NumberReader } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { LIMITS } from '../files/limits.ts';
import { type Cell, cellsOf, detached, filledCount, quoted, type Row, type Table, textOf } from '../files/table.ts';
import type { Column } from './columns.ts';
import { Grid } from './grid.ts';
import type { Layout } from './layout.ts';
import { UndatedRows } from './undated-rows.ts';
import { nameOf } from './vocabulary.ts';

/** Streams the rows below the headings into a grid, whose dates are day keys. */
export class BodyReader {
  readonly grid: Grid;
  /** The names of a long table that `columns` leaves out. */
  readonly unwanted = new Set<string>();
  private readonly table: Table;
  private readonly layout: Layout;
  private readonly numbers: NumberReader;
  private readonly wanted: Set<string> | undefined;
  private readonly undated: UndatedRows;
  private readonly rowOfCell = new Map<Cell, number>();
  private readonly columnOfCell = new Map<Cell, number>();
  private readonly indices: Int32Array;
  private readonly width: number;
  private readonly plain: { values: Float64Array; sources: Int32Array } | undefined;
  private readonly shortLines: number[] = [];
  private line = 0;

  constructor(table: Table, layout: Layout, numbers: NumberReader, wanted: string[] | undefined) {
    this.table = table;
    this.layout = layout;
    this.numbers = numbers;
    this.wanted = wanted && new Set(wanted);
    this.grid = new Grid(table.label);
    this.undated = new UndatedRows(table.label, layout);
    this.indices = Int32Array.from(layout.series, ({ index }) => index);
    this.width = 1 + Math.max(layout.frame.dateColumn, layout.header.columns.at(-1)?.index ?? 0);
    if (!layout.nameColumn) for (const { name } of layout.series) this.grid.column(name);
    const { frame, nameColumn, watched, convention } = layout;
    const simple = frame.dateColumn === 0 && !nameColumn && watched.length === 0 && !convention.missingNumbers;
    if (simple)
      this.plain = { values: new Float64Array(this.width - 1), sources: this.indices.map((index) => index - 1) };
  }

  async read(): Promise<Note[]> {
    const { header, convention } = this.layout;
    for await (const batch of this.table.batches()) {
      for (const line of batch) {
        if (++this.line <= header.end || (typeof line === 'string' && this.readPlain(line))) continue;
        const row = cellsOf(line, this.table);
        if (this.readDated(row)) continue;
        if (convention.firstTableOnly && this.endsTable(row)) return this.notes(row);
        this.undated.skip(row, this.line);
      }
    }
    return this.notes();
  }

  /** The fast path: a new date, then nothing but plain numbers. Any other line is left to `readDated`. */
  private readPlain(line: string): boolean {
    const { delimiter = ',' } = this.table;
    const { plain, grid } = this;
    if (!plain || !this.numbers.readPlain(line, delimiter, plain.values)) return false;
    const newRow = grid.dates.length;
    if (this.gridRowOf(line.slice(0, line.indexOf(delimiter))) !== newRow) return false;
    this.undated.resume();
    grid.fill(newRow, plain.values, plain.sources);
    return true;
  }

  private readDated(row: Row): boolean {
    const gridRow = this.gridRowOf(row[this.layout.frame.dateColumn]);
    if (gridRow === undefined) return false;
    this.undated.resume();
    if (row.length !== this.width) this.checkLength(row);
    for (const column of this.layout.watched) this.checkWatched(column, row);
    const { indices } = this;
    if (this.layout.nameColumn) {
      const column = this.gridColumnOf(row[this.layout.nameColumn.index], row[indices[0]]);
      if (column >= 0) this.store(row, indices[0], gridRow, column);
    } else {
      for (let column = 0; column < indices.length; column++) this.store(row, indices[column], gridRow, column);
    }
    return true;
  }

  private store(row: Row, index: number, gridRow: number, column: number): void {
    const { missingNumbers, missingText, unsigned } = this.layout.convention;
    const cell = row[index] ?? '';
    const written = this.numbers.read(cell);
    if (written === undefined) {
      if (missingText?.test(textOf(cell))) return;
      this.refuse(`${this.grid.names[column]} is ${quoted(cell)}, ${this.numbers.faultOf(cell)}.`);
    }
    if (Number.isNaN(written) || missingNumbers?.includes(written)) return;
    const value = unsigned ? Math.abs(written) : written;
    if (this.grid.put(gridRow, column, value)) return;
    const [key, date] = [this.grid.dates[gridRow], textOf(row[this.layout.frame.dateColumn])];
    const day = key === date || key.includes('/') ? date : `${key} (${date})`;
    const other = this.layout.nameColumn ? '' : ' If the rows are of different assets, name them in a "ticker" column.';
    this.refuse(
      `${this.grid.names[column]} has two values for ${day}, ${this.grid.get(gridRow, column)} and ${value}. Keep one a day.${other}`,
    );
  }

  private gridRowOf(cell: Cell): number | undefined {
    const known = this.rowOfCell.get(cell);
    if (known !== undefined) return known;
    const key = dayKeyOf(cell, this.layout.frame.dateStyle);
    if (key === undefined) return undefined;
    const row = this.grid.row(key);
    if (this.rowOfCell.size < LIMITS.dates) this.rowOfCell.set(typeof cell === 'string' ? detached(cell) : cell, row);
    return row;
  }

  /** −1 for a row that is not wanted. */
  private gridColumnOf(cell: Cell, value: Cell | undefined): number {
    const known = this.columnOfCell.get(cell);
    if (known !== undefined) return known;
    const name = detached(nameOf(cell).replace(/^(\d+)\.0$/, '$1'));
    if (name === '' && kindOf(value) !== 'number') return -1;
    if (name === '')
      this.refuse(`the "${this.layout.nameColumn?.heading}" cell is empty. Fill it in, or remove the row.`);
    const column = this.wanted?.has(name) === false ? -1 : this.grid.column(name);
    if (this.columnOfCell.size < LIMITS.series) {
      this.columnOfCell.set(typeof cell === 'string' ? detached(cell) : cell, column);
      if (column < 0) this.unwanted.add(name);
    }
    return column;
  }

  private checkLength(row: Row): void {
    const extra = row.slice(this.width).find((cell) => kindOf(cell) === 'number');
    if (extra !== undefined) {
      const hint = this.table.delimiter === ',' ? ' A number with a comma in it needs quotation marks.' : '';
      this.refuse(
        `${quoted(extra)} stands beyond the ${this.width} columns that have headings. Name its column, or remove it.${hint}`,
      );
    }
    if (row.length > this.width) return;
    if (this.table.delimiter === ' ') {
      this.refuse(
        `${row.length} cells for ${this.width} columns, and spaces do not show which is missing. Write NA in its place.`,
      );
    }
    if (this.shortLines.length < 100) this.shortLines.push(this.line);
  }

  private checkWatched({ index, heading, holds }: Column, row: Row): void {
    const { dateColumn, dateStyle, sample } = this.layout.frame;
    const cell = row[index];
    if (holds === 'dates') {
      if (
        textOf(cell) === '' ||
        cell === row[dateColumn] ||
        dayKeyOf(cell, dateStyle) === dayKeyOf(row[dateColumn], dateStyle)
      )
        return;
      this.refuse(
        `column ${index + 1} has another date, ${quoted(cell)}, than the row. Give all series one column of dates, or a file each.`,
      );
    }
    if (kindOf(cell) !== 'number') return;
    if (heading === '') this.refuse(`column ${index + 1} holds numbers but has no heading. Name it, or remove it.`);
    const text = sample.find((other) => kindOf(other[index]) === 'text')?.[index];
    this.refuse(
      `${heading} holds both numbers and text such as ${quoted(text)}. Empty the text cells, or leave it out with "columns".`,
    );
  }

  /** A title or a row of headings, as against a row whose date is miswritten. */
  private endsTable(row: Row): boolean {
    return this.grid.dates.length > 0 && filledCount(row) > 0 && !row.some((cell) => kindOf(cell) === 'number');
  }

  private notes(stoppedAt?: Row): Note[] {
    const notes = this.undated.notes();
    if (stoppedAt && !/copyright/i.test(stoppedAt.join())) {
      const message = `read the first table only, up to line ${this.line}, ${quoted(stoppedAt.find(textOf))}.`;
      notes.push({ level: 'info', kind: 'first-table', message });
    }
    if (this.shortLines.length > 0) {
      const message = `some rows have fewer cells than there are headings, first on line ${this.shortLines[0]}. Their last values count as missing.`;
      notes.push({
        level: 'warning',
        kind: 'short-rows',
        message,
        details: this.shortLines.map((line) => `line ${line}`),
      });
    }
    return notes;
  }

  private refuse(fault: string): never {
    throw new InputError(`${this.table.label}, line ${this.line}: ${fault}`);
  }
}
