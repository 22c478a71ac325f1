import { contains, EstimationError, estimate, randomStream, realConfidence, uncertaintySet } from '@robustfolio/core';
import { mean, range, sum } from 'd3-array';
import { randomNormal } from 'd3-random';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { market } from './markets.ts';

const { returns, factors } = market(1, 10, 3, 60);
const model = estimate({ returns, factors });
const KINDS = ['joint', 'separable', 'projected', 'mean-ellipsoid'];

test.each(KINDS)('radiusScale multiplies the radius of a %s set, whose real confidence follows', (kind) => {
  const scaled = (radiusScale, confidence = 0.95) => uncertaintySet(model, { kind, confidence, radiusScale });
  expect(scaled(0.5).radiusSquared).toBeCloseTo(scaled(undefined).radiusSquared / 4, 12);
  for (const confidence of [0.0001, 0.3, 0.99999])
    expect(realConfidence(scaled(1, confidence))).toBeCloseTo(confidence, 8);
  const confidences = [0, 1e-6, 0.01, 0.3, 0.7, 0.9, 1.1, 3, 1e6].map((scale) => realConfidence(scaled(scale)));
  for (const [index, value] of confidences.slice(1).entries()) expect(value).toBeGreaterThan(confidences[index] - 1e-8);
  expect(confidences[0]).toBe(0);
  expect(confidences.at(-1)).toBeCloseTo(1, 8);
});

test("real confidences are SciPy's", () => {
  expect(realConfidence(uncertaintySet(model, { kind: 'mean-ellipsoid', radiusScale: 0.9 }))).toBeCloseTo(
    0.8615669565,
    8,
  );
  expect(realConfidence(uncertaintySet(model, { kind: 'separable', radiusScale: 0.8 }))).toBeCloseTo(0.6513306561, 8);
  expect(realConfidence(uncertaintySet(model, { kind: 'nominal' }))).toBeNull();
});

test('a scaled joint set holds the truth as often as its real confidence says', () => {
  const draws = range(800).map((seed) => {
    const { returns, factors, truth } = market(seed, 8, 2, 20);
    return { truth, set: uncertaintySet(estimate({ returns, factors }), { kind: 'joint', radiusScale: 0.75 }) };
  });
  const promised = realConfidence(draws[0].set);
  const coverage = mean(draws, ({ set, truth }) => Number(contains(set, truth)));
  expect(promised).toBeLessThan(0.6);
  expect(Math.abs(coverage - promised)).toBeLessThan(3.5 * Math.sqrt(0.25 / draws.length));
});

test.each([
  [1, 0.95, 3.841458820694124],
  [5, 0.0001, 0.08217737582841543],
  [500, 0.95, 553.1268089342569],
  [5000, 0.99999, 5438.00055419301],
])("a mean ellipsoid of %i assets at %f has SciPy's χ² over p", (assets, confidence, quantile) => {
  const wide = estimate({ returns: market(1, assets, 1, 4).returns, covariance: 'sample' });
  expect((4 * uncertaintySet(wide, { kind: 'mean-ellipsoid', confidence }).radiusSquared) / quantile).toBeCloseTo(1, 8);
});

test("a mean ellipsoid measures each mean against the asset's whole variance", () => {
  const set = uncertaintySet(model, { kind: 'mean-ellipsoid' });
  const columns = new Matrix(returns);
  // The regression's residuals have the divisor p − m − 1, and its fitted part p − 1.
  const variance = columns.variance('column')[2] + model.residualVariance[2] * (1 - 56 / 59);
  expect(set.model.residualVariance[2] / variance).toBeCloseTo(1, 12);
  const moved = (share) => ({
    mean: model.mean.map((value, i) => value + (i === 2 ? share * Math.sqrt(set.radiusSquared * variance) : 0)),
    loadings: range(3).map(() => range(10)),
  });
  expect([contains(set, moved(1)), contains(set, moved(1.001))]).toEqual([true, false]);
});

test('covarianceConfidence raises F and D by their formulas, and leaves the set its size', () => {
  const set = uncertaintySet(model, { kind: 'joint', covarianceConfidence: 0.95 });
  expect(set.radiusSquared).toBe(uncertaintySet(model, { kind: 'joint' }).radiusSquared);
  expect(set.model.residualVariance).toEqual(model.residualVariance);
  expect(set.model.specificVariance[4] / model.residualVariance[4]).toBeCloseTo(56 / 32.54864751582529, 8);
  const least = Math.sqrt(59) - Math.sqrt(3) - Math.sqrt(-2 * Math.log(0.05));
  expect(set.model.whitened.factorVariance[1]).toBeCloseTo(1 / least ** 2, 14);
});

test('the bound on D holds as often as γ says, and that on F at least as often', () => {
  const [assets, rows, confidence] = [5, 30, 0.7];
  const held = range(1000).map((seed) => {
    // Independent standard normal factors and noise, so F and D are identities.
    const normal = randomNormal.source(randomStream(seed, 'bounds'))();
    const factors = range(rows).map(() => [normal(), normal()]);
    const returns = factors.map((row) => range(assets).map((i) => i * sum(row) + normal()));
    const bounded = uncertaintySet(estimate({ returns, factors }), {
      kind: 'separable',
      covarianceConfidence: confidence,
    });
    const { specificVariance, whitened } = bounded.model;
    const root = new Matrix(whitened.toExposures);
    const top = root.transpose().mmul(Matrix.diag(whitened.factorVariance)).mmul(root);
    const { realEigenvalues } = new EigenvalueDecomposition(top, { assumeSymmetric: true });
    return { D: Math.min(...specificVariance) >= 1, F: Math.min(...realEigenvalues) >= 1 };
  });
  expect(Math.abs(mean(held, ({ D }) => +D) - confidence)).toBeLessThan(3.5 * Math.sqrt(0.21 / held.length));
  expect(mean(held, ({ F }) => +F)).toBeGreaterThan(confidence);
});

test('a window too short for covarianceConfidence is told the least length that works', () => {
  const over = (rows) => () =>
    uncertaintySet(estimate({ returns: returns.slice(0, rows), factors: factors.slice(0, rows) }), {
      kind: 'joint',
      covarianceConfidence: 0.95,
    });
  expect(over(18)).toThrow(/at least 19/);
  expect(over(18)).toThrow(EstimationError);
  expect(over(19)).not.toThrow();
});

test.each([
  [/radiusScale is -1/, model, { kind: 'joint', radiusScale: -1 }],
  [/radiusScale is NaN/, model, { kind: 'joint', radiusScale: Number.NaN }],
  [/covarianceConfidence is 95/, model, { kind: 'joint', covarianceConfidence: 95 }],
  [/Leave it out of nominal/, model, { kind: 'nominal', covarianceConfidence: 0.9 }],
  [/needs covariance: factor-model/, estimate({ returns, factors, covariance: 'sample' }), { kind: 'separable' }],
  [
    /specificVariance was given/,
    estimate({ returns, factors, specificVariance: range(10) }),
    { kind: 'joint', covarianceConfidence: 0.9 },
  ],
])('a set is refused: %s', (message, given, options) => {
  expect(() => uncertaintySet(given, options)).toThrow(message);
});
