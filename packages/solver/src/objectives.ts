import type { Certified } from './certificate.ts';
import { averageResidualSd, gapOf, maximise, sizeOf } from './maximise.ts';
import { type Failed, GAP_TOLERANCE, type Solution } from './problem.ts';
import type { Program } from './program.ts';
import { separateWorstCases } from './worst-case.ts';

/** The search aims well inside the gap allowed, since the weights' error is the gap's square root. */
export const AIM = GAP_TOLERANCE / 100;

/** A portfolio with its worst mean and its worst variance. */
export type Point = Pick<Certified, 'weights' | 'mean' | 'variance'>;

export function verdict({ weights, mean, variance }: Point, objective: number, gap: number, scale: number): Solution {
  if (!Number.isFinite(objective + mean + variance + scale)) return unproven(Number.NaN);
  if (gap <= GAP_TOLERANCE * scale) return { status: 'optimal', weights, objective, gap, mean, variance };
  return unproven(gap);
}

export function unproven(gap: number): Failed {
  const found = Number.isFinite(gap) ? `its gap of ${gap.toPrecision(2)} is too wide` : 'it breaks a limit';
  return { status: 'failed', reason: `The best portfolio found could not be certified: ${found}.` };
}

/** (20) and (22). */
export function riskAdjusted(program: Program): Solution {
  const best = bestRiskAdjusted(program);
  return verdict(best, best.value, gapOf(best), best.scale);
}

/** `scale` is what the gap is measured against. */
export function bestRiskAdjusted(program: Program): Certified & { scale: number } {
  const { set, theta } = program;
  const residualSd = averageResidualSd(set.model);
  const scaleOf = ({ mean, variance }: Point): number => Math.abs(mean) + theta * variance + residualSd;
  const found = maximise(program, (point) => AIM * scaleOf(point));
  const scale = scaleOf(found);
  // Among riskless assets that earn nothing the scale is 0. Only then does a gap of mere rounding error count as none.
  const gap = gapOf(found);
  if (gap > GAP_TOLERANCE * scale && gap <= 32 * Number.EPSILON * sizeOf(program)) {
    found.bound = found.value;
  }
  // At θ = 0 variance has no price, but a set with separate worst cases still has a worst one.
  if (theta === 0 && set.kind !== 'joint')
    found.variance = separateWorstCases(set, found.weights, program.region).variance;
  const { weights, mean, variance, value, bound, dual } = found;
  return { weights, mean, variance, value, bound, dual, scale };
}
