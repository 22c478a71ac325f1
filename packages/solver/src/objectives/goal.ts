import type { UncertaintySet } from '@robustfolio/core';
import type { Certified } from '../certificate.ts';
import type { Multipliers } from '../lagrangian.ts';
import { type Failed, GAP_TOLERANCE, type Infeasible, type Optimal, type Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import type { Region } from '../region.ts';

/** A search aims well inside the gap allowed, since the weights' error is the gap's square root. */
export const AIM = GAP_TOLERANCE / 100;

/** Everything that has a value for each asset. */
export interface Setting {
  set: UncertaintySet;
  region: Region;
  penalty?: { rate: number; holdings: Float64Array };
}

/** A portfolio with its worst mean and its worst variance. */
export type Point = Pick<Certified, 'weights' | 'mean' | 'variance'>;

/** A solved program of the form (20) or (22). */
export type Trial = Certified & { program: Program };

/** No portfolio of a search has an sd outside this range, anywhere in the set. */
export interface SdRange {
  least: number;
  most: number;
}

/** The multipliers behind an answer. They bound the same goal over other assets and other weight bounds too. */
export interface Pricing {
  program: Program;
  dual: Multipliers;
  /** Whether `ceiling` takes a bound on mean − z·sd, for the z at which the program's θ is the best. */
  pricesSd?: boolean;
  /** Turns a bound on the program's objective into one on sense × the goal's. */
  ceiling(bound: number, z: number, search: { readonly sd: SdRange }): number;
}

export type Proven = Optimal & { pricing: Pricing };

/** No portfolio meets the goal's hurdle. `nearest` is the best of the hurdle's own goal. */
export interface Unreachable {
  status: 'unreachable';
  nearest: Point;
  pricing: Pricing;
}

/** `riskless` is a portfolio that makes the objective infinite. */
export type Unproven = Failed & { riskless?: Float64Array };

export type Answer = Proven | Unreachable | Unproven;

/** A limit that is part of an objective, such as `maxVariance`. */
export interface Hurdle {
  /** What to optimise in order to clear it. */
  goal: Goal;
  isCleared(objective: number): boolean;
  /** `optimise` solves that goal on another set, within all of the problem's limits. */
  explain(nearest: Point, setting: Setting, optimise: (set: UncertaintySet) => Point | undefined): Infeasible;
}

/** An objective with its numbers filled in. */
export interface Goal {
  /** 1 to maximise, −1 to minimise. */
  sense: 1 | -1;
  /** Under the convex limits alone. */
  solve(setting: Setting): Answer;
  /** What the gap is measured against. */
  scale(set: UncertaintySet, found: Point & { objective: number }): number;
  hurdle?: Hurdle;
}

export interface Objective<P extends Problem> {
  /** Those of a problem's keys that are this objective's own. */
  keys: string[];
  /** Checks them. */
  goalOf(problem: P, region: Region): Goal;
}

export function verdict(
  { weights, mean, variance }: Point,
  objective: number,
  gap: number,
  scale: number,
): Optimal | Failed {
  if (!Number.isFinite(objective + mean + variance + scale)) return unproven(Number.NaN);
  if (gap <= GAP_TOLERANCE * scale) return { status: 'optimal', weights, objective, gap, mean, variance };
  return unproven(gap);
}

export function answerOf(point: Point, objective: number, gap: number, scale: number, pricing: Pricing): Answer {
  const solution = verdict(point, objective, gap, scale);
  return solution.status === 'optimal' ? Object.assign(solution, { pricing }) : solution;
}

export function unproven(gap: number): Failed {
  const found = Number.isFinite(gap) ? `its gap of ${gap.toPrecision(2)} is too wide` : 'it breaks a limit';
  return { status: 'failed', reason: `The best portfolio found could not be certified: ${found}.` };
}

const sameBound: Pricing['ceiling'] = (bound) => bound;

export function pricingOf({ program, dual }: Trial, ceiling = sameBound): Pricing {
  return { program, dual, ceiling };
}

/** `mayClear` says whether a portfolio could clear the hurdle, given a bound on the trial's objective. */
export function unreachable(trial: Trial, mayClear: (bound: number) => boolean): Unreachable {
  const pricing = pricingOf(trial, (bound) => (mayClear(bound) ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY));
  return { status: 'unreachable', nearest: trial, pricing };
}
