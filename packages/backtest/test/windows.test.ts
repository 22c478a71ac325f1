import { estimate, loadingsOf, uncertaintySet } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rebalanceRows } from '../src/engine/schedule.ts';
import { recordsOf, runBacktest, weightsTable } from '../src/index.ts';
import { marketOf, near, planFor, randomRows, resultsOf, weekdays, X } from './helpers.ts';

describe('the schedule', () => {
  test('with a number of rows, starts on the first full window and leaves out the final row', () => {
    expect(rebalanceRows(weekdays(15), [{ window: 5, every: 5, lag: 0 }])).toEqual([[4, 9]]);
    expect(rebalanceRows(weekdays(15), [{ window: 5, every: 5, lag: 2 }])).toEqual([[6, 11]]);
  });

  test('with a calendar word, takes the last row of each period that has a full window', () => {
    const dates = weekdays(70);
    const days = (window, every) => rebalanceRows(dates, [{ window, every, lag: 0 }])[0].map((row) => dates[row]);
    expect(days(23, 'monthly')).toEqual(['2024-01-31', '2024-02-29', '2024-03-29']);
    expect(days(24, 'monthly')).toEqual(['2024-02-29', '2024-03-29']);
    expect(days(58, 'weekly')).toEqual(['2024-03-22', '2024-03-29']);
    expect(() => days(10, 'yearly')).toThrow(/no yearly period ends/);
    expect(() => days(70, 'weekly')).toThrow(/70 rows.*Shorten the window to 69/);
    expect(() => rebalanceRows(weekdays(1), [{ window: 3, every: 1, lag: 0 }])).toThrow(
      /needs 4 rows: give more dates/,
    );
  });
});

describe('the universe', () => {
  /** Why the second asset is left out of one window of 20 rows, once `change` has had its way with its returns. */
  function reason(change, { data = {}, ...market } = {}) {
    const rows = randomRows(21, 2).map(([a, b], row) => [a, change(b, row)]);
    return resultsOf(marketOf(rows, market), { data, estimation: { window: 20 } }).exclusions[0]?.reason;
  }

  test('allows 5% of prices to be missing, and no more', () => {
    expect(reason((value, row) => (row === 7 ? X : value))).toBeUndefined();
    const twoGaps = (value, row) => (row === 7 || row === 9 ? X : value);
    expect(reason(twoGaps)).toBe('missing-prices');
    expect(reason(twoGaps, { data: { maxMissing: 0.1 } })).toBeUndefined();
  });

  test('allows half the returns to be zero, carried ones included', () => {
    expect(reason((value, row) => (row < 10 ? 0 : value))).toBeUndefined();
    expect(reason((value, row) => (row < 10 ? 0 : row === 12 ? X : value))).toBe('unchanged-prices');
  });

  test('needs a return on every row of the window, and a recent price', () => {
    expect(reason((value, row) => (row === 0 ? X : value))).toBe('short-history');
    // Row 19 is a Friday, and row 14 the one before.
    const lastPricedOn = (last, data = {}) =>
      reason((value, row) => (row > last ? X : value), { data: { maxMissing: 1, ...data } });
    expect([lastPricedOn(15), lastPricedOn(14), lastPricedOn(14, { maxStaleDays: 7 })]).toEqual([
      undefined,
      'no-price',
      undefined,
    ]);
    expect(lastPricedOn(18, { maxStaleDays: 0 })).toBe('no-price');
  });

  test('never again buys what has lost everything', () => {
    const rows = randomRows(30, 2).map(([a, b], row) => [a, row === 10 ? -1 : b]);
    const { assets } = marketOf(rows);
    expect(resultsOf(marketOf(rows)).exclusions).toEqual([
      { asset: 'B', reason: 'total-loss', from: assets.dates[10], to: assets.dates[28] },
    ]);
  });

  test('tells an asset that was never eligible from one that sometimes was', () => {
    const rows = randomRows(12, 3).map(([a, b], row) => [a, row < 2 ? X : b, 0]);
    expect(resultsOf(marketOf(rows)).notes.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Left out of some windows: .*\(B\)/),
      expect.stringMatching(/^Left out of every window: .*\(C\)/),
    ]);
  });

  test('follows the membership on the day of the trade', () => {
    const member = (span) => reason((value) => value, { membership: [{ asset: 'A' }, { asset: 'B', ...span }] });
    expect([member({ from: '2024-01-26' }), member({ to: '2024-01-26' })]).toEqual([undefined, undefined]);
    expect([member({ from: '2024-01-27' }), member({ to: '2024-01-25' })]).toEqual(['not-a-member', 'not-a-member']);
  });
});

