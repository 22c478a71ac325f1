/** With U(θ) the optimum of (20) or (22), the best (mean − r̄)/sd is the root of max over θ of 4θ·(U(θ) − r̄), a concave function. */
import { InputError } from '@robustfolio/core';
import { gapOf } from '../maximise.ts';
import { type Failed, GAP_TOLERANCE, type MaxSharpe } from '../problem.ts';
import {
  type Answer,
  answerOf,
  type Objective,
  type Point,
  type Pricing,
  type Setting,
  type Trial,
  unproven,
  unreachable,
} from './goal.ts';
import { noExcessReturn } from './largest-radius.ts';
import { Peak } from './peak.ts';
import { bestAt } from './risk-adjusted.ts';
import { averageSd, CLOSE_ENOUGH, isCoupled, MOST_TRIALS, marginalPoint, ownTheta, TRIAL_AIM } from './sd-price.ts';
import { greatestMean } from './trade-off.ts';

/** A mean no further above r̄ is not above it: the limits' tolerance can earn that, with a speck of a forbidden asset. */
const LEAST_EXCESS = 1e-10;
/** A slope below this is rounding. */
const FLAT = 1e-12;
/** A larger ratio is a riskless gain, whose variance is rounding error. */
const LARGEST_RATIO = 1e6;

/** A larger θ lowers the variance, so the θ that is asked for rises too, by about half as much. */
const FIRST_SLOPE = -0.5;

const UNBOUNDED: Failed = {
  status: 'failed',
  reason:
    'The Sharpe ratio has no greatest value, since a portfolio with no risk earns more than the risk-free return. ' +
    'Leave out riskless assets, or use a covariance that is not singular.',
};

const NO_CEILING: Failed = {
  status: 'failed',
  reason: 'The Sharpe ratio could not be bounded among portfolios that have next to no risk.',
};

interface Candidate {
  trial: Trial;
  point: Point;
  ratio: number;
}

const isGain = (excess: number): boolean => excess > LEAST_EXCESS;

export const maxSharpe: Objective<MaxSharpe> = {
  keys: ['riskFree'],
  goalOf({ riskFree: given = 0 }, { net, benchmark }) {
    if (!Number.isFinite(given)) throw new InputError(`riskFree is ${given}. Give a finite number.`);
    if (net.min !== net.max || net.min === 0) {
      throw new InputError(
        'max-sharpe needs one netExposure other than 0, since the ratio does not fix the size of a portfolio. ' +
          'Give one, or use max-return.',
      );
    }
    const riskFree = benchmark ? 0 : given;
    const isCleared = (mean: number): boolean => isGain(mean - riskFree);
    return {
      sense: 1,
      scale: (_, { objective }) => 1 + objective,
      solve: (setting) => aboveRiskFree(setting, riskFree),
      hurdle: { goal: greatestMean, isCleared, explain: noExcessReturn(riskFree, isCleared) },
    };
  },
};

/** Takes r̄ off the assets' means first. Off a portfolio's, it would leave only rounding of what cash earns above it. */
function aboveRiskFree(setting: Setting, riskFree: number): Answer {
  if (riskFree === 0) return greatestRatio(setting);
  const { set, region } = setting;
  const shift = riskFree / region.net.max;
  const mean = set.model.mean.slice();
  for (let i = 0; i < mean.length; i++) mean[i] -= shift;
  const answer = greatestRatio({ region, set: { ...set, model: { ...set.model, mean } } });
  if (answer.status === 'failed') return answer;
  const { dual, ceiling } = answer.pricing;
  const pricing: Pricing = {
    ...answer.pricing,
    dual: { ...dual, budget: dual.budget + shift },
    ceiling: (bound, z, search) => ceiling(bound - riskFree, z, search),
  };
  return answer.status === 'optimal'
    ? { ...answer, pricing, mean: answer.mean + riskFree }
    : { ...answer, pricing, nearest: { ...answer.nearest, mean: answer.nearest.mean + riskFree } };
}

function greatestRatio(setting: Setting): Answer {
  let theta = 0.2 / (averageSd(setting.set.model) || 1);
  // The function's last slope is what a riskless portfolio earns above r̄. The benchmark itself earns exactly 0.
  const peak = new Peak(theta, FLAT);
  peak.add({ x: 0, low: 0, high: 0 });
  let boldest: Trial | undefined;
  let best: Candidate | undefined;
  let gap = Number.NaN;
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const trial = bestAt(setting, theta, TRIAL_AIM);
    if (gapOf(trial) === Number.POSITIVE_INFINITY) break;
    peak.add({ x: theta, low: theta * trial.value, high: theta * trial.bound });
    const found = isGain(trial.mean) ? candidateOf(trial) : undefined;
    if (found && found.ratio > LARGEST_RATIO) return { ...UNBOUNDED, riskless: trial.weights };
    if (found && found.ratio > (best?.ratio ?? 0)) best = found;
    if (!best && !boldest) {
      boldest = bestAt(setting, 0, TRIAL_AIM);
      if (gapOf(boldest) > GAP_TOLERANCE * greatestMean.scale(setting.set, { ...boldest, objective: 0 })) break;
      if (!isGain(boldest.mean)) return unreachable(boldest, isGain);
    }
    if (best) gap = Math.max(0, 2 * Math.sqrt(Math.max(0, peak.ceiling)) - best.ratio);
    if (best && gap <= CLOSE_ENOUGH * GAP_TOLERANCE * (1 + best.ratio)) break;
    const { mean, variance } = marginalPoint(trial);
    const rise = mean - 2 * theta * variance;
    // The θ that this portfolio asks for, less the present one.
    const excess = Math.abs(rise) > FLAT / 10 ? Math.min(rise / (2 * variance), 1000 * theta) : 0;
    const next = peak.next(theta, best ? excess : Math.min(excess || 0, -theta / 2), FIRST_SLOPE);
    if (next === theta) break;
    theta = next;
  }
  if (!best) return unproven(Number.NaN);
  if (gap === Number.POSITIVE_INFINITY) return NO_CEILING;
  const { program, dual } = best.trial;
  const ceiling: Pricing['ceiling'] = (bound, z, { sd }) => z + bound / (bound > 0 ? sd.least : sd.most);
  return answerOf(best.point, best.ratio, gap, 1 + best.ratio, { program, dual, pricesSd: true, ceiling });
}

function candidateOf(trial: Trial): Candidate {
  if (!isCoupled(trial)) return { trial, point: trial, ratio: trial.mean / Math.sqrt(trial.variance) };
  const { theta, value } = ownTheta(trial, (mean, variance) => mean / (2 * variance));
  const excess = Math.max(0, value);
  const point = { weights: trial.weights, mean: 2 * excess, variance: excess / theta };
  return { trial, point, ratio: 2 * Math.sqrt(theta * excess) };
}
