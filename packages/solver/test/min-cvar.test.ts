import { estimate, loadingsOf, randomStream, returnBlock } from '@robustfolio/core';
import { loadLinearSolver, minCvar, provideLinearSolver } from '@robustfolio/solver';
import { max, range, sum } from 'd3-array';
import loadHighs from 'highs';
import { beforeAll, expect, test, vi } from 'vitest';
import { auditTrial } from '../../../bench/stress/audit.ts';
import { marketOf, randomTrial } from '../../../bench/stress/random-trial.ts';
import { market, patterned } from '../../core/test/markets.ts';
import { loadHighsNow } from '../../io/src/highs.ts';
import { dualBound } from '../src/linear/program.ts';

beforeAll(() => provideLinearSolver(loadHighsNow));

const RETURNS = patterned(60, 8);
const HOLDINGS = [0.4, 0.3, 0.3, 0, 0, 0, 0, 0];
const solved = (options, returns = RETURNS) =>
  minCvar(returnBlock(returns), returns.length, { level: 0.9, ...options });

test.each([
  ['long only', {}, 0.014603131397],
  ['a tail of four and a half rows', { level: 0.925 }, 0.015734015549],
  ['unlimited short sales', { constraints: { minWeight: -100 } }, 0.01183708868],
  ['caps and a group', { constraints: { maxWeight: 0.2, groups: [{ assets: [1, 2, 3], min: 0.5 }] } }, 0.031778264605],
  ['a cap on gross exposure', { constraints: { minWeight: -1, maxGross: 1.1 } }, 0.013253000009],
  ['a cap on turnover', { constraints: { maxTurnover: 0.3 }, holdings: HOLDINGS }, 0.027619447254],
  ['cash', { constraints: { netExposure: { min: 0.5, max: 1 } }, cashReturn: 0.001 }, 0.006801565699],
  [
    'a benchmark',
    { constraints: { maxWeight: range(8).map(Math.sign) }, relativeTo: range(8).fill(1 / 8) },
    0.004718934526,
  ],
])("the optimum with %s is Clarabel's", (_, options, expected) => {
  const { status, objective, gap } = solved(options);
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(expected, 11);
  expect(gap).toBeLessThan(1e-10);
});

test('a tail of less than a row is the worst row', () => {
  // The losses 0.05φ − 0.01 and 0.02 − 0.04φ cross at φ = 1/3.
  const returns = [
    [-0.04, 0.01],
    [0.02, -0.02],
    [0.03, 0.03],
  ];
  const { weights, objective } = solved({ level: 0.99 }, returns);
  expect(weights[0]).toBeCloseTo(1 / 3, 12);
  expect(objective).toBeCloseTo(0.02 / 3, 14);
});

test('riskless assets give the best of them', () => {
  expect(solved({}, range(5).fill([0.001, 0.002])).objective).toBeCloseTo(-0.002, 15);
  const rounded = range(9).map((row) => [0.003 + (row % 2) * 1e-18, 0.003]);
  expect(solved({ relativeTo: [0.92, 0.08], constraints: { minWeight: -0.04 } }, rounded).status).toBe('optimal');
  expect(solved({}, range(5).fill([0, 0]))).toMatchObject({ status: 'optimal', gap: 0 });
});

test('a cap on turnover rises to what the other limits need', () => {
  const { status, reason, weights } = solved({
    constraints: { maxWeight: 0.25, maxTurnover: 0.1 },
    holdings: HOLDINGS,
  });
  expect(status).toBe('optimal');
  expect(reason).toMatch(/maxTurnover.*0\.5/);
  expect(sum(weights, (weight, i) => Math.abs(weight - HOLDINGS[i]))).toBeCloseTo(0.5, 9);
});

