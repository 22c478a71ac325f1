/** (17). If U bounds (20) at θ, then U + θ·cap bounds it (Proposition 3.2). */
import { workable } from '../limits/workable.ts';
import { gapOf } from '../maximise.ts';
import { GAP_TOLERANCE, LIMIT_TOLERANCE, type MaxReturn } from '../problem.ts';
import { checkNotNegative } from '../worst-case.ts';
import { AIM, type Answer, answerOf, type Objective, pricingOf, type Trial, unproven, unreachable } from './goal.ts';
import { greatestMean, leastVariance, TradeOff, varianceScale } from './trade-off.ts';

/** A perfect hedge leaves a variance of rounding error, so no cap is tighter than this. */
const LEAST_CAP = 1e-26;

/** The cap with a share of the limits' tolerance. */
const loosened = (cap: number, share: number): number => Math.max(cap, LEAST_CAP) * (1 + share * LIMIT_TOLERANCE);

export const maxReturn: Objective<MaxReturn> = {
  keys: ['maxVariance'],
  goalOf({ maxVariance: cap }) {
    checkNotNegative('maxVariance', cap);
    return {
      sense: 1,
      scale: (set, point) => greatestMean.scale(set, point),
      solve: (setting) => solveUnder(new TradeOff(setting), cap),
      hurdle: {
        goal: leastVariance,
        isCleared: (variance) => variance <= loosened(cap, 0.5),
        explain: ({ variance }) => ({
          status: 'infeasible',
          limit: 'maxVariance',
          nearest: variance,
          reason: `maxVariance is ${cap}, but the least worst-case variance is ${workable(variance, 'up')}.`,
        }),
      },
    };
  },
};

function solveUnder(frontier: TradeOff, cap: number): Answer {
  const boldest = frontier.boldest();
  if (gapOf(boldest) === Number.POSITIVE_INFINITY) return unproven(Number.NaN);
  if (boldest.variance <= loosened(cap, 0.5))
    return answerOf(boldest, boldest.mean, gapOf(boldest), frontier.meanScale(boldest), pricingOf(boldest));
  const safest = frontier.safest();
  if (gapOf(safest) === Number.POSITIVE_INFINITY) return unproven(Number.NaN);
  if (safest.variance > loosened(cap, 0.5)) {
    const isProven = gapOf(safest) <= GAP_TOLERANCE * varianceScale(safest) && -safest.bound > cap;
    return isProven ? unreachable(safest, (bound) => -bound <= loosened(cap, 1)) : unproven(gapOf(safest));
  }
  // At the least variance itself θ is infinite, and near it θ magnifies rounding. Part of the tolerance pays for both.
  const most = loosened(cap, 0.9);
  const target = Math.max(loosened(cap, 0), Math.min(safest.variance * (1 + LIMIT_TOLERANCE / 2), most));
  const answer = greatestMeanUnder(frontier, cap, target, safest, boldest);
  return answer.status === 'optimal' || target === most
    ? answer
    : greatestMeanUnder(frontier, cap, most, safest, boldest);
}

function greatestMeanUnder(frontier: TradeOff, cap: number, target: number, safest: Trial, boldest: Trial): Answer {
  // The variance leaves its least value as 1/θ², and nears its greatest as θ.
  const reach = (variance: number): number =>
    Math.sqrt(Math.max(0, variance - safest.variance)) /
    Math.max(boldest.variance - variance, (boldest.variance - target) / 10);
  let [bound, pricing] = [boldest.bound, pricingOf(boldest)];
  const best = frontier.bracket(safest, boldest, {
    room: ({ variance }) => target - variance,
    straightened: ({ variance }) => reach(target) - reach(variance),
    precision: (point, theta) =>
      Math.max(
        AIM * frontier.meanScale(point),
        (1e-3 * theta * (target - point.variance) ** 2) / Math.max(target, point.variance),
      ),
    learn(trial, theta) {
      const ceiling = (upper: number): number => upper + theta * cap;
      if (ceiling(trial.bound) < bound) [bound, pricing] = [ceiling(trial.bound), pricingOf(trial, ceiling)];
    },
    gap: ({ mean }) => bound - mean,
    scale: (point) => frontier.meanScale(point),
  });
  if (best.variance > Math.max(loosened(cap, 1), 2 * LEAST_CAP)) return unproven(Number.NaN);
  return answerOf(best, best.mean, Math.max(0, bound - best.mean), frontier.meanScale(best), pricing);
}
