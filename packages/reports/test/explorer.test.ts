import { expect, test } from 'vitest';
import { EXPLORED, Explorer } from '../src/explorer.ts';
import { allocation, backtest } from './runs.ts';

const LIMITS = {
  minWeight: -0.05,
  maxWeight: { A01: 0.02 },
  groups: [{ assets: ['A02', 'A03', 'A04'], min: 0.4 }],
};
const HOLDINGS = new Map([
  ['A05', 0.6],
  ['A06', 0.4],
]);

const strategies = (settings: object, criticalValue?: string) => [
  { model: 'joint', ...settings, criticalValue },
  { model: 'separable', ...settings },
];

test.each([
  ['the defaults', {}, undefined, undefined],
  ['limits', { constraints: LIMITS }, 'normal', undefined],
  ['a simulated critical value', {}, 'simulation', undefined],
  ['a trade penalty', { tradePenaltyBps: 5 }, undefined, HOLDINGS],
])("the explorer gives allocate's answers under %s", (_, shared, criticalValue, holdings) => {
  const config = (settings = {}) => ({ seed: 7, strategies: strategies({ ...shared, ...settings }, criticalValue) });
  const { lastWindow } = holdings ? allocation(config(), holdings) : backtest(config());
  const explorer = new Explorer(lastWindow, 7);
  for (const moved of [
    undefined,
    { riskAversion: 30, confidence: 0.4, radiusScale: 1 },
    { riskAversion: 0, confidence: 0.99, radiusScale: 0.3 },
  ]) {
    allocation(config(moved), holdings).strategies.forEach(({ positions, rebalance }, index) => {
      const solution = explorer.solution(EXPLORED[index], moved ?? lastWindow);
      expect(solution.objective).toBeCloseTo(rebalance.objective, 13);
      const weights = lastWindow.assets.map((name) => positions.find(({ asset }) => asset === name)?.weight ?? 0);
      expect([...solution.weights]).toEqual(weights.map((weight) => expect.closeTo(weight, 9)));
    });
  }
});

test('a portfolio lies on or under its frontier', () => {
  const explorer = new Explorer(backtest().lastWindow, 1);
  for (const kind of EXPLORED) {
    const { points, here } = explorer.frontier(kind, { riskAversion: 20, confidence: 0.9, radiusScale: 1 });
    expect(here.variance).toBeGreaterThanOrEqual(points[0].variance);
    const riskier = points.find(({ variance }) => variance >= here.variance) ?? points.at(-1);
    expect(here.mean).toBeLessThanOrEqual(riskier.mean + 1e-10);
  }
});

test('a setting without a critical value is a reason, not a crash', () => {
  const data = { simulate: { assets: 2, factors: 1, rows: 100 } };
  const { lastWindow } = allocation({ data, strategies: [{ model: 'joint', criticalValue: 'normal' }] });
  const explorer = new Explorer(lastWindow, 1);
  const settings = { riskAversion: 2, confidence: 0.001, radiusScale: 1 };
  expect(explorer.solution('joint', settings)).toEqual({ status: 'failed', reason: expect.stringMatching(/negative/) });
  expect(explorer.frontier('joint', settings)).toBeNull();
});
