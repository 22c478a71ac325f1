/** A sample covariance has hundreds of factors, and a few assets span no more of them than their own number. */
import type { UncertaintySet } from '@robustfolio/core';
import { exposuresOf } from '../exposures.ts';
import type { Pricing } from '../objectives/goal.ts';
import { positionOf } from '../region.ts';

/** The same set with one factor for each asset, or undefined if that saves little or the set doubts the loadings. */
export function compressed(set: UncertaintySet): UncertaintySet | undefined {
  const { assets: n, factors: m, whitened } = set.model;
  if (m < 1.5 * n + 10 || !(set.kind === 'nominal' || set.kind === 'mean-ellipsoid')) return undefined;
  const columns = new Float64Array(n * m);
  for (let j = 0; j < m; j++) {
    const sd = Math.sqrt(whitened.factorVariance[j]);
    for (let i = 0; i < n; i++) columns[i * m + j] = sd * whitened.exposures[j * n + i];
  }
  // Modified Gram–Schmidt. A Cholesky factor of the products would lose a perfect hedge to rounding.
  const triangle = new Float64Array(n * n);
  for (let k = 0; k < n; k++) {
    const squaredLength = dot(columns, k * m, k * m, m);
    const length = Math.sqrt(squaredLength);
    triangle[k * n + k] = length;
    for (let i = k + 1; i < n && length > 0; i++) {
      const share = dot(columns, k * m, i * m, m) / squaredLength;
      triangle[k * n + i] = share * length;
      for (let j = 0; j < m; j++) columns[i * m + j] -= share * columns[k * m + j];
    }
  }
  const [factorMean, factorVariance] = [new Array(n).fill(0), new Array(n).fill(1)];
  return {
    ...set,
    model: { ...set.model, factors: n, whitened: { ...whitened, exposures: triangle, factorMean, factorVariance } },
  };
}

function dot(values: Float64Array, one: number, other: number, length: number): number {
  let sum = 0;
  for (let j = 0; j < length; j++) sum += values[one + j] * values[other + j];
  return sum;
}

/** The pricing of a compressed set's answer, in the factors of `set` itself: wⱼ = 2θλⱼyⱼ. */
export function expanded(pricing: Pricing, { model }: UncertaintySet, weights: Float64Array): Pricing {
  const { program, dual } = pricing;
  const factors = exposuresOf(model, positionOf(program.region, weights)).map(
    (exposure, j) => 2 * program.theta * model.whitened.factorVariance[j] * exposure,
  );
  return { ...pricing, program: { ...program, set: { ...program.set, model } }, dual: { ...dual, factors } };
}
