import { min } from 'd3-array';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { firstChoice } from '../src/charts/choice.ts';
import { gridPanels } from '../src/charts/grid-layout.ts';
import { figureSpec, firstView } from '../src/charts/spec.ts';
import { drawnOf } from '../src/drawn/drawn.ts';
import { figuresOf } from '../src/index.ts';
import { chartsOf, outlineOf } from '../src/outline.ts';
import { allocation, backtest, study } from './runs.ts';

const complaints: unknown[] = [];
beforeEach(() => {
  for (const level of ['warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...words) => complaints.push(words));
  }
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(complaints.splice(0)).toEqual([]);
});

const byName = async (results) => Object.fromEntries((await figuresOf(results)).map((figure) => [figure.name, figure]));
const linesIn = (svg: string) => svg.match(/aria-roledescription="line mark"/g)?.length;
const simulate = (rows: number, assets = 6) => ({ simulate: { assets, factors: 1, rows, preset: 'daily-equity' } });

test.each([
  [
    'a backtest',
    () => backtest({ costs: { bps: 10 } }),
    ['wealth', 'cumulative-cost', 'weights', 'promised-mean', 'luck'],
  ],
  ['a study', study, ['study-diversification', 'study-wealth', 'study-target-turnover', 'study-coverage']],
  ['a study without a grid', () => backtest({ data: simulate(100), study: { replications: 3 } }), ['study-wealth']],
  ['a grid of ω', () => backtest({ strategies: [{ model: 'joint', confidence: [0.5, 0.9] }] }), ['grid-sharpe']],
  [
    'a selected grid on words, truth values and numbers',
    () => {
      const axes = { mean: ['regression', 'sample'], estimation: { window: [40, 60], centerFactors: [true, false] } };
      return backtest({
        strategies: [{ model: 'joint', ...axes, select: { lookback: 60 } }, { model: 'equal-weight' }],
      });
    },
    ['selection', 'grid-sharpe', 'attribution'],
  ],
  [
    'daily rebalances',
    () => backtest({ data: simulate(70), rebalance: { every: 1 }, strategies: [{ model: 'joint' }] }),
    ['promised-risk'],
  ],
  ['an allocation', allocation, ['targets', 'explorer-weights', 'explorer-frontier']],
  ['one asset for one row', () => backtest({ data: simulate(61, 1), rebalance: { every: 5 } }), ['wealth']],
  [
    'a strategy that never invests',
    () => backtest({ strategies: [{ model: 'joint', objective: 'max-return', maxVariance: 1e-9 }] }),
    ['wealth', 'weights'],
  ],
  [
    'a ruined strategy',
    () => {
      const strategies = [{ model: 'nominal', riskAversion: 0, constraints: { minWeight: -90 } }];
      const results = backtest({ strategies });
      expect(results.strategies[0].ruinedOn).not.toBeNull();
      return results;
    },
    ['wealth', 'drawdown'],
  ],
])('Vega draws the figures of %s without complaint', async (_, run, expected) => {
  const figures = await figuresOf(run());
  const names = figures.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(expected));
  expect(new Set(names).size).toBe(names.length);
  for (const { name, svg } of figures) {
    expect(name).toMatch(/^[a-z-]+$/);
    expect(svg).toMatch(/^<svg .*role-mark/s);
    expect(svg.match(/.{40}(NaN|undefined|Infinity|var\(--)/)?.[0], name).toBeUndefined();
  }
});

test('any name stays text, and keeps its line', async () => {
  const names = [
    'BRK.B',
    'Société $& [A]',
    '</script><b>',
    'a\'); alert("b',
    'constructor',
    '__proto__',
    '$data',
    'if',
  ];
  const figures = await byName(backtest({ strategies: names.map((name) => ({ name, model: 'nominal' })) }));
  expect(linesIn(figures.wealth.svg)).toBe(names.length);
  for (const { svg } of [figures.wealth, figures.weights]) {
    for (const name of names) {
      expect(svg).toContain(`>${name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</text>`);
    }
  }
});

test('a long series is thinned, and still reaches its deepest drawdown', async () => {
  const results = backtest({
    data: simulate(6000),
    rebalance: { every: 500 },
    strategies: [{ model: 'equal-weight' }],
  });
  const { values } = (await byName(results)).drawdown.spec.layer[0].data;
  expect(values.length).toBeLessThan(1000);
  expect(min(values, ({ value }) => value)).toBeCloseTo(-results.strategies[0].metrics.maxDrawdown, 12);
});

test('a large grid starts with its typical member, and in a backtest with its best and worst too', () => {
  const strategies = [{ model: 'joint', riskAversion: [0, 1, 10, 100, 1000], confidence: [0.1, 0.5, 0.9] }];
  const grid = backtest({ strategies });
  const sharpes = grid.strategies.map(({ metrics }) => metrics.sharpe);
  const typical = grid.strategies.findIndex((strategy) => strategy.typical);
  expect(new Set(firstChoice(grid).map(({ index }) => sharpes[index]))).toEqual(
    new Set([sharpes[typical], Math.max(...sharpes), Math.min(...sharpes)]),
  );
  const studied = study();
  expect(firstChoice(studied).map(({ index }) => studied.strategies[index])).toMatchObject([
    { model: 'joint', riskAversion: 1, confidence: 0.95 },
    { model: 'separable', riskAversion: 1, confidence: 0.95 },
    { model: 'equal-weight' },
  ]);
});

/** The rows of the lines in a chart, as the page opens. */
function rowsOf(results, name: string) {
  const drawn = drawnOf(results);
  const { layer, concat } = figureSpec(
    chartsOf(outlineOf(drawn)).find((chart) => chart.name === name),
    firstView(drawn),
  );
  return concat?.[0].data.values ?? layer[0].data.values;
}

test('each strategy is drawn on its own rebalance dates', () => {
  const results = backtest({ strategies: [{ model: 'nominal', rebalance: { every: ['monthly', 50, 'never'] } }] });
  const rows = rowsOf(results, 'turnover');
  for (const { name, rebalances } of results.strategies) {
    expect(rows.filter((row) => row.name === name).map(({ date, value }) => [date, value])).toEqual(
      rebalances.slice(1).map(({ date, turnover }) => [date, turnover]),
    );
  }
});

test('the chart of choices gives the member followed at each rebalance, and marks the wait for a record', () => {
  const results = backtest({
    strategies: [{ name: 'N', model: 'nominal', riskAversion: [0, 1000], select: { lookback: 50 } }],
  });
  const spells = rowsOf(results, 'selection');
  const { rebalances } = results.strategies.find(({ role }) => role === 'selected');
  expect(new Set(rebalances.map(({ chosen }) => chosen)).size).toBe(2);
  for (const { date, chosen } of rebalances) {
    const { setting, why } = spells.find((spell) => spell.date <= date && date < spell.until);
    expect(`N (${setting})`).toBe(chosen);
    expect(why).toBe(results.dates.indexOf(date) < 50 ? 'no record yet' : 'its record');
  }
});

test('grids share panels along their longest axis, and one with fewer axes is in each', () => {
  const label = (family: string, axes: object) => ({
    family,
    axes: Object.entries(axes).map(([key, value]) => ({ key, value })),
  });
  const strategies = [
    ...[true, false].flatMap((flag) => [3, 1, 2].map((size) => label('A', { flag, size }))),
    ...[1, 4].map((size) => label('B', { size })),
    ...['z', 'a'].map((word) => label('C', { word })),
  ];
  expect(gridPanels(strategies)).toEqual([
    { along: 'size', steps: [1, 2, 3, 4], fixed: [{ key: 'flag', value: true }], members: [0, 1, 2, 6, 7] },
    { along: 'size', steps: [1, 2, 3, 4], fixed: [{ key: 'flag', value: false }], members: [3, 4, 5, 6, 7] },
    { along: 'word', steps: ['z', 'a'], fixed: [], members: [8, 9] },
  ]);
});
