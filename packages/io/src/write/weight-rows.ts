import { growTo, roomyMemory } from '@robustfolio/core';
import { instantiate } from '../assembled.ts';
import { csvFormatter } from './csv.ts';

interface Exports {
  writeRows(...addressesAndCounts: number[]): number;
}

const CHUNK_BYTES = 1 << 18;
/** What the module may write for one number, and beyond the end of anything that it copies. */
const SLACK_BYTES = 64;
const [LEAST_POWER, GREATEST_POWER] = [-292, 324];

/**
 * The rows of weights.csv, byte for byte as `CsvRows` would write them. A grid has millions, so assembly/ spells them
 * without making a string for each.
 */
export class WeightRows {
  private readonly format = csvFormatter();
  private readonly memory = roomyMemory();
  private readonly module = instantiate<Exports>(this.memory);
  private readonly at: Record<'powers' | 'scratch' | 'weights' | 'columns' | 'cells' | 'output', number>;
  private readonly longestCell: number;
  private bytes = Buffer.from(this.memory.buffer);
  /** Where the next row goes. */
  private end = 0;

  /** `write` must use the bytes before it returns. */
  constructor(
    assets: readonly string[],
    private readonly write: (bytes: Uint8Array) => void,
  ) {
    const cells = assets.map((name) => Buffer.from(`${this.format([name])},`));
    const take = (length: number): number => {
      const start = this.end;
      this.end += 16 * Math.ceil(length / 16);
      return start;
    };
    let text = take(cells.reduce((sum, cell) => sum + cell.length, 0));
    this.at = {
      powers: take(16 * (GREATEST_POWER - LEAST_POWER + 1)),
      scratch: take(SLACK_BYTES),
      weights: take(8 * assets.length),
      columns: take(4 * assets.length),
      cells: take(4 * (assets.length + 1)),
      output: take(0),
    };
    this.reserve(this.end + 2 * CHUNK_BYTES);
    this.longestCell = cells.reduce((most, cell) => Math.max(most, cell.length), 0);
    for (const [column, cell] of cells.entries()) {
      this.bytes.writeUInt32LE(text, this.at.cells + 4 * column);
      text += cell.copy(this.bytes, text);
    }
    this.bytes.writeUInt32LE(text, this.at.cells + 4 * cells.length);
    fillPowersOfTen(new BigUint64Array(this.memory.buffer, this.at.powers));
  }

  /** One row for each of the finite `weights`. `columns` number the assets. */
  add(date: string, strategy: string, columns: Int32Array, weights: Float64Array): void {
    const { at } = this;
    const text = `${this.format([date, strategy])},`;
    const length = Buffer.byteLength(text);
    const prefix = this.end + columns.length * (length + this.longestCell + SLACK_BYTES);
    this.reserve(prefix + length + SLACK_BYTES);
    this.bytes.write(text, prefix);
    new Int32Array(this.bytes.buffer, at.columns, columns.length).set(columns);
    new Float64Array(this.bytes.buffer, at.weights, columns.length).set(weights);
    const rows = [at.cells, at.columns, at.weights, columns.length];
    this.end = this.module.writeRows(this.end, prefix, length, ...rows, at.powers, at.scratch);
    if (this.end - at.output >= CHUNK_BYTES) this.flush();
  }

  flush(): void {
    this.write(this.bytes.subarray(this.at.output, this.end));
    this.end = this.at.output;
  }

  private reserve(length: number): void {
    if (length <= this.bytes.length) return;
    growTo(this.memory, length);
    this.bytes = Buffer.from(this.memory.buffer);
  }
}

/** Each power's leading 128 bits, rounded up, with the lower half first. */
function fillPowersOfTen(table: BigUint64Array): void {
  for (let power = LEAST_POWER; power <= GREATEST_POWER; power++) {
    const shift = 127 - Math.floor(power * Math.log2(10));
    const numerator = (10n ** BigInt(Math.max(power, 0))) << BigInt(Math.max(shift, 0));
    const denominator = (10n ** BigInt(Math.max(-power, 0))) << BigInt(Math.max(-shift, 0));
    const bits = (numerator + denominator - 1n) / denominator;
    table[2 * (power - LEAST_POWER)] = bits;
    table[2 * (power - LEAST_POWER) + 1] = bits >> 64n;
  }
}
