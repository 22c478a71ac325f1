import { estimate, randomStream, SET_KINDS, uncertaintySet } from '@robustfolio/core';
import { solve, worstCase } from '@robustfolio/solver';
import { range, sum } from 'd3-array';
import { Matrix, solve as solveLinear } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { randomMarket } from '../../../bench/stress/random-problem.ts';
import { misses, randomMandate, sampleModel } from './random-mandate.ts';
import { byScs } from './scs.ts';
import { handMade, largestDifference, optimum, pair, tameMarket, tameSet } from './support.ts';

const expectWeights = (solution, expected) => expect(largestDifference(solution.weights, expected)).toBeLessThan(1e-9);

describe('closed forms, at θ = 5', () => {
  const shorts = { minWeight: -10 };
  test.each([
    ['a free net exposure', { constraints: { ...shorts, netExposure: { max: 9 } } }, [2.5, -0.5]],
    ['dollar neutral', { constraints: { ...shorts, netExposure: 0 } }, [1.5, -1.5]],
    ['leverage', { constraints: { ...shorts, netExposure: 3 } }, [3, 0]],
    ['the top of a range', { constraints: { ...shorts, netExposure: { min: 0, max: 1 } } }, [2, -1]],
    ['interest on cash', { constraints: { ...shorts, netExposure: { max: 9 } }, cashReturn: 1e-3 }, [2, -1]],
    ['130/30', { constraints: { ...shorts, maxGross: 1.6 } }, [1.3, -0.3]],
    ['130/30 with no floor', { constraints: { minWeight: -Infinity, maxGross: 1.6 } }, [1.3, -0.3]],
    ['a cap with no floor', { constraints: { minWeight: -Infinity, maxWeight: 1.2 } }, [1.2, -0.2]],
    ['a gross that only the net uses up', { constraints: { ...shorts, maxGross: 1 } }, [1, 0]],
    ['a gross that alone limits borrowing', { constraints: { netExposure: { min: 0 }, maxGross: 2 } }, [2, 0]],
    ['a turnover cap', { constraints: { maxTurnover: 0.2 }, holdings: [0.5, 0.5] }, [0.6, 0.4]],
    ['a first purchase', { constraints: { maxTurnover: 0.2 } }, [1, 0]],
    ['no turnover', { constraints: { maxTurnover: 0 }, holdings: [0.3, 0.7] }, [0.3, 0.7]],
    ['a benchmark', { constraints: shorts, relativeTo: [0.25, 0.75] }, [1.75, -0.75]],
  ])('%s', (_, mandate, expected) => {
    const solution = optimum(pair(0.005, -0.001), { riskAversion: 5, ...mandate });
    expectWeights(solution, expected);
    expect(solution.reason).toBeUndefined();
    const position = expected.map((weight, i) => weight - (mandate.relativeTo?.[i] ?? 0));
    const interest = (mandate.cashReturn ?? 0) * (1 - sum(expected));
    expect(solution.mean).toBeCloseTo(0.005 * position[0] - 0.001 * position[1] + interest, 11);
    expect(solution.variance).toBeCloseTo(2e-4 * sum(position, (x) => x * x), 11);
  });

  test('an exposure holds the portfolio to a beta', () => {
    const model = handMade([0.5, 1.5].map((beta) => ({ beta, mean: beta / 100, noise: 0.01 })));
    const constraints = { exposures: [{ factor: 0, max: 0.8 }] };
    expectWeights(optimum({ kind: 'nominal', model, radiusSquared: 0 }, { riskAversion: 5, constraints }), [0.7, 0.3]);
  });

  test('a turnover cap rises to what the other limits need, and says so', () => {
    const constraints = { maxWeight: 0.6, maxTurnover: 0.1 };
    const solution = optimum(pair(0.001, 0.005), { riskAversion: 5, constraints, holdings: [0.9, 0.1] });
    expectWeights(solution, [0.6, 0.4]);
    expect(solution.reason).toMatch(/maxTurnover is 0.1, but it takes a turnover of 0.6 /);
  });

  test('the mean ellipsoid at θ = 0 is where the mean and the radius have the same slope', () => {
    // With weights ½ ± t, the worst mean is 0.003 + 0.002t − 0.002·√(2(½ + 2t²)), which is greatest at t² = 1/12.
    const set = { ...pair(0.004, 0.002), kind: 'mean-ellipsoid', radiusSquared: 0.04 };
    const solution = optimum(set, { riskAversion: 0 });
    expect(solution.objective).toBeCloseTo(0.003 - 0.001 * Math.sqrt(3), 12);
    expect(solution.variance).toBeCloseTo(2e-4 * (0.5 + 2 / 12), 9);
  });
});

