/** (20) and (22): the best worst case of mean − θ·variance. Every other objective is a search over these. */
import type { UncertaintySet } from '@robustfolio/core';
import { averageResidualSd, gapOf, maximise, sizeOf } from '../maximise.ts';
import { GAP_TOLERANCE, type RiskAdjusted } from '../problem.ts';
import { programOf } from '../program.ts';
import { checkNotNegative, separateWorstCases } from '../worst-case.ts';
import {
  AIM,
  type Answer,
  answerOf,
  type Goal,
  type Objective,
  type Point,
  pricingOf,
  type Setting,
  type Trial,
} from './goal.ts';

export const riskAdjusted: Objective<RiskAdjusted> = {
  keys: ['riskAversion', 'tradePenalty'],
  goalOf({ riskAversion }) {
    checkNotNegative('riskAversion', riskAversion);
    // Adding 0 turns −0 into 0, whose reciprocal has the right sign.
    return new RiskAdjustedGoal(riskAversion + 0);
  },
};

export class RiskAdjustedGoal implements Goal {
  readonly sense = 1;

  constructor(private readonly theta: number) {}

  scale({ model }: UncertaintySet, point: Point): number {
    return scaleOf(point, this.theta, averageResidualSd(model));
  }

  solve(setting: Setting): Answer {
    const best = bestAt(setting, this.theta);
    return answerOf(best, best.value, gapOf(best), best.scale, pricingOf(best));
  }
}

function scaleOf({ mean, variance }: Point, theta: number, residualSd: number): number {
  return Math.abs(mean) + theta * variance + residualSd;
}

/** Seeks a gap of `aim` × the `scale` that it returns. */
export function bestAt({ set, region, penalty }: Setting, theta: number, aim = AIM): Trial & { scale: number } {
  const program = programOf(set, region, theta);
  if (penalty) [program.penaltyRate, program.holdings] = [penalty.rate, penalty.holdings];
  let residualSd: number | undefined;
  const found = maximise(program, (point) => {
    residualSd ??= averageResidualSd(set.model);
    return aim * scaleOf(point, theta, residualSd);
  });
  const scale = scaleOf(found, theta, residualSd as number);
  const { weights, mean, value, dual } = found;
  let { variance, bound } = found;
  // Among riskless assets that earn nothing the scale is 0. Only then does a gap of mere rounding error count as none.
  const gap = gapOf(found);
  if (gap > GAP_TOLERANCE * scale && gap <= 32 * Number.EPSILON * sizeOf(program)) bound = value;
  // At θ = 0 variance has no price, but a set with separate worst cases still has a worst one.
  if (theta === 0 && set.kind !== 'joint') variance = separateWorstCases(set, weights, region).variance;
  return { weights, mean, variance, value, bound, dual, program, scale };
}
