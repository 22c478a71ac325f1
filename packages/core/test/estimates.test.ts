import { covarianceMatrix, EstimationError, estimate, loadingRow, loadingsOf, variancesOf } from '@robustfolio/core';
import { range } from 'd3-array';
import { covariance, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { market, patterned, relativeDifference } from './markets.ts';

const matrixOf = (model) => Matrix.from1DArray(model.assets, model.assets, covarianceMatrix(model));
const withColumn = (returns, valueAt) => returns.map((row, t) => [...row, valueAt(row, t)]);

test.each([
  [1, 2],
  [5, 30],
  [11, 12],
  [12, 12],
  [23, 9],
])('the sample covariance of %i assets over %i rows has the divisor p − 1, and the smaller root', (assets, rows) => {
  const { returns } = market(1, assets, 2, rows);
  const model = estimate({ returns, covariance: 'sample' });
  const expected = covariance(new Matrix(returns));
  expect(relativeDifference(covarianceMatrix(model), expected.to1DArray())).toBeLessThan(1e-13);
  expect(relativeDifference(model.residualVariance, expected.diag())).toBeLessThan(1e-13);
  expect(relativeDifference(model.mean, new Matrix(returns).mean('column'))).toBeLessThan(1e-13);
  expect(model.factors).toBe(Math.min(assets, rows - 1));
});

test('cash, a twin and a mix add no rank, while an asset of tiny returns does', () => {
  const returns = market(2, 4, 1, 40).returns.map(([a, b, c, d]) => [a, 0.0001, a, b, 0.3 * a - b, 1e-9 * c, d]);
  const model = estimate({ returns, covariance: 'sample' });
  expect(model.factors).toBe(4);
  expect(variancesOf(model)[1]).toBe(0);
  expect(variancesOf(model)[5] / covariance(new Matrix(returns)).get(5, 5)).toBeCloseTo(1, 12);
});

test.each([
  [30, 5, 0.00046153594700635246, 0.0004650170673064329],
  [6, 9, 0.0008990887192158572, 0.0005769925248519746],
])("Ledoit–Wolf over %i rows of %i assets is scikit-learn's", (rows, assets, variance, between) => {
  const found = matrixOf(estimate({ returns: patterned(rows, assets), covariance: 'ledoit-wolf' }));
  expect(relativeDifference([found.get(0, 0), found.get(1, 2)], [variance, between])).toBeLessThan(1e-13);
});

test('Ledoit–Wolf leaves a single asset its variance, with the divisor p', () => {
  const model = estimate({ returns: [[0.01], [0.03], [-0.01], [0.01]], covariance: 'ledoit-wolf' });
  expect(variancesOf(model)[0]).toBeCloseTo(0.0002, 16);
});

test('the dense covariance is worked out once, whichever mean is put around it', () => {
  const model = estimate({ returns: patterned(10, 4), covariance: 'sample' });
  expect(covarianceMatrix({ ...model, mean: new Float64Array(4) })).toBe(covarianceMatrix(model));
  const wider = { ...model, specificVariance: new Float64Array(4).fill(1) };
  expect(covarianceMatrix(wider)[0] - covarianceMatrix(model)[0]).toBeCloseTo(1, 14);
});

const { returns, factors } = market(3, 7, 2, 30);
const manyAssets = market(3, 25, 2, 12).returns;

test.each([
  ['a factor model', { returns, factors }],
  ['a factor model with an index fund', { returns: withColumn(returns, (_, t) => factors[t][0]), factors }],
  [
    'a factor model with a close tracker',
    { returns: withColumn(returns, ([a], t) => factors[t][0] + a / 1e6), factors },
  ],
  ['the sample covariance', { returns, covariance: 'sample' }],
  ['Ledoit–Wolf, with more assets than rows', { returns: manyAssets, covariance: 'ledoit-wolf' }],
])("Bayes–Stein is Jorion's formula on %s", (_, options) => {
  const model = estimate({ ...options, mean: 'bayes-stein' });
  const precision = inverse(matrixOf(model));
  const form = (x, y) => precision.mmul(Matrix.columnVector(x)).dot(y);
  const sample = new Matrix(options.returns).mean('column');
  const ones = sample.map(() => 1);
  const target = form(ones, sample) / form(ones, ones);
  const excess = sample.map((mean) => mean - target);
  const weight = (model.assets + 2) / (model.assets + 2 + model.rows * form(excess, excess));
  const expected = sample.map((mean) => (1 - weight) * mean + weight * target);
  expect(relativeDifference(model.mean, expected)).toBeLessThan(1e-10);
});

test.each([
  [/25 assets need more than 12 rows.*ledoit-wolf/, { returns: manyAssets, covariance: 'sample' }],
  [/is a mix of the others/, { returns: withColumn(returns, ([a, b]) => a - 2 * b), covariance: 'sample' }],
  [/does not vary/, { returns: withColumn(returns, () => 0.0001), covariance: 'sample' }],
  [/does not vary/, { returns: withColumn(returns, () => 0.0001), factors }],
  [/is a mix of the others/, { returns: factors.map(([f], t) => [f, 2 * f, returns[t][0]]), factors }],
])('Bayes–Stein refuses a singular covariance: %s', (message, options) => {
  const attempt = () => estimate({ ...options, mean: 'bayes-stein' });
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(EstimationError);
});

test('a mean moves the centre alone, and a covariance keeps the loadings', () => {
  const plain = estimate({ returns, factors });
  const forecasts = range(7).map((i) => i / 1000);
  expect(estimate({ returns, factors, mean: forecasts })).toEqual({ ...plain, mean: Float64Array.from(forecasts) });
  const shrunk = estimate({ returns, factors, covariance: 'ledoit-wolf' });
  expect(shrunk.mean).toEqual(plain.mean);
  expect(loadingsOf(shrunk)).toEqual(loadingsOf(plain));
  expect(() => loadingRow(shrunk, 2)).toThrow(/from 0 to 1/);
  expect(() => loadingRow(estimate({ returns, covariance: 'sample' }), 0)).toThrow(/no loadings/);
});

test.each([
  [/set covariance to sample or ledoit-wolf/, {}],
  [/covariance is "shrunk"/, { covariance: 'shrunk' }],
  [/mean: regression needs factors/, { covariance: 'sample', mean: 'regression' }],
  [/mean must be one of/, { factors, mean: 'forecast' }],
  [/or 7 finite numbers/, { factors, mean: [0.01] }],
  [/or 7 finite numbers/, { factors, mean: range(7).fill(Number.NaN) }],
  [/specificVariance belongs to the factor model/, { covariance: 'sample', specificVariance: range(7) }],
  [/at least 2 rows/, { covariance: 'sample', returns: [[0.01, 0.02]] }],
])('estimate refuses what it cannot honour: %s', (message, options) => {
  expect(() => estimate({ returns, ...options })).toThrow(message);
});
