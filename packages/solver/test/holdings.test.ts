import { uncertaintySet } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import { range, sort } from 'd3-array';
import { expect, test } from 'vitest';
import { randomMarket } from '../../../bench/stress/random-problem.ts';
import { everySubset, faultAgainstSubsets, randomHoldingsProblem } from './every-subset.ts';
import { handMade, largestDifference, optimum } from './support.ts';

const smallMarket = (seed, mostAssets) => randomMarket(seed, { mostAssets, mostFactors: 3, tame: true });

test('every set, objective and limit finds the best of all subsets, long and short', () => {
  const statuses = range(1, 61).flatMap((seed) => {
    const market = smallMarket(seed, 6);
    return range(5).map((index) => {
      const { set, problem } = randomHoldingsProblem(market, seed, index);
      const solution = solve(set, problem);
      expect(faultAgainstSubsets(set, problem, solution), `seed ${seed}, problem ${index}`).toBeUndefined();
      return solution.status;
    });
  });
  expect(statuses.filter((status) => status === 'optimal').length).toBeGreaterThan(150);
  expect(statuses).toContain('infeasible');
});

test('a search that is cut short still has a true gap', () => {
  const cutShort = range(1, 81).flatMap((seed) => {
    const set = uncertaintySet(smallMarket(seed, 9).model, { kind: 'nominal' });
    const problem = { riskAversion: 500, nodeLimit: 1, constraints: { minWeight: -1, maxAssets: 3 } };
    const solution = solve(set, problem);
    if (solution.status !== 'feasible') return [];
    const best = Math.max(...everySubset(set, problem).map(({ objective }) => objective));
    expect(solution.objective).toBeLessThanOrEqual(best + 1e-10);
    expect(solution.objective + solution.gap).toBeGreaterThanOrEqual(best - 1e-10);
    expect(solution.reason).toMatch(/nodeLimit/);
    return [seed];
  });
  expect(cutShort.length).toBeGreaterThan(5);
});

test('the best single asset need not be the largest weight', () => {
  // The first two hedge each other, so both are held heavily, but either is risky alone.
  const assets = [
    { mean: 0.002, beta: 2, noise: 0.002 },
    { mean: 0.002, beta: -2, noise: 0.002 },
    { mean: 0.002, noise: 0.005 },
  ];
  const set = { kind: 'nominal', model: handMade(assets), radiusSquared: 0 };
  const { weights } = optimum(set, { riskAversion: 5 });
  expect(sort(range(3), (i) => weights[i])[0]).toBe(2);
  const alone = optimum(set, { riskAversion: 5, constraints: { maxAssets: 1 } });
  expect(largestDifference(alone.weights, [0, 0, 1])).toBeLessThan(1e-12);
  expect(alone.objective).toBeCloseTo(0.002 - 5 * 2 * 0.005 ** 2, 12);
});

test.each([
  [{ maxAssets: 2, maxWeight: 0.4 }, 'maxAssets', 3],
  [{ minPosition: 0.4, maxWeight: 0.45 }, 'minPosition', 1 / 3],
])('%o names the nearest value that works', (constraints, limit, nearest) => {
  const model = handMade(range(4).map((i) => ({ mean: 0.001 * i, beta: 1, noise: 0.01 })));
  const at = (change) =>
    solve(
      { kind: 'nominal', model, radiusSquared: 0 },
      { riskAversion: 5, constraints: { ...constraints, ...change } },
    );
  const refusal = at({});
  expect(refusal).toMatchObject({ status: 'infeasible', limit, nearest: expect.closeTo(nearest, 5) });
  expect(at({ [limit]: refusal.nearest }).status).toBe('optimal');
});
