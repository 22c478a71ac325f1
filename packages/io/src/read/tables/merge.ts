import type { Role } from '@robustfolio/backtest';
import { firstRepeated, InputError } from '@robustfolio/core';
import { type DateOrder, firstOfMonthOrder, isoDates, needsOrder, provenOrder } from '../cells/date-order.ts';
import { Grid } from '../layouts/grid.ts';
import type { ReadOptions } from '../layouts/options.ts';
import type { Part } from '../layouts/part.ts';
import { withOneName } from './renamed.ts';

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
  private readonly role: Role;
  private readonly provenOrders = new Set<DateOrder>();
  /** Tables too short to show their order of day and month. The others may show it. */
  private readonly waiting: Part[] = [];
  /** The usual source is one table, which then needs no copy. */
  private first: Dated | undefined;
  private count = 0;

  constructor(label: string, { dateFormat, role }: ReadOptions) {
    this.merged = new Grid(label);
    this.givenOrder = dateFormat;
    this.role = role;
  }

  add(part: Part): void {
    const { label, grid } = part;
    const proven = provenOrder(grid.dates, label);
    if (proven) this.provenOrders.add(proven);
    const order = this.givenOrder ?? proven;
    if (order || !needsOrder(grid.dates)) this.take(part, order);
    else this.waiting.push(part);
  }

  finish(): { grid: Grid; dates: string[] } {
    for (const part of this.waiting) {
      const { grid, notes } = part;
      const shown = this.provenOrders.size === 1 ? [...this.provenOrders][0] : undefined;
      const order = shown ?? firstOfMonthOrder(grid.dates);
      this.take(part, order);
      const reason = shown ? 'as in the other files' : 'which makes each the first of a month';
      const message = `dates are read ${order === 'dmy' ? 'day' : 'month'} first, ${reason}. "dateFormat" overrides that.`;
      notes.push({ level: 'info', kind: 'dates', message });
    }
    return this.first ?? { grid: this.merged, dates: this.merged.dates };
  }

  private take(part: Part, order: DateOrder | undefined): void {
    const dates = isoDates(part.grid.dates, order, part.label, this.role);
    const table = { label: part.label, grid: this.role === 'assets' ? withOneName(part, dates) : part.grid, dates };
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
