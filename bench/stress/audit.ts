/** Checks a solution with none of the solver's code: its limits, its value, and that no rival beats its bound. */
import type { Random } from '@robustfolio/core';
import type { Infeasible, Solution } from '@robustfolio/solver';
import { cheapest } from './linear-program.ts';
import type { Case } from './random-problem.ts';
import { distanceFrom, type Region, violation } from './region.ts';
import { ascentRivals, nearbyRivals, portfoliosOf, supportRivals } from './rivals.ts';
import { type Answer, type Trial, trialOf } from './trial.ts';

/** The share of answers that face the costly search for a direction of ascent. */
const ASCENT_SHARE = 0.2;
/** A rival must meet the limits to rounding, or it could gain from breaking them. */
const EXACT = 2e-15;

/**
 * The region with `maxTurnover` raised to the least that the other linear limits need. Between twins HiGHS can save
 * turnover by breaking an exposure within its own tolerance, or find no portfolio. The `claimed` cap then stands.
 */
function withTurnoverRaised(region: Region, claimed = 0): Region {
  const { turnover, lower } = region;
  const kink = turnover && { at: turnover.from, size: lower.map(() => 1) };
  const others = { ...region, turnover: undefined, maxAssets: Infinity, minPosition: 0 };
  const nearest = kink && cheapest(others, { kink });
  if (!turnover) return region;
  const isExact = nearest && violation(others, nearest) <= 1e-12;
  const least = Math.max(nearest ? distanceFrom(turnover.from, nearest) : 0, isExact ? 0 : claimed);
  return { ...region, turnover: { ...turnover, max: Math.max(turnover.max, least) } };
}

function auditAnswer(trial: Trial, answer: Answer, random: Random, ascentShare: number): string | undefined {
  const weights = Array.from(answer.weights);
  const { turnover } = trial.region;
  const isRaised = turnover && distanceFrom(turnover.from, weights) > turnover.max + 1e-9;
  if (isRaised && !answer.reason) return 'exceeds maxTurnover without a word';
  const allowed = isRaised ? withTurnoverRaised(trial.region, distanceFrom(turnover.from, weights)) : trial.region;
  const broken = violation(allowed, weights);
  // A raised cap is known only to HiGHS's tolerance, so rivals get no more of it than the answer used.
  const most = Math.min(allowed.turnover?.max ?? 0, turnover ? distanceFrom(turnover.from, weights) : 0);
  const region = isRaised ? { ...allowed, turnover: { ...turnover, max: most } } : allowed;
  const own = trial.appraise(weights);
  const [scale, rounding, claimed] = [trial.scale(answer), trial.rounding, trial.sense * answer.objective];
  if (!(broken <= 1e-9)) return `breaks a limit by ${broken}`;
  if (!(own.room >= -1e-9 || answer.variance < 1e-24)) return `misses its target by ${-own.room}`;
  if (!(answer.gap >= 0 && (answer.status === 'feasible' || answer.gap <= 1e-8 * scale)))
    return `gap ${answer.gap} against a scale of ${scale}`;
  if (!(Math.abs(own.value - claimed) <= 1e-9 * scale + rounding))
    return `claims ${claimed}, but is worth ${own.value}`;

  const rivals = [
    ...nearbyRivals(trial, weights, random),
    ...supportRivals(trial, region, random, weights),
    ...(random() < ascentShare ? ascentRivals(trial, region, weights) : []),
  ];
  for (const rival of rivals) {
    // A step from the answer inherits its rounding. The rival pays for that at far more than any usual multiplier.
    const breach = violation(region, rival);
    if (!(breach <= Math.min(broken, 1e-12) + EXACT)) continue;
    const { value, room } = trial.appraise(rival);
    if (room > 1e-14 && value > claimed + answer.gap + (1e-10 + 1e4 * breach) * scale + rounding)
      return `a rival is worth ${value}, above ${claimed} and its gap of ${answer.gap}`;
  }
  return undefined;
}

function auditInfeasible(trial: Trial, { limit, nearest }: Infeasible, random: Random): string | undefined {
  const isTarget = limit === 'maxVariance' || limit === 'minReturn';
  const region = isTarget ? trial.region : withTurnoverRaised(trial.region);
  const found = isTarget ? undefined : cheapest(region);
  const rivals = [
    trial.witness,
    found,
    ...portfoliosOf(trial.neighbours(random)),
    ...supportRivals(trial, region, random),
  ];
  for (const rival of rivals) {
    if (!rival || !(violation(region, rival) <= (isTarget ? EXACT : 1e-12))) continue;
    if (trial.appraise(rival).room > 1e-12) return `${limit} can be met`;
  }
  if (!isTarget) return undefined;
  const relaxed = trial.solve({ [limit]: nearest });
  return 'weights' in relaxed ? undefined : `the nearest ${limit} is ${relaxed.status}`;
}

/** Whether some portfolio beats the risk-free return with no risk beyond rounding, so that no Sharpe ratio is the best. */
export function isUnbounded(trial: Trial): boolean {
  const region = withTurnoverRaised(trial.region);
  return portfoliosOf(trial.arbitrages()).some(
    (weights) => violation(region, weights) <= 1e-9 && trial.appraise(weights).value > 1e4,
  );
}

/** What is false about the solution, if anything. */
export function auditTrial(
  trial: Trial,
  solution: Solution,
  random: Random,
  ascentShare = ASCENT_SHARE,
): string | undefined {
  if (solution.status === 'failed') return undefined;
  return solution.status === 'infeasible'
    ? auditInfeasible(trial, solution, random)
    : auditAnswer(trial, solution, random, ascentShare);
}

export function audit(given: Case, solution: Solution, random: Random): string | undefined {
  return auditTrial(trialOf(given), solution, random);
}
