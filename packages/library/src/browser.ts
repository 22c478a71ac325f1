/** The part of the library that needs nothing from Node. Every name here is a promise to users. */
export type {
  AttributionRow,
  Note,
  OrderRow,
  RebalanceRow,
  StrategyFunction,
  StrategyWindow,
  SummaryRow,
  TradeRow,
  WeightRow,
  YearRow,
} from '@robustfolio/backtest';
export {
  contains,
  type EstimateOptions,
  EstimationError,
  estimate,
  type FactorModel,
  InputError,
  loadingsOf,
  realConfidence,
  type SetOptions,
  type UncertaintySet,
  uncertaintySet,
} from '@robustfolio/core';
export {
  type Constraints,
  efficientFrontier,
  loadLinearSolver,
  type Problem,
  type Solution,
  solve,
  type WorstCase,
  worstCase,
} from '@robustfolio/solver';
export type { BacktestOptions, CustomStrategy } from './options.ts';
export type { AllocationResult, BacktestResult } from './results.ts';
export { type AllocateOptions, allocate, backtest } from './run.ts';
export type { DataTable } from './tables.ts';
