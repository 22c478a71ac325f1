import {
  covarianceMatrix,
  covarianceModel,
  InputError,
  randomStream,
  simulateMarket,
  uncertaintySet,
} from '@robustfolio/core';
import { exposuresOf, solve } from '@robustfolio/solver';
import { max, min, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { randomMarket } from '../../../bench/stress/random-problem.ts';
import { load, reserveProgram } from '../src/kernel/workspace.ts';
import { ABSOLUTE } from '../src/region.ts';
import { randomMandate } from './random-mandate.ts';
import { largestDifference, optimum, tameMarket, tameSet } from './support.ts';

const workspace = () => load(tameMarket(1).model, ABSOLUTE);

function covarianceOf(kind, assets, rows) {
  const market = simulateMarket({ assets, factors: 3, rows, preset: 'daily-equity' }, randomStream(assets, 'wide'));
  const block = { values: market.assets.returns, width: assets, columns: Int32Array.from(range(assets)) };
  return covarianceModel(block, rows, kind);
}

test('no answer depends on what the memory held before', () => {
  const problems = range(1, 31).flatMap((seed) => {
    const market = randomMarket(seed, { mostAssets: 25, mostFactors: 9, tame: true });
    return range(6).map((index) => {
      const { set, mandate, riskAversion, tradePenalty } = randomMandate(market, seed, index);
      return [set, index === 0 ? { riskAversion } : { ...mandate, riskAversion, tradePenalty }];
    });
  });
  for (const kind of ['sample', 'ledoit-wolf']) {
    const set = uncertaintySet(covarianceOf(kind, 61, 50), { kind: 'mean-ellipsoid' });
    problems.push([set, { riskAversion: 5 }], [set, { objective: 'min-variance' }]);
  }
  const answers = problems.map(([set, problem]) => solve(set, problem));
  const { memory, arrays } = workspace();
  // The kinks' prices come last.
  const inUse = new Float64Array(memory.buffer, 0, arrays.kinkPrices.byteOffset / 8 + 100);
  for (const litter of [Number.NaN, 0, -1e300, 0.3]) {
    problems.forEach(([set, problem], index) => {
      inUse.fill(litter);
      expect(solve(set, problem), `problem ${index}, after ${litter}`).toEqual(answers[index]);
    });
  }
});

test('a model that is changed between solves is read afresh', () => {
  const set = tameSet(3, 'nominal');
  for (const best of [0, 1]) {
    set.model.mean.fill(0)[best] = 1;
    expect(optimum(set, { riskAversion: 0 }).weights[best]).toBe(1);
  }
});

test('a mean of the wrong length is refused', () => {
  const set = tameSet(3, 'joint');
  const model = { ...set.model, mean: set.model.mean.subarray(1) };
  expect(() => solve({ ...set, model }, { riskAversion: 1 })).toThrow(InputError);
});

test('exposures match plain sums, for every remainder of rows and columns', () => {
  const random = randomStream(1, 'dense');
  const wholeNumbers = (length) => Float64Array.from({ length }, () => Math.floor(19 * random()) - 9);
  for (const factors of range(6)) {
    for (const assets of range(1, 10)) {
      const [exposures, weights, zeros] = [
        wholeNumbers(factors * assets),
        wholeNumbers(assets),
        new Float64Array(assets),
      ];
      const model = { assets, factors, mean: zeros, residualVariance: zeros, specificVariance: zeros };
      expect(exposuresOf({ ...model, whitened: { exposures } }, weights).map((y) => y + 0)).toEqual(
        range(factors).map((j) => sum(weights, (weight, i) => weight * exposures[j * assets + i])),
      );
    }
  }
});

test('the line search stops where bisection does, among gentle and steep ramps', () => {
  const random = randomStream(1, 'ramps');
  reserveProgram(60, 1, 0);
  const { kernel, arrays } = workspace();
  for (const _ of range(500)) {
    const ramps = range(Math.floor(60 * random())).map(() => [random(), 10 ** (16 * random() ** 3), random()]);
    const [rise, lineSlope] = [20 * random(), random() < 0.5 ? 0 : 5 * random()];
    const total = (step) =>
      lineSlope * step + sum(ramps, ([start, slope, height]) => Math.max(0, Math.min(height, slope * (step - start))));
    let [low, high] = [0, 1];
    while (high - low > 1e-13) {
      if (total((low + high) / 2) < rise) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    ramps.forEach((ramp, r) => {
      [arrays.starts[r], arrays.slopes[r], arrays.heights[r]] = ramp;
    });
    expect(kernel.stepFor(ramps.length, rise, lineSlope, 1)).toBeCloseTo(high, 11);
  }
});

test.each(['joint', 'separable', 'nominal'])('groups of one asset each act as its cap, on the %s set', (kind) => {
  const set = uncertaintySet(covarianceOf('ledoit-wolf', 300, 8), { kind: 'nominal' });
  const doubted = { ...set, kind, radiusSquared: kind === 'nominal' ? 0 : 2 };
  const groups = range(300).map((asset) => ({ assets: [asset], max: 0.004 }));
  const grouped = optimum(doubted, { riskAversion: 5, constraints: { groups } });
  const capped = optimum(doubted, { riskAversion: 5, constraints: { maxWeight: 0.004 } });
  expect(capped.weights.filter((weight) => weight === 0.004).length).toBeGreaterThan(100);
  expect(largestDifference(grouped.weights, capped.weights)).toBeLessThan(1e-8);
});

test.each([
  ['sample', 90, 61],
  ['sample', 45, 120],
  ['ledoit-wolf', 90, 61],
  ['ledoit-wolf', 131, 250],
])('the least %s variance of %i assets on %i rows meets the optimality conditions', (kind, assets, rows) => {
  const model = covarianceOf(kind, assets, rows);
  const matrix = covarianceMatrix(model);
  const { weights, variance } = optimum(uncertaintySet(model, { kind: 'nominal' }), { objective: 'min-variance' });
  // Each asset's covariance with the portfolio is its variance if the asset is held, and no less if it is not.
  const ratios = range(assets).map((i) => sum(weights, (weight, j) => weight * matrix[i * assets + j]) / variance);
  expect(min(ratios)).toBeCloseTo(1, 8);
  expect(max(ratios.filter((_, i) => weights[i] > 0))).toBeCloseTo(1, 8);
});

test('a problem that would outgrow the addresses is refused, and the next one is solved', () => {
  const set = tameSet(1, 'joint');
  const before = optimum(set, { riskAversion: 5 });
  expect(() => reserveProgram(100_000, 5000, 0)).toThrow(/4 GB/);
  expect(optimum(set, { riskAversion: 5 })).toEqual(before);
});
