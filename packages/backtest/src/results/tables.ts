import { METRICS } from '../evidence/findings.ts';
import type { AllocationResults, BacktestResults } from './format.ts';
import type { BacktestOutcome, Outcome, Trade } from './outcome.ts';

export type Cell = string | number | null;

/** The content of one result file. Rows are made as they are read, since weights can run to many millions. */
export interface Table {
  columns: string[];
  rows(): Iterable<Cell[]>;
}

export function summaryTable({ summary }: BacktestOutcome): Table {
  const columns = [
    'strategy',
    'model',
    'riskAversion',
    'confidence',
    'replication',
    ...METRICS,
    ...summary.axes,
  ] as const;
  return {
    columns: [...columns],
    *rows() {
      for (const row of summary.rows()) {
        yield columns.map((column) => (typeof row[column] === 'boolean' ? String(row[column]) : (row[column] as Cell)));
      }
    },
  };
}

export function wealthTable({ dates, strategies }: BacktestResults): Table {
  return {
    columns: ['date', ...strategies.map(({ name }) => name)],
    *rows() {
      for (const [row, date] of dates.entries()) yield [date, ...strategies.map(({ wealth }) => wealth[row])];
    },
  };
}

export const REBALANCE_COLUMNS = 'date strategy status assets objective gap turnover cost reason chosen'.split(' ');

export function rebalanceCells({ strategy, record }: Trade): Cell[] {
  const { date, status, assets, objective, gap, turnover, cost, reason, chosen } = record;
  return [date, strategy, status, assets, objective, gap, turnover, cost, reason, chosen];
}

export function rebalancesTable({ trades = [] }: Outcome): Table {
  return {
    columns: REBALANCE_COLUMNS,
    *rows() {
      for (const trade of trades) yield rebalanceCells(trade);
    },
  };
}

export const WEIGHT_COLUMNS = ['date', 'strategy', 'asset', 'weight'];

export function weightsTable({ assets, trades = [] }: Outcome): Table {
  return {
    columns: WEIGHT_COLUMNS,
    *rows() {
      for (const { strategy, record, target } of trades) {
        for (let i = 0; target && i < target.columns.length; i++) {
          yield [record.date, strategy, assets[target.columns[i]], target.weights[i]];
        }
      }
    },
  };
}

export function luckTable({ luck }: BacktestResults): Table {
  return {
    columns: ['strategy', 'baseline', 'sharpeDifference', 'low', 'high', 'adjustedP'],
    rows: () =>
      (luck?.strategies ?? [])
        .filter(({ name }) => name !== luck?.baseline)
        .map(({ name, sharpeDifference, adjustedP }) => {
          const { estimate = null, low = null, high = null } = sharpeDifference ?? {};
          return [name, luck?.baseline ?? null, estimate, low, high, adjustedP];
        }),
  };
}

export function yearlyTable({ strategies }: BacktestResults): Table {
  const measures = ['return', 'volatility', 'sharpe', 'maxDrawdown'] as const;
  return {
    columns: ['year', 'strategy', ...measures],
    rows: () =>
      strategies
        .flatMap(({ name, yearly }) => yearly.map((year) => ({ name, year })))
        .sort((one, other) => one.year.year - other.year.year)
        .map(({ name, year }) => [year.year, name, ...measures.map((measure) => year[measure])]),
  };
}

export function attributionTable({ strategies }: BacktestResults): Table {
  return {
    columns: ['strategy', 'term', 'coefficient', 'standardError'],
    rows: () =>
      strategies.flatMap(({ name, attribution }) =>
        (attribution?.terms ?? []).map(({ term, coefficient, standardError }) => [
          name,
          term,
          coefficient,
          standardError,
        ]),
      ),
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

export function ordersTable({ date, strategies }: AllocationResults): Table {
  const fields = ['asset', 'price', 'heldShares', 'shares', 'order', 'value'] as const;
  return {
    columns: ['date', 'strategy', ...fields],
    rows: () =>
      strategies.flatMap(({ name, orders }) =>
        (orders?.rows ?? []).map((row) => [date, name, ...fields.map((field) => row[field])]),
      ),
  };
}

export const RESULT_TABLES: readonly string[] = [
  'summary.csv',
  'wealth.csv',
  'weights.csv',
  'rebalances.csv',
  'luck.csv',
  'yearly.csv',
  'attribution.csv',
  'trades.csv',
  'orders.csv',
];

/** The CSV files of an outcome, by name. One that would be empty is left out, as are trades that were handed on. */
export function tablesOf(outcome: BacktestOutcome | Outcome<AllocationResults>): Record<string, Table> {
  const tables: Record<string, Table> = {};
  const isBacktest = 'summary' in outcome;
  if (outcome.trades) {
    if (!isBacktest || outcome.results.config.output.weights !== 'none') tables['weights.csv'] = weightsTable(outcome);
    tables['rebalances.csv'] = rebalancesTable(outcome);
  }
  if (isBacktest) {
    const { results } = outcome;
    tables['summary.csv'] = summaryTable(outcome);
    tables['wealth.csv'] = wealthTable(results);
    tables['yearly.csv'] = yearlyTable(results);
    if (results.luck) tables['luck.csv'] = luckTable(results);
    if (results.strategies.some(({ attribution }) => attribution))
      tables['attribution.csv'] = attributionTable(results);
  } else {
    const { results } = outcome;
    if (results.hasHoldings) tables['trades.csv'] = tradesTable(results);
    if (results.strategies.some(({ orders }) => orders)) tables['orders.csv'] = ordersTable(results);
  }
  return tables;
}
