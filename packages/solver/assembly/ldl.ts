/**
 * Newton's matrix, gainScale × Gram + a diagonal, as LDLᵀ. The groups are eliminated first. Their block is diagonal, so
 * each costs one row of Lᵀ, with an entry for every dense row, and causes no fill.
 */
import { addressOf, Doubles, doubles, unset } from './arrays';
import { gram, gramDiagonal, gramStride, strideFor } from './gram';
import { gainScale } from './hessian';
import { both, larger, minus, plusProduct, smaller, times } from './pairs';
import { groups, rows } from './program';

/** A pivot that cancels to less than this share of its entry is noise. Raising it keeps Newton's step downhill. */
const LEAST_PIVOT = 1e-14;

/** D, by the program's rows. */
export let pivot = unset<Doubles>();

/** Lᵀ right of the diagonal, in the order of elimination. */
let upper = unset<Doubles>();
/** For each row of Lᵀ so far, what it takes off the two rows in hand. */
let weights = unset<Doubles>();

export function reserveLdl(mostRows: i32, mostGroups: i32): void {
  pivot = doubles(mostRows + mostGroups);
  upper = doubles((mostRows + mostGroups + 1) * strideFor(mostRows));
  weights = doubles(2 * (mostRows + mostGroups));
}

function upperRow(row: i32): Doubles {
  return upper.from((row < rows ? groups + row : row - rows) * gramStride);
}

export function factorise(diagonal: Doubles): void {
  for (let row = rows; row < rows + groups; row++) {
    pivot[row] = larger(0, gainScale * gramDiagonal(row)) + diagonal[row];
    const scale = both(gainScale / pivot[row]);
    const entries = gram.from(row * gramStride);
    const out = upperRow(row);
    for (let j = 0; j < rows; j += 2) out.setPair(j, times(scale, entries.pair(j)));
  }
  for (let i = 0; i < rows; i += 2) {
    listWeights(upperRow(rows).from(i), pivot.from(rows), groups, weights);
    listWeights(upperRow(0).from(i), pivot, i, weights.from(2 * groups));
    factoriseTwoRows(i, diagonal);
  }
}

function listWeights(column: Doubles, pivots: Doubles, count: i32, out: Doubles): void {
  const stride = gramStride;
  for (let k = 0, cells = column; k < count; k++, cells = cells.from(stride)) {
    out.setPair(2 * k, times(cells.pair(0), both(pivots[k])));
  }
}

/** Rows i and i + 1, four columns at a time, in registers. If there is no row i + 1, what stands for it is not used. */
function factoriseTwoRows(i: i32, diagonal: Doubles): void {
  const stride = gramStride;
  const scale = both(gainScale);
  const first = gram.from(i * stride);
  const second = first.from(stride);
  const out = upperRow(i);
  const list = weights;
  const listEnd = 2 * (groups + i);
  let firstInverse = both(0);
  let secondInverse = firstInverse;
  let link = firstInverse;
  for (let j = i; j < rows; j += 4) {
    let a0 = times(scale, first.pair(j));
    let a1 = times(scale, first.pair(j + 2));
    let b0 = times(scale, second.pair(j));
    let b1 = times(scale, second.pair(j + 2));
    for (let k = 0, cells = upper.from(j); k < listEnd; k += 2, cells = cells.from(stride)) {
      const left = cells.pair(0);
      const right = v128.load(addressOf(cells, 0), 16);
      const a = v128.load64_splat(addressOf(list, k));
      const b = v128.load64_splat(addressOf(list, k), 8);
      a0 = minus(a0, times(a, left));
      a1 = minus(a1, times(a, right));
      b0 = minus(b0, times(b, left));
      b1 = minus(b1, times(b, right));
    }
    if (j === i) {
      firstInverse = both(1 / setPivot(i, f64x2.extract_lane(a0, 0), gainScale * first[i], diagonal[i]));
      const between = f64x2.extract_lane(a0, 1);
      link = times(both(between), firstInverse);
      const rest = f64x2.extract_lane(b0, 1) - between * f64x2.extract_lane(link, 0);
      if (i + 1 < rows) secondInverse = both(1 / setPivot(i + 1, rest, gainScale * second[i + 1], diagonal[i + 1]));
    }
    out.setPair(j, times(a0, firstInverse));
    out.setPair(j + 2, times(a1, firstInverse));
    out.setPair(stride + j, times(minus(b0, times(link, a0)), secondInverse));
    out.setPair(stride + j + 2, times(minus(b1, times(link, a1)), secondInverse));
  }
}

/** `rest` is what the rows before leave of the Gram matrix's `entry`, which rounding may have taken below 0. */
function setPivot(row: i32, rest: f64, entry: f64, diagonal: f64): f64 {
  const value = larger(rest + (diagonal - smaller(entry, 0)), LEAST_PIVOT * (larger(entry, 0) + diagonal));
  pivot[row] = value;
  return value;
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
 * Returns rightᵀ·solution as a sum of squares, which cannot cancel.
 * What the rows before it leave of a row's right side counts as 0 if it is within the row's `play`.
 */
export function solve(right: Doubles, play: Doubles, out: Doubles): f64 {
  const size = rows;
  const stride = gramStride;
  for (let row = 0; row < size + groups; row += 2) out.setPair(row, right.pair(row));
  for (let row = size; row < size + groups; row++) {
    if (abs(out[row]) < play[row]) out[row] = 0;
    const value = out[row];
    const entries = upperRow(row);
    for (let j = 0; j < size; j++) out[j] -= entries[j] * value;
  }
  const dense = upperRow(0);
  for (let i = 0; i < size; i++) {
    let rest = out[i];
    for (let k = 0, cell = dense.from(i); k < i; k++, cell = cell.from(stride)) rest -= cell[0] * out[k];
    out[i] = abs(rest) < play[i] ? 0 : rest;
  }
  let product: f64 = 0;
  for (let turn = 0; turn < size + groups; turn++) {
    const row = turn < size ? size - 1 - turn : turn;
    const entries = turn < size ? dense.from(row * stride) : upper.from((row - size) * stride);
    let sum = out[row] / pivot[row];
    product += sum * out[row];
    for (let j = size - 1, last = turn < size ? row : -1; j > last; j--) sum -= entries[j] * out[j];
    out[row] = sum;
  }
  return product;
}
