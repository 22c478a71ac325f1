import { type FactorModel, InputError } from '@robustfolio/core';
import type { Constraints } from './constraints.ts';

/** What a limit measures. Each kind has its own way into the quadratic program and into the certificate. */
export type Sum =
  /** Σφᵢ over these assets */
  | { kind: 'members'; assets: number[] }
  /** Σ slopesᵢ·φᵢ */
  | { kind: 'linear'; slopes: Float64Array }
  /** Σ|φᵢ − centreᵢ|, which takes no `min`. Its price puts a kink in each asset's term. */
  | { kind: 'distance'; centre: Float64Array };

export type Side = 'min' | 'max';

/** min ≤ sum ≤ max. An end that is not limited is infinite. */
export interface Framing {
  sum: Sum;
  min: number;
  max: number;
  /** A value of `sum` in the user's terms, where those differ. */
  asGiven?(value: number): number;
}

export interface Row extends Framing {
  /** As in a list of the limits that bind. */
  name: string;
  /** The same limit, better conditioned. It magnifies differences below the tolerance, so it is only a last resort. */
  sharper?: Framing;
  /** Out of reach, it moves to the nearest value that works, and the problem is still solved. */
  yields?: true;
  /** Its key, and a sentence, for when `nearest` is the best that can be had `under` the limits before it. */
  explain(side: Side, nearest: number, under: string): { limit: string; reason: string };
}

/** Before a run only the number of assets is known. */
export interface Known {
  assets: number;
  model?: FactorModel;
  holdings?: Float64Array;
  /** Σφ, where the net exposure is one number. */
  invested?: number;
}

export interface Limit {
  key: keyof Constraints;
  /** What a message calls its rows. */
  noun: string;
  /** Checks what was asked for. Gives no row that needs more than is known. */
  rows(constraints: Constraints, known: Known): Row[];
}

export function measure(sum: Sum, weights: ArrayLike<number>): number {
  if (sum.kind === 'distance') return distance(weights, sum.centre);
  let total = 0;
  if (sum.kind === 'members') for (const asset of sum.assets) total += weights[asset];
  else for (let i = 0; i < weights.length; i++) total += sum.slopes[i] * weights[i];
  return total;
}

export function distance(weights: ArrayLike<number>, centre: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += Math.abs(weights[i] - centre[i]);
  return total;
}

export function checkedRange(owner: string, range: { min?: number; max?: number }): Record<Side, number> {
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = range;
  const areNumbers = typeof min === 'number' && typeof max === 'number';
  if (areNumbers && min <= max && min < Number.POSITIVE_INFINITY && max > Number.NEGATIVE_INFINITY) return { min, max };
  throw new InputError(`${owner} has min ${min} and max ${max}. Give numbers, of which min must be the smaller.`);
}

/** Infinite where there is no cap. */
export function checkedCap(key: string, cap = Number.POSITIVE_INFINITY): number {
  if (typeof cap === 'number' && cap >= 0) return cap;
  throw new InputError(`${key} is ${cap}. Give a number of 0 or more.`);
}

export function checkedList<T>(key: string, list: readonly T[] = []): readonly T[] {
  if (Array.isArray(list)) return list;
  throw new InputError(`${key} must be a list.`);
}
