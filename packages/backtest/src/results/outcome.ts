import type { Rebalance } from '../engine/records.ts';
import type { SparseWeights } from '../engine/weights.ts';
import type { SummaryTable } from '../evidence/study/summary-table.ts';
import type { BacktestResults, Results } from './format.ts';

/** A row of rebalances.csv, and its rows of weights.csv. `target` is null where there are none. */
export interface Trade {
  strategy: string;
  record: Rebalance;
  target: SparseWeights | null;
}

/** What results.json holds, and beside it what is too large for that file. */
export interface Outcome<Kind extends Results = Results> {
  results: Kind;
  /** The names that targets number their columns by. */
  assets: readonly string[];
  /** By date, then by strategy. Left out where they were handed on as they were made. */
  trades?: Trade[];
}

export interface BacktestOutcome extends Outcome<BacktestResults> {
  summary: SummaryTable;
}
