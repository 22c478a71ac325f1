import type { UncertaintySet } from '@robustfolio/core';
import { averageResidualSd, gapOf, maximise } from '../maximise.ts';
import { programOf, withSeparateWorstCases } from '../program.ts';
import type { Region } from '../region.ts';
import { RootSearch } from '../root-search.ts';
import { separateWorstCases } from '../worst-case.ts';
import { AIM, answerOf, type Goal, type Point, pricingOf, type Setting, type Trial } from './goal.ts';
import { bestAt, RiskAdjustedGoal } from './risk-adjusted.ts';

const MOST_TRIALS = 80;
/** A perfect hedge leaves rounding error, not 0. So a variance's gap is measured against at least this. */
export const LEAST_VARIANCE_SCALE = 1e-16;

/** A cap on the variance or a floor on the mean. */
interface Target {
  /** At least 0 where the target is met, and concave in the weights. */
  room(point: Point): number;
  /** Positive while 1/θ is too small, and near to linear in it. */
  straightened(point: Point): number;
  /** The gap to ask of (20). A trial far from the target only has to fall on the right side of it. */
  precision(point: Point, theta: number): number;
  /** Takes in a trial's bound. */
  learn(trial: Trial, theta: number): void;
  /** The point's gap under the best bound so far. */
  gap(point: Point): number;
  scale(point: Point): number;
}

export const varianceScale = ({ variance }: Point): number => Math.max(variance, LEAST_VARIANCE_SCALE);

/** The frontier's two ends. */
export const greatestMean: Goal = new RiskAdjustedGoal(0);
export const leastVariance: Goal = {
  sense: -1,
  scale: (_, point) => varianceScale(point),
  solve(setting) {
    const safest = new TradeOff(setting).safest();
    return answerOf(safest, safest.variance, gapOf(safest), varianceScale(safest), pricingOf(safest));
  },
};

/** The worst-case frontier, on which mean and variance have separate worst cases. */
export class TradeOff {
  private readonly set: UncertaintySet;
  private readonly region: Region;
  private readonly residualSd: number;

  constructor({ set, region }: Setting) {
    this.set = withSeparateWorstCases(set);
    this.region = region;
    this.residualSd = averageResidualSd(set.model);
  }

  safest(): Trial {
    const program = programOf(this.set, this.region, 1, false);
    const end = maximise(program, (point) => AIM * varianceScale(point));
    return { ...end, program, mean: separateWorstCases(this.set, end.weights, this.region).mean };
  }

  boldest(): Trial {
    return bestAt({ set: this.set, region: this.region }, 0);
  }

  meanScale({ mean }: Point): number {
    return Math.abs(mean) + this.residualSd;
  }

  /**
   * Searches over 1/θ for the frontier's point on a target, between one end that meets it and one that does not.
   * A blend of the two ends meets it too, by convexity, and is exact where the frontier has a straight stretch.
   */
  bracket(meeting: Point, missing: Point, target: Target): Point {
    let [inside, outside, best] = [meeting, missing, meeting];
    const search = new RootSearch();
    let tolerance = Math.abs((meeting.variance - missing.variance) / (meeting.mean - missing.mean));
    if (!(tolerance > 0 && tolerance < Number.POSITIVE_INFINITY)) tolerance = 1;
    search.start(1e-30 * tolerance, 1e30 * tolerance, false);
    for (let trials = 0; trials < MOST_TRIALS; trials++) {
      const theta = 1 / tolerance;
      const program = programOf(this.set, this.region, theta);
      program.leastVariance = Math.min(meeting.variance, missing.variance);
      const trial = maximise(program, (point) => target.precision(point, theta));
      if (gapOf(trial) === Number.POSITIVE_INFINITY) break;
      if (target.room(trial) >= 0) inside = trial;
      else outside = trial;
      target.learn({ ...trial, program }, theta);
      if (target.gap(inside) <= 2 * AIM * target.scale(inside)) return inside;
      const blend = this.blend(inside, outside, target.room(inside) / (target.room(inside) - target.room(outside)));
      if (target.gap(blend) <= target.gap(best)) best = blend;
      if (target.gap(best) <= 2 * AIM * target.scale(best)) break;
      const next = search.next(tolerance, target.straightened(trial), Number.NaN);
      if (next === tolerance) break;
      tolerance = next;
    }
    return best;
  }

  private blend(from: Point, to: Point, share: number): Point {
    const { region } = this;
    const weights = from.weights.map((weight, i) =>
      Math.min(region.upper[i], Math.max(region.lower[i], weight + share * (to.weights[i] - weight))),
    );
    const { mean, variance } = separateWorstCases(this.set, weights, region);
    return { weights, mean, variance };
  }
}
