import { deviation, mean, min } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawdowns, paddedReturns, rollingMoments, thin } from '../src/charts/series.ts';
import { costsSoFar, finalWealthAt, grossWealthOf, trackOf } from '../src/drawn/track.ts';
import { backtest } from './runs.ts';

const results = backtest({ costs: { bps: 25 } });

test('thinning keeps both ends, both extremes and the order', () => {
  const series = fc.array(fc.integer(), { minLength: 1, maxLength: 600, size: 'max' });
  fc.assert(
    fc.property(series, fc.integer({ min: 1, max: 40 }), (values, stretches) => {
      const kept = thin(values, stretches);
      expect(kept.length).toBeLessThanOrEqual(2 * stretches + 2);
      expect([kept[0], kept.at(-1)]).toEqual([0, values.length - 1]);
      expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
      expect(kept.map((i) => values[i])).toEqual(expect.arrayContaining([Math.min(...values), Math.max(...values)]));
    }),
    { seed: 1 },
  );
});

test('thinning does not bridge a gap', () => {
  const values = Array.from({ length: 1000 }, (_, i) => (i === 437 ? Number.NaN : i));
  expect(thin(values, 10)).toContain(437);
});

test("the deepest drawdown and the whole run's volatility are the engine's metrics", () => {
  for (const { wealth, metrics } of results.strategies) {
    expect(min(drawdowns(wealth))).toBeCloseTo(-metrics.maxDrawdown, 12);
    const returns = paddedReturns(wealth);
    expect(rollingMoments(returns, returns.length).at(-1).sd * Math.sqrt(252)).toBeCloseTo(metrics.volatility, 10);
  }
});

test('rolling moments equal those of each slice, and a flat stretch has no risk', () => {
  const returns = [...paddedReturns(results.strategies[0].wealth), ...Array(20).fill(-1e-4)];
  const moments = rollingMoments(returns, 20);
  expect(moments[18]).toBeNull();
  for (const last of [19, 100, 250]) {
    const slice = returns.slice(last - 19, last + 1);
    expect(moments[last]).toEqual({ mean: expect.closeTo(mean(slice), 12), sd: expect.closeTo(deviation(slice), 12) });
  }
  expect(moments.at(-1).sd).toBe(0);
});

test.each([0, 80])('wealth rescaled to %d bps is what a run at that rate ends with', (bps) => {
  const rerun = backtest({ costs: { bps } });
  results.strategies.forEach((strategy, index) => {
    expect(finalWealthAt(strategy, results.dates, [bps])[0]).toBeCloseTo(rerun.strategies[index].wealth.at(-1), 10);
  });
});

test('trades that cost more on one asset are repriced at a flat rate', () => {
  const uneven = backtest({ costs: { bps: { default: 5, A01: 200 } } });
  const [final] = finalWealthAt(uneven.strategies[0], uneven.dates, [25]);
  expect(final).toBeCloseTo(results.strategies[0].wealth.at(-1), 10);
});

test("a track gives back wealth before costs, and the ledger's costs", () => {
  for (const strategy of results.strategies) {
    const track = trackOf(results, strategy, Infinity);
    expect(grossWealthOf(track).at(-1)).toBeCloseTo(strategy.grossWealth.at(-1), 12);
    expect(costsSoFar(track)[0]).toBeCloseTo(0.0025, 12);
    expect(costsSoFar(track).at(-1)).toBeCloseTo(strategy.metrics.costs, 12);
  }
});

test('a thinned track keeps each value with its own date', () => {
  const [strategy] = results.strategies;
  const { rows, stride, at } = trackOf(results, strategy, 5);
  expect(rows.length).toBeLessThanOrEqual(5);
  expect(Array.from(rows, (row, i) => [results.dates[row], at.turnover[i]])).toEqual(
    strategy.rebalances.filter((_, i) => i % stride === 0).map(({ date, turnover }) => [date, turnover]),
  );
});
