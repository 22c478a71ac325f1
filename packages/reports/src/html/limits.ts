import type { BacktestResults } from '@robustfolio/backtest';
import { groups, max, sort } from 'd3-array';
import { share } from '../format.ts';
import { entriesOf } from '../lineup.ts';
import { numberColumn, textColumn } from '../text/table.ts';
import { targetCount } from '../verdicts.ts';
import { type Content, html } from './markup.ts';
import { swatch, tableHtml } from './table.ts';

const MOST_LIMITS = 30;

/** How often each limit was binding: a row for each strategy that met one, and the most frequent limits first. */
export function bindingHtml({ strategies }: BacktestResults): Content {
  const rows = entriesOf(strategies).filter((index) => strategies[index].tally.binding.length > 0);
  if (rows.length === 0) return null;
  const cells = rows.flatMap((row) =>
    strategies[row].tally.binding.map(({ limit, count }) => ({
      row,
      limit,
      share: count / targetCount(strategies[row]),
    })),
  );
  const limits = sort(
    groups(cells, ({ limit }) => limit),
    ([, own]) => -(max(own, (cell) => cell.share) ?? 0),
  );
  const columns = limits.slice(0, MOST_LIMITS).map(([label, own]) => {
    const shares = new Map(own.map((cell) => [cell.row, cell.share]));
    return numberColumn({ key: `limit ${label}`, label, format: share }, (row: number) => shares.get(row));
  });
  const name = textColumn('strategy', 'Strategy', (row: number) => strategies[row].name);
  const cut =
    limits.length > MOST_LIMITS &&
    ` These are the ${MOST_LIMITS} most frequent of ${limits.length}; results.json has all.`;
  return html`<div class="block"><h3>Limits that were binding</h3>
<p class="small">The share of all targets that sat on a limit. One that never bound is not listed.${cut}</p>
${tableHtml({ rows, columns: [name, ...columns] }, { id: 'binding-table', label: 'Binding limits', mark: swatch })}</div>`;
}