describe('what a strategy sees', () => {
  const rows = randomRows(60, 6);
  const factors = randomRows(60, 2, 2);
  const market = marketOf(rows, { factors });

  test('is the window that ends `lag` rows before the trade', () => {
    const seen = [];
    const Spy = ({ date, dates, returns, factors }, holdings) => {
      seen.push({ date, dates, returns, factors, holdings });
      return { B: 1 };
    };
    resultsOf(market, { estimation: { window: 10 }, rebalance: { every: 30, lag: 2 } }, { Spy });
    const { dates } = market.assets;
    const upTo = (end) => ({
      dates: dates.slice(end - 10, end),
      returns: rows.slice(end - 10, end),
      factors: factors.slice(end - 10, end),
    });
    expect(seen).toEqual([
      { date: dates[11], ...upTo(10), holdings: [0, 0, 0, 0, 0, 0] },
      { date: dates[41], ...upTo(40), holdings: near([0, 1, 0, 0, 0, 0]) },
    ]);
  });

  test('is a copy, which it cannot spoil for the others', () => {
    const Vandal = (window, holdings) => {
      for (const list of [window.returns[0], window.model.mean, window.model.residualVariance, holdings]) list.fill(9);
      window.assets.reverse();
      return holdings.map(() => 0);
    };
    const joint = { model: 'joint' };
    const wealth = (strategies) =>
      resultsOf(market, { estimation: { window: 20 }, strategies }, { Vandal }).strategies.at(-1).wealth;
    expect(wealth([{ name: 'Vandal', model: 'custom' }, joint])).toEqual(wealth([joint]));
  });

  test('gives the weights and exposures of a fresh estimate, however far the window has slid', () => {
    const outcome = runBacktest(planFor(market, { estimation: { window: 20 }, strategies: [{ model: 'joint' }] }));
    outcome.results.strategies[0].rebalances.forEach(({ objective, exposures }, start) => {
      const model = estimate({ returns: rows.slice(start, start + 20), factors: factors.slice(start, start + 20) });
      const fresh = solve(uncertaintySet(model, { kind: 'joint' }), { riskAversion: 2 });
      expect(objective).toBeCloseTo(fresh.objective, 9);
      const expected = loadingsOf(model).map((row) => row.reduce((sum, value, i) => sum + value * fresh.weights[i], 0));
      expect(exposures).toEqual(near(expected, 4));
    });
  });

  test.each([
    [() => [1], /1 weights for 6 assets/],
    [() => ({ Z: 1 }), /"Z" is not eligible/],
    [() => ({ A: X }), /weight of "A" is NaN/],
    [() => ({ A: 60, B: 40 }), /add up to 100/],
    [() => undefined, /returned undefined/],
    [async () => ({ A: 1 }), /promise/],
    [() => JSON.parse('{'), /Strategy "Mine" stopped on 2024-01-03.*windows.test.ts:\d+/],
  ])('a bad answer is refused by name: %#', (Mine, message) => {
    expect(() => resultsOf(market, {}, { Mine })).toThrow(message);
  });
});

test('changing the future moves no earlier weight', () => {
  const strategies = [
    { model: 'joint', tradePenaltyBps: 5 },
    { model: 'separable' },
    { model: 'projected', objective: 'min-variance' },
    { model: 'nominal' },
    { model: 'equal-weight' },
  ];
  const setting = fc.record({
    seed: fc.nat(),
    cut: fc.integer({ min: 25, max: 45 }),
    every: fc.constantFrom(1, 4, 'weekly'),
    lag: fc.nat(2),
    pca: fc.boolean(),
  });
  const property = fc.property(setting, ({ seed, cut, every, lag, pca }) => {
    const weightsWith = (later) => {
      const spliced = (width, stream) => [
        ...randomRows(cut, width, stream),
        ...randomRows(60 - cut, width, stream + later),
      ];
      // One asset also stops trading, at a time that differs between the two futures.
      const rows = spliced(6, seed).map((row, index) => row.with(5, index >= cut + later ? X : row[5]));
      const market = marketOf(rows, { factors: spliced(2, -seed - 10) });
      const config = {
        estimation: { window: 15 },
        rebalance: { every, lag },
        costs: { bps: 10 },
        luck: { resamples: 0 },
        strategies,
      };
      return recordsOf(weightsTable(runBacktest(planFor(pca ? { ...market, factors: { pca: 2 } } : market, config))));
    };
    const [one, other] = [weightsWith(1), weightsWith(3)];
    const earlier = (weights) => weights.filter(({ date }) => date < weekdays(60)[cut]);
    expect(earlier(one).length).toBeGreaterThan(10);
    expect(earlier(other)).toEqual(earlier(one));
    expect(other).not.toEqual(one);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