test('a limit out of reach is named, with the nearest value', () => {
  expect(solved({ constraints: { maxWeight: 0.1 } })).toMatchObject({ limit: 'maxWeight', nearest: 0.125 });
  const { returns, factors } = market(1, 6, 2, 40);
  const regression = estimate({ returns, factors });
  const loadings = loadingsOf(regression)[0];
  const exposed = (min) => solved({ regression, constraints: { exposures: [{ factor: 0, min }] } }, returns);
  expect(exposed(9)).toMatchObject({ limit: 'exposures[0].min', nearest: expect.closeTo(max(loadings), 9) });
  const reachable = max(loadings) - 0.01;
  expect(sum(exposed(reachable).weights, (weight, i) => weight * loadings[i])).toBeCloseTo(reachable, 9);
});

test('random mandates at any scale of returns are proven, or infeasible', () => {
  const statuses = range(120).map((seed) => {
    const random = randomStream(seed, 'cvar');
    const maybe = (value) => (random() < 0.4 ? value : undefined);
    const assets = 2 + Math.floor(25 * random());
    const scale = 10 ** (1 - 5 * random());
    const drawn = market(seed, assets, 2, 6 + Math.floor(80 * random()));
    const returns = drawn.returns.map((row) => row.map((value) => scale * value));
    const constraints = {
      minWeight: maybe(-(10 ** (3 * random() - 2))),
      maxWeight: maybe((0.9 + 3 * random()) / assets),
      netExposure: maybe({ min: 0.8 * random(), max: 1.2 }),
      maxGross: maybe(1 + random()),
      maxTurnover: maybe(random()),
      groups: maybe([{ assets: range(assets >> 1), min: random() }]),
      exposures: maybe([{ factor: 1, max: 0.2 * scale * random() }]),
    };
    const holdings = range(assets).map(() => (2 * random()) / assets);
    const regression = estimate({ returns, factors: drawn.factors });
    return solved(
      { level: random() ** 0.2, constraints, holdings, regression, cashReturn: maybe(scale / 1e4) },
      returns,
    ).status;
  });
  expect(new Set(statuses)).toEqual(new Set(['optimal', 'infeasible']));
});

test('the dual bound holds at any prices, and is tight at the best', () => {
  // The least x + 2y with x + y ≥ 1 and x ≤ 0.25 is 1.75.
  const columns = [0.25, Number.POSITIVE_INFINITY].map((upper, j) => ({ cost: j + 1, lower: 0, upper, reach: 10 }));
  const rows = [{ indices: [0, 1], values: [1, 1], min: 1, max: Number.POSITIVE_INFINITY }];
  expect([-1, 0, 1, 2, 3].map((price) => dualBound({ columns, rows }, [price]))).toEqual([0, 0, 1, 1.75, -7.5]);
});

test.each([
  [/Leave out maxAssets/, { constraints: { maxAssets: 3 } }],
  [/Leave out minPosition/, { constraints: { minPosition: 0.1 } }],
  [/level is 95/, { level: 95 }],
  [/need regression/, { constraints: { exposures: [{ factor: 0, max: 1 }] } }],
  [/takes no "riskAversion"/, { riskAversion: 1 }],
])('min-cvar refuses: %s', (message, options) => expect(() => solved(options)).toThrow(message));

test("without Node's hook, min-cvar asks for HiGHS, and works once it is loaded", async () => {
  await expect(loadLinearSolver(undefined)).rejects.toThrow(/default export/);
  vi.resetModules();
  const bare = await import('@robustfolio/solver');
  const attempt = () => bare.minCvar(returnBlock(RETURNS), 60, { level: 0.9 });
  expect(attempt).toThrow(/await loadLinearSolver/);
  await bare.loadLinearSolver(loadHighs);
  expect(attempt().objective).toBeCloseTo(0.014603131397, 11);
});

test.each([
  [51121, 1],
  [50092, 1],
  [53605, 8],
])("problem %i/%i of the stress run, which HiGHS's first attempt misses, is proven", (seed, index) => {
  const trial = randomTrial(marketOf(seed), seed, index);
  const solution = trial.solve();
  expect([trial.objective, solution.status]).toEqual(['min-cvar', 'optimal']);
  expect(auditTrial(trial, solution, randomStream(seed))).toBeUndefined();
});
