/**
 * Σ gainₖ·zₖ·(zₖ, reducedCostₖ)ᵀ over the free pooled variables, from which a Newton step follows without touching
 * them all. It has a row for each row of the program, and a column for each dense one and for the reduced cost.
 * Groups share no variable, so their own block is diagonal, and equal to their entries in the budget's column.
 */
import { Doubles, doubles, Ints, ints, roundUp, unset } from './arrays';
import { addGram, BATCH, combineRows, weighted } from './dense';
import { budgetRow, columns, groupRowOf, groups, reducedCost, rows, table } from './program';

export let gram = unset<Doubles>();
export let gramStride = 0;

/** Σ gainₖ·reducedCostₖ² */
let energy: f64 = 0;
/** How many variables each group's row holds. */
let members = unset<Ints>();
let waiting = unset<Ints>();
let waitingGains = unset<Doubles>();
let waitingCount = 0;
let product = unset<Doubles>();

export function reserveGram(mostRows: i32, mostGroups: i32): void {
  gram = doubles((mostRows + mostGroups) * strideFor(mostRows));
  members = ints(mostRows + mostGroups);
  waiting = ints(BATCH);
  waitingGains = doubles(BATCH);
  product = doubles(mostRows + mostGroups);
}

/** Never a power of 2, whose rows would all compete for the same few lines of the cache. */
export function strideFor(denseRows: i32): i32 {
  return roundUp(denseRows + 4, 4) | 2;
}

export function clearGram(): void {
  gramStride = strideFor(rows);
  gram.fill(0, (rows + groups) * gramStride);
  for (let row = rows; row < rows + groups; row++) members[row] = 0;
  energy = 0;
  waitingCount = 0;
}

/** Takes effect with `finishGram`. A gain below 0 takes the variable out. */
export function addToGram(k: i32, signedGain: f64): void {
  waiting[waitingCount] = k;
  waitingGains[waitingCount++] = signedGain;
  if (waitingCount === BATCH) addWaiting();
}

export function finishGram(): void {
  if (waitingCount > 0) addWaiting();
  for (let i = 1; i < rows; i++) {
    const row = gram.from(i * gramStride);
    for (let j = 0; j < i; j++) row[j] = gram[j * gramStride + i];
  }
}

function addWaiting(): void {
  energy += addGram(table, columns, rows, reducedCost, waiting, waitingGains, waitingCount, gram, gramStride);
  for (let c = 0; groups > 0 && c < waitingCount; c++) {
    const row = groupRowOf(waiting[c]);
    if (row < 0) continue;
    const sums = gram.from(row * gramStride);
    for (let j = 0; j <= rows; j++) sums[j] += weighted[j * BATCH + c];
    members[row] += waitingGains[c] > 0 ? 1 : -1;
    // Rounding error would be left, and the factorisation would divide by it.
    if (members[row] === 0) sums.fill(0, rows + 1);
  }
  waitingCount = 0;
}

export function gramDiagonal(row: i32): f64 {
  return gram[row * gramStride + (row < rows ? row : budgetRow)];
}

function multiplyBy(direction: Doubles): void {
  combineRows(gram, gramStride, rows + groups, rows, direction, product);
  for (let row = rows; row < rows + groups; row++) {
    const sums = gram.from(row * gramStride);
    let sum = sums[budgetRow] * direction[row];
    for (let j = 0; j < rows; j++) sum += sums[j] * direction[j];
    product[row] = sum;
  }
}

/** Σ gainₖ·reducedCostₖ², if every reduced cost fell by Zᵀdirection. */
export function energyAfter(direction: Doubles): f64 {
  multiplyBy(direction);
  let sum = energy;
  for (let row = 0; row < rows + groups; row++) {
    sum += direction[row] * (product[row] - 2 * gram[row * gramStride + rows]);
  }
  return sum;
}

/** Keeps the last column true when every reduced cost falls by length × Zᵀdirection. */
export function moveReducedCosts(direction: Doubles, length: f64): void {
  multiplyBy(direction);
  for (let row = 0; row < rows + groups; row++) {
    const before = gram[row * gramStride + rows];
    const after = before - length * product[row];
    gram[row * gramStride + rows] = after;
    energy -= length * direction[row] * (before + after);
  }
}
