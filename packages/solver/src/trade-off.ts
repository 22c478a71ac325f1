import type { UncertaintySet } from '@robustfolio/core';
import type { Certified } from './certificate.ts';
import { workable } from './feasibility.ts';
import { averageResidualSd, gapOf, maximise } from './maximise.ts';
import { AIM, bestRiskAdjusted, type Point, unproven, verdict } from './objectives.ts';
import { GAP_TOLERANCE, LIMIT_TOLERANCE, type Solution } from './problem.ts';
import { programOf } from './program.ts';
import type { Region } from './region.ts';
import { RootSearch } from './root-search.ts';
import { separateWorstCases } from './worst-case.ts';

const MOST_TRIALS = 80;
/** A perfect hedge leaves rounding error, not 0. So a variance's gap is measured against at least this, */
const LEAST_VARIANCE_SCALE = 1e-16;
/** and no cap on it is tighter than this. */
const LEAST_CAP = 1e-26;

interface Limit {
  /** At least 0 where the limit is met, and concave in the weights. */
  room(point: Point): number;
  /** Positive while 1/θ is too small, and near to linear in it. */
  straightened(point: Point): number;
  /** The gap to ask of (20). A trial far from the limit only has to fall on the right side of it. */
  precision(point: Point, theta: number): number;
  /** Takes in a trial's bound. */
  learn(trial: Certified, theta: number): void;
  /** The point's gap under the best bound so far. */
  gap(point: Point): number;
  scale(point: Point): number;
}

/** The worst-case frontier of a set whose mean and variance have separate worst cases. */
export class TradeOff {
  private readonly residualSd: number;

  constructor(
    private readonly set: UncertaintySet,
    private readonly region: Region,
  ) {
    this.residualSd = averageResidualSd(set.model);
  }

  /** (17). If U bounds (20) at θ, then U + θ·cap bounds it (Proposition 3.2). */
  maxReturn(cap: number): Solution {
    const loosened = (share: number): number => Math.max(cap, LEAST_CAP) * (1 + share * LIMIT_TOLERANCE);
    const boldest = this.boldest();
    if (gapOf(boldest) === Number.POSITIVE_INFINITY) return unproven(Number.NaN);
    if (boldest.variance <= loosened(0.5))
      return verdict(boldest, boldest.mean, gapOf(boldest), this.meanScale(boldest));
    const safest = this.safest();
    if (gapOf(safest) > GAP_TOLERANCE * this.varianceScale(safest)) return unproven(gapOf(safest));
    if (safest.variance > loosened(0.5)) {
      if (-safest.bound <= cap) return unproven(Number.NaN);
      const reason = `maxVariance is ${cap}, but the least worst-case variance is ${workable(safest.variance, 'up')}.`;
      return { status: 'infeasible', limit: 'maxVariance', nearest: safest.variance, reason };
    }
    // At the least variance itself θ is infinite. Part of the limit's tolerance keeps it finite.
    const target = Math.max(loosened(0), Math.min(safest.variance * (1 + LIMIT_TOLERANCE / 2), loosened(0.9)));
    // The variance leaves its least value as 1/θ², and nears its greatest as θ.
    const reach = (variance: number): number =>
      Math.sqrt(Math.max(0, variance - safest.variance)) /
      Math.max(boldest.variance - variance, (boldest.variance - target) / 10);
    let bound = boldest.bound;
    const best = this.bracket(safest, boldest, {
      room: ({ variance }) => target - variance,
      straightened: ({ variance }) => reach(target) - reach(variance),
      precision: (point, theta) =>
        Math.max(
          AIM * this.meanScale(point),
          (1e-3 * theta * (target - point.variance) ** 2) / Math.max(target, point.variance),
        ),
      learn: (trial, theta) => {
        bound = Math.min(bound, trial.bound + theta * cap);
      },
      gap: ({ mean }) => bound - mean,
      scale: (point) => this.meanScale(point),
    });
    if (best.variance > Math.max(loosened(1), 2 * LEAST_CAP)) return unproven(Number.NaN);
    return verdict(best, best.mean, Math.max(0, bound - best.mean), this.meanScale(best));
  }

