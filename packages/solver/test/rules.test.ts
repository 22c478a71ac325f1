import { covarianceMatrix, EstimationError, estimate, randomStream } from '@robustfolio/core';
import { hierarchicalRiskParity, inverseVolatility, riskParity } from '@robustfolio/solver';
import { deviation, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { market, patterned, relativeDifference } from '../../core/test/markets.ts';
import { singleLinkageOrder } from '../src/rules/single-linkage.ts';

const sample = (returns) => estimate({ returns, covariance: 'sample' });
const RULES = [inverseVolatility, riskParity, hierarchicalRiskParity];

/** How far the largest risk contribution lies above the smallest, as a share of it. */
function inequality(model, weights) {
  const [n, covariance] = [model.assets, covarianceMatrix(model)];
  const parts = weights.map((weight, i) => weight * sum(weights, (other, j) => covariance[i * n + j] * other));
  expect(Math.min(...weights)).toBeGreaterThan(0);
  expect(sum(weights)).toBeCloseTo(1, 13);
  return Math.max(...parts) / Math.min(...parts) - 1;
}

test('inverse volatility is what it says, and is risk parity for two assets', () => {
  const { returns } = market(1, 2, 1, 30);
  const [first, second] = [0, 1].map((asset) => deviation(returns, (row) => row[asset]));
  const expected = [second / (first + second), first / (first + second)];
  expect(relativeDifference(inverseVolatility(sample(returns)), expected)).toBeLessThan(1e-14);
  expect(relativeDifference(riskParity(sample(returns)), expected)).toBeLessThan(1e-14);
});

test('risk parity makes the contributions equal, with hedges, twins and any scales', () => {
  for (const seed of range(60)) {
    const random = randomStream(seed, 'parity');
    const assets = 2 + Math.floor(40 * random());
    const drawn = market(seed, assets, 3, 3 * assets + 10);
    const scales = range(assets).map(() => (random() < 0.3 ? -1 : 1) * 10 ** (-4 * random()));
    const returns = drawn.returns.map((row) => [...row.map((value, i) => value * scales[i]), row[0] * scales[0]]);
    const covariance = ['sample', 'ledoit-wolf', 'factor-model'][seed % 3];
    const model = estimate({ returns, factors: drawn.factors, covariance });
    expect(inequality(model, riskParity(model)), `seed ${seed}`).toBeLessThan(1e-11);
  }
});

test('risk parity takes a singular covariance, unless a long-only mix has no variance', () => {
  const wide = sample(market(1, 90, 1, 60).returns);
  expect(inequality(wide, riskParity(wide))).toBeLessThan(1e-12);
  const { returns } = market(1, 4, 1, 30);
  const hedged = (leak) => sample(returns.map(([a, b, c, d]) => [a, b, c, leak * d - 2 * a]));
  expect(inequality(hedged(0.01), riskParity(hedged(0.01)))).toBeLessThan(1e-8);
  const impossible = [hedged(0), sample(returns.map(([a]) => [a, -a])), sample(market(1, 60, 3, 4).returns)];
  for (const model of impossible) expect(() => riskParity(model)).toThrow(/long-only mix.*ledoit-wolf/);
});

test.each([
  [40, [0.63034422983, 0.125488747487, 0.016762025458, 0.025902285198, 0.125265559925, 0.02083133594, 0.055405816162]],
  [
    8,
    [
      0.484220362098, 0.04510376614, 0.006245695634, 0.007777781204, 0.132753386956, 0.007789405768, 0.045750342669,
      0.0102786117, 0.043536703777, 0.184660796765, 0.031883147289,
    ],
  ],
])("hierarchical risk parity over %i rows is PyPortfolioOpt's", (rows, expected) => {
  const found = hierarchicalRiskParity(sample(patterned(rows, expected.length)));
  expect(relativeDifference(found, expected)).toBeLessThan(1e-11);
});

test("equal distances leave the leaves in SciPy's order", () => {
  const points = [0, 1, 2, 10, 11, 3, 20, 12];
  expect(singleLinkageOrder(8, (i, j) => Math.abs(points[i] - points[j]))).toEqual([6, 5, 2, 0, 1, 7, 3, 4]);
});

test.each(RULES)('%o holds a single asset, and names one that does not vary', (rule) => {
  const returns = patterned(20, 2);
  expect([...rule(sample(returns.map(([a]) => [a])))]).toEqual([1]);
  const attempt = () => rule(sample(returns.map(([a, b]) => [a, 0.0001, b])), ['A', 'Cash', 'B']);
  expect(attempt).toThrow(/"Cash" does not vary/);
  expect(attempt).toThrow(EstimationError);
});
