import type { Status } from '../engine/records.ts';
import type { AllocationResults, Order } from './format.ts';
import type { Outcome } from './outcome.ts';
import { ordersTable, rebalancesTable, type Table, tradesTable, weightsTable } from './tables.ts';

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
  /** For a selected strategy, the member that it followed. */
  chosen: string | null;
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

/** A row of orders.csv. */
export interface OrderRow extends Order {
  date: string;
  strategy: string;
}

/** A row of yearly.csv. */
export interface YearRow {
  year: number;
  strategy: string;
  return: number;
  volatility: number | null;
  sharpe: number | null;
  maxDrawdown: number;
}

/** A row of attribution.csv. */
export interface AttributionRow {
  strategy: string;
  term: string;
  coefficient: number;
  standardError: number;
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
  orders: OrderRow[];
} {
  const { results } = outcome;
  return {
    date: results.date,
    rebalances: recordsOf(rebalancesTable(outcome)),
    weights: recordsOf(weightsTable(outcome)),
    trades: recordsOf(tradesTable(results)),
    orders: recordsOf(ordersTable(results)),
  };
}
