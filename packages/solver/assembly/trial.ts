/** One trial of a, for src/search.ts. The first rows are the factors', and the separable set's radius may follow. */
import { Doubles, doubles, unset } from './arrays';
import { results } from './model';
import { both, larger, minus, smaller, times } from './pairs';
import { direction, multipliers, plan, plannedRadiusSquared, shortfall } from './plan';
import { budgetRow, inversePenalty, offset } from './program';

/** 1/(θλⱼ) and bⱼ, for each factor's row. */
export let riskTolerance = unset<Doubles>();
export let shift = unset<Doubles>();

let factorRows = 0;
let movesExposures = false;
/** The part of base + ‖w + shift‖² that no row changes. */
let base: f64 = 0;

export function reserveTrial(mostRows: i32): void {
  riskTolerance = doubles(mostRows);
  shift = doubles(mostRows);
}

export function startTrials(rowCount: i32, moves: bool, fixedPart: f64): void {
  factorRows = rowCount;
  movesExposures = moves;
  base = fixedPart;
}

/** Sets the rows for this a. */
export function aim(a: f64): void {
  const taken = movesExposures ? a : 0;
  let row = 0;
  for (; row + 1 < factorRows; row += 2) {
    inversePenalty.setPair(row, minus(riskTolerance.pair(row), both(taken)));
    offset.setPair(row, times(both(a / 2), shift.pair(row)));
  }
  if (row < factorRows) {
    inversePenalty[row] = riskTolerance[row] - taken;
    offset[row] = (a / 2) * shift[row];
  }
  if (factorRows < budgetRow) inversePenalty[factorRows] = a;
}

/**
 * Plans a step at this a, and returns the a that the planned point asks for, less this one. That is nearly linear in a,
 * which suits the secant. Puts ρ, a guess of the slope and the plan's shortfall in `results`.
 */
export function tryA(a: f64, ridge: f64): f64 {
  aim(a);
  plan(ridge);
  let lengthSquared = base;
  let growth: f64 = 0;
  for (let row = 0; movesExposures && row < factorRows; row++) {
    const price = multipliers[row] + direction[row] + shift[row];
    lengthSquared += price * price;
    growth += (price * price) / inversePenalty[row];
  }
  const radius =
    factorRows < budgetRow ? (a * (multipliers[factorRows] + direction[factorRows])) / 2 : sqrt(plannedRadiusSquared());
  results[0] = radius;
  results[1] = -1;
  results[2] = shortfall(true);
  if (lengthSquared === 0) return radius > 0 ? 1000 * a : 0;
  const wanted = larger(smaller((2 * radius) / sqrt(lengthSquared), 1000 * a), 0);
  results[1] = -1 - (wanted * growth) / lengthSquared;
  return wanted - a;
}
