import { type FactorModel, interceptVariance, type UncertaintySet } from '@robustfolio/core';
import type { Region } from './region.ts';

/** The form that every problem is reduced to: maximise the worst case of mean − θ·variance − trade penalty. */
export interface Program {
  set: UncertaintySet;
  region: Region;
  theta: number;
  /** False leaves the mean out, which is the limit θ → ∞. Never false for a joint set. */
  withMean: boolean;
  penaltyRate: number;
  holdings: ArrayLike<number> | undefined;
  /** The region's least worst variance, if it is known. It only sizes tolerances. */
  leastVariance: number | undefined;
}

export function programOf(set: UncertaintySet, region: Region, theta: number, withMean = true): Program {
  const isPoint = set.radiusSquared === 0 && set.kind !== 'nominal';
  return {
    set: isPoint ? { ...set, kind: 'nominal' } : set,
    region,
    theta,
    withMean,
    penaltyRate: 0,
    holdings: undefined,
    leastVariance: undefined,
  };
}

/** The weights at which a price puts a kink: the trade penalty's first, and then those of the rows in their order. */
export function kinksOf({ region, holdings }: Program): ArrayLike<number>[] {
  const kinks = holdings ? [holdings] : [];
  for (const { sum } of region.rows) if (sum.kind === 'distance') kinks.push(sum.centre);
  return kinks;
}

/**
 * How a set enters the reduced objective (docs/solver.md). With ρ the portfolio's radius of uncertainty and
 * ψⱼ = 1/(θλⱼ) − a, the set costs the least over 0 < a ≤ `largestA` of
 *
 *     ρ²/a + a·(base + ‖shift‖²)/4 + Σⱼ (yⱼ + a·shiftⱼ/2)²/ψⱼ,   and `meanRadius`·ρ besides.
 */
export interface Reduction {
  /** Whether ρ² is κ·Σsᵢ²φᵢ². Otherwise ρ is Σρᵢ|φᵢ|, which for the nominal set is 0. */
  ellipsoidal: boolean;
  /** False for a set that doubts the mean alone. Its ψⱼ is 1/(θλⱼ), whatever a is. */
  movesExposures: boolean;
  /** 1/(θ·λmax), where the hard case lies. Infinite if no factor risk is priced. */
  largestA: number;
  base: number;
  /** b for the joint set; undefined stands for 0. */
  shift: number[] | undefined;
  meanRadius: number;
}

export function reductionOf({ set, theta, withMean }: Pick<Program, 'set' | 'theta' | 'withMean'>): Reduction {
  const { model, kind } = set;
  if (kind === 'mean-ellipsoid') {
    // ρ is the least of ρ²/a + a/4.
    const [largestA, base] = [Number.POSITIVE_INFINITY, Number(withMean)];
    return { ellipsoidal: withMean, movesExposures: false, largestA, base, shift: undefined, meanRadius: 0 };
  }
  const largestA = 1 / (theta * largestFactorVariance(model));
  // Without factor risk the projected set acts as the joint one.
  const joint = kind === 'joint' || (kind === 'projected' && withMean && largestA === Number.POSITIVE_INFINITY);
  return {
    ellipsoidal: kind === 'joint' || kind === 'projected',
    movesExposures: true,
    largestA,
    base: joint ? 1 / model.rows : 0,
    shift: joint ? model.whitened.factorMean : undefined,
    meanRadius: joint || !withMean ? 0 : Math.sqrt(interceptVariance(model)),
  };
}

export function largestFactorVariance({ whitened: { factorVariance } }: FactorModel): number {
  let largest = 0;
  for (let j = 0; j < factorVariance.length; j++) largest = Math.max(largest, factorVariance[j]);
  return largest;
}

/** Under (17) and (18), mean and variance each take their own worst case. */
export function withSeparateWorstCases(set: UncertaintySet): UncertaintySet {
  return set.kind === 'joint' ? { ...set, kind: 'projected' } : set;
}
