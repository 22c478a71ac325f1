/**
 * Moves the multipliers along the plan. Reduced costs are updated, never recomputed. A free variable with almost no
 * curvature then has a tiny one that is exact to its own last digit, so linear programs and cash need no special case.
 */
import { AT_LOW, areFree, FREE, status, statusOf, update } from './active-set';
import { Doubles, Ints, ints, unset } from './arrays';
import { moveReducedCosts } from './gram';
import { gain, gainScale, updateLooseGains } from './hessian';
import { heights, slopes, starts, stepFor } from './line-search';
import { both, larger, minus, only, plus, smaller, times, total } from './pairs';
import {
  costDrop,
  damping,
  dearestEquation,
  descent,
  direction,
  findCostDrops,
  largestFrom,
  multipliers,
  shortfall,
} from './plan';
import { budgetRow, groups, high, inversePenalty, low, reducedCost, rows, size, variables } from './program';

/** The variables whose status may change along the step. */
let candidates = unset<Ints>();

export function reserveStep(mostVariables: i32): void {
  candidates = ints(mostVariables);
}

/** Follows the plan as far as the dual falls. Returns how many variables changed status: with none, it is solved. */
export function step(): i32 {
  updateLooseGains();
  findCostDrops();
  const drops = costDrop;
  const gains = gain;
  const costs = reducedCost;
  const lows = low;
  const highs = high;
  const statuses = status;
  const scale = both(gainScale);
  let freeSlope = both(0);
  let count = 0;
  for (let k = 0, end = variables; k < end; k += 2) {
    const drop = drops.pair(k);
    const rate = times(gains.pair(k), scale);
    const from = times(costs.pair(k), rate);
    const fall = times(drop, rate);
    const bottom = lows.pair(k);
    const top = highs.pair(k);
    const was = statuses.pair(k);
    const differences = v128.or(
      v128.xor(statusOf(from, bottom, top), was),
      v128.xor(statusOf(minus(from, fall), bottom, top), was),
    );
    freeSlope = plus(freeSlope, only(areFree(v128.or(differences, was)), times(drop, fall)));
    if (v128.any_true(differences)) count = candidates.appendWhere(count, k, i64x2.ne(differences, both(0)));
  }

  const length = Math.min(longestStep(), count === 0 ? 1 : bestLength(count, total(freeSlope)));
  advance(length);
  moveReducedCosts(direction, length);
  const changes = update(candidates, count);
  return length < 1 - 1e-9 || shortfall(true) > 1e-12 ? max(1, changes) : changes;
}

/** Needs the plan's cost drops, and leaves the statuses and running sums behind. */
export function advance(length: f64): void {
  const lengths = both(length);
  subtract(reducedCost, costDrop, lengths, variables);
  subtract(multipliers, direction, f64x2.neg(lengths), rows + groups);
}

function subtract(values: Doubles, changes: Doubles, scale: v128, count: i32): void {
  for (let k = 0; k < count; k += 2) values.setPair(k, minus(values.pair(k), times(scale, changes.pair(k))));
}

/** The exact line search. `freeSlope` is the dual's curvature from the variables that stay free. */
function bestLength(count: i32, freeSlope: f64): f64 {
  let lineSlope = freeSlope;
  for (let row = 0; row < rows + groups; row++) {
    lineSlope += (inversePenalty[row] > 0 ? inversePenalty[row] / 2 : damping) * direction[row] * direction[row];
  }
  let rise = descent;
  let ramps = 0;
  for (let index = 0; index < count; index++) {
    const k = candidates[index];
    const drop = costDrop[k];
    const rate = gain[k] * gainScale;
    const from = reducedCost[k] * rate;
    const fall = drop * rate;
    const x = smaller(larger(from, low[k]), high[k]);
    // After a change of ridge, a variable need not be where the plan took it to be.
    rise += drop * (x - (status[k] === FREE ? from : status[k] === AT_LOW ? low[k] : high[k]));
    const height = drop * (x - (drop > 0 ? low[k] : high[k]));
    starts[ramps] = (from - x) / fall;
    slopes[ramps] = drop * fall;
    heights[ramps] = height;
    ramps += i32(height > 0);
  }
  return stepFor(ramps, rise, lineSlope, 1);
}

/** Where limits repeat each other the dual has a flat valley, along which the multipliers must not be dragged. */
function longestStep(): f64 {
  if (rows + groups === budgetRow + 1) return 1;
  return (size + 4 * dearestEquation()) / largestFrom(direction, budgetRow + 1);
}
