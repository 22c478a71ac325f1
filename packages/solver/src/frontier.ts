import { checkKeys, InputError, type UncertaintySet } from '@robustfolio/core';
import { MANDATE_KEYS } from './objectives/table.ts';
import type { Mandate, Solution } from './problem.ts';
import { withSeparateWorstCases } from './program.ts';
import { solve } from './solve.ts';

export interface FrontierOptions extends Mandate {
  /** The default is 20. */
  points?: number;
}

/**
 * The robust efficient frontier: solutions of (17), evenly spaced in worst-case standard deviation from the least
 * variance to the greatest mean. If the limits cannot be met, the one entry says why.
 */
export function efficientFrontier(set: UncertaintySet, options: FrontierOptions = {}): Solution[] {
  checkKeys(options, ['points', ...MANDATE_KEYS], 'efficientFrontier');
  const { points = 20, ...mandate } = options;
  if (!(Number.isInteger(points) && points >= 2)) throw new InputError(`points is ${points}. Give 2 or more.`);
  const safest = solve(set, { objective: 'min-variance', ...mandate });
  if (!('weights' in safest)) return [safest];
  const boldest = solve(withSeparateWorstCases(set), { riskAversion: 0, ...mandate });
  if (!('weights' in boldest)) return [boldest];
  const [least, most] = [Math.sqrt(safest.variance), Math.sqrt(boldest.variance)];
  return Array.from({ length: points }, (_, index) => {
    const maxVariance = Math.max(safest.variance, (least + ((most - least) * index) / (points - 1)) ** 2);
    return solve(set, { objective: 'max-return', maxVariance, ...mandate });
  });
}
