/**
 * A quadratic program that is diagonal plus low rank, over a box:
 *
 *     maximise  Σₖ (cₖxₖ − dₖxₖ²) − Σⱼ (Zⱼᵀx + oⱼ)²/ψⱼ   over  lowₖ ≤ xₖ ≤ highₖ,
 *
 * where ψⱼ = 0 makes row j an equation, and dₖ = curvatureₖ + ridge × ridgeWeightₖ for a ridge that the caller varies.
 *
 * The first `rows` rows are dense: the penalised ones, the budget, which is all ones, and then limits. After them come
 * `groups` more limits, which add up variables and share none. The first `columns` variables are those of the table.
 * After them comes a slack for each limit, which counts −1 in its own row.
 */
import { Doubles, doubles, Ints, ints, unset } from './arrays';

export let columns = 0;
export let variables = 0;
export let rows = 0;
export let budgetRow = 0;
export let groups = 0;
/** The objective's, roughly. */
export let size: f64 = 0;
/** No dₖ is less. This decides between ties in a linear program, at a cost far below the gap allowed. */
export let leastCurvature: f64 = 0;

/** The dense rows of Z, one after another. */
export let table = unset<Doubles>();
/** Each column's group, counted from 0, or `groups` if it has none. Not read if there are no groups. */
export let groupOf = unset<Ints>();
/** c, which the solver turns into c − Zᵀλ. */
export let reducedCost = unset<Doubles>();
export let low = unset<Doubles>();
export let high = unset<Doubles>();
/** Rows and ρ² count a variable from here: xₖ − originₖ, and ridgeWeightₖ × (xₖ² − originₖ²). */
export let origin = unset<Doubles>();
export let curvature = unset<Doubles>();
export let ridgeWeight = unset<Doubles>();
/** o */
export let offset = unset<Doubles>();
/** ψ */
export let inversePenalty = unset<Doubles>();

export function reserveProgram(mostVariables: i32, mostRows: i32): void {
  groupOf = ints(mostVariables);
  reducedCost = doubles(mostVariables);
  low = doubles(mostVariables);
  high = doubles(mostVariables);
  origin = doubles(mostVariables);
  curvature = doubles(mostVariables);
  ridgeWeight = doubles(mostVariables);
  offset = doubles(mostRows);
  inversePenalty = doubles(mostRows);
}

export function setShape(
  cells: Doubles,
  columnCount: i32,
  penalisedRows: i32,
  denseLimits: i32,
  groupCount: i32,
): void {
  columns = columnCount;
  table = cells;
  budgetRow = penalisedRows;
  rows = budgetRow + 1 + denseLimits;
  groups = groupCount;
  variables = columns + denseLimits + groups;
  offset.fill(0, rows + groups);
  inversePenalty.fill(0, rows + groups);
}

export function setSize(objectiveSize: f64, resolution: f64): void {
  size = objectiveSize;
  leastCurvature = resolution * size;
}

export function slackOf(row: i32): i32 {
  return columns + row - budgetRow - 1;
}

/** The row of a column's group, or −1. */
export function groupRowOf(k: i32): i32 {
  return groups > 0 && groupOf[k] < groups ? rows + groupOf[k] : -1;
}

/** Makes a variable that has no cost and no curvature. */
export function setLinear(k: i32, min: f64, max: f64): void {
  const anchor = Math.max(min, Math.min(0, max));
  // It starts free, so a limit plays no part until it is overstepped.
  reducedCost[k] = leastCurvature * (Math.max(min, anchor - 1) + Math.min(max, anchor + 1));
  low[k] = min;
  high[k] = max;
  origin[k] = 0;
  curvature[k] = 0;
  ridgeWeight[k] = 0;
}
