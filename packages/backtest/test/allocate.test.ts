import { uncertaintySet } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import { describe, expect, test } from 'vitest';
import { exportProgram, modelOfSnapshot, recordsOf, runAllocation, runBacktest, tradesTable } from '../src/index.ts';
import { marketOf, near, planFor, randomRows, X } from './helpers.ts';

const market = marketOf(randomRows(40, 4).map((row, index) => row.with(1, index >= 38 ? X : row[1])));
const planWith = (strategy, config = {}) =>
  planFor(market, { estimation: { window: 20 }, strategies: [{ name: 'S', model: 'joint', ...strategy }], ...config });
const weightsOf = ({ results }) =>
  Object.fromEntries(results.strategies[0].positions.map(({ asset, weight }) => [asset, weight]));

test('uses the window that ends on the date, without the lag', () => {
  const { rebalances } = runBacktest(planWith({}, { rebalance: { every: 5, lag: 1 } })).results.strategies[0];
  const { results } = runAllocation(planWith({}, { rebalance: { lag: 1 } }), { date: '2024-02-03' });
  expect([rebalances[1].date, results.date]).toEqual(['2024-02-05', '2024-02-02']);
  expect(results.strategies[0].rebalance.objective).toBeCloseTo(rebalances[1].objective, 10);
  expect(results.notes[0].message).toMatch(/no row for 2024-02-03/);
  expect(() => runAllocation(planWith({}), { date: '2024-01-25' })).toThrow(
    /first full window of 20 rows ends on 2024-01-26/,
  );
});

test('matches holdings by name, and sells what is no longer eligible', () => {
  const holdings = new Map(Object.entries({ D: 0.5, B: 0.3, A: 0.2 }));
  const { results } = runAllocation(planWith({ model: 'equal-weight' }, { costs: { bps: 100 } }), { holdings });
  const trades = Object.fromEntries(recordsOf(tradesTable(results)).map(({ asset, trade }) => [asset, trade]));
  expect([trades.A, trades.B, trades.C, trades.D]).toEqual(near([1 / 3 - 0.2, -0.3, 1 / 3, 1 / 3 - 0.5]));
  expect(results.strategies[0].rebalance.cost).toBeCloseTo(0.01 * 2 * (0.3 + 1 / 6), 14);
  expect(() => runAllocation(planWith({}), { holdings: new Map([['a', 1]]) })).toThrow(/"a".*Did you mean "A"/);
});

test("says so if it has only a study's draw of the assets", () => {
  const { notes } = runAllocation(planWith({}, { study: { sampleAssets: 3 } })).results;
  expect(notes[0]).toMatchObject({ level: 'warning', message: expect.stringContaining('Only the 3 assets') });
});

test('refuses holdings in per cent', () => {
  const holdings = new Map(Object.entries({ A: 60, C: 40 }));
  expect(() => runAllocation(planWith({}), { holdings })).toThrow(/add up to 100/);
});

test('warns of an asset that is also the factor', () => {
  const rows = randomRows(20, 3);
  const twin = marketOf(rows, { factors: rows.map(([, b]) => [b]) });
  const { notes } = runAllocation(
    planFor(twin, { estimation: { window: 20 }, strategies: [{ model: 'joint' }] }),
  ).results;
  expect(notes).toMatchObject([{ kind: 'no-residual-risk', details: ['B'] }]);
});

test('a high trade penalty keeps the holdings, and plays no part without them', () => {
  const holdings = new Map(Object.entries({ C: 0.9, A: 0.1 }));
  const kept = weightsOf(runAllocation(planWith({ tradePenaltyBps: 5000 }), { holdings }));
  expect([kept.A, kept.C]).toEqual(near([0.1, 0.9], 9));
  expect(weightsOf(runAllocation(planWith({ tradePenaltyBps: 5000 })))).toEqual(weightsOf(runAllocation(planWith({}))));
});

test('bounds and groups follow names, past an asset that is not eligible', () => {
  const constraints = { maxWeight: { A: 0.15, default: 0.9 }, groups: [{ assets: ['C', 'B'], min: 0.8, max: 0.8 }] };
  const { A, C, D } = weightsOf(runAllocation(planWith({ constraints })));
  expect([A, C, D]).toEqual(near([0.15, 0.8, 0.05], 8));
});

test("a backtest's stored last window solves to what allocate says", () => {
  const plan = planWith({ riskAversion: 7, confidence: 0.8, constraints: { maxWeight: { C: 0.2 } } });
  const snapshot = JSON.parse(JSON.stringify(runBacktest(plan).results.lastWindow));
  const { riskAversion, confidence, constraints, assets } = snapshot;
  const { weights } = solve(uncertaintySet(modelOfSnapshot(snapshot), { kind: 'joint', confidence }), {
    riskAversion,
    constraints,
  });
  expect(Object.fromEntries(assets.map((asset, column) => [asset, weights[column]]))).toEqual(
    weightsOf(runAllocation(plan)),
  );
});

describe('export', () => {
  test.each([
    [{ model: 'separable' }, /is separable/],
    [{ objective: 'min-variance' }, /is min-variance/],
    [{ tradePenaltyBps: 1 }, /trade penalty/],
    [{ constraints: { maxWeight: 0.5 } }, /has constraints/],
    [{ name: 'T' }, /No strategy is named "S"/],
  ])('refuses what is not program (33): %j', (strategy, message) => {
    expect(() => exportProgram(planWith(strategy), 'S')).toThrow(message);
  });

  test('accepts limits that only restate long-only', () => {
    const restated = exportProgram(planWith({ constraints: { minWeight: 0, maxWeight: 1 } }), 'S');
    expect(restated).toEqual({ ...exportProgram(planWith({}), 'S'), assets: ['A', 'C', 'D'] });
  });
});
