/**
 * Newton's matrix, gainScale × Gram + a diagonal, as LDLᵀ. The groups are eliminated first. Their block is diagonal, so
 * each costs one row of Lᵀ, with an entry for every dense row, and causes no fill.
 */
import { Doubles, doubles, unset } from './arrays';
import { combineRows } from './dense';
import { gram, gramDiagonal, gramStride, strideFor } from './gram';
import { gainScale } from './hessian';
import { both, larger, minus, plusProduct, times } from './pairs';
import { groups, rows } from './program';

/** A pivot that cancels to less than this share of its entry is noise. Raising it keeps Newton's step downhill. */
const LEAST_PIVOT = 1e-14;

/** D, by the program's rows. */
export let pivot = unset<Doubles>();

/** Lᵀ right of the diagonal, in the order of elimination. */
let upper = unset<Doubles>();
let weights = unset<Doubles>();
let sums = unset<Doubles>();

export function reserveLdl(mostRows: i32, mostGroups: i32): void {
  pivot = doubles(mostRows + mostGroups);
  upper = doubles((mostRows + mostGroups) * strideFor(mostRows));
  weights = doubles(mostRows + mostGroups);
  sums = doubles(mostRows);
}

function upperRow(row: i32): Doubles {
  return upper.from((row < rows ? groups + row : row - rows) * gramStride);
}

export function factorise(diagonal: Doubles): void {
  const width = gramStride;
  for (let row = rows; row < rows + groups; row++) {
    pivot[row] = larger(0, gainScale * gramDiagonal(row)) + diagonal[row];
    const scale = both(gainScale / pivot[row]);
    const out = upperRow(row);
    for (let j = 0; j < rows; j += 2) out.setPair(j, times(scale, gram.pair(row * width + j)));
  }
  const dense = upperRow(0);
  const scale = both(gainScale);
  for (let i = 0; i < rows; i++) {
    for (let g = 0; g < groups; g++) weights[g] = upper[g * width + i] * pivot[rows + g];
    for (let k = 0; k < i; k++) weights[groups + k] = dense[k * width + i] * pivot[k];
    const first = i & ~1;
    combineRows(upper.from(first), width, groups + i, rows - first, weights, sums.from(first));
    const entries = gram.from(i * width);
    const entry = larger(0, gainScale * entries[i]) + diagonal[i];
    pivot[i] = larger(entry - sums[i], LEAST_PIVOT * entry);
    const inverse = both(1 / pivot[i]);
    const out = dense.from(i * width);
    for (let j = first; j < rows; j += 2)
      out.setPair(j, times(minus(times(scale, entries.pair(j)), sums.pair(j)), inverse));
  }
}

/**
 * Adds weight × z × zᵀ, where z is `column` in the dense rows and 1 in `groupRow`, if that is not −1. Unlike a sum of
 * matrices, Givens rotations keep the light terms when one weight is 1e14 times another. Overwrites `column`.
 */
export function addRankOne(column: Doubles, groupRow: i32, weight: f64): void {
  let remaining = groupRow < 0 ? weight : rotate(groupRow, 1, column, 0, weight);
  for (let j = 0; j < rows; j++) if (column[j] !== 0) remaining = rotate(j, column[j], column, (j + 1) & ~1, remaining);
}

/** One rotation, without square roots (Gentleman, 1973). Returns the weight that remains. */
function rotate(row: i32, lead: f64, column: Doubles, first: i32, weight: f64): f64 {
  const grown = pivot[row] + weight * lead * lead;
  const kept = pivot[row] / grown;
  const added = both((weight * lead) / grown);
  pivot[row] = grown;
  const entries = upperRow(row);
  for (let j = first; j < rows; j += 2) {
    const entry = entries.pair(j);
    const value = column.pair(j);
    entries.setPair(j, plusProduct(times(both(kept), entry), added, value));
    column.setPair(j, minus(value, times(both(lead), entry)));
  }
  return weight * kept;
}

/**
 * Solves in place, and returns rightᵀ·solution as a sum of squares, which cannot cancel.
 * What the rows before it leave of a row's right side counts as 0 if it is within the row's `play`.
 */
export function solveInPlace(right: Doubles, play: Doubles): f64 {
  for (let row = rows; row < rows + groups; row++) eliminate(right, play, row, 0);
  for (let i = 0; i < rows; i++) eliminate(right, play, i, i + 1);
  let product: f64 = 0;
  for (let i = rows - 1; i >= 0; i--) product += substitute(right, i, i + 1);
  for (let row = rows; row < rows + groups; row++) product += substitute(right, row, 0);
  return product;
}

function eliminate(right: Doubles, play: Doubles, row: i32, first: i32): void {
  if (abs(right[row]) < play[row]) right[row] = 0;
  const value = right[row];
  const entries = upperRow(row);
  for (let j = first; j < rows; j++) right[j] -= entries[j] * value;
}

function substitute(right: Doubles, row: i32, first: i32): f64 {
  const value = right[row];
  const quotient = value / pivot[row];
  const entries = upperRow(row);
  let sum = quotient;
  for (let j = rows - 1; j >= first; j--) sum -= entries[j] * right[j];
  right[row] = sum;
  return quotient * value;
}
