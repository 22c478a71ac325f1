import { type Note, setting } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { DayReader } from '../cells/day-reader.ts';
import type { NumberReader } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { LIMITS } from '../files/limits.ts';
import { type Cell, cellsOf, detached, filledCount, quoted, type Row, type Table, textOf } from '../files/table.ts';
import { Grid } from './grid.ts';
import type { Layout } from './layout.ts';
import { conflictRemedy, lengthFault, watchedFault } from './row-faults.ts';
import { rowFilter } from './row-filter.ts';
import { UndatedRows } from './undated-rows.ts';
import { NotANumber, ValueReader } from './values.ts';
import { nameOf } from './vocabulary.ts';

/** A second value for one series and day. Its remedy takes another pass over the table. */
class Conflict extends Error {}

/** Streams the rows below the headings into a grid, whose dates are day keys. */
export class BodyReader {
  readonly grid: Grid;
  /** The names of a long table that `columns` or `exclude` leaves out. */
  readonly unwanted = new Set<string>();
  private readonly table: Table;
  private readonly layout: Layout;
  private readonly numbers: NumberReader;
  private readonly values: ValueReader;
  private readonly days: DayReader;
  private readonly keeps: (row: Row) => boolean;
  private readonly undated: UndatedRows;
  private readonly rowOfCell = new Map<Cell, number>();
  private readonly columnOfCell = new Map<Cell, number>();
  private readonly width: number;
  private readonly hasOwnDates: boolean;
  private readonly plain: { values: Float64Array; sources: Int32Array } | undefined;
  private readonly shortLines: number[] = [];
  private rowCount = 0;

  constructor(table: Table, layout: Layout, numbers: NumberReader) {
    const { frame, header, nameColumn, series, watched, reading, options } = layout;
    this.table = table;
    this.layout = layout;
    this.numbers = numbers;
    this.values = new ValueReader(numbers, reading, options);
    this.days = new DayReader(frame.dateStyle, options.timeZone);
    this.keeps = rowFilter(options.where, header.headings, table.label);
    this.grid = new Grid(table.label);
    this.undated = new UndatedRows(table.label, layout);
    this.width = 1 + Math.max(frame.dateColumn, header.columns.at(-1)?.index ?? 0);
    this.hasOwnDates = series.some(({ dateColumn }) => dateColumn !== undefined);
    if (!nameColumn) for (const { name } of series) this.grid.column(name);
    const simple = frame.dateColumn === 0 && !nameColumn && !this.hasOwnDates && watched.length === 0 && !options.where;
    if (simple && this.values.isPlain)
      this.plain = {
        values: new Float64Array(this.width - 1),
        sources: Int32Array.from(series, ({ index }) => index - 1),
      };
  }

  async read(): Promise<Note[]> {
    const { header, reading } = this.layout;
    let row: Row = [];
    try {
      for await (const batch of this.table.batches()) {
        for (const line of batch) {
          if (++this.rowCount <= header.end || (typeof line === 'string' && this.readPlain(line))) continue;
          row = cellsOf(line, this.table);
          if (!this.keeps(row) || (this.hasOwnDates ? this.readPairs(row) : this.readDated(row))) continue;
          if (reading.firstTableOnly && this.endsTable(row)) return this.notes(row);
          this.undated.skip(row, this.line);
        }
      }
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      throw new InputError(`${error.message} ${await conflictRemedy(this.table, this.layout, row, this.keeps)}`);
    }
    return this.notes();
  }

  private get line(): number {
    return this.table.currentLine ?? this.rowCount;
  }

  /** The fast path: a new date, then nothing but plain numbers. Any other line is left to `readDated`. */
  private readPlain(line: string): boolean {
    const { delimiter = ',' } = this.table;
    const { plain, grid } = this;
    if (!plain || !this.numbers.readPlain(line, delimiter, plain.values)) return false;
    const newRow = grid.dates.length;
    if (this.gridRowOf(line.slice(0, line.indexOf(delimiter))) !== newRow) return false;
    this.undated.resume();
    for (const code of this.values.missingNumbers)
      for (let at = plain.values.indexOf(code); at >= 0; at = plain.values.indexOf(code, at))
        plain.values[at] = Number.NaN;
    grid.fill(newRow, plain.values, plain.sources);
    return true;
  }

