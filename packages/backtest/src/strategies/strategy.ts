import type { CriticalValueMethod, FactorModel, ReturnBlock, UncertaintySet } from '@robustfolio/core';
import type { Constraints } from '@robustfolio/solver';

/** Copies of a window's rows, oldest first. */
export interface History {
  dates: string[];
  /** A column for each eligible asset. */
  returns: number[][];
}

/** All that a strategy is handed. Nothing in it leads to a later row. */
export interface Window {
  /** The day of the trade. */
  date: string;
  /** The eligible assets' names. Weights and holdings follow this order. The same array while they stay the same. */
  assets: readonly string[];
  factorNames: readonly string[];
  rows: number;
  returns: ReturnBlock;
  history(): History;
  /** Each factor's returns. This and `factorModel` throw an EstimationError where there are none to be had. */
  factors(): Float64Array[];
  factorModel(): FactorModel;
  /** x̄, which the regression has without another pass over the window. */
  fittedMean(): Float64Array;
  /** The mean risk-free return. */
  riskFree(): number;
  /** The last row of a table by date and asset that is known when the window ends. NaN where it has no value. */
  latest(table: 'forecasts' | 'indexWeights'): Float64Array;
  /** The same rows, with the benchmark as one more asset. */
  withBenchmark(): Window;
  /** Works something out from the returns once, for all strategies with these rows. */
  once<Value>(name: string, compute: () => Value): Value;
}

/** A mean and a variance of one row's return. */
export interface Moments {
  mean: number;
  variance: number | null;
}

/** Something that had to be assumed of some assets. The run warns once for each message. */
export interface Assumption {
  message: string;
  assets: string[];
}

export interface Target {
  status: 'optimal' | 'feasible';
  weights: Float64Array;
  reason?: string;
  proof?: { objective: number; gap: number; promised: Moments };
  binding?: string[];
}

export type Decision = (Target | { status: 'infeasible' | 'failed'; reason: string }) & {
  set?: UncertaintySet;
  assumptions?: Assumption[];
};

/** A robust problem that a page can solve again with other settings. */
export interface Explorable {
  model: FactorModel;
  riskAversion: number;
  confidence: number;
  radiusScale: number;
  criticalValue: CriticalValueMethod;
  constraints: Constraints;
  tradePenalty: { rate: number; holdings: number[] } | null;
}

export interface Strategy {
  /** `holdings` are the drifted weights; they are undefined before the first purchase. */
  decide(window: Window, holdings: Float64Array | undefined): Decision;
  /** Without this its windows can be solved in any order, on any thread. */
  readsHoldings?: boolean;
  /** It runs a user's code, which stays where it was loaded. */
  isCustom?: boolean;
  /** Whether its estimates rest on the factor model. It is left out where nothing is estimated. */
  needsFactors?: boolean;
  /** Its mean and variance are those of the portfolio less a benchmark. */
  isRelative?: boolean;
  /** Its weights may add up to more than 1. */
  borrows?: boolean;
  /** Why its limits could not be met with these assets, whatever the estimates. */
  limits?: { conflict(assets: readonly string[]): string | undefined; namesAssets: boolean; hasFloors: boolean };
  /** For a set of other than its usual size. */
  realConfidence?(window: Window): number | null;
  explorable?(window: Window, holdings: Float64Array | undefined): Explorable;
  /** The paper's program (33) in SDPA sparse format, or what keeps the strategy from being one. */
  paperProgram?: ((window: Window) => string) | { obstacle: string };
}

/** What a strategy of your own is handed: copies of the past, and nothing later. */
export interface StrategyWindow {
  /** The day of the trade. */
  date: string;
  /** The eligible assets. */
  assets: string[];
  /** The window's rows, oldest first. */
  dates: string[];
  /** A row for each date, a column for each asset. */
  returns: number[][];
  factorNames: string[];
  /** A row for each date, a column for each factor. */
  factors: number[][];
  /** The window's factor model, as the built-in strategies see it. */
  model: FactorModel;
  /** The `options` of the strategy's entry in the config. */
  options: Record<string, unknown>;
  /** Uniform on [0, 1), and fixed by the seed, the replication, the strategy and the date. */
  random(): number;
}

/**
 * Returns target weights: one for each of `window.assets`, or an object by name in which the rest are 0.
 * What they leave of 1 is held in cash. `holdings` are the current weights, in the order of `window.assets`.
 */
export type StrategyFunction = (
  window: StrategyWindow,
  holdings: number[],
) => ArrayLike<number> | Record<string, number>;
