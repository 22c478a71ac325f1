/**
 * The proximal point method. The least curvature pulls each flat variable towards 0. Moving that pull's centre to the
 * present point, again and again, removes its effect however large it is, and a large one keeps Newton's matrix sound.
 */
import { FREE, fixedValue, rebuild, status } from './active-set';
import { Doubles, doubles, unset } from './arrays';
import { ridge } from './hessian';
import { larger, smaller } from './pairs';
import { multipliers } from './plan';
import {
  budgetRow,
  columns,
  curvature,
  groups,
  high,
  leastCurvature,
  low,
  reducedCost,
  ridgeWeight,
  rows,
  slackOf,
  variables,
} from './program';

/** What each reduced cost has been given so far. */
let given = unset<Doubles>();

export function reserveProximal(mostVariables: i32): void {
  given = doubles(mostVariables);
}

export function recentre(isFirst: bool): void {
  if (isFirst) given.fill(0, columns);
  // A slack has no cost of its own, but starts with a pull towards the middle of its range.
  for (let row = budgetRow + 1; row < rows + groups; row++) {
    given[slackOf(row)] = reducedCost[slackOf(row)] - multipliers[row];
  }
  for (let k = 0; k < variables; k++) {
    const own = k < columns ? curvature[k] + ridge * ridgeWeight[k] : 0;
    const free = smaller(larger(reducedCost[k] / (2 * leastCurvature), low[k]), high[k]);
    const pull = 2 * larger(0, leastCurvature - own) * (status[k] === FREE ? free : fixedValue(k));
    reducedCost[k] += pull - given[k];
    given[k] = pull;
  }
  rebuild();
}
