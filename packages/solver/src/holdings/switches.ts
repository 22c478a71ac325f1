/** The perspective relaxation's switches: for each asset a number from 0 to 1, negated for a short position. */
import { type Choices, HELD, isOptional, LONG, OUT, SHORT, type Space } from './choices.ts';
import type { Selection } from './restrict.ts';

export type Switches = Float64Array;

/** A smaller switch would only make an asset's variance huge. */
const LEAST_SWITCH = 1e-3;

/** The level at which Σ clip(valueₖ − level) over 0 to 1 is `total`, by bisection among the values that still matter. */
function levelFor(values: number[], total: number, least: number): number {
  let [low, high] = [least, Math.max(least, ...values)];
  let [open, full] = [values, 0];
  for (let steps = 0; steps < 60 && high - low > 1e-13; steps++) {
    const level = (low + high) / 2;
    let sum = full;
    for (const value of open) sum += Math.max(0, Math.min(1, value - level));
    if (sum > total) low = level;
    else high = level;
    const rest = open.filter((value) => value > low && value < high + 1);
    for (const value of open) if (value >= high + 1) full++;
    open = rest;
    if (open.length > 0 && open.every((value) => value >= high && value <= low + 1)) {
      return Math.max(least, (open.reduce((all, value) => all + value, full) - total) / open.length);
    }
  }
  return high;
}

/** The switches nearest to `wanted` that the choices allow. `wanted` has no signs, and `sideOf` gives them. */
export function project(
  space: Space,
  choices: Choices,
  wanted: Float64Array,
  sideOf: (asset: number) => number,
): Switches {
  const optional: number[] = [];
  for (let i = 0; i < choices.length; i++) if (isOptional(choices[i]) && wanted[i] > 0) optional.push(wanted[i]);
  const level = levelFor(optional, space.slots(choices), 0);
  const switches = new Float64Array(choices.length);
  for (let i = 0; i < choices.length; i++) {
    const size = choices[i] & OUT ? wanted[i] - level : 1;
    if (choices[i] === OUT || size < LEAST_SWITCH) continue;
    const side = (choices[i] & HELD) === HELD ? sideOf(i) : choices[i] & HELD;
    switches[i] = (side === SHORT ? -1 : 1) * (size > 1 - 1e-9 ? 1 : size);
  }
  return switches;
}

/** Switches in proportion to the weights' sizes, as large as the two limits allow. */
export function switchesOf(space: Space, weights: Float64Array): Switches {
  const sizes = weights.map(Math.abs).sort();
  let rest = sizes.reduce((sum, size) => sum + size, 0);
  let slots = space.maxAssets;
  for (let k = sizes.length - 1; slots > 1 && sizes[k] * slots > rest; k--, slots--) rest -= sizes[k];
  const unit = Math.max(rest / slots, space.minPosition, Number.MIN_VALUE);
  return weights.map((weight) => (space.stateOf(weight) === SHORT ? -1 : 1) * Math.min(1, Math.abs(weight) / unit));
}

export function switchedOn(space: Space, switches: Switches): Selection {
  const selection: Selection = { assets: [], switches: [], lower: [], upper: [] };
  switches.forEach((signed, i) => {
    if (signed === 0) return;
    const [size, state] = [Math.abs(signed), signed < 0 ? SHORT : LONG];
    const ends = size === 1 ? space.region : space.reach;
    selection.assets.push(i);
    selection.switches.push(size);
    selection.lower.push(size * space.lowest(i, state, ends));
    selection.upper.push(size * space.highest(i, state, ends));
  });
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
  const result = choices.map((open) => (open & OUT ? OUT : open));
  const optional: number[] = [];
  for (let i = 0; i < choices.length; i++) if (isOptional(choices[i]) && switches[i] !== 0) optional.push(i);
  optional.sort((one, other) => Math.abs(switches[other]) - Math.abs(switches[one]));
  for (const i of optional.slice(0, Math.max(0, count))) result[i] = choices[i] & HELD;
  return result.map((open, i) => (open === HELD ? (switches[i] < 0 ? SHORT : LONG) : open));
}
