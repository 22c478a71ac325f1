/** Which variables are free, and the running sums that follow from that. */
import { Doubles, doubles, Ints, ints, unset } from './arrays';
import { addToGram, clearGram, finishGram } from './gram';
import { gain, gainScale, loose, looseCount, pooledGain } from './hessian';
import { below, both, choose, except, greater, lesser, minus, only, plusProduct, times, total } from './pairs';
import {
  columns,
  groupRowOf,
  groups,
  high,
  low,
  origin,
  reducedCost,
  ridgeWeight,
  rows,
  table,
  variables,
} from './program';

export const AT_LOW: f64 = -1;
export const FREE: f64 = 0;
export const AT_HIGH: f64 = 1;

export let status = unset<Doubles>();
/** The rows' sums over the columns, and ρ², with every free variable at 0. */
export let fixedSum = unset<Doubles>();
export let fixedRadiusSquared: f64 = 0;
export let looseFree = unset<Ints>();
export let looseFreeCount = 0;

let listed = unset<Ints>();

export function reserveActiveSet(mostVariables: i32, mostRows: i32): void {
  status = doubles(mostVariables);
  fixedSum = doubles(mostRows);
  looseFree = ints(mostVariables);
  listed = ints(mostVariables);
}

/** Of variables that would be at `x` if they had no bounds. */
export function statusOf(x: v128, lows: v128, highs: v128): v128 {
  return minus(only(below(highs, x), both(1)), only(below(x, lows), both(1)));
}

export function areFree(k: i32): v128 {
  return f64x2.eq(status.pair(k), both(FREE));
}

/** The bound that a variable rests on, or 0 if it is free. */
export function fixedValue(k: i32): f64 {
  return status[k] === FREE ? 0 : status[k] === AT_LOW ? low[k] : high[k];
}

function fixedValues(k: i32): v128 {
  return except(areFree(k), choose(below(status.pair(k), both(FREE)), low.pair(k), high.pair(k)));
}

/** Finds every status, and builds every sum, afresh. */
export function rebuild(): void {
  const scale = both(gainScale);
  let count = 0;
  for (let k = 0; k < variables; k += 2) {
    const x = times(reducedCost.pair(k), times(gain.pair(k), scale));
    status.setPair(k, statusOf(x, low.pair(k), high.pair(k)));
    const counts = f64x2.ne(fixedValues(k), origin.pair(k));
    if (v128.any_true(counts)) count = listed.appendWhere(count, k, counts);
  }
  fixedSum.fill(0, rows + groups);
  fixedRadiusSquared = 0;
  for (let index = 0; index < count && listed[index] < columns; index++) {
    moveFixed(listed[index], origin[listed[index]], fixedValue(listed[index]));
  }
  rebuildGram();
}

/** For new gains, with the statuses as they are. */
export function rebuildGram(): void {
  let count = 0;
  for (let k = 0; k < columns; k += 2) {
    count = listed.appendWhere(count, k, only(areFree(k), below(both(0), pooledGain.pair(k))));
  }
  clearGram();
  for (let index = 0; index < count; index++) addToGram(listed[index], pooledGain[listed[index]]);
  finishGram();
  listLooseFree();
}

/** Looks again at the listed variables, and returns how many changed status. */
export function update(candidates: Ints, count: i32): i32 {
  let changes = 0;
  for (let index = 0; index < count; index++) {
    const k = candidates[index];
    const x = reducedCost[k] * (gain[k] * gainScale);
    const was = status[k];
    const now = f64(i32(x > high[k]) - i32(x < low[k]));
    if (now === was) continue;
    changes++;
    const before = fixedValue(k);
    status[k] = now;
    if (k >= columns) continue;
    if (fixedValue(k) !== before) moveFixed(k, before, fixedValue(k));
    if (pooledGain[k] > 0 && (was === FREE || now === FREE))
      addToGram(k, now === FREE ? pooledGain[k] : -pooledGain[k]);
  }
  if (changes === 0) return 0;
  finishGram();
  listLooseFree();
  if (looseCount === columns) recountFixedRadius();
  return changes;
}

function moveFixed(k: i32, from: f64, to: f64): void {
  const change = to - from;
  fixedRadiusSquared += change * ridgeWeight[k] * (to + from);
  for (let j = 0; j < rows; j++) fixedSum[j] += change * table[j * columns + k];
  const row = groupRowOf(k);
  if (row >= 0) fixedSum[row] += change;
}

/** The running sum keeps the rounding error of its largest past value, which near cash is all of it. */
function recountFixedRadius(): void {
  let sum = both(0);
  for (let k = 0; k < columns; k += 2) {
    const x = fixedValues(k);
    const squares = minus(times(x, x), times(origin.pair(k), origin.pair(k)));
    sum = plusProduct(sum, ridgeWeight.pair(k), squares);
  }
  fixedRadiusSquared = total(sum);
}

function listLooseFree(): void {
  let count = 0;
  for (let index = 0; index < looseCount; index++) {
    looseFree[count] = loose[index];
    count += i32(status[loose[index]] === FREE);
  }
  looseFreeCount = count;
}

/** The columns' values, at the ridge of the last step. */
export function readValues(out: Doubles): void {
  const scale = both(gainScale);
  for (let k = 0; k < columns; k += 2) {
    const x = times(reducedCost.pair(k), times(gain.pair(k), scale));
    out.setPair(k, choose(areFree(k), lesser(greater(x, low.pair(k)), high.pair(k)), fixedValues(k)));
  }
}
