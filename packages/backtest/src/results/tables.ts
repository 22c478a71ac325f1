import type { BacktestOutcome, Outcome } from '../run/backtest.ts';
import { type AllocationResults, type BacktestResults, METRICS, type Rebalance, type Results } from './format.ts';

export type Cell = string | number | null;

/** The content of one result file. Rows are made as they are read, since weights can run to many millions. */
export interface Table {
  columns: string[];
  rows(): Iterable<Cell[]>;
}

export function summaryTable({ summary }: BacktestOutcome): Table {
  const columns = ['strategy', 'model', 'riskAversion', 'confidence', 'replication', ...METRICS] as const;
  return {
    columns: [...columns],
    *rows() {
      for (const row of summary.rows()) yield columns.map((column) => row[column]);
    },
  };
}

export function wealthTable({ dates, strategies }: BacktestResults): Table {
  return {
    columns: ['date', ...strategies.map(({ name }) => name)],
    rows: () => dates.map((date, row) => [date, ...strategies.map(({ wealth }) => wealth[row])]),
  };
}

/** By date, then by strategy. */
function* eachRebalance(results: Results): Generator<[Rebalance, string, number, number]> {
  const lists = results.strategies.map((each) => ('rebalances' in each ? each.rebalances : [each.rebalance]));
  for (let index = 0; lists.some((list) => index < list.length); index++) {
    for (const [strategy, list] of lists.entries()) {
      if (index < list.length) yield [list[index], results.strategies[strategy].name, strategy, index];
    }
  }
}

export function rebalancesTable(results: Results): Table {
  const measures = ['status', 'assets', 'objective', 'gap', 'turnover', 'cost', 'reason'] as const;
  return {
    columns: ['date', 'strategy', ...measures],
    *rows() {
      for (const [entry, name] of eachRebalance(results))
        yield [entry.date, name, ...measures.map((key) => entry[key])];
    },
  };
}

export function weightsTable({ results, assets, holdings }: Outcome): Table {
  return {
    columns: ['date', 'strategy', 'asset', 'weight'],
    *rows() {
      for (const [{ date, status }, name, strategy, index] of eachRebalance(results)) {
        if (status !== 'optimal') continue;
        const { columns, weights } = holdings[strategy][index];
        for (let i = 0; i < columns.length; i++) yield [date, name, assets[columns[i]], weights[i]];
      }
    },
  };
}

export function tradesTable({ date, strategies }: AllocationResults): Table {
  return {
    columns: ['date', 'strategy', 'asset', 'held', 'weight', 'trade'],
    rows: () =>
      strategies.flatMap(({ name, positions }) =>
        positions
          .filter(({ held, weight }) => held !== weight)
          .map(({ asset, held, weight }) => [date, name, asset, held, weight, weight - held]),
      ),
  };
}
