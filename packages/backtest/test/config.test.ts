import { describe, expect, test } from 'vitest';
import { parseConfig } from '../src/index.ts';
import { marketOf, planFor, randomRows, resultsOf } from './helpers.ts';

const market = marketOf(randomRows(30, 4));
const withStrategy = (strategy) => ({ strategies: [{ name: 'S', model: 'joint', ...strategy }] });
const many = (count) => Array.from({ length: count }, (_, index) => (index + 1) / (count + 1));

describe('a fault names its key and its remedy', () => {
  test.each([
    [{ cost: {} }, /The config has no key "cost". Did you mean "costs"\?/],
    [withStrategy({ model: 'seperable' }), /strategies\[0\].model is "seperable". Did you mean "separable"\?/],
    [withStrategy({ model: undefined }), /model is missing. Use one of joint/],
    [withStrategy({ confidence: 95 }), /confidence is 95. It must be at most 0.99999/],
    [withStrategy({ riskAversion: [1, -1] }), /riskAversion\[1\] is -1. It must be at least 0/],
    [withStrategy({ mean: ['sample', 'forcast'] }), /mean\[1\] is "forcast". Did you mean "forecast"/],
    [withStrategy({ mean: [] }), /mean is empty/],
    [withStrategy({ rebalance: { every: [5, 'montly'] } }), /every\[1\] is "montly". Did you mean "monthly"/],
    [withStrategy({ riskAversion: '2' }), /riskAversion is "2". Give a number, or a list/],
    [withStrategy({ objective: 'max-return' }), /max-return needs maxVariance/],
    [withStrategy({ maxVariance: 0.1 }), /maxVariance has no effect/],
    [withStrategy({ objective: 'min-variance', tradePenaltyBps: 5 }), /tradePenaltyBps has no effect/],
    [withStrategy({ model: 'equal-weight', constraints: { maxWeight: 0.1 } }), /constraints has no effect/],
    [withStrategy({ constraints: { maxWeight: { AA: 0.5 } } }), /"AA", which the data lacks. Did you mean "A"/],
    [withStrategy({ constraints: { minWeight: { B: 0.5 }, maxWeight: 0.4 } }), /"B" has minWeight 0.5 above/],
    [withStrategy({ constraints: { groups: [{ name: 'g', assets: ['A'] }] } }), /"g" limits nothing/],
    [withStrategy({ riskAversion: [1, 1] }), /riskAversion lists 1 twice/],
    [withStrategy({ riskAversion: many(100), confidence: many(100) }), /10,000 strategies/],
    [{ rebalance: { every: 'montly' } }, /rebalance.every is "montly". Did you mean "monthly"/],
    [{ estimation: { window: [125, 500] } }, /give the list as strategies.NAME.estimation.window/],
    [{ rebalance: { every: 2.5 } }, /rebalance.every is 2.5. Give a whole number/],
    [
      { data: { factors: { path: 'f.csv', value: 'percent' } } },
      /data.factors has no key "value". Did you mean "values"/,
    ],
    [{ data: { factors: { pca: 0 } } }, /data.factors.pca is 0/],
    [{ data: { factors: { pcaa: 3 } } }, /Did you mean "pca"/],
    [{ data: { assets: { path: 'a.csv', values: 'return' } } }, /Did you mean "returns"/],
    [{ data: { start: '2021-02-30' } }, /data.start is "2021-02-30"/],
    [{ data: { riskFree: 2 } }, /riskFree is 2.*fraction/],
    [{ data: { assets: 'a.csv', simulate: { assets: 5, factors: 1, rows: 50 } } }, /data.assets has no use/],
    [{ data: { simulate: { assets: 100_000, factors: 1, rows: 100_000 } } }, /use fewer assets or rows/],
    [{ study: { replications: 5 } }, /would repeat one backtest/],
    [{ luck: { baseline: 'equal weight' } }, /Did you mean "equal-weight"/],
  ])('%#', (config, message) => {
    expect(() => planFor(market, config)).toThrow(message);
  });
});

test("a grid's members are named by the keys that vary", () => {
  const strategies = [
    { name: 'Joint', model: 'joint', riskAversion: [2, 5], confidence: [0.5, 0.95] },
    { name: 'One', model: 'separable', riskAversion: [3], confidence: [0.5, 0.95] },
  ];
  expect(resultsOf(market, { estimation: { window: 28 }, strategies }).strategies.map(({ name }) => name)).toEqual([
    'Joint (riskAversion=2, confidence=0.5)',
    'Joint (riskAversion=2, confidence=0.95)',
    'Joint (riskAversion=5, confidence=0.5)',
    'Joint (riskAversion=5, confidence=0.95)',
    'One (confidence=0.5)',
    'One (confidence=0.95)',
  ]);
});