  /** (18). If U bounds (20) at θ, then (floor − U)/θ bounds it from below. */
  minVariance(floor = Number.NEGATIVE_INFINITY): Solution {
    const safest = this.safest();
    if (gapOf(safest) === Number.POSITIVE_INFINITY) return unproven(Number.NaN);
    if (safest.mean >= floor) return verdict(safest, safest.variance, gapOf(safest), this.varianceScale(safest));
    const boldest = this.boldest();
    if (gapOf(boldest) > GAP_TOLERANCE * this.meanScale(boldest)) return unproven(gapOf(boldest));
    const slack = (LIMIT_TOLERANCE / 4) * Math.min(1, this.meanScale(boldest));
    if (floor > boldest.bound + slack) {
      const reason = `minReturn is ${floor}, but the greatest worst-case mean is ${workable(boldest.mean, 'down')}.`;
      return { status: 'infeasible', limit: 'minReturn', nearest: boldest.mean, reason };
    }
    // At the greatest mean itself θ is 0. Part of the limit's tolerance, as little as will do, keeps it above.
    const allowance = Math.min(slack, Math.max(slack / 1000, 30 * gapOf(boldest)));
    const target = floor < boldest.mean - slack ? floor : Math.min(floor, boldest.mean) - allowance;
    const solution = this.leastVarianceAbove(floor, target, safest, boldest);
    if (solution.status === 'optimal') return solution;
    return this.leastVarianceAbove(floor, Math.min(target, floor - 3 * slack), safest, boldest);
  }

  private safest(): Certified {
    const end = maximise(programOf(this.set, this.region, 1, false), (point) => AIM * this.varianceScale(point));
    return { ...end, mean: separateWorstCases(this.set, end.weights, this.region).mean };
  }

  private boldest(): Certified {
    return bestRiskAdjusted(programOf(this.set, this.region, 0));
  }

  private leastVarianceAbove(floor: number, target: number, safest: Certified, boldest: Certified): Solution {
    // The mean leaves its least value as 1/θ, and nears its greatest as θ².
    const reach = (mean: number): number =>
      (mean - safest.mean) / Math.sqrt(Math.max(boldest.mean - mean, (boldest.mean - target) / 100));
    let bound = -safest.bound;
    const best =
      safest.mean >= target
        ? safest
        : this.bracket(boldest, safest, {
            room: ({ mean }) => mean - target,
            straightened: ({ mean }) => reach(target) - reach(mean),
            precision: (point, theta) =>
              Math.max(
                AIM * theta * this.varianceScale(point) + (floor - target) / 2,
                (1e-3 * (point.mean - target) ** 2) / Math.max(boldest.mean - point.mean, boldest.mean - target),
              ),
            learn: (trial, theta) => {
              bound = Math.max(bound, (floor - trial.bound) / theta);
            },
            gap: ({ variance }) => variance - bound,
            scale: (point) => this.varianceScale(point),
          });
    if (best.mean < floor - LIMIT_TOLERANCE) return unproven(Number.NaN);
    return verdict(best, best.variance, Math.max(0, best.variance - bound), this.varianceScale(best));
  }

  /**
   * Searches over 1/θ for the frontier's point on a limit, between one end that meets it and one that does not.
   * A blend of the two ends meets it too, by convexity, and is exact where the frontier has a straight stretch.
   */
  private bracket(meeting: Point, missing: Point, limit: Limit): Point {
    let [inside, outside, best] = [meeting, missing, meeting];
    const search = new RootSearch();
    let tolerance = Math.abs((meeting.variance - missing.variance) / (meeting.mean - missing.mean));
    if (!(tolerance > 0 && tolerance < Number.POSITIVE_INFINITY)) tolerance = 1;
    search.start(1e-30 * tolerance, 1e30 * tolerance, false);
    for (let trials = 0; trials < MOST_TRIALS; trials++) {
      const theta = 1 / tolerance;
      const program = programOf(this.set, this.region, theta);
      program.leastVariance = Math.min(meeting.variance, missing.variance);
      const trial = maximise(program, (point) => limit.precision(point, theta));
      if (gapOf(trial) === Number.POSITIVE_INFINITY) break;
      if (limit.room(trial) >= 0) inside = trial;
      else outside = trial;
      limit.learn(trial, theta);
      if (limit.gap(inside) <= 2 * AIM * limit.scale(inside)) return inside;
      const blend = this.blend(inside, outside, limit.room(inside) / (limit.room(inside) - limit.room(outside)));
      if (limit.gap(blend) <= limit.gap(best)) best = blend;
      if (limit.gap(best) <= 2 * AIM * limit.scale(best)) break;
      const next = search.next(tolerance, limit.straightened(trial), Number.NaN);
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

  private meanScale({ mean }: Point): number {
    return Math.abs(mean) + this.residualSd;
  }

  private varianceScale({ variance }: Point): number {
    return Math.max(variance, LEAST_VARIANCE_SCALE);
  }
}
