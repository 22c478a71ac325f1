import { type Role, setting } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { type Cell, quoted, type Row, type Table } from '../files/table.ts';
import { type DecimalMark, writtenNumber } from './numbers.ts';
import { plainCells, plainNumber } from './plain-numbers.ts';

/** The file can be read in two ways, and a setting must say which. */
export class AmbiguityError extends InputError {}

export class UnsettledMarkError extends AmbiguityError {}

class WrongMark extends Error {}

/** 1.234 and 1,234 are numbers under either decimal mark. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads one table's numbers under one decimal mark, and gathers the evidence for that mark. */
export class NumberReader {
  /** The first cell with a per cent sign, and whether a number other than 0 came without one. */
  percentCell: Cell | undefined;
  sawBareNumber = false;
  private doubtfulCell: string | undefined;
  private sawWholeNumber = false;
  private readonly mark: DecimalMark;
  private readonly markCode: number;
  private proven: boolean;

  constructor(mark: DecimalMark, proven: boolean) {
    this.mark = mark;
    this.markCode = mark.charCodeAt(0);
    this.proven = proven;
  }

  /** NaN for a missing value, undefined for text. */
  read(cell: Cell): number | undefined {
    if (cell === '') return Number.NaN;
    const plain = typeof cell === 'number' ? cell : plainNumber(cell, 0, cell.length, this.markCode);
    if (Number.isNaN(plain)) return this.readDressed(cell);
    if (!this.proven && typeof cell === 'string') this.weigh(plain < 0 ? cell.slice(1) : cell);
    if (plain !== 0) this.sawBareNumber = true;
    return plain;
  }

  /** Reads a line of plain numbers at once, if it is one and can teach nothing new about the file. */
  readPlain(line: string, delimiter: string, values: Float64Array): boolean {
    return this.proven && this.sawBareNumber && plainCells(line, delimiter, this.markCode, values);
  }

  /** Whether the numbers that were read carry per cent signs. All must, or none. */
  inPercent(label: string): boolean {
    if (this.percentCell === undefined || !this.sawBareNumber) return this.percentCell !== undefined;
    throw new InputError(
      `${label} has per cent signs, as in ${quoted(this.percentCell)}, on some numbers only. Write all alike.`,
    );
  }

  /** Why a cell that `read` refused is no number. */
  faultOf(cell: Cell): string {
    if (!writtenNumber(cell, this.mark === '.' ? ',' : '.')) return 'which is not a number. Correct or empty the cell';
    return `but the decimal mark of this file is "${this.mark}". Use one mark throughout`;
  }

  /** The mark, if a number or the user has settled it. */
  get provenMark(): DecimalMark | undefined {
    return this.proven ? this.mark : undefined;
  }

  /** `witnesses` are rows whose other columns may settle the mark. */
  checkSettled({ label, delimiter }: Table, witnesses: Row[], role: Role | undefined): void {
    const { doubtfulCell } = this;
    if (this.proven || doubtfulCell === undefined) return;
    const cells = witnesses.flat();
    const shows = (mark: DecimalMark): boolean =>
      cells.some((cell) => {
        const digits = writtenNumber(cell, mark)?.digits ?? '';
        return /[.,]/.test(digits) && !EITHER_WAY.test(digits);
      });
    if (shows('.')) return;
    if (shows(',')) throw new WrongMark();
    // Where points group thousands, commas do not part columns, and smaller numbers have no point.
    const surelyDecimal = delimiter === ',' || (delimiter !== ';' && !this.sawWholeNumber);
    if (surelyDecimal && !doubtfulCell.includes(',')) return;
    const remedy = role
      ? `Name the decimal mark: ${setting(role, 'decimal', '.')} or ${setting(role, 'decimal', ',')}.`
      : 'Write the numbers without thousands separators, and with other than three decimals.';
    throw new UnsettledMarkError(
      `${label}: no number shows whether the mark in ${quoted(doubtfulCell)} is a decimal mark or groups thousands. ${remedy}`,
    );
  }

  private readDressed(cell: Cell): number | undefined {
    const written = writtenNumber(cell, this.mark);
    if (!written) {
      if (!this.proven && writtenNumber(cell, ',')) throw new WrongMark();
      return undefined;
    }
    if (!this.proven && written.digits) this.weigh(written.digits);
    if (written.percent) this.percentCell ??= cell;
    else if (written.value) this.sawBareNumber = true;
    return written.value;
  }

  private weigh(digits: string): void {
    if (!digits.includes('.') && !digits.includes(',')) this.sawWholeNumber = true;
    else if (!EITHER_WAY.test(digits)) this.proven = true;
    else if (this.doubtfulCell === undefined || digits.includes(',')) this.doubtfulCell = digits;
  }
}

/** Runs `read` under a decimal point, and again under a comma if a number proves that one first. */
export async function withDecimalMark<Result>(
  given: DecimalMark | undefined,
  read: (numbers: NumberReader) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await read(new NumberReader(given ?? '.', given !== undefined));
  } catch (error) {
    if (error instanceof WrongMark) return read(new NumberReader(',', true));
    throw error;
  }
}
