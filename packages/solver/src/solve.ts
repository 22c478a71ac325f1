import { checkSet, type UncertaintySet } from '@robustfolio/core';
import { withinLimits } from './feasibility.ts';
import { holdingLimitsOf } from './holdings/choices.ts';
import { nodeLimitOf, solveWithin } from './holdings/solve-within.ts';
import { type Goal, type Hurdle, type Setting, unproven } from './objectives/goal.ts';
import { objectiveOf } from './objectives/table.ts';
import type { Problem, RiskAdjusted, Solution } from './problem.ts';
import { checkedWeights, regionOf } from './region.ts';
import { checkNotNegative } from './worst-case.ts';

/**
 * The best portfolio in the set's worst case, with a proof. Without `maxAssets` and `minPosition`, time and memory are
 * linear in the number of assets. Limits that cannot be met give a status; only malformed arguments throw.
 */
export function solve(set: UncertaintySet, problem: Problem): Solution {
  checkSet(set);
  const objective = objectiveOf(problem);
  const penalty = penaltyOf(problem as RiskAdjusted, set.model.assets);
  const whole = regionOf(set.model, problem);
  const goal = objective.goalOf(problem, whole);
  const limits = holdingLimitsOf(set.model.assets, problem.constraints);
  const nodeLimit = nodeLimitOf(problem);
  return withinLimits(whole, (region) => {
    const setting = { set, region, penalty };
    if (!limits) return solveConvex(goal, setting);
    // A search takes an empty region for a fault of its own two limits, so the others are reconciled first.
    return region.isNonEmpty ? solveWithin(goal, setting, limits, nodeLimit) : unproven(Number.NaN);
  });
}

function penaltyOf({ tradePenalty }: RiskAdjusted, assets: number): Setting['penalty'] {
  if (!tradePenalty) return undefined;
  const { rate } = tradePenalty;
  checkNotNegative('tradePenalty.rate', rate);
  const holdings = checkedWeights('tradePenalty.holdings', tradePenalty.holdings, assets);
  return rate > 0 ? { rate, holdings } : undefined;
}

function solveConvex(goal: Goal, setting: Setting): Solution {
  const answer = goal.solve(setting);
  if (answer.status === 'failed') return { status: answer.status, reason: answer.reason };
  if (answer.status === 'optimal') {
    const { status, weights, objective, gap, mean, variance } = answer;
    return { status, weights, objective, gap, mean, variance };
  }
  const hurdle = goal.hurdle as Hurdle;
  return hurdle.explain(answer.nearest, setting, (set) => {
    const best = hurdle.goal.solve({ ...setting, set });
    return best.status === 'optimal' ? best : undefined;
  });
}
