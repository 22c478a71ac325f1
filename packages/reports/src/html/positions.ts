import type { Allocation, AllocationResults } from '@robustfolio/backtest';
import { percent, signed } from '../format.ts';
import { entriesOf } from '../lineup.ts';
import { ordersSentence } from '../text/allocation-sentences.ts';
import { ordersTable } from '../text/allocation-tables.ts';
import { numberColumn, textColumn } from '../text/table.ts';
import { type Content, html } from './markup.ts';
import { swatch, tableHtml } from './table.ts';

const MOST_ROWS = 20_000;

function ordersHtml(strategy: Allocation, index: number, most: number): Content {
  if (!strategy.orders) return null;
  const { columns, rows } = ordersTable(strategy);
  const cut = rows.length > most && ` (the first ${most}; orders.csv has all)`;
  return html`<details class="positions"><summary>${swatch(index)}${strategy.name}: orders in whole shares${cut}</summary>
<p class="small">${ordersSentence(strategy)}</p>
${tableHtml({ columns, rows: rows.slice(0, most) }, { id: `orders-${index}`, label: `Orders of ${strategy.name}` })}</details>`;
}

/** Every position and trade of each entry. A large grid on many assets keeps each one's first rows. */
export function positionsHtml({ strategies, hasHoldings }: AllocationResults): Content {
  const entries = entriesOf(strategies);
  const most = Math.ceil(MOST_ROWS / entries.length);
  const format = percent(2);
  return entries.map((index) => {
    const strategy = strategies[index];
    const { name, positions } = strategy;
    if (positions.length === 0) return null;
    type Row = (typeof positions)[number];
    const target = numberColumn({ key: 'weight', label: 'Target', format }, ({ weight }: Row) => weight);
    const held = numberColumn({ key: 'held', label: 'Held', format }, (row: Row) => row.held);
    const trade = numberColumn(
      { key: 'trade', label: 'Trade', format: signed(format) },
      (row: Row) => row.weight - row.held,
    );
    const columns = [
      textColumn('asset', 'Asset', ({ asset }: Row) => asset),
      ...(hasHoldings ? [held, target, trade] : [target]),
    ];
    const cut = positions.length > most && ` (the first ${most}; weights.csv has all)`;
    return html`<details class="positions"><summary>${swatch(index)}${name}: every weight${hasHoldings && ' and trade'}${cut}</summary>
${tableHtml({ columns, rows: positions.slice(0, most) }, { id: `positions-${index}`, label: name })}</details>${ordersHtml(strategy, index, most)}`;
  });
}
