/** The perspective relaxation's switches: for each asset a number from 0 to 1, negated for a short position. */
import {
  type Choices,
  type Count,
  HELD,
  isOptional,
  LONG,
  type Options,
  OUT,
  SHORT,
  type Space,
  slotsOf,
} from './choices.ts';
import { partition, sizeOf } from './lists.ts';
import type { Selection } from './restrict.ts';

export type Switches = Float64Array;

/** A smaller switch would only make an asset's variance huge. */
const LEAST_SWITCH = 1e-3;

/** The level nearest to 0 at which Σ clip(value − level), each clipped to 0 and 1, is within the count. */
function levelFor(values: number[], { least, most }: Count): number {
  let [low, high, level] = [-1, 0, 0];
  for (const value of values) {
    low = Math.min(low, value - 1);
    high = Math.max(high, value);
  }
  let total = Number.NaN;
  // Newton's method on a function of straight pieces, kept within a bracket.
  for (let steps = 0; steps < 100; steps++) {
    let [sum, partial] = [0, 0];
    for (const value of values) {
      if (value >= level + 1) sum++;
      else if (value > level) {
        sum += value - level;
        partial++;
      }
    }
    if (steps === 0) total = Math.max(least, Math.min(sum, most));
    if (Math.abs(sum - total) < 1e-11) break;
    if (sum > total) low = level;
    else high = level;
    const next = level + (sum - total) / partial;
    level = next > low && next < high ? next : (low + high) / 2;
  }
  return level;
}

/** The switches nearest to `wanted` that the options allow. `wanted` has no signs, and `sides` gives them. */
export function project(options: Options, sides: Uint8Array, wanted: (asset: number) => number): Switches {
  const { choices } = options;
  const sizes: number[] = [];
  for (let i = 0; i < choices.length; i++) if (isOptional(choices[i])) sizes.push(wanted(i));
  const level = levelFor(sizes, slotsOf(options));
  const switches = new Float64Array(choices.length);
  for (let i = 0, k = 0; i < choices.length; i++) {
    if (choices[i] === OUT) continue;
    const size = choices[i] & OUT ? sizes[k++] - level : 1;
    if (!(size >= LEAST_SWITCH)) continue;
    const side = (choices[i] & HELD) === HELD ? sides[i] : choices[i] & HELD;
    switches[i] = (side === SHORT ? -1 : 1) * (size > 1 - 1e-9 ? 1 : size);
  }
  return switches;
}

/** Switches in proportion to the weights' sizes, as large as the two limits allow. */
export function switchesOf(space: Space, weights: Float64Array): Switches {
  const sizes = new Float64Array(weights.length);
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(weights[i]);
  let rest = sizeOf(sizes);
  let slots = space.maxAssets;
  partition(sizes, sizes.length, sizes.length - slots);
  sizes.subarray(-slots).sort();
  for (let k = sizes.length - 1; slots > 1 && sizes[k] * slots > rest; k--, slots--) rest -= sizes[k];
  const unit = Math.max(rest / slots, space.minPosition, Number.MIN_VALUE);
  for (let i = 0; i < sizes.length; i++) {
    sizes[i] = (space.stateOf(weights[i]) === SHORT ? -1 : 1) * Math.min(1, Math.abs(weights[i]) / unit);
  }
  return sizes;
}

export function switchedOn(space: Space, switches: Switches): Selection {
  const selection: Selection = { assets: [], switches: [], lower: [], upper: [] };
  for (let i = 0; i < switches.length; i++) {
    if (switches[i] === 0) continue;
    const size = Math.abs(switches[i]);
    const state = switches[i] < 0 ? SHORT : LONG;
    const ends = size === 1 ? space.region : space.reach;
    selection.assets.push(i);
    selection.switches.push(size);
    selection.lower.push(size * space.lowest(i, state, ends));
    selection.upper.push(size * space.highest(i, state, ends));
  }
  return selection;
}

/** Every asset that may be held, between the ends of its open states. */
export function spanned(space: Space, choices: Choices): Selection {
  const assets: number[] = [];
  for (let i = 0; i < choices.length; i++) if (choices[i] !== OUT) assets.push(i);
  return {
    assets,
    switches: assets.map(() => 1),
    lower: assets.map((i) => space.lowest(i, choices[i])),
    upper: assets.map((i) => space.highest(i, choices[i])),
  };
}

/** Holds the assets that must be held, and `count` more by the size of their switches. */
export function rounded(choices: Choices, switches: Switches, count: number): Choices {
  const result = new Uint8Array(choices.length);
  const sizes = new Float64Array(choices.length);
  let length = 0;
  for (let i = 0; i < choices.length; i++)
    if (isOptional(choices[i]) && switches[i] !== 0) sizes[length++] = Math.abs(switches[i]);
  let threshold = count > 0 ? Number.MIN_VALUE : Number.POSITIVE_INFINITY;
  if (count > 0 && count <= length) {
    partition(sizes, length, length - count);
    threshold = sizes[length - count];
  }
  let ties = count;
  for (let k = 0; k < length; k++) if (sizes[k] > threshold) ties--;
  for (let i = 0; i < choices.length; i++) {
    const size = choices[i] === OUT ? 0 : Math.abs(switches[i]);
    const isHeld = !(choices[i] & OUT) || size > threshold || (size === threshold && ties-- > 0);
    const sides = choices[i] & HELD;
    result[i] = !isHeld ? OUT : sides !== HELD ? sides : switches[i] < 0 ? SHORT : LONG;
  }
  return result;
}
