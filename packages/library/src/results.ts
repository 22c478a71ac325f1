import {
  type AllocationResults,
  type AttributionRow,
  allocationRecords,
  attributionTable,
  type BacktestOutcome,
  type Luck,
  type Note,
  type OrderRow,
  type Outcome,
  type RebalanceRow,
  rebalancesTable,
  recordsOf,
  type Study,
  type SummaryRow,
  type TradeRow,
  type WeightRow,
  weightsTable,
  type YearRow,
  yearlyTable,
} from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';

/** In a study, `summary` and `study` cover every replication, and the rest the first. */
export interface BacktestResult {
  summary: SummaryRow[];
  /** A column for each strategy, from the first rebalance. */
  wealth: { dates: string[]; names: string[]; rows: number[][] };
  rebalances: RebalanceRow[];
  /** Built when first read, since there can be millions. */
  readonly weights: WeightRow[];
  yearly: YearRow[];
  attribution: AttributionRow[];
  /** What the data checks found. Read the warnings. */
  notes: Note[];
  luck: Luck | null;
  study: Study | null;
}

export interface AllocationResult {
  /** The last day of the window. */
  date: string;
  rebalances: RebalanceRow[];
  weights: WeightRow[];
  trades: TradeRow[];
  /** Empty without a capital. */
  orders: OrderRow[];
  notes: Note[];
}

/** What lies behind each result, kept out of sight so that its shape is no promise. */
const outcomes = new WeakMap<object, BacktestOutcome | Outcome<AllocationResults>>();

export function outcomeOf(result: BacktestResult | AllocationResult): BacktestOutcome | Outcome<AllocationResults> {
  const outcome = outcomes.get(result);
  if (outcome) return outcome;
  throw new InputError('Give the very object that backtest or allocate returned: not a copy of it, nor a promise.');
}

export function backtestResult(outcome: BacktestOutcome): BacktestResult {
  const { dates, strategies, notes, luck, study } = outcome.results;
  let weights: WeightRow[] | undefined;
  const result: BacktestResult = {
    summary: [...outcome.summary.rows()],
    wealth: {
      dates: [...dates],
      names: strategies.map(({ name }) => name),
      rows: dates.map((_, row) => strategies.map(({ wealth }) => wealth[row])),
    },
    rebalances: recordsOf(rebalancesTable(outcome)),
    yearly: recordsOf(yearlyTable(outcome.results)),
    attribution: recordsOf(attributionTable(outcome.results)),
    get weights() {
      weights ??= recordsOf(weightsTable(outcome));
      return weights;
    },
    ...structuredClone({ notes, luck, study }),
  };
  outcomes.set(result, outcome);
  return result;
}

export function allocationResult(outcome: Outcome<AllocationResults>): AllocationResult {
  const result = { ...allocationRecords(outcome), notes: structuredClone(outcome.results.notes) };
  outcomes.set(result, outcome);
  return result;
}
