import { backtest, fromDataFrame, toDataFrames } from '@robustfolio/library';
import { DataFrame } from 'danfojs-node';
import { expect, test } from 'vitest';
import { randomRows, weekdays } from '../../backtest/test/helpers.ts';

const [dates, names, returns] = [weekdays(60), ['0700', 'BRK.B', 'C'], randomRows(60, 3)];
const prices = returns.map((_, row) =>
  names.map((_, i) => returns.slice(0, row + 1).reduce((price, each) => price * (1 + each[i]), 100)),
);
const resultOf = (assets, name = 'joint') =>
  backtest({
    data: { assets, factors: { pca: 1 } },
    estimation: { window: 20 },
    rebalance: { every: 10 },
    strategies: [{ name, model: 'joint' }, { model: 'equal-weight' }],
  });

test('prices go in with a date column, and returns with dates as the index', () => {
  const withGap = prices.with(30, prices[30].with(1, null));
  const priceFrame = new DataFrame(
    withGap.map((row, index) => [dates[index], ...row]),
    { columns: ['Date', ...names] },
  );
  expect(resultOf(fromDataFrame(priceFrame)).wealth).toEqual(resultOf({ dates, names, rows: withGap }).wealth);

  const returnFrame = new DataFrame(returns, { columns: names, index: dates });
  const expected = resultOf({ dates, names, rows: returns, values: 'returns' });
  expect(resultOf(fromDataFrame(returnFrame, { values: 'returns' })).wealth).toEqual(expected.wealth);
  expect(() => fromDataFrame(new DataFrame(returns, { columns: names }))).toThrow(/dateColumn/);
});

test('summary, wealth and weights come out exact to the last bit', async () => {
  const result = resultOf({ dates, names, rows: prices });
  const { summary, wealth, weights } = await toDataFrames(result);
  expect(wealth).toBeInstanceOf(DataFrame);
  expect(wealth.column('joint').values).toEqual(result.wealth.rows.map(([value]) => value));
  expect(weights.values).toEqual(result.weights.map((row) => Object.values(row)));
  expect(weights.column('asset').values).toContain('0700');
  expect(summary.values).toEqual(result.summary.map((row) => Object.values(row).map((value) => value ?? Number.NaN)));
});

test.each(['values', '$data', '$index', '$config', '__proto__', 'constructor'])(
  "a strategy named %s cannot hide a DataFrame's own property",
  async (name) => {
    await expect(toDataFrames(resultOf({ dates, names, rows: prices }, name))).rejects.toThrow(
      `named "${name}". Rename`,
    );
  },
);
