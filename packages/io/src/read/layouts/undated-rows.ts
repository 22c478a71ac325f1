import type { Note } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { kindOf } from '../cells/numbers.ts';
import { filledCount, quoted, type Row, textOf } from '../files/table.ts';
import type { Layout } from './layout.ts';
import { isTotal } from './vocabulary.ts';

const MOST_LISTED = 20;

/** Judges the rows without a date: units, remarks and totals are skipped, but no row of data ever is. */
export class UndatedRows {
  /** What is wrong, if dated rows go on after the rows seen since the last one. */
  private fault: string | undefined;
  private started = false;
  private readonly skipped: string[] = [];
  private skippedNumbers = false;
  private readonly label: string;
  private readonly layout: Layout;

  constructor(label: string, layout: Layout) {
    this.label = label;
    this.layout = layout;
  }

  skip(row: Row, line: number): void {
    const { frame, header, series } = this.layout;
    const filled = filledCount(row);
    const spelling = (cells: Row): string => cells.map(textOf).filter(Boolean).join();
    if (filled === 0 || header.rows.some((cells) => spelling(cells) === spelling(row))) return;
    const date = row[frame.dateColumn];
    const hasNumbers = series.some(({ index }) => kindOf(row[index]) === 'number');
    if (hasNumbers && !row.some(isTotal)) {
      const fault = `${this.label}, line ${line}: ${textOf(date) ? `${quoted(date)} is not a date` : 'the date is missing'}. Write it like the others, or remove the row.`;
      if (/\d/.test(textOf(date)) && filled > 1 && !this.fault) throw new InputError(fault);
      this.fault ??= fault;
    } else if (this.started && !hasNumbers && row.filter((cell) => kindOf(cell) === 'text').length > 1) {
      this.fault ??= `${this.label}, line ${line}: a second table with other headings starts here. Give each table its own file.`;
    }
    this.skippedNumbers ||= hasNumbers;
    if (this.skipped.length < MOST_LISTED)
      this.skipped.push(`line ${line}: ${quoted(row.map(textOf).filter(Boolean).join(' '))}`);
  }

  /** To be called for each dated row. */
  resume(): void {
    if (this.fault) throw new InputError(this.fault);
    this.started = true;
  }

  notes(): Note[] {
    if (this.skipped.length === 0) return [];
    const message = `skipped rows without a date, such as ${this.skipped[0]}.`;
    return [{ level: this.skippedNumbers ? 'warning' : 'info', kind: 'skipped-rows', message, details: this.skipped }];
  }
}
