/**
 * Newton's direction for the program's dual, which is convex and piecewise quadratic in one multiplier λⱼ for each row.
 * Given λ, xₖ = clip(reducedCostₖ/2dₖ), with reducedCost = c − Zᵀλ.
 */
import {
  areFree,
  FREE,
  fixedRadiusSquared,
  fixedSum,
  fixedValue,
  looseFree,
  looseFreeCount,
  rebuildGram,
  status,
} from './active-set';
import { Doubles, doubles, unset } from './arrays';
import { combineRows } from './dense';
import { energyAfter, gramDiagonal, pooledSum } from './gram';
import { gain, gainScale, isScalable, looseGain, setRidge, weightPerGain } from './hessian';
import { addRankOne, factorise, pivot, solve } from './ldl';
import { below, both, choose, minus, only, plus, plusProduct, times, total } from './pairs';
import {
  budgetRow,
  columns,
  groupOf,
  groupRowOf,
  groups,
  inversePenalty,
  leastCurvature,
  offset,
  reducedCost,
  ridgeWeight,
  rows,
  size,
  slackOf,
  table,
  variables,
} from './program';

/** λ */
export let multipliers = unset<Doubles>();
/** The last plan's change in the multipliers. */
export let direction = unset<Doubles>();
/** Zᵀdirection, after `findCostDrops`. */
export let costDrop = unset<Doubles>();
/** How fast the dual falls along the direction, if no variable changes status. */
export let descent: f64 = 0;
/** Added to an equation's diagonal in Newton's matrix, which is singular when no free variable touches the row. */
export let damping: f64 = 0;

let residual = unset<Doubles>();
/** Of the terms that make up a residual. */
let magnitude = unset<Doubles>();
let diagonal = unset<Doubles>();
let play = unset<Doubles>();
let column = unset<Doubles>();

export function reservePlan(mostVariables: i32, mostRows: i32): void {
  multipliers = doubles(mostRows);
  direction = doubles(mostRows);
  costDrop = doubles(mostVariables);
  residual = doubles(mostRows);
  magnitude = doubles(mostRows);
  diagonal = doubles(mostRows);
  play = doubles(mostRows);
  column = doubles(mostRows);
}

/** Finds the step that solves the program at this ridge, if no variable changes status. */
export function plan(ridge: f64): void {
  if (setRidge(ridge)) rebuildGram();
  damping = 1e-13 / (size + dearestEquation());
  const end = rows + groups;
  for (let row = 0; row < end; row += 2) {
    const pooled = times(both(gainScale), pooledSum.pair(row));
    const fixed = fixedSum.pair(row);
    const halfInverse = times(inversePenalty.pair(row), both(0.5));
    const allowed = times(halfInverse, multipliers.pair(row));
    const isPenalised = below(both(0), halfInverse);
    const sizes = plus(plus(f64x2.abs(fixed), f64x2.abs(pooled)), f64x2.abs(allowed));
    residual.setPair(row, minus(plus(plus(fixed, offset.pair(row)), pooled), allowed));
    magnitude.setPair(row, choose(isPenalised, sizes, both(1)));
    diagonal.setPair(row, choose(isPenalised, halfInverse, both(damping)));
    play.setPair(row, both(0));
  }
  for (let row = budgetRow + 1; row < rows + groups; row++) addSlack(row);
  factorise(diagonal);
  for (let index = 0; index < looseFreeCount; index++) addLoose(looseFree[index]);
  // A row that the other equations imply misses by rounding error, which over its pivot of nearly 0 would send the
  // multipliers far off for nothing. Groups come first in the elimination, so they can imply the budget.
  for (let row = groups > 0 ? budgetRow : budgetRow + 1; row < rows + groups; row++) {
    if (pivot[row] < (100 + groups) * damping + 1e-12 * gainScale * gramDiagonal(row)) play[row] = 1e-11;
  }
  descent = solve(residual, play, direction);
}

function addSlack(row: i32): void {
  const k = slackOf(row);
  const slackGain = status[k] === FREE ? 0.5 / leastCurvature : 0;
  const value = fixedValue(k) + reducedCost[k] * slackGain;
  residual[row] -= value;
  magnitude[row] += abs(value);
  diagonal[row] += slackGain;
}

function addLoose(k: i32): void {
  const weight = looseGain(k);
  const x = reducedCost[k] * weight;
  for (let j = 0; j < rows; j++) {
    column[j] = table[j * columns + k];
    residual[j] += column[j] * x;
    magnitude[j] += abs(column[j] * x);
  }
  const groupRow = groupRowOf(k);
  if (groupRow >= 0) {
    residual[groupRow] += x;
    magnitude[groupRow] += abs(x);
  }
  addRankOne(column, groupRow, weight);
}

export function findCostDrops(): void {
  combineRows(table, columns, rows, columns, direction, costDrop);
  if (groups > 0) {
    const byGroup = direction.from(rows);
    byGroup[groups] = 0;
    const drops = costDrop;
    const group = groupOf;
    for (let k = 0, end = columns; k < end; k += 2) {
      drops.setPair(k, plus(drops.pair(k), byGroup.gather(group[k], group[k + 1])));
    }
  }
  for (let row = budgetRow + 1; row < rows + groups; row++) costDrop[slackOf(row)] = -direction[row];
  costDrop[variables] = 0;
}

/** ρ² as it would be after the planned step. */
export function plannedRadiusSquared(): f64 {
  return Math.max(0, fixedRadiusSquared + (isScalable ? freeRadiusFromSums() : freeRadiusFromVariables()));
}

function freeRadiusFromSums(): f64 {
  let sum = weightPerGain * gainScale * gainScale * energyAfter(direction);
  for (let index = 0; index < looseFreeCount; index++) {
    const k = looseFree[index];
    if (ridgeWeight[k] === 0) continue;
    let cost = reducedCost[k];
    for (let j = 0; j < rows; j++) cost -= table[j * columns + k] * direction[j];
    if (groupRowOf(k) >= 0) cost -= direction[groupRowOf(k)];
    const x = cost * looseGain(k);
    sum += ridgeWeight[k] * x * x;
  }
  return sum;
}

function freeRadiusFromVariables(): f64 {
  findCostDrops();
  let sum = both(0);
  for (let k = 0; k < columns; k += 2) {
    const x = only(areFree(status.pair(k)), times(minus(reducedCost.pair(k), costDrop.pair(k)), gain.pair(k)));
    sum = plusProduct(sum, times(ridgeWeight.pair(k), x), x);
  }
  return total(sum);
}

/** Whether every row held to rounding error when the last plan was made. */
export function isBalanced(): bool {
  for (let row = 0; row < rows + groups; row++) {
    if (!(abs(residual[row]) <= 4e-15 * magnitude[row] + play[row])) return false;
  }
  return true;
}

/** By how much the equations miss: after the planned step if it is `taken` in full, or else before it. */
export function shortfall(taken: bool): f64 {
  return taken ? damping * largestFrom(direction, budgetRow) : largestFrom(residual, budgetRow);
}

/** The largest multiplier of an equation. It grows without end if the equations conflict. */
export function dearestEquation(): f64 {
  return largestFrom(multipliers, budgetRow);
}

/** The largest size among the rows from `first` on. NaN if any is. */
export function largestFrom(values: Doubles, first: i32): f64 {
  let largest: f64 = 0;
  for (let row = first; row < rows + groups; row++) largest = Math.max(largest, abs(values[row]));
  return largest;
}
