import { solve } from '@robustfolio/solver';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { randomCase } from '../../../bench/stress/random-problem.ts';
import { byScs } from './scs.ts';
import { optimum, tameMarket } from './support.ts';

test('SCS finds the same optimum, for every set, objective and kind of limit', () => {
  const compared = new Set();
  let count = 0;
  for (const seed of range(1, 61)) {
    const market = tameMarket(seed);
    for (const index of range(4)) {
      const { set, problem } = randomCase(market, seed, index);
      const solution = solve(set, problem);
      const expected = solution.status === 'infeasible' ? undefined : byScs(set, problem);
      if (expected === undefined) continue;
      const scale = Math.abs(expected) + (problem.objective === 'min-variance' ? 0 : 0.01);
      expect(Math.abs(optimum(set, problem).objective - expected) / scale, `${seed}/${index}`).toBeLessThan(1e-6);
      const { minWeight, groups } = problem.constraints;
      compared.add(`${set.kind} ${problem.objective ?? 'risk-adjusted'}`);
      if (minWeight < 0) compared.add(`${set.kind} short`);
      if (groups) compared.add(`${set.kind} groups`);
      if (problem.tradePenalty) compared.add(`${set.kind} penalty`);
      count++;
    }
  }
  expect(compared.size).toBe(4 * 6);
  expect(count).toBeGreaterThan(150);
});
