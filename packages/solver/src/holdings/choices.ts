/** What `maxAssets` and `minPosition` leave each asset to choose from. */
import { InputError } from '@robustfolio/core';
import { NEAR_MISS } from '../limits/workable.ts';
import { type Constraints, LIMIT_TOLERANCE } from '../problem.ts';
import type { Region } from '../region.ts';
import { sizeOf, sumOfLargest } from './lists.ts';
import { type Ends, reachOf } from './reach.ts';

/** Without `minPosition` there is no gap around 0, and LONG stands for an asset's whole range. */
export const OUT = 1;
export const LONG = 2;
export const SHORT = 4;
export const HELD = LONG | SHORT;
export const STATES = [OUT, LONG, SHORT];

/** For each asset, the sum of the states that are still open to it. */
export type Choices = Uint8Array;

/** A range for the number of assets that are held. */
export interface Count {
  least: number;
  most: number;
}

/** Some of the portfolios. */
export interface Options {
  choices: Choices;
  count: Count;
}

/** How many of the optional assets are held, beside those that must be. */
export function slotsOf({ choices, count }: Options): Count {
  let held = 0;
  for (let i = 0; i < choices.length; i++) if (!(choices[i] & OUT)) held++;
  return { least: Math.max(0, count.least - held), most: count.most - held };
}

export interface HoldingLimits {
  maxAssets: number;
  minPosition: number;
}

/** Undefined if neither limit can bind. */
export function holdingLimitsOf(assets: number, constraints?: Constraints): HoldingLimits | undefined {
  const { maxAssets = assets, minPosition = 0 } = constraints ?? {};
  if (!((Number.isInteger(maxAssets) || maxAssets === Number.POSITIVE_INFINITY) && maxAssets >= 1)) {
    throw new InputError(`maxAssets is ${maxAssets}. Give a whole number above 0.`);
  }
  if (!(Number.isFinite(minPosition) && minPosition >= 0)) {
    throw new InputError(`minPosition is ${minPosition}. Give a number of 0 or more.`);
  }
  return maxAssets < assets || minPosition > 0 ? { maxAssets: Math.min(maxAssets, assets), minPosition } : undefined;
}

export const isOptional = (open: number): boolean => open !== OUT && (open & OUT) !== 0;

export class Space {
  readonly maxAssets: number;
  readonly minPosition: number;
  readonly reach: Ends;
  /** The most that Σ|φ| can be. */
  readonly gross: number;

  constructor(
    readonly region: Region,
    limits: HoldingLimits,
  ) {
    this.maxAssets = limits.maxAssets;
    this.minPosition = limits.minPosition;
    this.reach = reachOf(region, limits.maxAssets);
    this.gross =
      region.net.max +
      2 *
        sumOfLargest(
          this.reach.lower.map((bound) => Math.max(0, -bound)),
          limits.maxAssets,
        );
    for (const { sum, max } of region.rows) {
      if (sum.kind === 'distance') this.gross = Math.min(this.gross, max + sizeOf(sum.centre));
    }
  }

  everything(): Options {
    const { minPosition, region, reach } = this;
    const choices = new Uint8Array(region.lower.length);
    for (let i = 0; i < choices.length; i++) {
      const [lower, upper] = [region.lower[i], region.upper[i]];
      if (lower <= 0 && upper >= 0 && reach.lower[i] <= NEAR_MISS && reach.upper[i] >= -NEAR_MISS) choices[i] = OUT;
      if (minPosition === 0) choices[i] |= lower < 0 || upper > 0 ? LONG : 0;
      else {
        if (Math.min(upper, reach.upper[i] + NEAR_MISS) >= minPosition) choices[i] |= LONG;
        if (Math.max(lower, reach.lower[i] - NEAR_MISS) <= -minPosition) choices[i] |= SHORT;
      }
    }
    const fitting = minPosition > 0 ? Math.floor((this.gross + LIMIT_TOLERANCE) / minPosition) : choices.length;
    return { choices, count: { least: 0, most: Math.min(this.maxAssets, fitting) } };
  }

  /** The least weight over the open states. */
  lowest(asset: number, open: number, { lower }: Ends = this.region): number {
    const { minPosition } = this;
    if (open & SHORT) return Math.min(lower[asset], -minPosition);
    const held = minPosition > 0 ? Math.max(lower[asset], minPosition) : lower[asset];
    return open === LONG ? held : open === OUT ? 0 : Math.min(held, 0);
  }

  highest(asset: number, open: number, { upper }: Ends = this.region): number {
    const { minPosition } = this;
    if (open & LONG) return Math.max(upper[asset], minPosition > 0 ? minPosition : open & OUT ? 0 : upper[asset]);
    return open & OUT ? 0 : Math.min(upper[asset], -minPosition);
  }

  stateOf(weight: number): number {
    return weight === 0 ? OUT : weight < 0 && this.minPosition > 0 ? SHORT : LONG;
  }

  isTooSmall(weight: number): boolean {
    return weight !== 0 && Math.abs(weight) < this.minPosition;
  }

  /** Whether the weights meet both limits. */
  admits(weights: Float64Array): boolean {
    let held = 0;
    for (let i = 0; i < weights.length; i++) {
      if (this.isTooSmall(weights[i])) return false;
      if (weights[i] !== 0) held++;
    }
    return held <= this.maxAssets;
  }

  /** Whether the weights lie between the ends of the open states. */
  spans(choices: Choices, weights: Float64Array): boolean {
    return weights.every((weight, i) => weight >= this.lowest(i, choices[i]) && weight <= this.highest(i, choices[i]));
  }

  /** Whether every portfolio between those ends meets both limits. */
  isConvex(choices: Choices): boolean {
    let alive = 0;
    for (let i = 0; i < choices.length; i++) {
      const open = choices[i];
      if (this.minPosition > 0 && open & (open - 1)) return false;
      if (open !== OUT) alive++;
    }
    return alive <= this.maxAssets;
  }
}
