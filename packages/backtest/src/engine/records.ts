import type { Moments } from '../strategies/strategy.ts';

/** `feasible` is a portfolio that meets every limit and is traded, but whose gap is still open. */
export type Status = 'optimal' | 'feasible' | 'infeasible' | 'failed';

/** What one strategy did on one date. */
export interface Rebalance {
  date: string;
  status: Status;
  /** Why it is not `optimal`, or else which limit had to yield. */
  reason: string | null;
  /** For a selected strategy, the member that it followed. */
  chosen: string | null;
  /** How many were eligible. */
  assets: number;
  objective: number | null;
  gap: number | null;
  turnover: number;
  /** In units of the starting wealth. */
  cost: number;
  /** The part of `cost` that is market impact. */
  impactCost: number;
  /** Of the target; null without one. */
  diversification: number | null;
  effectiveAssets: number | null;
  grossExposure: number | null;
  /** The limits that the target sits on, such as `maxWeight` or `group banks`. */
  binding: string[];
  /** The target's loading on each factor. */
  exposures: number[] | null;
  /** The worst case that the solver proved, and what the holdings did until the next rebalance, before costs. */
  promised: Moments | null;
  realised: Moments | null;
}

/** Counts over all of a strategy's rebalances. */
export interface Tally {
  counts: Record<Status, number>;
  /** The first rebalance of each status but `optimal`, and the first `optimal` one at which a limit yielded. */
  firsts: { status: Status; date: string; reason: string }[];
  /** How many `optimal` rebalances have a reason. */
  yielded: number;
  /** Among the `feasible` ones. */
  largestGap: number | null;
  /** How many targets sat on each limit. */
  binding: { limit: string; count: number }[];
  /** For a selected strategy, how often it followed each member. */
  chosen: { name: string; count: number }[];
}

export type ExclusionReason =
  'not-a-member' | 'total-loss' | 'no-price' | 'short-history' | 'missing-prices' | 'unchanged-prices';

/** An asset was not eligible at the rebalances from `from` to `to`. */
export interface Exclusion {
  asset: string;
  reason: ExclusionReason;
  from: string;
  to: string;
  /** Which windows it was left out of, as in "250 rows", where the strategies differ in theirs. */
  windows?: string;
}
