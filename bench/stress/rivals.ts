/** Portfolios that might beat a certificate, or meet limits that were called impossible. They need not be feasible. */
import type { Random } from '@robustfolio/core';
import type { Solution } from '@robustfolio/solver';
import { max, range } from 'd3-array';
import { cheapest } from './linear-program.ts';
import { allSupports, isCombinatorial, type Region, restricted, type Support, supportOf } from './region.ts';
import type { Trial } from './trial.ts';
import { total } from './valuation.ts';

/** The most assets whose slopes are taken one by one, and the most supports that are all tried. */
const MOST_SLOPES = 40;
const MOST_SUPPORTS = 32;
const STEPS = [1, 1e-2, 1e-4, 1e-6];

export function portfoliosOf(solutions: Solution[]): number[][] {
  return solutions.flatMap((solution) => ('weights' in solution ? [Array.from(solution.weights)] : []));
}

const towards = (weights: number[], target: number[]): number[][] =>
  STEPS.map((step) => (step === 1 ? target : weights.map((weight, i) => weight + step * (target[i] - weight))));

/** Known portfolios, the ways to them, and moves between two assets. */
export function nearbyRivals(trial: Trial, weights: number[], random: Random): number[][] {
  const n = weights.length;
  const held = range(n).filter((i) => weights[i] !== 0);
  const swapped = [...weights];
  swapped[held[Math.floor(random() * held.length)] ?? 0] -= 1 / n;
  swapped[Math.floor(random() * n)] += 1 / n;
  const known = [...(trial.witness ? [trial.witness] : []), ...portfoliosOf(trial.neighbours(random))];
  return [swapped, ...known].flatMap((target) => towards(weights, target));
}

/**
 * A Frank–Wolfe step: HiGHS finds the best direction within all the limits, on slopes taken by differences. A concave
 * objective that this cannot raise is at its top.
 */
export function ascentRivals(trial: Trial, region: Region, weights: number[]): number[][] {
  const n = weights.length;
  if (n > MOST_SLOPES) return [];
  const [step, reach] = [1e-7, 0.01];
  const here = trial.appraise(weights);
  const [above, below] = [step, -step].map((move) =>
    weights.map((weight, i) => trial.appraise(weights.with(i, weight + move))),
  );
  const [rises, falls] = [above, below].map((side) => side.map(({ value }) => value - here.value));
  const unit = max([...rises, ...falls], Math.abs);
  if (!unit || ![...rises, ...falls].every(Number.isFinite)) return [];
  const convex = isCombinatorial(region) ? restricted(region, supportOf(region, weights)) : region;
  const local = {
    ...convex,
    lower: convex.lower.map((bound, i) => Math.max(bound, weights[i] - reach)),
    upper: convex.upper.map((bound, i) => Math.min(bound, weights[i] + reach)),
  };
  const roomSlopes = range(n).map((i) => above[i].room - below[i].room);
  const roomUnit = max(roomSlopes, Math.abs);
  if (roomUnit && Number.isFinite(roomUnit)) {
    // A curved target is kept by heading a little inside its tangent.
    const coefficients = roomSlopes.map((slope) => slope / roomUnit);
    const min = total(n, (i) => coefficients[i] * weights[i]) + 1e-2 * reach - (2 * step * here.room) / roomUnit;
    local.rows = [...local.rows, { coefficients, min: Math.max(min, -1e9), max: Infinity }];
  }
  const target = cheapest(local, {
    slope: range(n).map((i) => (falls[i] - rises[i]) / 2 / unit),
    kink: { at: weights, size: range(n).map((i) => Math.max(0, -(falls[i] + rises[i]) / 2 / unit)) },
  });
  return target ? towards(weights, target) : [];
}

/** Under a limit on holdings: the best portfolio on every support if there are few, and otherwise on two near `weights`. */
export function supportRivals(trial: Trial, region: Region, random: Random, weights?: number[]): number[][] {
  if (!isCombinatorial(region)) return [];
  const swapped = (support: Support): Support => {
    const [one, other] = [random(), random()].map((share) => Math.floor(share * support.length));
    return support.with(one, support[other]).with(other, support[one]);
  };
  const own = weights && supportOf(region, weights);
  const supports = allSupports(region, MOST_SUPPORTS) ?? (own ? [swapped(own), swapped(own)] : []);
  const { maxAssets, minPosition, ...convex } = trial.constraints;
  return portfoliosOf(
    supports
      .map((support) => restricted(region, support))
      .filter(({ lower, upper }) => lower.every((bound, i) => bound <= upper[i]))
      .map(({ lower, upper }) => trial.solve({ constraints: { ...convex, minWeight: lower, maxWeight: upper } })),
  );
}
