import type { BacktestResults } from '@robustfolio/backtest';
import { MOST_FACTORS } from '../drawn/track.ts';
import { BLANK, decimal, percent, signed, withInterval } from '../format.ts';
import { entriesOf } from '../lineup.ts';
import { type Column, numberColumn, textColumn, withoutBlankColumns } from '../text/table.ts';
import { termInterval } from '../verdicts.ts';
import { type Content, html } from './markup.ts';
import { swatch, tableHtml } from './table.ts';

export function attributionHtml({ strategies, benchmark, data }: BacktestResults): Content {
  const terms = strategies.find(({ attribution }) => attribution)?.attribution?.terms;
  if (!terms) return null;
  const ratio = decimal(2);
  const term =
    (place: number): Column<number>['cell'] =>
    (row) => {
      const interval = termInterval(strategies[row].attribution, place, data.periodsPerYear);
      if (!interval) return { text: BLANK };
      const { estimate: value, high } = interval;
      const text =
        place === 0 ? withInterval(interval, signed(percent(1))) : `${ratio(value)} ± ${ratio(high - value)}`;
      return { text, value };
    };
  const columns: Column<number>[] = [
    textColumn('strategy', 'Strategy', (row) => strategies[row].name),
    { key: 'alpha', label: 'Alpha', unit: 'a year', align: 'right', cell: term(0) },
    ...terms.slice(1, MOST_FACTORS + 1).map(({ term: label }, i): Column<number> => {
      return { key: `loading ${label}`, label, unit: 'partial loading', align: 'right', cell: term(i + 1) };
    }),
    numberColumn(
      { key: 'beta', label: 'Plain beta', unit: `to ${benchmark?.name}`, format: ratio },
      (row) => strategies[row].metrics.beta,
    ),
    numberColumn({ key: 'rSquared', label: 'R²', format: percent(0) }, (row) => strategies[row].attribution?.rSquared),
  ];
  const table = withoutBlankColumns({ rows: entriesOf(strategies), columns });
  return html`${tableHtml(table, { id: 'attribution-table', label: 'Alpha and loadings', mark: swatch })}
<p class="small">A partial loading holds the other factors fixed, so factors that move together share an exposure${
    benchmark && `; the plain beta is the slope on ${benchmark.name} alone`
  }. Intervals are 95%, from Newey and West's errors, and do not allow for the number of strategies. Alpha is a return that
could have been earned only if the factors are themselves returns above the risk-free rate. attribution.csv has every term.</p>`;
}
