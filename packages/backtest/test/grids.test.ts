import { describe, expect, test } from 'vitest';
import { configJsonSchema, parseConfig, recordsOf, runBacktest, summaryTable, weightsTable } from '../src/index.ts';
import { marketOf, planFor, randomRows, resultsOf, weekdays, X } from './helpers.ts';

const rows = randomRows(80, 5);
const market = marketOf(rows);
const dates = weekdays(80);
const base = { estimation: { window: 20 }, rebalance: { every: 10 }, luck: { resamples: 0 } };
const run = (strategies, config = {}, on = market) => resultsOf(on, { ...base, ...config, strategies });
const tradedOn = ({ rebalances }) => rebalances.map(({ date }) => dates.indexOf(date));

describe('a grid over any key', () => {
  const grid = {
    name: 'G',
    model: 'joint',
    radiusScale: [1, 0],
    estimation: { window: [15, 25], centerFactors: [true] },
    constraints: { maxWeight: [0.3, 1] },
    confidence: [0.5, 0.9],
  };

  test('orders its axes with θ and ω first, and the last varies fastest', () => {
    const names = run([grid]).strategies.map(({ name }) => name);
    expect(names).toHaveLength(16);
    expect(names.slice(0, 3)).toEqual([
      'G (confidence=0.5, constraints.maxWeight=0.3, estimation.window=15, radiusScale=1)',
      'G (confidence=0.5, constraints.maxWeight=0.3, estimation.window=15, radiusScale=0)',
      'G (confidence=0.5, constraints.maxWeight=0.3, estimation.window=25, radiusScale=1)',
    ]);
  });

  test('gives each member what it would earn on its own from the same start', () => {
    const member = run([grid]).strategies[9];
    const alone = {
      model: 'joint',
      radiusScale: 0,
      confidence: 0.9,
      estimation: { window: 15, centerFactors: true },
      constraints: { maxWeight: 0.3 },
    };
    expect(member.wealth).toEqual(run([alone], { rebalance: { every: 10, start: dates[24] } }).strategies[0].wealth);
  });

  test('adds its further axes to summary.csv, after the metrics', () => {
    const table = summaryTable(
      runBacktest(planFor(market, { ...base, strategies: [grid, { model: 'equal-weight' }] })),
    );
    expect(table.columns.slice(-4)).toEqual([
      'grossExposure',
      'constraints.maxWeight',
      'estimation.window',
      'radiusScale',
    ]);
    expect([...table.rows()].map((row) => row.slice(-3)).slice(-2)).toEqual([
      [1, 25, 0],
      [null, null, null],
    ]);
  });

  test('has one typical member: nearest to the defaults, or else in the middle', () => {
    const typical = (entry) => run([{ name: 'G', model: 'joint', ...entry }]).strategies.filter((each) => each.typical);
    expect(typical({ riskAversion: [1.5, 9], confidence: [0.5, 0.9, 0.9999], radiusScale: [0, 1] })).toMatchObject([
      { name: 'G (riskAversion=1.5, confidence=0.9999, radiusScale=1)' },
    ]);
    expect(typical({ constraints: { maxWeight: [0.3, 0.4, 0.5] } })).toMatchObject([{ axes: [{ value: 0.4 }] }]);
  });

  test("over models takes each model's own defaults, and warns of a limit that some lack", () => {
    const entry = { name: 'G', model: ['nominal', 'mean-ellipsoid', 'equal-weight'], constraints: { maxWeight: 0.3 } };
    const { strategies, notes, config } = run([entry]);
    const [alone] = run([{ model: 'mean-ellipsoid', constraints: { maxWeight: 0.3 } }]).strategies;
    expect(strategies[1].wealth).toEqual(alone.wealth);
    expect(notes).toMatchObject([{ message: expect.stringMatching(/equal-weight run without its constraints/) }]);
    expect(parseConfig(config).config).toEqual(config);
  });

  test('may reach inside a range', () => {
    const constraints = { netExposure: { min: 0.5, max: [0.6, 0.8] } };
    expect(run([{ name: 'G', model: 'nominal', constraints }]).strategies.map(({ name }) => name)).toEqual([
      'G (constraints.netExposure.max=0.6)',
      'G (constraints.netExposure.max=0.8)',
    ]);
  });

  test('is in the JSON Schema, as is every model', () => {
    const { properties } = configJsonSchema().properties.strategies.items;
    expect(properties.model.anyOf[0].enum).toContain('hierarchical-risk-parity');
    expect(properties.estimation.properties.window.anyOf.map(({ type }) => type)).toEqual(['integer', 'array']);
    expect(properties.targets).toMatchObject({ type: 'object', additionalProperties: { type: 'number' } });
  });
});

