export type { DataConfig, Source } from './config/data-schema.ts';
export { type CheckedConfig, parseConfig } from './config/parse.ts';
export { type Config, type ConfigInput, configJsonSchema } from './config/schema.ts';
export { returnsOf } from './evidence/metrics.ts';
export type { SummaryRow } from './evidence/study/summary-table.ts';
export * from './market/index.ts';
export * from './results/format.ts';
export { allocationRecords, type RebalanceRow, recordsOf, type TradeRow, type WeightRow } from './results/records.ts';
export { modelOfSnapshot } from './results/snapshot.ts';
export {
  type Cell,
  rebalancesTable,
  summaryTable,
  type Table,
  tradesTable,
  wealthTable,
  weightsTable,
} from './results/tables.ts';
export { type AllocationRequest, runAllocation } from './run/allocate.ts';
export { type BacktestOutcome, finishStudy, type Outcome, runBacktest, startBacktest } from './run/backtest.ts';
export { exportProgram } from './run/export-program.ts';
export { type Job, type Plan, planOf } from './run/plan.ts';
export { VERSION } from './run/provenance.ts';
export { type Batch, runBatch } from './run/replication.ts';
export type { CustomStrategies } from './strategies/build.ts';
export type { StrategyFunction, StrategyWindow } from './strategies/custom.ts';
