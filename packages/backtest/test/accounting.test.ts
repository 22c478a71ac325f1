import { describe, expect, test } from 'vitest';
import { afterWarmUp, marketOf, near, randomRows, resultsOf, X } from './helpers.ts';

describe('trading', () => {
  test('a 50/50 portfolio in which one asset doubles trades 1/3 to get back', () => {
    const [{ rebalances, wealth, metrics }] = resultsOf(marketOf(afterWarmUp([1, 0], [0.1, 0.1]))).strategies;
    expect(rebalances.map(({ turnover }) => turnover)).toEqual(near([1, 1 / 3]));
    expect(wealth).toEqual(near([1, 1.5, 1.65]));
    expect(metrics).toMatchObject({ turnover: expect.closeTo(1 / 3, 12), targetTurnover: 0, effectiveAssets: 2 });
  });

  test('costs leave wealth at once, the first purchase included', () => {
    const market = marketOf(afterWarmUp([1, 0], [0.1, 0.1]));
    const [{ wealth, grossWealth, metrics }] = resultsOf(market, { costs: { bps: 300 } }).strategies;
    expect(wealth).toEqual(near([0.97, 0.97 * 1.5 * 0.99, 0.97 * 1.5 * 0.99 * 1.1]));
    expect(grossWealth).toEqual(near([1, 1.5, 1.65]));
    expect(metrics.costs).toBeCloseTo(0.03 + 0.97 * 1.5 * 0.01, 12);
  });

  test('weights drift between rebalances', () => {
    const market = marketOf(afterWarmUp([1, 0], [1, -0.5]));
    const [{ wealth, rebalances }] = resultsOf(market, { rebalance: { every: 10 } }).strategies;
    expect(wealth).toEqual(near([1, 1.5, 0.5 * 4 + 0.5 * 0.5]));
    // The two rows earned 50% each.
    expect(rebalances[0].realised).toEqual({ mean: 0.5, variance: 0 });
  });

  test('a missing return of a held asset is no bankruptcy: it is sold at its last price', () => {
    const market = marketOf(afterWarmUp([0.2, X], [0.1, X]));
    const { strategies, exclusions } = resultsOf(market, { data: { maxStaleDays: 0 } });
    expect(strategies[0].wealth).toEqual(near([1, 1.1, 1.21]));
    expect(strategies[0].rebalances[1]).toMatchObject({ assets: 1, turnover: expect.closeTo(2 * (0.5 / 1.1), 12) });
    expect(exclusions).toEqual([{ asset: 'B', reason: 'no-price', from: '2024-01-04', to: '2024-01-04' }]);
  });

  test('what the weights leave of 1 earns nothing', () => {
    const [{ wealth }] = resultsOf(marketOf(afterWarmUp([0.2, 0.9])), {}, { Half: () => ({ A: 0.5 }) }).strategies;
    expect(wealth).toEqual(near([1, 1.1]));
  });

  test('agrees with a ledger of shares, over random prices, weights and costs', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const rows = randomRows(40, 5, seed);
      const targets = randomRows(40, 4, -seed).map((row) => row.map((value) => 0.2 + 10 * value));
      for (const target of targets) target.push(1 - target.reduce((sum, weight) => sum + weight));
      const market = marketOf(rows);
      const Random = ({ date }) => targets[market.assets.dates.indexOf(date)];
      const [{ wealth }] = resultsOf(market, { costs: { bps: 25 }, rebalance: { every: seed } }, { Random }).strategies;

      let [prices, shares, cash] = [[1, 1, 1, 1, 1], [0, 0, 0, 0, 0], 1];
      const worth = () => shares.reduce((sum, count, asset) => sum + count * prices[asset], cash);
      const expected = rows.map((returns, row) => {
        prices = prices.map((price, asset) => price * (1 + returns[asset]));
        if (row < 2 || row === 39 || (row - 2) % seed !== 0) return worth();
        const before = worth();
        const traded = shares.reduce(
          (sum, count, i) => sum + Math.abs(targets[row][i] * before - count * prices[i]),
          0,
        );
        shares = targets[row].map((weight, asset) => (weight * (before - 0.0025 * traded)) / prices[asset]);
        cash = 0;
        return worth();
      });
      expect(wealth).toEqual(near(expected.slice(2)));
    }
  });
});

