/** (18). If U bounds (20) at θ, then (floor − U)/θ bounds it from below. */
import { InputError } from '@robustfolio/core';
import { NEAR_MISS, workable } from '../limits/workable.ts';
import { gapOf } from '../maximise.ts';
import { GAP_TOLERANCE, LIMIT_TOLERANCE, type MinVariance } from '../problem.ts';
import { AIM, type Answer, answerOf, type Objective, pricingOf, type Trial, unproven, unreachable } from './goal.ts';
import { greatestMean, LEAST_VARIANCE_SCALE, leastVariance, TradeOff, varianceScale } from './trade-off.ts';

export const minVariance: Objective<MinVariance> = {
  keys: ['minReturn'],
  goalOf({ minReturn: floor }) {
    if (!Number.isFinite(floor ?? 0)) throw new InputError('minReturn must be a finite number.');
    if (typeof floor !== 'number') return leastVariance;
    return {
      ...leastVariance,
      solve: (setting) => solveAbove(new TradeOff(setting), floor),
      hurdle: {
        goal: greatestMean,
        isCleared: (mean) => mean >= floor - 1e-12 * Math.abs(floor),
        explain: ({ mean }) => ({
          status: 'infeasible',
          limit: 'minReturn',
          nearest: mean,
          reason: `minReturn is ${floor}, but the greatest worst-case mean is ${workable(mean, 'down')}.`,
        }),
      },
    };
  },
};

function solveAbove(frontier: TradeOff, floor: number): Answer {
  const safest = frontier.safest();
  if (gapOf(safest) === Number.POSITIVE_INFINITY) return unproven(Number.NaN);
  if (safest.mean >= floor)
    return answerOf(safest, safest.variance, gapOf(safest), varianceScale(safest), pricingOf(safest));
  const boldest = frontier.boldest();
  if (gapOf(boldest) > GAP_TOLERANCE * frontier.meanScale(boldest)) return unproven(gapOf(boldest));
  const slack = NEAR_MISS * Math.min(1, frontier.meanScale(boldest));
  const mayClear = (bound: number): boolean => floor <= bound + slack;
  if (!mayClear(boldest.bound)) return unreachable(boldest, mayClear);
  // At the greatest mean itself θ is 0. Part of the limit's tolerance, as little as will do, keeps it above.
  const allowance = Math.min(slack, Math.max(slack / 1000, 30 * gapOf(boldest)));
  const target = floor < boldest.mean - slack ? floor : Math.min(floor, boldest.mean) - allowance;
  const answer = leastVarianceAbove(frontier, floor, target, safest, boldest);
  if (answer.status === 'optimal') return answer;
  return leastVarianceAbove(frontier, floor, Math.min(target, floor - 3 * slack), safest, boldest);
}

function leastVarianceAbove(frontier: TradeOff, floor: number, target: number, safest: Trial, boldest: Trial): Answer {
  // The mean leaves its least value as 1/θ, and nears its greatest as θ².
  const reach = (mean: number): number =>
    (mean - safest.mean) / Math.sqrt(Math.max(boldest.mean - mean, (boldest.mean - target) / 100));
  let [bound, pricing] = [-safest.bound, pricingOf(safest)];
  const best =
    safest.mean >= target
      ? safest
      : frontier.bracket(boldest, safest, {
          room: ({ mean }) => mean - target,
          straightened: ({ mean }) => reach(target) - reach(mean),
          precision: (point, theta) =>
            Math.max(
              AIM * theta * varianceScale(point) + (floor - target) / 2,
              (1e-3 * (point.mean - target) ** 2) / Math.max(boldest.mean - point.mean, boldest.mean - target),
            ),
          learn(trial, theta) {
            const ceiling = (upper: number): number => (upper - floor) / theta;
            if (-ceiling(trial.bound) > bound) [bound, pricing] = [-ceiling(trial.bound), pricingOf(trial, ceiling)];
          },
          // A perfect hedge needs no bound but 0.
          gap: ({ variance }) => (variance <= (GAP_TOLERANCE / 2) * LEAST_VARIANCE_SCALE ? 0 : variance - bound),
          scale: varianceScale,
        });
  if (best.mean < floor - LIMIT_TOLERANCE) return unproven(Number.NaN);
  return answerOf(best, best.variance, Math.max(0, best.variance - bound), varianceScale(best), pricing);
}
