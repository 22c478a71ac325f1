import type { Note } from '@robustfolio/backtest';
import { firstRepeated, InputError } from '@robustfolio/core';
import { type DateOrder, firstOfMonthOrder, isoDates, needsOrder, provenOrder } from '../cells/date-order.ts';
import { Grid } from '../layouts/grid.ts';

interface Dated {
  label: string;
  grid: Grid;
  /** The ISO date of each of the grid's rows. */
  dates: string[];
}

/** Settles each table's dates and joins the tables by date and name, holding as few at once as it can. */
export class Merger {
  private readonly merged: Grid;
  private readonly givenOrder: DateOrder | undefined;
  private readonly provenOrders = new Set<DateOrder>();
  /** Tables too short to show their order of day and month. The others may show it. */
  private readonly waiting: { label: string; grid: Grid; notes: Note[] }[] = [];
  /** The usual source is one table, which then needs no copy. */
  private first: Dated | undefined;
  private count = 0;

  constructor(label: string, givenOrder: DateOrder | undefined) {
    this.merged = new Grid(label);
    this.givenOrder = givenOrder;
  }

  add(label: string, grid: Grid, notes: Note[]): void {
    const proven = provenOrder(grid.dates, label);
    if (proven) this.provenOrders.add(proven);
    const order = this.givenOrder ?? proven;
    if (order || !needsOrder(grid.dates)) this.take({ label, grid, dates: isoDates(grid.dates, order, label) });
    else this.waiting.push({ label, grid, notes });
  }

  finish(): { grid: Grid; dates: string[] } {
    for (const { label, grid, notes } of this.waiting) {
      const shown = this.provenOrders.size === 1 ? [...this.provenOrders][0] : undefined;
      const order = shown ?? firstOfMonthOrder(grid.dates);
      this.take({ label, grid, dates: isoDates(grid.dates, order, label) });
      const reason = shown ? 'as in the other files' : 'which makes each the first of a month';
      const message = `dates are read ${order === 'dmy' ? 'day' : 'month'} first, ${reason}. "dateFormat" overrides that.`;
      notes.push({ level: 'info', kind: 'dates', message });
    }
    return this.first ?? { grid: this.merged, dates: this.merged.dates };
  }

  private take(table: Dated): void {
    if (this.first) this.copy(this.first);
    this.first = this.count++ === 0 && firstRepeated(table.dates) === undefined ? table : undefined;
    if (!this.first) this.copy(table);
  }

  private copy({ label, grid, dates }: Dated): void {
    const { merged } = this;
    const columns = grid.names.map((name) => merged.column(name));
    merged.repeats += grid.repeats;
    dates.forEach((date, row) => {
      const target = merged.row(date);
      for (let column = 0; column < columns.length; column++) {
        const value = grid.get(row, column);
        if (Number.isNaN(value) || merged.put(target, columns[column], value)) continue;
        throw new InputError(
          `${label}: ${grid.names[column]} is ${value} on ${date}, but was already given as ${merged.get(target, columns[column])}. Keep one value a day, and give different series different headings.`,
        );
      }
    });
  }
}
