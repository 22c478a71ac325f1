import { factorBasis, regress, SlidingRegression } from '@robustfolio/core';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { market, relativeDifference, rowsOf } from './markets.ts';

const [ASSETS, FACTORS, ROWS, WINDOW] = [6, 3, 400, 40];

/** Checks each asset by itself, so that a large one cannot hide a small one's error. */
function expectFullRegression({ assets, factors }, starts, columnsAt = () => range(ASSETS), lengthAt = () => WINDOW) {
  const sliding = new SlidingRegression(assets, factors);
  const factorRows = rowsOf(factors);
  for (const [index, start] of starts.entries()) {
    const window = factorRows.slice(start, start + lengthAt(index));
    const basis = factorBasis(
      range(FACTORS).map((j) => window.map((row) => row[j])),
      factors.names,
    );
    const columns = Int32Array.from(columnsAt(start));
    const found = sliding.fit(start, columns, basis);
    const expected = regress({ values: assets.returns.subarray(start * ASSETS), width: ASSETS, columns }, basis);
    for (const asset of columns.keys()) {
      const summary = ({ sampleMean, exposures, residualVariance }) => [
        sampleMean[asset],
        Math.sqrt(residualVariance[asset]),
        ...range(FACTORS).map((j) => exposures[j * columns.length + asset]),
      ];
      expect(relativeDifference(summary(found), summary(expected)), `row ${start}, asset ${asset}`).toBeLessThan(1e-10);
      expect(found.residualVariance[asset] === 0).toBe(expected.residualVariance[asset] === 0);
    }
  }
}

const fresh = () => market(1, ASSETS, FACTORS, ROWS).panels;
const EVERY_ROW = range(ROWS - WINDOW + 1);

test.each([
  ['a row at a time', EVERY_ROW],
  ['a week at a time', range(0, ROWS - WINDOW, 5)],
  ['by jumps, back again, and not at all', [0, 19, 100, 101, 60, 60, 61, 360]],
])('matches the full regression when the window moves %s', (_, starts) => expectFullRegression(fresh(), starts));

test('matches the full regression when the window grows, and when it shrinks', () => {
  expectFullRegression(fresh(), range(30).fill(0), undefined, (index) => WINDOW + 11 * index);
  expectFullRegression(fresh(), range(20), undefined, (index) => WINDOW - (index % 4) * 2);
});

test('follows a universe in which an asset is listed late and another leaves', () => {
  const panels = fresh();
  for (const row of range(105)) panels.assets.returns[row * ASSETS + 2] = Number.NaN;
  expectFullRegression(panels, EVERY_ROW, (start) => (start < 105 ? [0, 1, 3, 5] : [1, 2, 3, 4]));
});

test('keeps its accuracy after a huge return has left the window, in an asset or in a factor', () => {
  const panels = fresh();
  panels.assets.returns[45 * ASSETS + 1] = 1e6;
  panels.factors.returns[205 * FACTORS] = 1e6;
  expectFullRegression(panels, EVERY_ROW);
});

test('keeps its accuracy for cash, an index fund, a close tracker, and factors that nearly agree', () => {
  const panels = fresh();
  const { assets, factors } = panels;
  for (const row of range(ROWS)) {
    const [index, own] = [factors.returns[row * FACTORS], assets.returns[row * ASSETS + 2]];
    assets.returns.set([1e-4, index, index + 1e-6 * own], row * ASSETS);
    if (row >= 200) factors.returns[row * FACTORS + 1] = index + 10 ** (-row / 70) * factors.returns[row * FACTORS + 1];
  }
  expectFullRegression(panels, EVERY_ROW);
});
