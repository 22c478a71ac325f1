/** Which variables are free, and the running sums that follow from that. */
import { Doubles, doubles, Ints, ints, Longs, longs, unset } from './arrays';
import { addToGram, clearGram } from './gram';
import { gain, gainScale, loose, looseCount, pooledGain } from './hessian';
import { below, both, greater, lesser, minus, only, plusProduct, times, total } from './pairs';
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

export const AT_LOW = -1;
export const FREE = 0;

/** AT_LOW, FREE, or 1 at the upper bound. */
export let status = unset<Longs>();
/** The rows' sums over the columns, and ρ², with every free variable at 0. */
export let fixedSum = unset<Doubles>();
export let fixedRadiusSquared: f64 = 0;
export let looseFree = unset<Ints>();
export let looseFreeCount = 0;

let listed = unset<Ints>();
let listedGains = unset<Doubles>();

export function reserveActiveSet(mostVariables: i32, mostRows: i32): void {
  status = longs(mostVariables);
  fixedSum = doubles(mostRows);
  looseFree = ints(mostVariables);
  listed = ints(mostVariables);
  listedGains = doubles(mostVariables);
}

/** Of variables that would be at `x` if they had no bounds. A mask that holds is the number −1. */
export function statusOf(x: v128, lows: v128, highs: v128): v128 {
  return i64x2.sub(below(x, lows), below(highs, x));
}

export function areFree(statuses: v128): v128 {
  return i64x2.eq(statuses, both(0));
}

/** The bound that a variable rests on, or 0 if it is free. */
export function fixedValue(k: i32): f64 {
  return status[k] === FREE ? 0 : status[k] === AT_LOW ? low[k] : high[k];
}

function fixedValues(statuses: v128, lows: v128, highs: v128): v128 {
  return v128.or(only(i64x2.lt_s(statuses, both(0)), lows), only(i64x2.gt_s(statuses, both(0)), highs));
}

/** Finds every status, and builds every sum, afresh. */
export function rebuild(): void {
  const scale = both(gainScale);
  let count = 0;
  for (let k = 0, end = variables; k < end; k += 2) {
    const x = times(reducedCost.pair(k), times(gain.pair(k), scale));
    const lows = low.pair(k);
    const highs = high.pair(k);
    status.setPair(k, statusOf(x, lows, highs));
    const counts = f64x2.ne(v128.or(only(below(x, lows), lows), only(below(highs, x), highs)), origin.pair(k));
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
  const statuses = status;
  const gains = pooledGain;
  const list = listed;
  let count = 0;
  for (let k = 0, end = columns; k < end; k += 2) {
    const free = areFree(statuses.pair(k));
    if (v128.any_true(free)) count = list.appendWhere(count, k, only(free, below(both(0), gains.pair(k))));
  }
  for (let index = 0, out = listedGains; index < count; index++) out[index] = gains[list[index]];
  clearGram();
  addToGram(list, listedGains, count);
  listLooseFree();
}

/** Looks again at the listed variables, and returns how many changed status. */
export function update(candidates: Ints, count: i32): i32 {
  let changes = 0;
  let forGram = 0;
  for (let index = 0; index < count; index++) {
    const k = candidates[index];
    const x = reducedCost[k] * (gain[k] * gainScale);
    const was = status[k];
    const now = i32(x > high[k]) - i32(x < low[k]);
    if (now === was) continue;
    changes++;
    const before = fixedValue(k);
    status[k] = now;
    if (k >= columns) continue;
    if (fixedValue(k) !== before) moveFixed(k, before, fixedValue(k));
    if (pooledGain[k] === 0 || (was !== FREE && now !== FREE)) continue;
    listed[forGram] = k;
    listedGains[forGram++] = now === FREE ? pooledGain[k] : -pooledGain[k];
  }
  if (changes === 0) return 0;
  if (forGram > 0) addToGram(listed, listedGains, forGram);
  listLooseFree();
  if (looseCount === columns) recountFixedRadius();
  return changes;
}

function moveFixed(k: i32, from: f64, to: f64): void {
  const change = to - from;
  fixedRadiusSquared += change * ridgeWeight[k] * (to + from);
  const sums = fixedSum;
  const stride = columns;
  for (let j = 0, end = rows, cell = table.from(k); j < end; j++, cell = cell.from(stride)) sums[j] += change * cell[0];
  const row = groupRowOf(k);
  if (row >= 0) fixedSum[row] += change;
}

/** The running sum keeps the rounding error of its largest past value, which near cash is all of it. */
function recountFixedRadius(): void {
  let sum = both(0);
  for (let k = 0; k < columns; k += 2) {
    const x = fixedValues(status.pair(k), low.pair(k), high.pair(k));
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
    const lows = low.pair(k);
    const highs = high.pair(k);
    const statuses = status.pair(k);
    const ifFree = only(areFree(statuses), lesser(greater(x, lows), highs));
    out.setPair(k, v128.or(ifFree, fixedValues(statuses, lows, highs)));
  }
}
