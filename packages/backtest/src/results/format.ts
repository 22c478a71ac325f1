import type { CriticalValueMethod } from '@robustfolio/core';
import type { Constraints } from '@robustfolio/solver';
import type { ResolvedConfig } from '../config/schema.ts';
import type { Exclusion, Rebalance, Tally } from '../engine/records.ts';
import type { Attribution, Luck, Metrics, Study, Year } from '../evidence/findings.ts';
import type { InputFile, Note } from '../market/market.ts';
import type { StrategyLabel } from '../strategies/label.ts';

/** What results.json holds. Users keep these files: a change of meaning needs a new version and a migration. */
export const FORMAT_VERSION = 2;

/** The holdings after some rebalances: the largest by name, the rest pooled. */
export interface PooledWeights {
  /** Those of all rebalances, unless the run is very large. */
  dates: string[];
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
  /** Its own, or the config's. A selected strategy's window is null if its members differ in it. */
  window: number | null;
  every: ResolvedConfig['rebalance']['every'];
  /** The confidence that a scaled set really has, in the last window. null unless `radiusScale` is other than 1. */
  realConfidence: number | null;
  /** Every `stride`-th of them, from the first. They stop early if the strategy is ruined. */
  rebalances: Rebalance[];
  /** 1, except in a very large run. rebalances.csv always has them all. */
  stride: number;
  tally: Tally;
  holdings: PooledWeights;
  ruinedOn: string | null;
  /** With market impact: the same trades made with other capitals, the config's own among them, rising from 0. */
  capacity: { capital: number; cagr: number }[] | null;
  attribution: Attribution | null;
  yearly: Year[];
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
  /** The rest comes from the first typical strategy that a page can solve again, named here, or from the defaults. */
  strategy: string | null;
  riskAversion: number;
  confidence: number;
  radiusScale: number;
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
  benchmark: { name: string; wealth: number[]; metrics: Metrics; yearly: Year[] } | null;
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

/** `order` is `shares − heldShares`, and `value` is `shares × price`. */
export interface Order {
  asset: string;
  price: number;
  heldShares: number;
  shares: number;
  order: number;
  value: number;
}

/** A target in whole shares. Sums of money are in the prices' currency. */
export interface Orders {
  capital: number;
  rows: Order[];
  costs: number;
  /** After the orders and their costs. */
  cashLeft: number;
  /** Σ|weight in whole shares − target|. */
  roundingDistance: number;
}

export interface Allocation extends StrategyLabel {
  realConfidence: number | null;
  rebalance: Rebalance;
  /** What is held before or after the trade, largest weight first. It is empty without a target. */
  positions: Position[];
  /** null without a capital, or without a target. */
  orders: Orders | null;
}

export interface AllocationResults extends Provenance {
  kind: 'allocation';
  date: string;
  hasHoldings: boolean;
  strategies: Allocation[];
}

export type Results = BacktestResults | AllocationResults;