describe('short sales', () => {
  const Short = () => [1.5, -0.5];

  test('borrowing is charged on each row, on what is short at its start', () => {
    const config = { costs: { borrowBpsPerYear: 2520 }, rebalance: { every: 10 } };
    const [{ wealth, metrics }] = resultsOf(marketOf(afterWarmUp([0, 0.2], [0, 0])), config, { Short }).strategies;
    expect(wealth).toEqual(near([1, 0.9 - 0.0005, 0.9 - 0.0005 - 0.0006]));
    expect(metrics).toMatchObject({ costs: 0, borrowCosts: expect.closeTo(0.0011, 14) });
  });

  test('a strategy whose wealth reaches zero ends there, and the others go on', () => {
    const market = marketOf(afterWarmUp([0.1, 0.1], [0.01, 3], [0.1, 0.1], [0.1, 0.1]));
    const [short, long] = resultsOf(market, {}, { Short, Long: () => [1, 0] }).strategies;
    expect(short.wealth).toEqual(near([1, 1.1, 0, 0, 0]));
    expect(short).toMatchObject({ ruinedOn: '2024-01-05', metrics: { totalReturn: -1, cagr: -1, maxDrawdown: 1 } });
    expect(short.rebalances).toHaveLength(2);
    expect(long.wealth.at(-1)).toBeCloseTo(1.1 ** 3 * 1.01, 12);
  });
});

describe('trouble', () => {
  const nominal = (constraints) => ({ estimation: { window: 5 }, strategies: [{ model: 'nominal', constraints }] });

  test('an infeasible window sells the ineligible holdings to cash, and keeps the rest', () => {
    const market = marketOf([...randomRows(5, 2), [0.2, X], [0.1, X]]);
    const [{ rebalances, wealth, metrics }] = resultsOf(market, nominal({ maxWeight: 0.5 })).strategies;
    expect(rebalances.map(({ status }) => status)).toEqual(['optimal', 'infeasible']);
    expect(rebalances[1]).toMatchObject({
      turnover: expect.closeTo(0.5 / 1.1, 9),
      reason: expect.stringMatching(/maxWeight/),
    });
    expect(wealth).toEqual(near([1, 1.1, 1.16], 9));
    expect(metrics).toMatchObject({ infeasibleWindows: 1, effectiveAssets: expect.closeTo(2, 8) });
  });

  test('limits that all the assets together cannot meet stop the run', () => {
    const market = marketOf(randomRows(10, 3));
    expect(() => resultsOf(market, nominal({ maxWeight: 0.3 }))).toThrow(/maxWeight/);
    expect(() => resultsOf(market, nominal({ minWeight: 0.4 }))).toThrow(/minWeight/);
  });

  test('a floor that only a smaller universe can meet does not stop it', () => {
    const rows = randomRows(10, 3).map(([a, b, c], row) => [a, b, row < 3 ? X : c]);
    const [{ rebalances }] = resultsOf(marketOf(rows), nominal({ minWeight: 0.4 })).strategies;
    expect(rebalances.map(({ status }) => status)).toEqual([
      'optimal',
      'optimal',
      'optimal',
      'infeasible',
      'infeasible',
    ]);
  });

  test('collinear factors fail their own windows, and stop the run only if they fail them all', () => {
    const twinsUntil = (end) => randomRows(10, 2, 5).map(([one, other], row) => [one, row < end ? 2 * one : other]);
    const run = (end) => resultsOf(marketOf(randomRows(10, 3), { factors: twinsUntil(end) }), nominal({}));
    const [{ rebalances, wealth }] = run(6).strategies;
    expect(rebalances.map(({ status }) => status)).toEqual(['failed', 'failed', 'optimal', 'optimal', 'optimal']);
    expect(rebalances[0].reason).toMatch(/"F2" is a combination of "F1"/);
    expect(wealth.slice(0, 3)).toEqual([1, 1, 1]);
    expect(() => run(10)).toThrow(/No window can be estimated.*collinear/);
  });
});