test.each(SET_KINDS)('a %s set of radius 0 is the nominal one', (kind) => {
  const { model } = tameMarket(5);
  for (const problem of [{ riskAversion: 0 }, { riskAversion: 30 }, { objective: 'min-variance' }]) {
    const point = optimum(uncertaintySet(model, { kind, radiusScale: 0 }), problem);
    expect(point.weights).toEqual(optimum(uncertaintySet(model, { kind: 'nominal' }), problem).weights);
  }
});

test.each(['joint', 'separable', 'projected', 'mean-ellipsoid'])(
  'a wide %s set holds exactly the benchmark',
  (kind) => {
    for (const seed of range(1, 15)) {
      const set = uncertaintySet(tameMarket(seed).model, { kind, radiusScale: 30 });
      const { assets } = set.model;
      const relativeTo = Float64Array.from(range(assets), (i) => (2 * (i + 1)) / (assets * (assets + 1)));
      const groups = [{ assets: [0], min: relativeTo[0], max: relativeTo[0] }];
      const solution = optimum(set, { riskAversion: 5, relativeTo, constraints: { groups } });
      expect(solution.weights).toEqual(relativeTo);
      expect(Math.abs(solution.objective)).toBe(0);
    }
  },
);

test('a worst case against a benchmark is that of the difference, with the interest on cash', () => {
  const set = tameSet(5, 'joint');
  const weights = range(set.model.assets).map((i) => 0.5 ** (i + 2));
  const relativeTo = weights.toReversed();
  const plain = worstCase(
    set,
    weights.map((weight, i) => weight - relativeTo[i]),
    5,
  );
  const relative = worstCase(set, weights, 5, { relativeTo, cashReturn: 1e-3 });
  expect(relative.objective).toBeCloseTo(plain.objective + 1e-3 * (1 - sum(weights)), 14);
  expect(largestDifference(relative.parameters.mean, plain.parameters.mean)).toBeLessThan(1e-14);
});

describe('a sample covariance with short sales as good as unlimited', () => {
  const sample = (assets, rows) => {
    const random = randomStream(1, 'sample');
    const factors = range(rows).map(() => [0.04 * (random() - 0.5)]);
    const returns = factors.map(([factor]) => range(assets).map(() => factor + 0.05 * (random() - 0.49)));
    const model = sampleModel({ returns, model: estimate({ returns, factors }) });
    return { returns, set: uncertaintySet(model, { kind: 'nominal' }) };
  };

  test.each([-100, -1e6])('has the least variance 1/1ᵀΣ⁻¹1 at a minWeight of %d', (minWeight) => {
    const { returns, set } = sample(40, 45);
    const centred = new Matrix(returns).center('column');
    const precision = solveLinear(centred.transpose().mmul(centred).div(44), Matrix.ones(40, 1)).sum();
    const { objective } = optimum(set, { objective: 'min-variance', constraints: { minWeight } });
    expect(objective * precision).toBeCloseTo(1, 9);
  });

  test('has a least variance of 0 with more assets than rows', () => {
    const { returns, set } = sample(40, 25);
    const { weights, objective } = optimum(set, { objective: 'min-variance', constraints: { minWeight: -100 } });
    const earned = returns.map((row) => sum(row, (value, i) => value * weights[i]));
    expect(Math.max(...earned) - Math.min(...earned)).toBeLessThan(1e-11);
    expect(objective).toBeLessThan(1e-24);
  });
});

/** One of the three objectives, with a target that the mandate's own frontier reaches. */
function problemOf({ set, mandate, riskAversion, tradePenalty }, index) {
  if (index % 4 < 2) return { ...mandate, riskAversion, tradePenalty };
  const point = solve(set.kind === 'joint' ? { ...set, kind: 'projected' } : set, { ...mandate, riskAversion });
  if (point.status !== 'optimal') return { ...mandate, objective: 'min-variance' };
  return index % 4 === 2
    ? { ...mandate, objective: 'max-return', maxVariance: 1.1 * point.variance + 1e-8 }
    : { ...mandate, objective: 'min-variance', minReturn: point.mean - 1e-4 };
}

