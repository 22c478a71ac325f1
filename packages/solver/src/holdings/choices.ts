/** What `maxAssets` and `minPosition` leave each asset to choose from. */
import { InputError } from '@robustfolio/core';
import { NEAR_MISS } from '../limits/workable.ts';
import type { Constraints } from '../problem.ts';
import type { Region } from '../region.ts';

/** Without `minPosition` there is no gap around 0, and LONG stands for an asset's whole range. */
export const OUT = 1;
export const LONG = 2;
export const SHORT = 4;
export const HELD = LONG | SHORT;
export const STATES = [OUT, LONG, SHORT];

/** For each asset, the sum of the states that are still open to it. */
export type Choices = Uint8Array;

export interface HoldingLimits {
  maxAssets: number;
  minPosition: number;
}

interface Ends {
  lower: Float64Array;
  upper: Float64Array;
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
  /** The weight bounds, drawn in to what the other limits let one asset reach. */
  readonly reach: Ends;

  constructor(
    readonly region: Region,
    limits: HoldingLimits,
  ) {
    this.maxAssets = limits.maxAssets;
    this.minPosition = limits.minPosition;
    this.reach = reachOf(region, limits.maxAssets);
  }

  allChoices(): Choices {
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
    return choices;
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
    for (const weight of weights) {
      if (this.isTooSmall(weight)) return false;
      if (weight !== 0) held++;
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
    for (const open of choices) {
      if (this.minPosition > 0 && open & (open - 1)) return false;
      if (open !== OUT) alive++;
    }
    return alive <= this.maxAssets;
  }

  /** How many more assets may be held, beside those that must be. */
  slots(choices: Choices): number {
    let slots = this.maxAssets;
    for (let i = 0; i < choices.length; i++) if (!(choices[i] & OUT)) slots--;
    return slots;
  }
}

function reachOf(region: Region, maxAssets: number): Ends {
  const { net, rows } = region;
  const [lower, upper] = [region.lower.slice(), region.upper.slice()];
  const narrow = (i: number, least: number, most: number): void => {
    const slack = 1e-12 * (1 + Math.min(Math.abs(least), Math.abs(most)));
    if (most + slack < upper[i]) upper[i] = Math.max(most + slack, lower[i]);
    if (least - slack > lower[i]) lower[i] = Math.min(least - slack, upper[i]);
  };
  const narrowWithin = (assets: readonly number[], min: number, max: number): void => {
    let [floor, lowest, ceiling, highest] = [0, 0, 0, 0];
    for (const i of assets) {
      floor += Math.min(0, lower[i]);
      ceiling += Math.max(0, upper[i]);
      [lowest, highest] = [Math.min(lowest, lower[i]), Math.max(highest, upper[i])];
    }
    // Beside an asset that is held there is room for one other fewer than beside one that is not.
    const [beside, without] = [maxAssets - 1, maxAssets].map((others) => ({
      least: min - (others && Math.min(ceiling, others * highest)),
      most: max - (others && Math.max(floor, others * lowest)),
    }));
    const least = Math.min(beside.least, without.least > NEAR_MISS ? beside.least : 0);
    const most = Math.max(beside.most, without.most < -NEAR_MISS ? beside.most : 0);
    for (const i of assets) narrow(i, least, most);
  };
  for (const { sum, max } of rows) {
    if (sum.kind !== 'distance') continue;
    // What is bought and what is sold differ by the change in the net exposure.
    const total = sum.centre.reduce((all, centre) => all + centre, 0);
    const [bought, sold] = [Math.min(max, (max + net.max - total) / 2), Math.min(max, (max + total - net.min) / 2)];
    for (let i = 0; i < lower.length; i++) narrow(i, sum.centre[i] - sold, sum.centre[i] + bought);
  }
  for (const { sum, min, max } of rows) if (sum.kind === 'members') narrowWithin(sum.assets, min, max);
  narrowWithin(Array.from(lower.keys()), net.min, net.max);
  return { lower, upper };
}
