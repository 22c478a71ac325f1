/** Products with a table whose rows lie one after another, `stride` values apart. */
import { addressOf, Doubles, doubles, Ints, unset } from './arrays';
import { both, plus, plusProduct, times, total, totals } from './pairs';

/** Columns gathered for one update of a Gram matrix: few enough to stay in the first cache. */
export const BATCH = 104;

/** In bytes. As a load's second argument, a constant offset goes into the instruction and costs nothing. */
const PAIR = 16;
const ROW = 8 * BATCH;

let gathered = unset<Doubles>();
/** The last batch's columns, each times its weight. Rows are BATCH apart. */
export let weighted = unset<Doubles>();

export function reserveDense(mostRows: i32): void {
  gathered = doubles((mostRows + 4) * BATCH);
  weighted = doubles((mostRows + 2) * BATCH);
}

/** out = Σⱼ weightsⱼ × rowⱼ. Eight columns at a time, so that four sums stay in registers. */
export function combineRows(table: Doubles, stride: i32, rows: i32, length: i32, weights: Doubles, out: Doubles): void {
  for (let k = 0; k < length; k += 8) {
    let a = both(0);
    let b = a;
    let c = a;
    let d = a;
    let cells = table.from(k);
    for (let j = 0; j < rows; j++) {
      const weight = both(weights[j]);
      a = plusProduct(a, weight, cells.pair(0));
      b = plusProduct(b, weight, v128.load(addressOf(cells, 0), PAIR));
      c = plusProduct(c, weight, v128.load(addressOf(cells, 0), 2 * PAIR));
      d = plusProduct(d, weight, v128.load(addressOf(cells, 0), 3 * PAIR));
      cells = cells.from(stride);
    }
    out.setPair(k, a);
    out.setPair(k + 2, b);
    out.setPair(k + 4, c);
    out.setPair(k + 6, d);
  }
}

/** outⱼ = rowⱼ · vector. Two rows at a time, which share each load of the vector. */
export function multiply(table: Doubles, stride: i32, rows: i32, length: i32, vector: Doubles, out: Doubles): void {
  for (let j = 0; j < rows; j += 2) {
    const one = table.from(j * stride);
    const other = j + 1 < rows ? one.from(stride) : one;
    let a = both(0);
    let b = a;
    let c = a;
    let d = a;
    let k = 0;
    for (; k + 3 < length; k += 4) {
      const x = vector.pair(k);
      const y = v128.load(addressOf(vector, k), PAIR);
      a = plusProduct(a, x, one.pair(k));
      b = plusProduct(b, y, v128.load(addressOf(one, k), PAIR));
      c = plusProduct(c, x, other.pair(k));
      d = plusProduct(d, y, v128.load(addressOf(other, k), PAIR));
    }
    let sums = totals(plus(a, b), plus(c, d));
    for (; k < length; k++) sums = plusProduct(sums, both(vector[k]), f64x2(one[k], other[k]));
    out.setPair(j, sums);
  }
}

/**
 * With zₖ for a listed column and eₖ for its entry of `extra`, adds Σ weightₖ·zₖ·(zₖ, eₖ)ᵀ to `gram`, on and above the
 * diagonal, and returns Σ weightₖ·eₖ². Takes at most BATCH columns. The rows of `gram` need 4 values to spare.
 */
export function addGram(
  table: Doubles,
  stride: i32,
  rows: i32,
  extra: Doubles,
  columns: Ints,
  weights: Doubles,
  count: i32,
  gram: Doubles,
  gramStride: i32,
): f64 {
  if (count & 1) {
    columns[count] = columns[0];
    weights[count] = 0;
  }
  let extraSquares = both(0);
  for (let c = 0; c < count; c += 2) {
    const one = columns[c];
    const other = columns[c + 1];
    const weight = weights.pair(c);
    let row = table;
    let plain = gathered.from(c);
    let scaled = weighted.from(c);
    for (let j = 0; j < rows; j++) {
      const cells = row.gather(one, other);
      plain.setPair(0, cells);
      scaled.setPair(0, times(weight, cells));
      row = row.from(stride);
      plain = plain.from(BATCH);
      scaled = scaled.from(BATCH);
    }
    const cells = extra.gather(one, other);
    plain.setPair(0, cells);
    scaled.setPair(0, times(weight, cells));
    extraSquares = plusProduct(extraSquares, cells, times(weight, cells));
  }
  for (let i = 0; i < rows; i += 2) {
    for (let j = i; j <= rows; j += 4) {
      const out = gram.from(i * gramStride + j);
      addBlock(weighted.from(i * BATCH), gathered.from(j * BATCH), count, out, i + 1 < rows ? gramStride : 0);
    }
  }
  return total(extraSquares);
}

/** The products of two rows with four, all in registers. An `outStride` of 0 drops the second row's. */
function addBlock(left: Doubles, right: Doubles, length: i32, out: Doubles, outStride: i32): void {
  let a0 = both(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (let k = 0; k < length; k += 2) {
    const a = left.pair(k);
    const b = v128.load(addressOf(left, k), ROW);
    let cells = right.pair(k);
    a0 = plusProduct(a0, a, cells);
    b0 = plusProduct(b0, b, cells);
    cells = v128.load(addressOf(right, k), ROW);
    a1 = plusProduct(a1, a, cells);
    b1 = plusProduct(b1, b, cells);
    cells = v128.load(addressOf(right, k), 2 * ROW);
    a2 = plusProduct(a2, a, cells);
    b2 = plusProduct(b2, b, cells);
    cells = v128.load(addressOf(right, k), 3 * ROW);
    a3 = plusProduct(a3, a, cells);
    b3 = plusProduct(b3, b, cells);
  }
  out.setPair(0, plus(out.pair(0), totals(a0, a1)));
  out.setPair(2, plus(out.pair(2), totals(a2, a3)));
  if (outStride === 0) return;
  out.setPair(outStride, plus(out.pair(outStride), totals(b0, b1)));
  out.setPair(outStride + 2, plus(out.pair(outStride + 2), totals(b2, b3)));
}
