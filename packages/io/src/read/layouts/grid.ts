import { countOf, type DatedTable, InputError } from '@robustfolio/core';
import { LIMITS } from '../files/limits.ts';
import { detached } from '../files/table.ts';

const BLOCK_SHIFT = 6;
const BLOCK_ROWS = 1 << BLOCK_SHIFT;

/** Numbers by date and name, filled in any order. It grows a block of rows at a time, so it is never held twice. */
export class Grid {
  readonly dates: string[] = [];
  readonly names: string[] = [];
  /** How many values came a second time, unchanged. */
  repeats = 0;
  private readonly rowOfDate = new Map<string, number>();
  private readonly columnOfName = new Map<string, number>();
  private readonly blocks: Float64Array[] = [];
  private readonly label: string;
  private stride = 0;

  constructor(label: string) {
    this.label = label;
  }

  row(date: string): number {
    let row = this.rowOfDate.get(date);
    if (row !== undefined) return row;
    row = this.dates.push(detached(date)) - 1;
    this.rowOfDate.set(this.dates[row], row);
    this.checkSize();
    if (row % BLOCK_ROWS === 0) this.blocks.push(new Float64Array(BLOCK_ROWS * this.stride).fill(Number.NaN));
    return row;
  }

  column(name: string): number {
    let column = this.columnOfName.get(name);
    if (column !== undefined) return column;
    column = this.names.push(detached(name)) - 1;
    this.columnOfName.set(this.names[column], column);
    this.checkSize();
    if (column === this.stride) this.widen(this.blocks.length === 0 ? column + 1 : Math.ceil(1.3 * column) + 8);
    return column;
  }

  get(row: number, column: number): number {
    return this.blocks[row >> BLOCK_SHIFT][(row % BLOCK_ROWS) * this.stride + column];
  }

  isEmpty(column: number): boolean {
    return this.dates.every((_, row) => Number.isNaN(this.get(row, column)));
  }

  /** False if the cell already holds another number, which then stays. */
  put(row: number, column: number, value: number): boolean {
    const block = this.blocks[row >> BLOCK_SHIFT];
    const cell = (row % BLOCK_ROWS) * this.stride + column;
    if (Number.isNaN(block[cell])) block[cell] = value;
    else if (block[cell] === value) this.repeats++;
    else return false;
    return true;
  }

  /** Column c of the row gets `values[sources[c]]`, whatever it held. */
  fill(row: number, values: Float64Array, sources: Int32Array): void {
    const block = this.blocks[row >> BLOCK_SHIFT];
    const start = (row % BLOCK_ROWS) * this.stride;
    for (let column = 0; column < sources.length; column++) block[start + column] = values[sources[column]];
  }

  /** Uses the grid up: the table shares its memory. `dates` are the rows' ISO dates, and `names` all names, reordered. */
  toTable(dates: readonly string[], names: string[]): DatedTable {
    const order = [...dates.keys()].sort((a, b) => (dates[a] < dates[b] ? -1 : 1));
    const columns = names.map((name) => this.column(name));
    const reordered = columns.some((column, position) => column !== position);
    const scratch = new Float64Array(names.length);
    const rows = order.map((row) => {
      const start = (row % BLOCK_ROWS) * this.stride;
      const values = this.blocks[row >> BLOCK_SHIFT].subarray(start, start + names.length);
      if (!reordered) return values;
      scratch.set(values);
      for (let position = 0; position < columns.length; position++) values[position] = scratch[columns[position]];
      return values;
    });
    return { dates: order.map((row) => dates[row]), names, rows };
  }

  private widen(stride: number): void {
    this.blocks.forEach((block, index) => {
      const wider = new Float64Array(BLOCK_ROWS * stride).fill(Number.NaN);
      for (let row = 0; row < BLOCK_ROWS; row++)
        wider.set(block.subarray(row * this.stride, (row + 1) * this.stride), row * stride);
      this.blocks[index] = wider;
    });
    this.stride = stride;
  }

  private checkSize(): void {
    const [dates, series] = [this.dates.length, this.names.length];
    if (dates <= LIMITS.dates && series <= LIMITS.series && dates * series <= LIMITS.values) return;
    throw new InputError(
      `${this.label} is too large: ${dates > 0 ? `${countOf(dates, 'date')} by ` : ''}${countOf(series, 'series', 'series')} so far. The limits are ${countOf(LIMITS.dates, 'date')}, ${countOf(LIMITS.series, 'series', 'series')} and ${countOf(LIMITS.values, 'value')}. Keep fewer with "columns", or cut the file.`,
    );
  }
}
