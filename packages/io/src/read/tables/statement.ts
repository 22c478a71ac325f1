import { kindOf } from '../cells/numbers.ts';
import { type Cell, type Row, textOf } from '../files/table.ts';
import { findHeading, wordOf, words } from '../layouts/vocabulary.ts';
import type { ListRow } from './list.ts';

const POSITIONS = /^((long|short) )?open positions$/i;
/** Where a statement gives its cash in the base currency: a section, the first cell of a row, and a column. */
const CASH_PLACES = [
  { section: 'netassetvalue', row: 'cash', column: ['currenttotal'] },
  { section: 'cashreport', row: 'endingcash', column: ['total'] },
];

/**
 * An activity statement, as Interactive Brokers writes it, is many tables in one: each row starts with its section's name,
 * and then "Header" or "Data". This gives its positions and its cash as one plain table. Any other table is left as it is.
 */
export function positionsOfStatement(rows: ListRow[]): ListRow[] {
  const positions = rows.filter(({ cells }) => POSITIONS.test(textOf(cells[0])));
  const [top] = positions;
  if (textOf(top?.cells[1]) !== 'Header') return rows;
  // Each position is followed by its lots.
  const held = positions.filter(({ cells }) => textOf(cells[1]) === 'Data' && textOf(cells[2]) !== 'Lot');
  const cash = cashOf(rows);
  if (!cash) return [top, ...held];
  const [name, ...amounts] = ['symbol', ...words('value quantity')].map((word) => findHeading(top.cells, [word]));
  const cells = top.cells.map((_, index) =>
    index === name ? 'Cash balance' : amounts.includes(index) ? cash.amount : '',
  );
  return [top, ...held, { line: cash.line, cells }];
}

function cashOf(rows: ListRow[]): { line: number; amount: Cell } | undefined {
  for (const { section, row, column } of CASH_PLACES) {
    let headings: Row = [];
    for (const { cells, line } of rows) {
      if (wordOf(cells[0]) !== section) continue;
      if (textOf(cells[1]) === 'Header') headings = cells;
      const amount = cells[findHeading(headings, column)];
      if (wordOf(cells[2]) === row && kindOf(amount) === 'number') return { line, amount };
    }
  }
  return undefined;
}
