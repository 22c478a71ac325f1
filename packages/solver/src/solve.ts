import { checkKeys, checkSet, InputError, type UncertaintySet } from '@robustfolio/core';
import { withinLimits } from './feasibility.ts';
import { riskAdjusted, unproven } from './objectives.ts';
import type { Problem, RiskAdjusted, Solution } from './problem.ts';
import { type Program, programOf, withSeparateWorstCases } from './program.ts';
import { type Region, regionOf } from './region.ts';
import { TradeOff } from './trade-off.ts';
import { checkNotNegative } from './worst-case.ts';

const MANDATE_KEYS = ['objective', 'constraints', 'holdings', 'relativeTo', 'cashReturn', 'nodeLimit'];
const KEYS: Record<string, string[]> = {
  'risk-adjusted': [...MANDATE_KEYS, 'riskAversion', 'tradePenalty'],
  'max-return': [...MANDATE_KEYS, 'maxVariance'],
  'min-variance': [...MANDATE_KEYS, 'minReturn'],
  'max-sharpe': [...MANDATE_KEYS, 'riskFree'],
  'min-value-at-risk': [...MANDATE_KEYS, 'level'],
};

/**
 * The best portfolio in the set's worst case, with a proof. Time and memory are linear in the number of assets.
 * Limits that cannot be met give a status; only malformed arguments throw.
 */
export function solve(set: UncertaintySet, problem: Problem): Solution {
  checkSet(set);
  const objective = problem?.objective ?? 'risk-adjusted';
  if (!Object.hasOwn(KEYS, objective)) {
    throw new InputError(`objective is "${objective}". Use one of ${Object.keys(KEYS).join(', ')}.`);
  }
  checkKeys(problem, KEYS[objective], objective);
  return withinLimits(regionOf(set.model, problem), (region) => solveWithin(set, problem, region));
}

function solveWithin(set: UncertaintySet, problem: Problem, region: Region): Solution {
  if (problem.objective === 'max-return') {
    checkNotNegative('maxVariance', problem.maxVariance);
    return new TradeOff(withSeparateWorstCases(set), region).maxReturn(problem.maxVariance);
  }
  if (problem.objective === 'min-variance') {
    if (!Number.isFinite(problem.minReturn ?? 0)) throw new InputError('minReturn must be a finite number.');
    return new TradeOff(withSeparateWorstCases(set), region).minVariance(problem.minReturn);
  }
  if (problem.objective === 'max-sharpe' || problem.objective === 'min-value-at-risk') return unproven(Number.NaN);
  return riskAdjusted(penalisedProgram(set, problem, region));
}

function penalisedProgram(set: UncertaintySet, { riskAversion, tradePenalty }: RiskAdjusted, region: Region): Program {
  checkNotNegative('riskAversion', riskAversion);
  // Adding 0 turns −0 into 0, whose reciprocal has the right sign.
  const program = programOf(set, region, riskAversion + 0);
  if (!tradePenalty) return program;
  const { rate, holdings } = tradePenalty;
  checkNotNegative('tradePenalty.rate', rate);
  let finite = holdings.length === set.model.assets;
  for (let i = 0; i < holdings.length; i++) finite &&= Number.isFinite(holdings[i]);
  if (!finite) throw new InputError(`tradePenalty.holdings must hold ${set.model.assets} finite weights.`);
  program.penaltyRate = rate;
  if (rate > 0) program.holdings = holdings;
  return program;
}
