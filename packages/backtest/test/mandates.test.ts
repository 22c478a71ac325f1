import { deviation, mean } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { runAllocation } from '../src/index.ts';
import { afterWarmUp, marketOf, near, planFor, randomRows, resultsOf, weekdays, X } from './helpers.ts';

const rows = randomRows(30, 4);
const tableOf = (dates, names, values) => ({ dates, names, rows: values.map((row) => Float64Array.from(row)) });
const labels = { assets: ['A', 'B', 'C'], columns: [{ name: 'sector', values: ['Oil', 'Oil', 'Bank'] }] };
const base = { estimation: { window: 20 }, rebalance: { every: 5 } };
const run = (strategy, extras = {}, config = {}) =>
  resultsOf(marketOf(rows, extras), { ...base, ...config, strategies: [{ name: 'S', model: 'joint', ...strategy }] });
const warningsOf = ({ notes }) => notes.filter(({ level }) => level === 'warning').map(({ message }) => message);

describe('cash', () => {
  const wealthOf = (entry, costs) => {
    const market = marketOf(afterWarmUp([0.1, 0], [0.2, 0]), { riskFree: new Float64Array(5).fill(0.01) });
    const config = {
      data: { maxUnchanged: 1 },
      rebalance: { every: 'never' },
      costs,
      strategies: [{ model: 'fixed', ...entry }],
    };
    return resultsOf(market, config).strategies[0].wealth;
  };

  test('earns the risk-free rate, unless it is told not to', () => {
    expect(wealthOf({ targets: { A: 0.5 } })).toEqual(near([1, 0.55 + 0.505, 0.66 + 0.51005]));
    expect(wealthOf({ targets: { A: 0.5 }, cashInterest: false })).toEqual(near([1, 1.05, 1.16]));
  });

  test('that is borrowed pays the margin as well', () => {
    // 25,200 bps a year is 1% a row.
    expect(wealthOf({ targets: { A: 2 } }, { marginBpsPerYear: 25_200 })).toEqual(
      near([1, 2.2 - 1.02, 2.64 - 1.02 ** 2]),
    );
  });
});

describe('costs', () => {
  const tradedValue = tableOf(
    weekdays(30),
    [...'ABCD'],
    rows.map((_, row) => [row === 3 ? X : 4e6, 1e6, X, 1e6]),
  );
  const config = (capital) => ({
    data: { volumes: 'given' },
    capital,
    costs: { bps: { default: 5, B: 40 }, impact: 0.8 },
  });
  const fixed = { model: 'fixed', targets: { A: 0.5, B: 0.3, C: 0.2 } };

  test('are by asset, with impact from the window, and none without volume', () => {
    const results = run(fixed, { tradedValue }, config(1e6));
    const sd = (asset) => deviation(rows.slice(0, 20), (row) => row[asset]);
    const impact = 0.8 * (0.5 * sd(0) * Math.sqrt(0.5e6 / 4e6) + 0.3 * sd(1) * Math.sqrt(0.3e6 / 1e6));
    const [{ cost, impactCost }] = results.strategies[0].rebalances;
    expect([cost, impactCost]).toEqual(near([0.7 * 5e-4 + 0.3 * 40e-4 + impact, impact]));
    expect(warningsOf(results)).toEqual([expect.stringMatching(/without market impact: C\./)]);
  });

  test('at other capitals are what a run with that capital pays', () => {
    const { capacity } = run(fixed, { tradedValue }, config(1e6)).strategies[0];
    for (const { capital, cagr } of capacity.filter(({ capital }) => capital >= 1e5)) {
      expect(cagr).toBeCloseTo(run(fixed, { tradedValue }, config(capital)).strategies[0].metrics.cagr, 10);
    }
    expect(capacity.map(({ cagr }) => cagr)).toEqual(capacity.map(({ cagr }) => cagr).sort((a, b) => b - a));
  });
});

