import type { FactorModel, UncertaintySet } from '@robustfolio/core';
import type { Moments } from '../results/format.ts';

/** Copies of a window's rows, oldest first. */
export interface History {
  dates: string[];
  /** A column for each eligible asset. */
  returns: number[][];
  factors: number[][];
}

/** All that a strategy is handed. Nothing in it leads to a later row. */
export interface Window {
  /** The day of the trade. */
  date: string;
  /** The eligible assets' names. Weights and holdings follow this order. */
  assets: readonly string[];
  factorNames: readonly string[];
  /** Fitted once for all strategies. Throws an EstimationError if it cannot be. */
  model(): FactorModel;
  history(): History;
}

export type Decision = { set?: UncertaintySet } & (
  | { status: 'optimal'; weights: Float64Array; proof?: { objective: number; gap: number; promised: Moments } }
  | { status: 'infeasible' | 'failed'; reason: string }
);

/** `holdings` are the drifted weights; they are undefined before the first purchase. */
export type Strategy = (window: Window, holdings: Float64Array | undefined) => Decision;
