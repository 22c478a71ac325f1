/** tsconfig.json includes this file, so the compiler checks it as it would a user's program. */
import { expect, test } from 'vitest';
import { backtest, type CustomStrategy } from '../src/index.ts';

test("the types take read-only grids and a custom strategy's own schedule, and refuse a misspelt metric", () => {
  const own: CustomStrategy = { name: 'Own', weights: () => [1, 0, 0], rebalance: { every: 'never' } };
  const model = ['equal-weight', 'risk-parity'] as const;
  const { summary, rebalances } = backtest({
    data: { simulate: { assets: 3, factors: 1, rows: 80 } },
    strategies: [own, { name: 'Grid', model, estimation: { window: [10, 20] } }],
  });
  expect(rebalances.filter(({ strategy }) => strategy === 'Own')).toHaveLength(1);
  expect(summary.map((row) => row['estimation.window'])).toEqual([null, 10, 10, 20, 20]);
  // @ts-expect-error The metric is sharpe.
  expect(summary[0].sharp).toBeUndefined();
});