describe('forecasts', () => {
  const dates = weekdays(30);
  const strategy = { model: 'nominal', mean: 'forecast', riskAversion: 0 };
  const held = ({ strategies: [{ rebalances, holdings }] }) =>
    rebalances.map(({ status }, index) => holdings.named.find(({ weights }) => weights[index] > 0.99)?.asset ?? status);

  test("come from the last row that the window's end knows", () => {
    const forecasts = tableOf(
      [dates[20], dates[24], dates[25]],
      ['C', 'B', 'A'],
      [
        [0.1, 0, 0],
        [0, 0.1, 0],
        [0, 0, 0.1],
      ],
    );
    expect(held(run(strategy, { forecasts }))).toEqual(['failed', 'B']);
    expect(held(run(strategy, { forecasts }, { rebalance: { every: 5, lag: 1 } }))).toEqual(['failed', 'B']);
    expect(run(strategy, { forecasts }).strategies[0].rebalances[1].objective).toBeCloseTo(0.1 / 252, 12);
    expect(warningsOf(run(strategy, { forecasts }))).toEqual([expect.stringMatching(/0 was used: D\./)]);
  });

  test('without dates serve allocate only', () => {
    const forecasts = tableOf([], [...'ABCD'], [[0, 0, 0.1, 0]]);
    const plan = planFor(marketOf(rows, { forecasts }), { ...base, strategies: [strategy] });
    expect(runAllocation(plan).results.strategies[0].positions).toMatchObject([{ asset: 'C' }]);
    expect(() => run(strategy, { forecasts })).toThrow(/no dates, so it serves allocate only/);
  });
});

test('groups by label bind, and an asset without a label is named', () => {
  const results = run({ constraints: { groups: [{ by: 'sector', max: 0.1 }] } }, { labels });
  const [{ holdings, tally }] = results.strategies;
  expect(holdings.named[0]).toEqual({ asset: 'D', weights: near([0.8, 0.8], 9) });
  expect(tally.binding).toEqual(['Oil', 'Bank'].map((value) => ({ limit: `group sector: ${value}`, count: 2 })));
  expect(warningsOf(results)).toEqual([expect.stringMatching(/1 asset has no sector.*: D\./)]);
});

test('a rule needs no factor model, and nor does the least sample variance', () => {
  const twins = { factors: rows.map(([a]) => [a, a]) };
  for (const strategy of [
    { model: 'risk-parity' },
    { model: 'nominal', covariance: 'sample', objective: 'min-variance' },
  ]) {
    expect(run(strategy, twins).strategies[0].tally.counts.optimal).toBe(2);
  }
  expect(() => run({}, twins)).toThrow(/No window can be estimated/);
});

test('max-sharpe takes the mean risk-free return of its window', () => {
  const riskFree = Float64Array.from(rows, (_, row) => -1e-4 * row);
  const strategy = { model: 'nominal', mean: 'sample', covariance: 'sample', objective: 'max-sharpe' };
  const [{ objective, promised }] = run(strategy, { riskFree }).strategies[0].rebalances;
  expect(objective).toBeCloseTo((promised.mean - mean(riskFree.slice(0, 20))) / Math.sqrt(promised.variance), 10);
  expect(() => run(strategy, { riskFree: riskFree.with(2, X) })).toThrow(/data.riskFree has no value for 2024-01-03/);
});

test('a yearly cap that cannot be met is answered in the same unit', () => {
  const [{ reason }] = run({ objective: 'max-return', maxVolatility: 0.001 }).strategies[0].rebalances;
  const maxVolatility = Number(/is ([\d.]+) a year/.exec(reason)[1]);
  expect(run({ objective: 'max-return', maxVolatility }).strategies[0].rebalances[0].status).toBe('optimal');
  expect(
    run({ objective: 'max-return', maxVolatility: 0.999 * maxVolatility }).strategies[0].rebalances[0].status,
  ).toBe('infeasible');
});

test('a name such as __proto__ is a name', () => {
  const market = marketOf(rows);
  market.assets.names[0] = '__proto__';
  const named = (value) => JSON.parse(`{"__proto__": ${value}}`);
  const strategies = [
    { model: 'joint', constraints: { maxWeight: named(0.01) } },
    { model: 'fixed', targets: named(1) },
  ];
  const [capped, fixed] = runAllocation(planFor(market, { ...base, strategies, costs: { bps: named(100) } })).results
    .strategies;
  expect(capped.positions.at(-1)).toMatchObject({ asset: '__proto__', weight: 0.01 });
  expect(fixed.rebalance.cost).toBeCloseTo(0.01, 15);
});