test('a setting without effect is dropped with a warning', () => {
  const { config, notes } = parseConfig({ data: {}, ...withStrategy({ model: 'nominal', confidence: [0.5, 0.9] }) });
  expect(config.strategies).toEqual([
    {
      name: 'S',
      model: 'nominal',
      objective: 'risk-adjusted',
      riskAversion: 2,
      mean: 'regression',
      covariance: 'factor-model',
      cashInterest: false,
    },
  ]);
  expect(notes).toMatchObject([{ level: 'warning', message: expect.stringMatching(/confidence has no effect/) }]);
});

test('a cap in per cent gets a warning, unless short sales can make it bind', () => {
  const warnings = (constraints) => planFor(market, withStrategy({ constraints })).notes.map(({ message }) => message);
  expect(warnings({ maxWeight: 40 })).toEqual([expect.stringContaining('40% is 0.4')]);
  expect(warnings({ groups: [{ assets: ['A'], max: 20 }] })).toHaveLength(1);
  expect(warnings({ maxWeight: 1.5, minWeight: -0.5 })).toEqual([]);
});

test('the resolved config can be run again as it stands', () => {
  const { config } = planFor(market, { estimation: {}, ...withStrategy({}) });
  expect(config.estimation.window).toBe(15);
  expect(parseConfig(JSON.parse(JSON.stringify(config)))).toEqual({ config, notes: [] });
});

test('leverage and volatility in per cent get a warning', () => {
  const warnings = (strategy) => planFor(market, withStrategy(strategy)).notes.map(({ message }) => message);
  const about = (...parts) => parts.map((part) => expect.stringContaining(part));
  expect(warnings({ constraints: { netExposure: 90 } })).toEqual(about('90% is 0.9'));
  const shorts = (limits) => warnings({ constraints: { minWeight: -0.1, ...limits } });
  expect(shorts({ maxGross: 160, maxTurnover: 20 })).toEqual(about('160% is 1.6', '20% is 0.2'));
  expect(shorts({ maxGross: 4, maxTurnover: 3 })).toEqual([]);
  expect(warnings({ objective: 'max-return', maxVolatility: 15 })).toEqual(about('15% is 0.15'));
  expect(warnings({ objective: 'max-return', maxVolatility: 1.2 })).toEqual([]);
});

test('a window too short for covarianceConfidence is refused, unless it grows', () => {
  // (1 + √(−2·ln 0.05))² is 11.9, which the rows less one must pass.
  const statuses = (estimation) =>
    resultsOf(market, withStrategy({ covarianceConfidence: 0.95, estimation })).strategies[0].tally.counts;
  expect(() => statuses({ window: 12 })).toThrow(/"S": A window of 12 rows is too short .* at least 13/);
  expect(statuses({ window: 13 })).toMatchObject({ failed: 0, optimal: 17 });
  expect(statuses({ window: 12, expanding: true })).toMatchObject({ failed: 1, optimal: 17 });
});

test('a rule goes on beside a strategy whose factors can never be fitted', () => {
  const collinear = marketOf(randomRows(30, 4), { factors: randomRows(30, 1, 2).map(([value]) => [value, 2 * value]) });
  const beside = (model) =>
    resultsOf(collinear, { estimation: { window: 20 }, strategies: [{ model: 'joint' }, { model }] });
  expect(beside('risk-parity').strategies.map(({ tally }) => tally.counts)).toMatchObject([
    { failed: 10 },
    { optimal: 10 },
  ]);
  expect(() => beside('equal-weight')).toThrow(/No window can be estimated/);
});

test('fixed targets in a study of draws get a warning', () => {
  const strategies = [{ model: 'fixed', targets: { A: 1 } }];
  expect(planFor(market, { strategies }).notes).toEqual([]);
  expect(planFor(market, { strategies, study: { sampleAssets: 2 } }).notes).toMatchObject([
    { kind: 'study', severe: true },
  ]);
});

test("a level that is the tail's own share gets a warning", () => {
  const { notes } = planFor(market, withStrategy({ model: 'min-cvar', level: [0.05, 0.5] }));
  expect(notes).toMatchObject([{ message: expect.stringContaining('level is 0.05') }]);
});

test('blocks too long for the bootstrap get a warning', () => {
  const notesWith = (luck) => resultsOf(marketOf(randomRows(53, 2)), { luck }).notes;
  expect(notesWith({ blockLength: 6 })).toMatchObject([
    { severe: true, message: expect.stringContaining('to 5 or less') },
  ]);
  expect(notesWith({ blockLength: 5 })).toEqual([]);
  expect(notesWith({ blockLength: 6, resamples: 0 })).toEqual([]);
});
