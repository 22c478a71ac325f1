import { randomStream } from '@robustfolio/core';
import { cross, min, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { wholeShares } from '../src/engine/whole-shares.ts';
import { runAllocation } from '../src/index.ts';
import { marketOf, planFor, randomRows } from './helpers.ts';

const rows = randomRows(10, 3);
const quoted = (...row) => ({ dates: ['1900-01-01'], names: ['A', 'B', 'C'], rows: [row] });
const prices = quoted(30, 70, 110);
const allocate = (request, config = {}, market = { prices }) => {
  const strategies = [{ model: 'fixed', targets: { A: 0.6, B: 0.4 } }];
  return runAllocation(planFor(marketOf(rows, market), { strategies, ...config }), request).results;
};

test('rounds to whole shares, and says what is left', () => {
  // 20 and 6 shares would cost 1,020. Of what fits, 19 and 6 is nearer than 20 and 5.
  expect(allocate({ capital: 1000 }, { costs: { bps: 10 } }).strategies[0].orders).toEqual({
    capital: 1000,
    costs: expect.closeTo(0.99, 9),
    cashLeft: expect.closeTo(9.01, 9),
    roundingDistance: expect.closeTo(0.05, 12),
    rows: [
      { asset: 'A', price: 30, heldShares: 0, shares: 19, order: 19, value: 570 },
      { asset: 'B', price: 70, heldShares: 0, shares: 6, order: 6, value: 420 },
    ],
  });
});

test('holdings in shares set the capital, and what has no target is sold', () => {
  const shares = { shares: new Map(Object.entries({ A: 10, C: 2.5 })), cash: 2925 };
  const { strategies, notes } = allocate({ shares, capital: 9 });
  expect(strategies[0].orders.rows.map(({ asset, shares, order }) => [asset, shares, order])).toEqual([
    ['A', 70, 60],
    ['B', 20, 20],
    ['C', 0, -2.5],
  ]);
  expect(strategies[0].positions.at(-1)).toEqual({ asset: 'C', held: 275 / 3500, weight: 0 });
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'capital', severe: true }));
});

test('holdings in weights become shares, with a warning where those are not whole', () => {
  const from = (weights, market) => allocate({ capital: 3000, holdings: new Map(Object.entries(weights)) }, {}, market);
  const whole = from({ A: 0.07, B: 0.14 });
  expect(whole.strategies[0].orders.rows.map(({ heldShares }) => heldShares)).toEqual([7, 6]);
  expect(whole.notes).toEqual([]);
  expect(from({ B: 0.5 }).notes).toMatchObject([{ kind: 'capital', message: expect.stringMatching(/fractions/) }]);
  const unlisted = quoted(30, 70, Number.NaN);
  expect(() => from({ C: 0.5 }, { prices: unlisted })).toThrow(/"C", which has no price/);
});

test('shares and orders need prices', () => {
  expect(() => allocate({ capital: 1000 }, {}, {})).toThrow(/need prices/);
  expect(() => allocate({ shares: { shares: new Map([['A', 1]]), cash: 0 } }, {}, {})).toThrow(/need prices/);
});

test('never overspends, and is as near as a search of every rounding', () => {
  const random = randomStream(5);
  const ratios = range(300).map(() => {
    const lots = range(4).map((lot) => {
      const [price, held] = [5 + 200 * random(), Math.floor(4 * random())];
      const target = 1000 * (random() - (lot === 0 ? 0.5 : 0));
      return { price, target, costOf: (shares) => 0.005 * price * Math.abs(shares - held) };
    });
    const spent = (shares) => sum(lots, ({ price, costOf }, lot) => shares[lot] * price + costOf(shares[lot]));
    const error = (shares) => sum(lots, ({ price, target }, lot) => (shares[lot] * price - target) ** 2);
    const budget = sum(lots, ({ target }) => target) + 1e-9;
    const nearby = lots.map(({ price, target }) =>
      range(-4, 3)
        .map((step) => Math.round(target / price) + step)
        .filter((shares) => shares * target >= 0),
    );
    const found = wholeShares(lots);
    expect(found.every(Number.isInteger) && spent(found) <= budget).toBe(true);
    return (
      error(found) /
      min(
        cross(...nearby).filter((shares) => spent(shares) <= budget),
        error,
      )
    );
  });
  expect(Math.max(...ratios)).toBeLessThan(1 + 1e-9);
});

test('an order takes the last price known on its day', () => {
  const { dates } = marketOf(rows).assets;
  const changing = {
    ...prices,
    dates: dates.slice(-3),
    rows: [
      [10, 20, 1],
      [50, Number.NaN, 1],
      [99, 99, 1],
    ],
  };
  const [{ orders }] = allocate({ capital: 1000, date: dates.at(-2) }, {}, { prices: changing }).strategies;
  expect(orders.rows.map(({ price, shares }) => [price, shares])).toEqual([
    [50, 12],
    [20, 20],
  ]);
});
