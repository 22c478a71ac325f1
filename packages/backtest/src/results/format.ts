import type { CriticalValueMethod } from '@robustfolio/core';
import type { Constraints } from '@robustfolio/solver';
import type { ResolvedConfig } from '../config/schema.ts';
import type { StrategyConfig } from '../config/strategy-schema.ts';
import type { InputFile, Note } from '../market/market.ts';

/** What results.json holds. Users keep these files: a change of meaning needs a new version and a migration. */
export const FORMAT_VERSION = 1;

/** In the order of summary.csv's columns. */
export const METRICS = [
  'totalReturn',
  'cagr',
  'volatility',
  'sharpe',
  'sortino',
  'maxDrawdown',
  'turnover',
  'targetTurnover',
  'costs',
  'diversification',
  'effectiveAssets',
  'coverage',
  'calmar',
  'valueAtRisk',
  'conditionalValueAtRisk',
  'beta',
  'trackingError',
  'informationRatio',
  'borrowCosts',
  'infeasibleWindows',
  'failedWindows',
] as const;
export type Metric = (typeof METRICS)[number];
/** null where a metric is not defined. VaR and CVaR are the losses of one row, at 95%. */
export type Metrics = Record<Metric, number | null>;

export type Status = 'optimal' | 'infeasible' | 'failed';

export interface StrategyLabel {
  name: string;
  /** The config's name, which a grid's members share. */
  family: string;
  model: StrategyConfig['model'];
  /** These three are null where they play no part. */
  objective: NonNullable<StrategyConfig['objective']> | null;
  riskAversion: number | null;
  confidence: number | null;
}

/** A mean and a variance of one row's return. */
export interface Moments {
  mean: number;
  variance: number | null;
}

export interface Rebalance {
  date: string;
  status: Status;
  reason: string | null;
  /** How many were eligible. */
  assets: number;
  objective: number | null;
  gap: number | null;
  turnover: number;
  /** In units of the starting wealth. */
  cost: number;
  /** Of the target; null unless the status is `optimal`. */
  diversification: number | null;
  effectiveAssets: number | null;
  /** The target's loading on each factor. */
  exposures: number[] | null;
  /** The worst case that the solver proved, and what the holdings did until the next rebalance, before costs. */
  promised: Moments | null;
  realised: Moments | null;
}

/** The holdings after each rebalance: the largest by name, the rest pooled. */
export interface PooledWeights {
  named: { asset: string; weights: number[] }[];
  otherLong: number[];
  /** Zero or negative. */
  otherShort: number[];
}

export interface StrategyResult extends StrategyLabel {
  metrics: Metrics;
  /** On each of the results' `dates`, after costs. */
  wealth: number[];
  /** The same holdings, had trading and borrowing been free. */
  grossWealth: number[];
  /** They stop early if the strategy is ruined. */
  rebalances: Rebalance[];
  holdings: PooledWeights;
  ruinedOn: string | null;
}

export type ExclusionReason = 'not-a-member' | 'no-price' | 'short-history' | 'missing-prices' | 'unchanged-prices';

/** An asset was not eligible at the rebalances from `from` to `to`. */
export interface Exclusion {
  asset: string;
  reason: ExclusionReason;
  from: string;
  to: string;
}

/** An estimate and its 95% interval. */
export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

export interface Luck {
  baseline: string;
  resamples: number;
  blockLength: number;
  /** In the order of the results' strategies. The differences are null for the baseline. */
  strategies: {
    name: string;
    sharpe: Interval | null;
    cagr: Interval | null;
    sharpeDifference: Interval | null;
    cagrDifference: Interval | null;
    /** Romano and Wolf's two-sided p-value of the Sharpe difference, which allows for all the run's strategies. */
    adjustedP: number | null;
  }[];
  grids: {
    family: string;
    trials: number;
    /** The member with the highest Sharpe ratio. */
    best: string;
    /** The probability that its true Sharpe ratio beats the best of as many worthless trials. */
    deflatedSharpe: number | null;
    /** How often the best member on half the history is in the worse half of the grid on the rest. */
    overfitProbability: number | null;
  }[];
}

/** Over a study's replications. `low` and `high` are the 10th and 90th percentiles. */
export interface Spread {
  mean: number;
  median: number;
  low: number;
  high: number;
}

export type Verdict = 'holds' | 'does not hold' | 'inconclusive';

export interface Comparison {
  /** Paired within replications, and signed so that a positive difference favours the claim. */
  difference: Interval | null;
  shareWon: number | null;
  verdict: Verdict;
}

export interface Claim extends Comparison {
  id: 'confidence' | 'diversification' | 'cost' | 'wealth';
  statement: string;
  metric: Metric;
  /** What the difference is, in words. */
  measure: string;
  /** How the verdict is reached, in words. */
  rule: string;
  /** The same at each setting that a joint and a separable strategy share. */
  cells: (Comparison & { riskAversion: number | null; confidence: number })[];
}

export interface Study {
  replications: number;
  /** Fresh simulated markets, or draws of assets from one history. */
  kind: 'simulated' | 'sampled';
  /** In the order of the results' strategies. */
  spreads: Record<Metric, Spread | null>[];
  /** Claimed against real coverage. Empty on real data. */
  coverage: { family: string; model: StrategyLabel['model']; confidence: number; coverage: Interval }[];
  /** Empty unless a joint and a separable strategy share their settings. */
  claims: Claim[];
}

/** The window that ends on the last row, with what a page needs to solve it again as `allocate` would. */
export interface WindowSnapshot {
  date: string;
  /** The eligible ones. */
  assets: string[];
  /** `modelOfSnapshot` makes a FactorModel of it. */
  model: {
    rows: number;
    mean: number[];
    residualVariance: number[];
    exposures: number[];
    factorMean: number[];
    toLoadings: number[][];
    toExposures: number[][];
  };
  /** The rest comes from the config's first robust risk-adjusted strategy, named here, or else from the defaults. */
  strategy: string | null;
  riskAversion: number;
  confidence: number;
  criticalValue: CriticalValueMethod;
  constraints: Constraints;
  /** Set only by `allocate` with holdings. */
  tradePenalty: { rate: number; holdings: number[] } | null;
}

export interface Provenance {
  formatVersion: typeof FORMAT_VERSION;
  /** Of the package. */
  version: string;
  /** With every default filled in. */
  config: ResolvedConfig;
  inputs: InputFile[];
  notes: Note[];
  /** In a study, the first replication's. */
  data: { assets: number; factors: string[]; rows: number; start: string; end: string; periodsPerYear: number };
  exclusions: Exclusion[];
  /** null if that window cannot be estimated. */
  lastWindow: WindowSnapshot | null;
}

/** In a study, all but `study` describes the first replication. */
export interface BacktestResults extends Provenance {
  kind: 'backtest';
  /** From the first rebalance on. */
  dates: string[];
  /** The risk-free return into each date; 0 for the first. */
  riskFree: number[];
  benchmark: { name: string; wealth: number[] } | null;
  strategies: StrategyResult[];
  luck: Luck | null;
  study: Study | null;
}

export interface Position {
  asset: string;
  /** The weight held before the trade; 0 without holdings. */
  held: number;
  weight: number;
}

export interface AllocationResults extends Provenance {
  kind: 'allocation';
  date: string;
  hasHoldings: boolean;
  /** `positions` lists what is held before or after the trade, largest weight first. It is empty without a target. */
  strategies: (StrategyLabel & { rebalance: Rebalance; positions: Position[] })[];
}

export type Results = BacktestResults | AllocationResults;
