import type { Outcome } from '../run/backtest.ts';
import type { AllocationResults, Status } from './format.ts';
import { rebalancesTable, type Table, tradesTable, weightsTable } from './tables.ts';

/** A row of rebalances.csv. */
export interface RebalanceRow {
  date: string;
  strategy: string;
  status: Status;
  assets: number;
  objective: number | null;
  gap: number | null;
  turnover: number;
  cost: number;
  reason: string | null;
}

/** A row of weights.csv. */
export interface WeightRow {
  date: string;
  strategy: string;
  asset: string;
  weight: number;
}

/** A row of trades.csv: `trade` is `weight − held`. */
export interface TradeRow extends WeightRow {
  held: number;
  trade: number;
}

export function recordsOf<Row>({ columns, rows }: Table): Row[] {
  return Array.from(rows(), (row) => Object.fromEntries(columns.map((column, i) => [column, row[i]])) as Row);
}

/** What the library returns, and --json prints. */
export function allocationRecords(outcome: Outcome<AllocationResults>): {
  date: string;
  rebalances: RebalanceRow[];
  weights: WeightRow[];
  trades: TradeRow[];
} {
  const { results } = outcome;
  return {
    date: results.date,
    rebalances: recordsOf(rebalancesTable(results)),
    weights: recordsOf(weightsTable(outcome)),
    trades: recordsOf(tradesTable(results)),
  };
}