test('SCS finds the same optimum, for every set with every limit', () => {
  const compared = new Set();
  for (const seed of range(1, 81)) {
    const market = randomMarket(seed, { mostAssets: 15, mostFactors: 3, tame: true });
    for (const index of range(4)) {
      const given = randomMandate(market, seed, index);
      const { set, mandate } = given;
      const problem = problemOf(given, index);
      const solution = solve(set, problem);
      if (solution.status === 'infeasible') continue;
      // A cap that rose is compared at the value that it rose to.
      const rise = solution.reason ? misses(set.model, mandate, solution.weights).turnover : 0;
      const constraints = { ...mandate.constraints };
      if (rise) constraints.maxTurnover += rise;
      const expected = byScs(set, { ...problem, constraints });
      if (expected === undefined) continue;
      const scale = Math.abs(expected) + (problem.objective === 'min-variance' ? 1e-5 : 0.01);
      expect(Math.abs(solution.objective - expected) / scale, `${seed}/${index}`).toBeLessThan(1e-5);
      const features = { ...constraints, ...mandate, rise, range: constraints.netExposure.max };
      for (const key of ['maxGross', 'maxTurnover', 'exposures', 'relativeTo', 'cashReturn', 'rise', 'range']) {
        if (features[key]) compared.add(`${set.kind} ${key}`);
      }
      compared.add(`${set.kind} ${problem.objective}`);
    }
  }
  expect(compared.size).toBe(5 * (7 + 3));
});

test('random mandates, many of them degenerate, are proven or explained', () => {
  const outcomes = new Set();
  for (const seed of range(100, 180)) {
    const market = randomMarket(seed, { mostAssets: 60, mostFactors: 6, tame: true });
    for (const index of range(8)) {
      const given = randomMandate(market, seed, index);
      const { set, mandate, witness } = given;
      const solution = solve(set, problemOf(given, index));
      const label = `${seed}/${index}: ${solution.reason}`;
      outcomes.add(solution.limit?.replace(/\[.*/, '') ?? `${solution.status}${solution.reason ? ', raised' : ''}`);
      if (solution.status === 'infeasible' && !witness) continue;
      expect(solution.status, label).toBe('optimal');
      const { turnover, ...others } = misses(set.model, mandate, solution.weights);
      const mayRiseBy = !solution.reason ? 0 : witness ? misses(set.model, mandate, witness).turnover : Infinity;
      expect(Math.max(turnover - mayRiseBy, ...Object.values(others)), label).toBeLessThan(1e-9);
    }
  }
  expect([...outcomes].sort()).toEqual(['exposures', 'groups', 'maxGross', 'optimal', 'optimal, raised']);
});

// Mandates on markets with nearly collinear factors, by seed and number. Only the proximal rounds solve them.
test.each([
  ['exposures that are nearly parallel, and a sample covariance', 368, 15],
  ['two exposures of a single asset', 829, 14],
  ['nearly parallel exposures and a turnover cap', 4405, 16],
])('%s', (_, seed, index) => {
  const { set, mandate } = randomMandate(randomMarket(seed, { mostAssets: 60, mostFactors: 10 }), seed, index);
  const { weights, reason } = optimum(set, { ...mandate, objective: 'min-variance' });
  const { turnover, ...others } = misses(set.model, mandate, weights);
  expect(Math.max(reason ? 0 : turnover, ...Object.values(others))).toBeLessThan(1e-9);
});

test('a first attempt that overflows does not make a reachable minReturn infeasible', () => {
  const market = randomMarket(3390, { mostAssets: 500, mostFactors: 10, tame: true });
  const { set, mandate, riskAversion } = randomMandate(market, 3390, 19);
  const minReturn = 0.99 * optimum(set, { ...mandate, riskAversion }).mean;
  expect(optimum(set, { ...mandate, objective: 'min-variance', minReturn }).mean).toBeGreaterThan(minReturn - 1e-9);
});

test('an exposure that the assets nearly share is proven, and names its nearest value', () => {
  const assets = [0.005, -0.001].map((mean, i) => ({ mean, beta: 9 + 1e-7 * (1 - i), noise: 0.01 }));
  const set = { kind: 'nominal', model: handMade(assets), radiusSquared: 0 };
  const under = (max) => solve(set, { riskAversion: 5, constraints: { exposures: [{ factor: 0, max }] } });
  // The first asset would take everything, and a weight of φ in it adds φ × 1e-7 to the loading.
  const solution = under(9 + 0.25e-7);
  expect(solution.status).toBe('optimal');
  expect(largestDifference(solution.weights, [0.25, 0.75])).toBeLessThan(1e-9 / 1e-7);
  expect(under(8.5)).toMatchObject({ status: 'infeasible', nearest: expect.closeTo(9, 10) });
});