test.each([
  [{ constraints: { maxGross: 1.6 } }, /maxGross: 1.6 allows no short sale by itself/],
  [{ constraints: { maxTurnover: 20 } }, /20% is 0.2/],
  [{ objective: 'max-sharpe' }, /alpha.*max-sharpe holds it against an absolute level/],
  [{ constraints: { netExposure: { min: 0.5, max: 1 } } }, /a choice between assets and cash/],
  [{ relativeTo: 'benchmark' }, /overstates the tracking error/],
  [{ model: 'fixed', targets: { A: 60, B: 40 } }, /add up to 100.*60% is 0.6/],
  [{ model: 'fixed', targets: { A: 2 }, cashInterest: false }, /pays nothing/],
])('%j earns a warning', (strategy, message) => {
  const benchmark = { name: 'Index', returns: Float64Array.from(rows, (row) => mean(row)) };
  expect(warningsOf(run(strategy, { benchmark }))).toEqual([expect.stringMatching(message)]);
});

test.each([
  [{ constraints: { maxAssets: 2, maxWeight: 0.4 } }, /maxAssets/],
  [{ constraints: { maxGross: 0.8 } }, /maxGross/],
  [{ constraints: { netExposure: { min: 1, max: 0.5 } } }, /netExposure has min 1 above its max 0.5/],
  [{ constraints: { exposures: [{ factor: 'F2', max: 1 }] } }, /"F2", which the data lacks. Did you mean "F1"/],
  [{ constraints: { groups: [{ by: 'sectr', max: 1 }] } }, /Did you mean "sector"/],
  [{ constraints: { groups: [{ by: 'sector', is: 'oil', max: 1 }] } }, /Did you mean "Oil"/],
  [{ constraints: { groups: [{ is: 'Oil', max: 1 }] } }, /needs either "assets", or "by"/],
  [{ constraints: { maxWeight: { A: 'x' } } }, /maxWeight.A is "x". Give a number/],
  [{ objective: 'max-sharpe', constraints: { netExposure: 0 } }, /one number other than 0/],
  [{ objective: 'max-return', maxVariance: 1, maxVolatility: 1 }, /Keep one of them/],
  [{ objective: 'min-value-at-risk', level: 0.05 }, /above 0.5/],
  [{ model: 'min-cvar', constraints: { maxAssets: 2 } }, /linear limits only/],
  [{ constraints: { minWeight: -Infinity } }, /-1000 will do/],
  [{ model: 'fixed' }, /fixed needs targets/],
  [{ model: 'fixed', targets: { SPY: 1 } }, /targets name "SPY", which the data lacks/],
  [{ mean: 'forecast' }, /needs data.forecasts/],
  [{ relativeTo: 'index-weights' }, /needs data.indexWeights/],
  [{ model: 'nominal', covarianceConfidence: 0.9 }, /covarianceConfidence has no effect/],
])('%j is refused before the run', (strategy, message) => {
  expect(() => run(strategy, { labels })).toThrow(message);
});

test.each([
  [{ costs: { impact: 1 }, capital: 1e6 }, /needs data.volumes/],
  [{ costs: { impact: 1 }, data: { volumes: 'given' } }, /needs capital/],
  [{ costs: { bps: { Z: 5 } } }, /costs.bps name "Z"/],
])('the costs %j are refused', (config, message) => {
  expect(() => run({}, {}, config)).toThrow(message);
});

test('borrowing without a limit is refused by the name of its strategy', () => {
  expect(() => run({ constraints: { netExposure: { min: 0.5 } } })).toThrow(/^Strategy "S": netExposure has no max/);
});

test('a strategy that never holds anything says so', () => {
  const neutral = { constraints: { netExposure: 0, minWeight: -0.2 } };
  expect(warningsOf(run({ ...neutral, radiusScale: 10 }))).toEqual([expect.stringMatching(/^S held nothing/)]);
  expect(warningsOf(run({ ...neutral, radiusScale: 0 }))).toEqual([]);
});

test('a table that ends long before the data gets a warning', () => {
  const endingOn = (date) =>
    warningsOf(run({ mean: 'forecast' }, { forecasts: tableOf([date], [...'ABCD'], [[0.1, 0.2, 0, 0.1]]) }));
  expect(endingOn('2020-12-31')).toEqual([expect.stringContaining('data.forecasts ends on 2020-12-31')]);
  expect(endingOn('2023-06-30')).toEqual([]);
});
