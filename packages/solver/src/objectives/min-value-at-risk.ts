/** With U(θ) the optimum of (20) or (22), the least z·sd − mean is −max over t of U(1/t) − z²t/4, a concave function. */
import { InputError, normalQuantile } from '@robustfolio/core';
import { gapOf } from '../maximise.ts';
import { GAP_TOLERANCE, type MinValueAtRisk } from '../problem.ts';
import {
  type Answer,
  answerOf,
  type Objective,
  type Point,
  type Pricing,
  type Setting,
  type Trial,
  unproven,
} from './goal.ts';
import { Peak } from './peak.ts';
import { bestAt } from './risk-adjusted.ts';
import { averageSd, CLOSE_ENOUGH, isCoupled, MOST_TRIALS, marginalPoint, ownTheta, TRIAL_AIM } from './sd-price.ts';

export const minValueAtRisk: Objective<MinValueAtRisk> = {
  keys: ['level'],
  goalOf({ level = 0.95 }) {
    if (!(typeof level === 'number' && level > 0.5 && level < 1)) {
      throw new InputError(`level is ${level}. Give a number above 0.5 and below 1, such as 0.95.`);
    }
    const z = normalQuantile(level);
    return {
      sense: -1,
      scale: ({ model }, { objective }) => Math.abs(objective) + averageSd(model),
      solve: (setting) => leastValueAtRisk(setting, z),
    };
  },
};

function leastValueAtRisk(setting: Setting, z: number): Answer {
  const typicalSd = averageSd(setting.set.model);
  let t = (typicalSd || 1) / z;
  const peak = new Peak(t);
  let best: { trial: Trial; point: Point; loss: number } | undefined;
  let gap = Number.NaN;
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const trial = bestAt(setting, 1 / t, TRIAL_AIM);
    if (gapOf(trial) === Number.POSITIVE_INFINITY) break;
    const charge = (z * z * t) / 4;
    peak.add({ x: t, low: trial.value - charge, high: trial.bound - charge });
    const point = worstPoint(trial, z);
    const loss = z * Math.sqrt(point.variance) - point.mean;
    if (!best || loss <= best.loss) best = { trial, point, loss };
    gap = Math.max(0, best.loss + peak.ceiling);
    // On the way to a riskless optimum, the risky weights shrink with t. Going on sweeps them up.
    const isDusty = best.trial === trial && point.variance > 0 && point.variance < (1e-6 * typicalSd) ** 2;
    const isNarrow = gap <= CLOSE_ENOUGH * GAP_TOLERANCE * (Math.abs(best.loss) + typicalSd);
    if (isNarrow && !(isDusty && t > 1e-13 * typicalSd)) break;
    const next = peak.next(t, (2 * Math.sqrt(marginalPoint(trial).variance)) / z - t, -1);
    if (next === t) break;
    t = next;
  }
  if (!best) return unproven(Number.NaN);
  const { program, dual } = best.trial;
  const ceiling: Pricing['ceiling'] = (bound, price, { sd }) => bound + Math.max(0, price - z) * sd.most;
  return answerOf(best.point, best.loss, gap, Math.abs(best.loss) + typicalSd, {
    program,
    dual,
    pricesSd: true,
    ceiling,
  });
}

function worstPoint(trial: Trial, z: number): Point {
  if (!isCoupled(trial)) return trial;
  const { theta, value } = ownTheta(trial, (_, variance) => z / (2 * Math.sqrt(variance)));
  const variance = (z / (2 * theta)) ** 2;
  return { weights: trial.weights, mean: value + theta * variance, variance };
}