describe('one start for all', () => {
  const equal = (rebalance, estimation) => ({
    name: JSON.stringify([rebalance, estimation]),
    model: 'equal-weight',
    rebalance,
    estimation,
  });

  test('is the latest first rebalance, and each keeps its own schedule from there', () => {
    const field = [equal({ every: 25 }), equal({ every: 'monthly' }, { window: 30 }), equal({ every: 'never' })];
    // Rows 43 and 64 end February and March.
    expect(run(field).strategies.map(tradedOn)).toEqual([[43, 68], [43, 64], [43]]);
  });

  test('is the first row from rebalance.start, and windows reach back before it', () => {
    const { strategies } = run([equal({ every: 'monthly' })], { rebalance: { start: '2024-02-03' } });
    expect(tradedOn(strategies[0])).toEqual([25, 43, 64]);
  });

  test('buying once holds the drifting weights', () => {
    const [{ wealth }] = run([equal({ every: 'never' })]).strategies;
    const growth = rows[0].map((_, asset) => rows.slice(20).reduce((value, row) => value * (1 + row[asset]), 1));
    expect(wealth.at(-1)).toBeCloseTo(growth.reduce((sum, value) => sum + value) / 5, 12);
  });
});

test('an expanding window starts on the first row, and warns of assets that list later', () => {
  const seen = [];
  const Spy = ({ dates, assets }) => {
    seen.push([dates[0], dates.length, assets.length]);
    return {};
  };
  const late = marketOf(rows.map((row, index) => row.with(4, index < 3 ? X : row[4])));
  const config = { estimation: { window: 20, expanding: true }, rebalance: { every: 30, lag: 1 } };
  const { notes } = resultsOf(late, config, { Spy });
  expect(seen).toEqual([20, 50].map((length) => [dates[0], length, 4]));
  expect(notes).toContainEqual(expect.objectContaining({ level: 'warning', kind: 'expanding', details: ['E'] }));
});

test.each([
  [
    'all',
    ['A (riskAversion=1)', 'A (riskAversion=9)', 'A (selected)', 'B (riskAversion=2)', 'B (riskAversion=9)', 'C'],
  ],
  ['selected', ['A (selected)', 'B (riskAversion=2)', 'C']],
  ['none', []],
])('output.weights: %s', (weights, names) => {
  const strategies = [
    { name: 'A', model: 'joint', riskAversion: [1, 9], select: { lookback: 10 } },
    { name: 'B', model: 'joint', riskAversion: [2, 9] },
    { name: 'C', model: 'equal-weight' },
  ];
  const written = recordsOf(weightsTable(runBacktest(planFor(market, { ...base, strategies, output: { weights } }))));
  expect([...new Set(written.map(({ strategy }) => strategy))]).toEqual(names);
});

test.each([
  [{ radiusScale: [] }, /strategies\[0\].radiusScale is empty/],
  [{ estimation: { window: [20, 20] } }, /estimation.window lists 20 twice. Keep one/],
  [{ estimation: { windw: 20 } }, /Did you mean "window"/],
  [{ rebalance: { start: '2024-02-01' } }, /rebalance has no key "start"/],
  [{ name: undefined, model: ['joint', 'nominal'] }, /model is a list, so the strategy needs a name/],
  [{ name: ['a', 'b'] }, /name is a list. Give text/],
  [{ select: { lookback: 10 } }, /there is no grid/],
  [{ riskAversion: [1], select: { lookback: 10 } }, /there is no grid/],
  [{ riskAversion: [1, 2], select: {} }, /select.lookback is missing/],
  [{ rebalance: { every: [5, 10] }, select: { lookback: 10 } }, /rebalance.every is a list. Give it one value/],
  [{ riskAversion: [1, 2], select: { lookback: 100 } }, /select.lookback is 100.*Shorten it to 50 or less/],
  [{ covariance: ['factor-model', 'sample'] }, /covariance: sample has no effect/],
  [{ estimation: { window: [20, 80] } }, /estimation.window is 80.*Shorten the window to 79/],
])('a faulty grid names its key and its remedy: %j', (entry, message) => {
  expect(() => run([{ name: 'G', model: 'joint', ...entry }])).toThrow(message);
});

test.each([
  ['2024-01-10', /rebalance.start is 2024-01-10.*earliest date that works is 2024-01-26/],
  ['2024-04-19', /latest date that works is 2024-04-18/],
])('a start on %s is refused', (start, message) => {
  expect(() => run([{ model: 'joint' }], { rebalance: { start } })).toThrow(message);
});
