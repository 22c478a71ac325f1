import type { NumberReader } from '../cells/number-reader.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import type { Column } from './columns.ts';
import type { Reading } from './convention.ts';
import type { ReadOptions } from './options.ts';

/** A cell that should hold a number does not. */
export class NotANumber extends Error {
  readonly cell: Cell;

  constructor(cell: Cell) {
    super();
    this.cell = cell;
  }
}

/** The numbers and the words among `missing`. */
export function missingCodes({ missing = [] }: Pick<ReadOptions, 'missing'>): { numbers: number[]; texts: string[] } {
  const codes = [missing].flat().map(textOf).filter(Boolean);
  return {
    numbers: codes.map(Number).filter((code) => !Number.isNaN(code)),
    texts: codes.filter((code) => Number.isNaN(Number(code))),
  };
}

/** Turns a row's cells into a series' value, under the publisher's convention and the user's codes. */
export class ValueReader {
  /** Whether a value is the number in its cell, unless that is one of `missingNumbers`. */
  readonly isPlain: boolean;
  readonly missingNumbers: number[];
  private readonly missingTexts: string[];
  private readonly numbers: NumberReader;
  private readonly reading: Reading;
  /** Each series' last adjustment factors, which serve a row that lacks them. */
  private readonly lastFactors = { over: [] as number[], times: [] as number[] };

  constructor(numbers: NumberReader, reading: Reading, options: ReadOptions) {
    const codes = missingCodes(options);
    this.numbers = numbers;
    this.reading = reading;
    const written = [...(reading.missingNumbers ?? []), ...codes.numbers];
    // A column of 32-bit numbers holds a code such as −9.9 only to their precision.
    this.missingNumbers = [...new Set([...written, ...written.map(Math.fround)])];
    this.missingTexts = codes.texts;
    this.isPlain = !(reading.unsigned || reading.over || reading.times || reading.delisting);
  }

  /** NaN if it is missing. `series` numbers the series that the value belongs to. */
  read(row: Row, index: number, series: number): number {
    const written = this.numberIn(row[index]);
    if (this.isPlain) return written;
    const { unsigned, over, times, delisting } = this.reading;
    if (delisting) {
      const last = this.numberIn(row[delisting.index]);
      return Number.isNaN(last) ? written : (1 + (written || 0)) * (1 + last) - 1;
    }
    const factor = (column: Column | undefined, known: number[]): number => {
      const given = column ? this.numberIn(row[column.index]) : 1;
      if (given > 0) known[series] = given;
      return known[series] ?? 1;
    };
    const price = unsigned ? Math.abs(written) : written;
    return (price / factor(over, this.lastFactors.over)) * factor(times, this.lastFactors.times);
  }

  private numberIn(cell: Cell | undefined = ''): number {
    if (this.missingTexts.length > 0 && this.missingTexts.includes(textOf(cell))) return Number.NaN;
    const written = this.numbers.read(cell);
    if (written !== undefined) return this.missingNumbers.includes(written) ? Number.NaN : written;
    if (this.reading.missingText?.test(textOf(cell))) return Number.NaN;
    throw new NotANumber(cell);
  }
}
