/** The first point of a solve. It depends on the program alone, never on an earlier solve. */
import { rebuild, rebuildGram } from './active-set';
import { gain, looseCount, ridge, setSmoothing, startHessian } from './hessian';
import { heights, slopes, starts, stepFor } from './line-search';
import { both, greater, greatest, INFINITY, least, lesser, minus, over, plus, times, total } from './pairs';
import { findCostDrops, multipliers, plan } from './plan';
import {
  budgetRow,
  columns,
  groups,
  high,
  inversePenalty,
  low,
  offset,
  origin,
  reducedCost,
  rows,
  setLinear,
  table,
  variables,
} from './program';
import { advance, step } from './step';

/** With fewer penalised rows than this, steps are cheap enough to free the variables one at a time. */
const MANY_ROWS = 32;
/** Each stage's least dₖ, as a share of the last one's. */
const SMOOTHING_RATIO = 0.03;
const STAGES = 3;
const STEPS_A_STAGE = 30;

/** `pools` and `proportional` are as in hessian.ts. */
export function start(firstRidge: f64, pools: bool, proportional: bool): void {
  // Loops over pairs may take in one more variable, which then adds nothing to any sum.
  setLinear(variables, 0, 0);
  startHessian(firstRidge, pools, proportional);
  if (pools && budgetRow >= MANY_ROWS && 2 * looseCount > columns) startSmoothly();
  else meetBudget();
}

/** Begins where the budget holds and every other multiplier is 0. */
function meetBudget(): void {
  // A loop over pairs may take in the next variable. For now it has no range, and enters with the first.
  const nextCost = reducedCost[columns];
  const nextLow = low[columns];
  const nextHigh = high[columns];
  reducedCost[columns] = reducedCost[0] - low[0] / gain[0];
  low[columns] = 0;
  high[columns] = 0;
  let tops = both(-INFINITY);
  let bottoms = both(INFINITY);
  let spent = both(0);
  const end = columns;
  const entries = starts;
  for (let k = 0; k < end; k += 2) {
    const cost = reducedCost.pair(k);
    const lows = low.pair(k);
    const gains = gain.pair(k);
    const range = minus(high.pair(k), lows);
    const width = over(both(1), gains);
    const entry = minus(cost, times(lows, width));
    tops = greater(tops, entry);
    bottoms = lesser(bottoms, minus(entry, times(range, width)));
    spent = plus(spent, minus(lows, origin.pair(k)));
    entries.setPair(k, entry);
    slopes.setPair(k, gains);
    heights.setPair(k, range);
  }
  const top = greatest(tops);
  for (let k = 0; k < end; k += 2) entries.setPair(k, minus(both(top), entries.pair(k)));
  const price = top - stepFor(columns, -offset[budgetRow] - total(spent), 0, top - least(bottoms));
  multipliers.fill(0, rows + groups);
  multipliers[budgetRow] = price;
  for (let k = 0, costs = reducedCost; k < end; k += 2) costs.setPair(k, minus(costs.pair(k), both(price)));
  reducedCost[columns] = nextCost;
  low[columns] = nextLow;
  high[columns] = nextHigh;
  rebuild();
}

/**
 * A sample covariance has hundreds of rows and no diagonal. Each step would free one variable, and cost a rotation of
 * the whole factorisation for every free one. Continuation finds nearly all of them first: it solves programs with a
 * diagonal, in which many change status at each step, and lets that diagonal shrink.
 */
function startSmoothly(): void {
  let smoothing = SMOOTHING_RATIO * averageRowCurvature();
  setSmoothing(smoothing);
  meetBudget();
  for (let stage = 1; stage <= STAGES; stage++) {
    for (let steps = 0; steps < STEPS_A_STAGE; steps++) {
      plan(ridge);
      if (step() === 0) break;
    }
    smoothing = stage < STAGES ? smoothing * SMOOTHING_RATIO : 0;
    // The predictor: a full step to where the same variables are free under the next diagonal.
    setSmoothing(smoothing);
    rebuildGram();
    plan(ridge);
    findCostDrops();
    advance(1);
    rebuild();
  }
}

/** What the penalised rows add to the objective's diagonal, on average. */
function averageRowCurvature(): f64 {
  let sum: f64 = 0;
  for (let j = 0; j < budgetRow; j++) {
    const row = table.from(j * columns);
    let squares: f64 = 0;
    for (let k = 0; k < columns; k++) squares += row[k] * row[k];
    sum += squares / inversePenalty[j];
  }
  return sum / columns;
}
