import { estimate, PrincipalComponents, principalFactors } from '@robustfolio/core';
import { range, sum } from 'd3-array';
import { covariance, EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { market, relativeDifference, rowsOf } from './markets.ts';

/** The returns of the covariance matrix's leading eigenvectors, each net long. */
function byEigenvectors(returns, count) {
  const table = new Matrix(returns);
  const { eigenvectorMatrix } = new EigenvalueDecomposition(covariance(table), { assumeSymmetric: true });
  return range(count).map((rank) => {
    const vector = eigenvectorMatrix.getColumnVector(table.columns - 1 - rank);
    return table.mmul(vector.mul(Math.sign(vector.sum()))).to1DArray();
  });
}

test.each([
  [2, 30, 1],
  [12, 60, 11],
  [80, 250, 5],
  [120, 20, 8],
])('%i assets over %i rows have the %i leading components of their covariance matrix', (assets, rows, count) => {
  const { panels, returns } = market(1, assets + 1, 3, rows);
  const columns = Int32Array.from(range(1, assets + 1));
  const found = principalFactors({ values: panels.assets.returns, width: assets + 1, columns }, rows, count);
  const expected = byEigenvectors(
    returns.map((row) => row.slice(1)),
    count,
  );
  expect(found).toHaveLength(count);
  for (const rank of range(count)) expect(relativeDifference(found[rank], expected[rank])).toBeLessThan(1e-8);
});

const { returns } = market(2, 10, 2, 40);

test('the residuals keep the variance of the components that are left out', () => {
  const { realEigenvalues } = new EigenvalueDecomposition(covariance(new Matrix(returns)), { assumeSymmetric: true });
  const { residualVariance } = estimate({ returns, factors: { pca: 3 } });
  expect((sum(residualVariance) * (40 - 4)) / (40 - 1)).toBeCloseTo(sum(realEigenvalues.slice(0, -3)), 14);
});

test.each([
  [/leaves no residual risk among 10/, returns, 10],
  [/pca is 1.5/, returns, 1.5],
  [/fewer than 3 independent ways/, returns.map(([a, b]) => [a, b, a + b, a - b, 2 * a]), 3],
  [/fewer than 4 independent ways/, returns.map(([a, b]) => [a, b, a + b, a - b, 2 * a]), 4],
  [/fewer than 1 independent way/, returns.map(() => [0, 0, 0]), 1],
])('too many components are refused: %s', (message, table, pca) => {
  expect(() => estimate({ returns: table, factors: { pca } })).toThrow(message);
});

test('constant returns have no components, however their sums round', () => {
  const constant = returns.map(() => [0.0013, 0.0007, 0.0021]);
  expect(() => estimate({ returns: constant, factors: { pca: 1 } })).toThrow(/fewer than 1 independent way/);
});

test.each([
  ['slides', range(0, 60, 3).map((start) => [start, 21])],
  ['grows', range(20, 50, 3).map((rows) => [0, rows])],
  [
    'jumps, goes back, shrinks and stays',
    [0, 1, 2, 50, 51, 52, 40, 41, 41, 42].map((start) => [start, 30 - (start % 3)]),
  ],
])('a tracker finds the same components while the window %s, and assets come and go', (_, windows) => {
  const { assets } = market(3, 30, 3, 90).panels;
  for (const row of range(10)) assets.returns[row * 30] = Number.NaN;
  assets.returns[22 * 30 + 1] = 1e6;
  const tracker = new PrincipalComponents(assets);
  windows.forEach(([start, rows], index) => {
    const isIn = (asset) =>
      asset === 0 ? start >= 10 : asset === 1 ? index === 1 || index === 2 : asset !== index + 2;
    const columns = range(30).filter(isIn);
    const table = rowsOf(assets)
      .slice(start, start + rows)
      .map((row) => columns.map((column) => row[column]));
    // Beside a return of a million, the other components are rounding error.
    const count = table.flat().includes(1e6) ? 1 : 3;
    const found = tracker.factors(start, rows, Int32Array.from(columns), count);
    for (const [rank, expected] of byEigenvectors(table, count).entries()) {
      expect(relativeDifference(found[rank], expected), `window ${index}`).toBeLessThan(1e-8);
    }
  });
});
