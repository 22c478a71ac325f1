import type { FactorModel } from '@robustfolio/core';
import { type Certified, certify } from './certificate.ts';
import { weightsAt, withoutDust } from './dust.ts';
import { hiddenDiagonal } from './hidden-curvature.ts';
import { load, loadModel, whileUnchanged } from './kernel/workspace.ts';
import type { Multipliers } from './lagrangian.ts';
import { type Effort, layOut } from './layout.ts';
import { largestFactorVariance, type Program, reductionOf } from './program.ts';
import { Search } from './search.ts';

/** The same search each time, with more care for rounding. Nearly every problem ends with the first. */
const EFFORTS: Effort[] = [
  { careful: false, resolution: 1e-14 },
  { careful: true, resolution: 1e-14 },
  { careful: true, resolution: 1e-18 },
  { careful: true, resolution: 1e-11 },
  { careful: true, resolution: 1e-24 },
  { careful: true, resolution: 1e-8, rounds: 4 },
  { careful: true, resolution: 1e-4, rounds: 12 },
];

/** The best certified portfolio found. Stops trying once its gap is within what `goodEnough` returns for it. */
export function maximise(program: Program, goodEnough: (found: Certified) => number): Certified {
  return whileUnchanged(() => tryEfforts(program, goodEnough));
}

function tryEfforts(program: Program, goodEnough: (found: Certified) => number): Certified {
  const reduction = reductionOf(program);
  let size = sizeOf(program);
  let best: Certified | undefined;
  let dual: Multipliers | undefined;
  for (const effort of EFFORTS) {
    // Callers aim well inside the gap allowed. These last resorts are for an answer that would fail.
    if (effort.rounds && best && gapOf(best) <= 30 * goodEnough(best)) break;
    const search = new Search(program, reduction, layOut(program, reduction, effort, size), effort.careful);
    // A first guess that was far off costs the reduced costs their digits, so the next attempt starts where that one ended.
    dual = search.run(effort === EFFORTS[1] ? dual : undefined, effort.rounds);
    const raw = weightsAt(program.region, dual.tangentAt);
    const clean = withoutDust(program, raw);
    for (const weights of clean ? [clean, raw] : [raw]) {
      let found = certify(program, reduction, weights, dual);
      if (gapOf(found) > goodEnough(found) && gapOf(found) < Number.POSITIVE_INFINITY && isWideAndFlat(program)) {
        const hidden = hiddenDiagonal(program.set.model);
        if (hidden) found = combined(found, certify(program, reduction, weights, dual, hidden));
      }
      if (gapOf(found) <= goodEnough(found)) return found;
      best = best ? combined(best, found) : found;
    }
    // The size was a guess from the safest assets, which the limits or the factors may put far out of reach.
    if (EFFORTS.indexOf(effort) < 2) size = Math.max(size, program.theta * (best?.variance || 0));
    if (Number.isNaN(dual.budget)) continue;
    // More care is wasted on rows that conflict. The caller finds out whether they do.
    if (!program.region.isNonEmpty && gapOf(best as Certified) === Number.POSITIVE_INFINITY) break;
  }
  const found = best as Certified;
  // An overflow must not reach a caller's comparisons, which NaN would slip through.
  if (Number.isFinite(found.mean + found.variance)) return found;
  return { ...found, mean: 0, variance: 0, value: 0, bound: Number.POSITIVE_INFINITY };
}

/** Short sales as good as unlimited, and a variance that no set adds to. */
function isWideAndFlat({ set, region, theta }: Program): boolean {
  return theta > 0 && region.lowerSum < -100 && (set.kind === 'nominal' || set.kind === 'mean-ellipsoid');
}

/** The better portfolio, under the tighter bound. */
function combined(one: Certified, other: Certified): Certified {
  if (gapOf(one) === Number.POSITIVE_INFINITY) return other;
  if (gapOf(other) === Number.POSITIVE_INFINITY) return one;
  const better = other.value > one.value ? other : one;
  const { bound, dual } = other.bound < one.bound ? other : one;
  return { ...better, bound: Math.max(better.value, bound), dual };
}

export function gapOf({ bound, value }: Certified): number {
  return bound - value >= 0 ? bound - value : Number.POSITIVE_INFINITY;
}

/** Costs nothing within `goodEnough`, where the model is already in the kernel. */
export function averageResidualSd(model: FactorModel): number {
  return loadModel(model).kernel.averageResidualSd();
}

/** The worst variance of a well spread portfolio of the assets that have any. */
function smallVariance({ set: { model, kind, radiusSquared }, region }: Program): number {
  const { kernel } = load(model, region);
  const { factorVariance } = model.whitened;
  const doubt = kind === 'mean-ellipsoid' ? 0 : radiusSquared * largestFactorVariance(model);
  const precision = kernel.totalPrecision(1, doubt);
  if (precision > 0) return 1 / precision;
  return factorVariance.reduce((sum, lambda, j) => sum + lambda * kernel.squaredExposures(j), 0) / model.assets ** 2;
}

/** The objective's, roughly. */
export function sizeOf(program: Program): number {
  const { set, region, theta, withMean, penaltyRate, leastVariance } = program;
  const { kernel } = load(set.model, region);
  const returns = withMean ? Math.sqrt(kernel.secondMoments() / set.model.assets) + Math.abs(region.cashReturn) : 0;
  return returns + theta * (leastVariance ?? smallVariance(program)) + penaltyRate || 1;
}