  private readDated(row: Row): boolean {
    const { frame, series, nameColumn, watched } = this.layout;
    const gridRow = this.gridRowOf(row[frame.dateColumn]);
    if (gridRow === undefined) return false;
    this.undated.resume();
    // A workbook's rows end at their last cell.
    if (row.length > this.width || (row.length < this.width && this.table.delimiter)) {
      this.check(lengthFault(row, this.width, this.table));
      if (row.length < this.width && this.shortLines.length < 100) this.shortLines.push(this.line);
    }
    for (const column of watched) this.check(watchedFault(column, row, this.layout));
    if (nameColumn) {
      const column = this.gridColumnOf(row[nameColumn.index], row[series[0].index]);
      if (column >= 0) this.store(row, series[0].index, gridRow, column);
    } else {
      for (let column = 0; column < series.length; column++) this.store(row, series[column].index, gridRow, column);
    }
    return true;
  }

  /** Each series has a column of dates of its own. */
  private readPairs(row: Row): boolean {
    const { frame, series } = this.layout;
    const gridRows = series.map(({ dateColumn = frame.dateColumn }) => this.gridRowOf(row[dateColumn]));
    if (gridRows.every((gridRow) => gridRow === undefined)) return false;
    this.undated.resume();
    series.forEach(({ index, name }, column) => {
      const gridRow = gridRows[column];
      if (gridRow !== undefined) this.store(row, index, gridRow, column);
      else if (kindOf(row[index]) === 'number')
        this.check(`${name} is ${quoted(row[index])}, but has no date beside it. Write it like the others.`);
    });
    return true;
  }

  private store(row: Row, index: number, gridRow: number, column: number): void {
    const { grid } = this;
    let value = Number.NaN;
    try {
      value = this.values.read(row, index, column);
    } catch (error) {
      if (!(error instanceof NotANumber)) throw error;
      const asMissing = setting(this.layout.options.role, 'missing', textOf(error.cell).slice(0, 60));
      const fault = `${grid.names[column]} is ${quoted(error.cell)}, ${this.numbers.faultOf(error.cell)}`;
      this.check(`${fault}. If it means a missing value, set ${asMissing}.`);
    }
    if (Number.isNaN(value) || grid.put(gridRow, column, value)) return;
    const [key, date] = [grid.dates[gridRow], textOf(row[this.layout.frame.dateColumn])];
    const day = this.hasOwnDates || key === date ? key : key.includes('/') ? date : `${key} (${date})`;
    throw new Conflict(
      `${this.table.label}, line ${this.line}: ${grid.names[column]} has two values for ${day}, ${grid.get(gridRow, column)} and ${value}.`,
    );
  }

  private gridRowOf(cell: Cell): number | undefined {
    const known = this.rowOfCell.get(cell);
    if (known !== undefined) return known;
    const key = this.days.keyOf(cell);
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
      this.check(`the "${this.layout.nameColumn?.heading}" cell is empty. Fill it in, or remove the row.`);
    const column = this.layout.wants(name) ? this.grid.column(name) : -1;
    if (this.columnOfCell.size < LIMITS.series) {
      this.columnOfCell.set(typeof cell === 'string' ? detached(cell) : cell, column);
      if (column < 0) this.unwanted.add(name);
    }
    return column;
  }

  /** A title or a row of headings, as against a row whose date is miswritten. */
  private endsTable(row: Row): boolean {
    return this.grid.dates.length > 0 && filledCount(row) > 0 && !row.some((cell) => kindOf(cell) === 'number');
  }

  private notes(stoppedAt?: Row): Note[] {
    const notes = [...this.days.check(this.table.label, this.layout.options.role), ...this.undated.notes()];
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

  private check(fault: string | undefined): void {
    if (fault !== undefined) throw new InputError(`${this.table.label}, line ${this.line}: ${fault}`);
  }
}
