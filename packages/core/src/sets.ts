import { checkKeys } from './arguments.ts';
import { withCovarianceBounds } from './covariance-bounds.ts';
import {
  type CriticalValueMethod,
  jointCriticalValue,
  meanCriticalValue,
  separableCriticalValue,
} from './critical-values.ts';
import { chiSquareCdf, fCdf } from './distributions.ts';
import { InputError } from './errors.ts';
import { fSumCdf } from './f-sum.ts';
import type { FactorModel } from './factor-model.ts';
import { variancesOf } from './moments.ts';
import { type Parameters, radiiToReach } from './radii.ts';

export const SET_KINDS = ['joint', 'separable', 'projected', 'nominal', 'mean-ellipsoid'] as const;
export type SetKind = (typeof SET_KINDS)[number];

/** Where the true (μ, V) is taken to lie, around an estimate. */
export interface UncertaintySet {
  /**
   * `joint` is the ellipsoid (11), and `projected` its shadows on μ and on V, taken separately (19).
   * `separable` is a box for μ and an ellipsoid for each asset's loadings: (2), (3). `nominal` is the estimate alone.
   * `mean-ellipsoid` is Σ(μᵢ − μ̄ᵢ)²/Σᵢᵢ ≤ `radiusSquared`, with the covariance taken as known.
   */
  kind: SetKind;
  model: FactorModel;
  /** κ = (m+1)·c̃ for joint and projected, c of (10) for separable, χ²ₙ(ω)/p for mean-ellipsoid, each times r². */
  radiusSquared: number;
  /** r, where it was given. */
  radiusScale?: number;
}

export interface SetOptions {
  kind: SetKind;
  /** ω. The default is 0.95. */
  confidence?: number;
  /** How a joint or projected set finds c̃. The default is `exact`. */
  criticalValue?: CriticalValueMethod;
  /** For `simulation`. The default is 1. */
  seed?: number;
  /** r ≥ 0, which multiplies the set's radius. The default is 1, and 0 leaves the estimate alone. */
  radiusScale?: number;
  /** γ. Puts F and D at the top of their confidence regions, on a joint, separable or projected set. */
  covarianceConfidence?: number;
}

interface Kind {
  /** Whether the set doubts the loadings, and so rests on the regression. */
  needsFactors: boolean;
  radiusSquared(model: FactorModel, confidence: number, options: SetOptions): number;
  /** The ω at which the unscaled set would be this large. */
  confidence(model: FactorModel, radiusSquared: number): number | null;
}

const ELLIPSOID: Kind = {
  needsFactors: true,
  radiusSquared: (model, confidence, { criticalValue = 'exact', seed }) =>
    (model.factors + 1) * jointCriticalValue(model, confidence, criticalValue, seed),
  confidence: ({ assets, factors: m, rows }, size) => fSumCdf(size / (m + 1), assets, m + 1, rows - m - 1),
};

const KINDS: Record<SetKind, Kind> = {
  joint: ELLIPSOID,
  projected: ELLIPSOID,
  separable: {
    needsFactors: true,
    radiusSquared: (model, confidence) => (model.factors + 1) * separableCriticalValue(model, confidence),
    confidence: ({ assets, factors: m, rows }, size) => fCdf(size / (m + 1), m + 1, rows - m - 1) ** assets,
  },
  nominal: { needsFactors: false, radiusSquared: () => 0, confidence: () => null },
  'mean-ellipsoid': {
    needsFactors: false,
    radiusSquared: ({ assets, rows }, confidence) => meanCriticalValue(assets, confidence) / rows,
    confidence: ({ assets, rows }, size) => chiSquareCdf(size * rows, assets),
  },
};

const KEYS = ['kind', 'confidence', 'criticalValue', 'seed', 'radiusScale', 'covarianceConfidence'];
/** Beyond this the squares in a solve would overflow, long after the portfolio has stopped changing. */
const LARGEST_SCALE = 1e6;

export function uncertaintySet(model: FactorModel, options: SetOptions): UncertaintySet {
  checkKeys(options, KEYS, 'uncertaintySet');
  if (!model?.whitened) throw new InputError('uncertaintySet takes a model first. Make one with estimate.');
  const { kind, confidence = 0.95, radiusScale, covarianceConfidence } = options;
  if (!SET_KINDS.includes(kind)) throw new InputError(`kind is "${kind}". Use one of ${SET_KINDS.join(', ')}.`);
  const { needsFactors, radiusSquared } = KINDS[kind];
  if (needsFactors && model.covariance) {
    throw new InputError(
      `A ${kind} set needs covariance: factor-model, not ${model.covariance}. Change that, or use mean-ellipsoid or nominal.`,
    );
  }
  if (!needsFactors && covarianceConfidence !== undefined) {
    throw new InputError(`covarianceConfidence suits joint, separable and projected sets. Leave it out of ${kind}.`);
  }
  const set: UncertaintySet = { kind, model, radiusSquared: radiusSquared(model, confidence, options) };
  if (kind === 'mean-ellipsoid' && !model.covariance) set.model = { ...model, residualVariance: variancesOf(model) };
  if (covarianceConfidence !== undefined) set.model = withCovarianceBounds(model, covarianceConfidence);
  if (radiusScale === undefined) return set;
  if (!(typeof radiusScale === 'number' && radiusScale >= 0 && radiusScale <= LARGEST_SCALE)) {
    throw new InputError(`radiusScale is ${radiusScale}. Give a number from 0 to ${LARGEST_SCALE}, such as 0.2.`);
  }
  return { ...set, radiusSquared: radiusScale ** 2 * set.radiusSquared, radiusScale };
}

/** The `confidence` that would give a set this large without `radiusScale`. A nominal set has none. */
export function realConfidence(set: UncertaintySet): number | null {
  checkSet(set);
  return KINDS[set.kind].confidence(set.model, set.radiusSquared);
}

export function checkSet(set: UncertaintySet): void {
  if (!set?.model) throw new InputError('The first argument must be a set. Make one with uncertaintySet.');
}

/** Whether (μ, V) lies in the set. A point within 1e-9 of the boundary, such as a worst case, does. */
export function contains(set: UncertaintySet, parameters: Parameters): boolean {
  checkSet(set);
  return radiiToReach(set.model, parameters)[set.kind] <= set.radiusSquared * (1 + 1e-9);
}
