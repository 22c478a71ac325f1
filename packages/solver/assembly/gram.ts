/**
 * Σ gainₖ·zₖ·(zₖ, reducedCostₖ)ᵀ over the free pooled variables, from which a Newton step follows without touching
 * them all. It has a row for each row of the program, and a column for each dense one and for the reduced cost.
 * Groups share no variable, so their own block is diagonal, and equal to their entries in the budget's column.
 */
import { Doubles, doubles, Ints, ints, roundUp, unset } from './arrays';
import { addGram, BATCH, combineRows, multiply, weighted } from './dense';
import { budgetRow, columns, groupRowOf, groups, reducedCost, rows, table } from './program';

export let gram = unset<Doubles>();
export let gramStride = 0;

/** The last column, which each update moves here. */
export let pooledSum = unset<Doubles>();

/** Σ gainₖ·reducedCostₖ² */
let energy: f64 = 0;
/** How many variables each group's row holds. */
let members = unset<Ints>();
let product = unset<Doubles>();

export function reserveGram(mostRows: i32, mostGroups: i32): void {
  gram = doubles((mostRows + mostGroups + 1) * strideFor(mostRows));
  pooledSum = doubles(mostRows + mostGroups);
  members = ints(mostRows + mostGroups);
  product = doubles(mostRows + mostGroups);
}

/** Never a power of 2, whose rows would all compete for the same few lines of the cache. */
export function strideFor(denseRows: i32): i32 {
  return roundUp(denseRows + 4, 4) | 2;
}

export function clearGram(): void {
  gramStride = strideFor(rows);
  gram.fill(0, (rows + groups) * gramStride);
  pooledSum.fill(0, rows + groups);
  for (let row = rows; row < rows + groups; row++) members[row] = 0;
  energy = 0;
}

/** A gain below 0 takes the variable out. */
export function addToGram(listed: Ints, signedGains: Doubles, count: i32): void {
  for (let first = 0; first < count; first += BATCH) {
    const batch = listed.from(first);
    const gains = signedGains.from(first);
    const size = min(BATCH, count - first);
    energy += addGram(table, columns, rows, reducedCost, batch, gains, size, gram, gramStride);
    for (let c = 0; groups > 0 && c < size; c++) addToGroup(groupRowOf(batch[c]), c, gains[c] > 0 ? 1 : -1);
  }
  const size = rows;
  const stride = gramStride;
  for (let i = 0, row = gram; i < size; i++, row = row.from(stride)) {
    pooledSum[i] += row[size];
    row[size] = 0;
    for (let j = 0, above = gram.from(i); j < i; j++, above = above.from(stride)) row[j] = above[0];
  }
}

function addToGroup(row: i32, placeInBatch: i32, change: i32): void {
  if (row < 0) return;
  const sums = gram.from(row * gramStride);
  const size = rows;
  let cell = weighted.from(placeInBatch);
  for (let j = 0; j < size; j++, cell = cell.from(BATCH)) sums[j] += cell[0];
  pooledSum[row] += cell[0];
  members[row] += change;
  if (members[row] > 0) return;
  // Rounding error would be left, and the factorisation would divide by it.
  sums.fill(0, rows);
  pooledSum[row] = 0;
}

export function gramDiagonal(row: i32): f64 {
  return gram[row * gramStride + (row < rows ? row : budgetRow)];
}

function multiplyBy(direction: Doubles): void {
  combineRows(gram, gramStride, rows + groups, rows, direction, product);
  if (groups === 0) return;
  multiply(gram.from(rows * gramStride), gramStride, groups, rows, direction, product.from(rows));
  for (let row = rows; row < rows + groups; row++) product[row] += gramDiagonal(row) * direction[row];
}

/** Σ gainₖ·reducedCostₖ², if every reduced cost fell by Zᵀdirection. */
export function energyAfter(direction: Doubles): f64 {
  multiplyBy(direction);
  let sum = energy;
  for (let row = 0, end = rows + groups; row < end; row++) sum += direction[row] * (product[row] - 2 * pooledSum[row]);
  return sum;
}

/** Keeps the last column true when every reduced cost falls by length × Zᵀdirection. */
export function moveReducedCosts(direction: Doubles, length: f64): void {
  multiplyBy(direction);
  let sum = energy;
  for (let row = 0, end = rows + groups; row < end; row++) {
    const before = pooledSum[row];
    const after = before - length * product[row];
    pooledSum[row] = after;
    sum -= length * direction[row] * (before + after);
  }
  energy = sum;
}
