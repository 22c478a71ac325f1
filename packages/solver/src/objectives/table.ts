import { checkKeys, InputError } from '@robustfolio/core';
import type { Problem } from '../problem.ts';
import type { Objective } from './goal.ts';
import { maxReturn } from './max-return.ts';
import { maxSharpe } from './max-sharpe.ts';
import { minValueAtRisk } from './min-value-at-risk.ts';
import { minVariance } from './min-variance.ts';
import { riskAdjusted } from './risk-adjusted.ts';

const OBJECTIVES: Record<NonNullable<Problem['objective']>, Objective<Problem>> = {
  'risk-adjusted': riskAdjusted,
  'max-return': maxReturn,
  'min-variance': minVariance,
  'max-sharpe': maxSharpe,
  'min-value-at-risk': minValueAtRisk,
};

export const MANDATE_KEYS = ['constraints', 'holdings', 'relativeTo', 'cashReturn', 'nodeLimit'];

const KEYS = new Map(
  Object.entries(OBJECTIVES).map(([name, { keys }]) => [name, ['objective', ...keys, ...MANDATE_KEYS]]),
);

/** Checks the problem's keys too. */
export function objectiveOf(problem: Problem): Objective<Problem> {
  const name = problem?.objective ?? 'risk-adjusted';
  const keys = KEYS.get(name);
  if (!keys) throw new InputError(`objective is "${name}". Use one of ${[...KEYS.keys()].join(', ')}.`);
  checkKeys(problem, keys, name);
  return OBJECTIVES[name];
}
