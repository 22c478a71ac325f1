import { expect, test } from 'vitest';
import { Backtest, runShare } from '../src/index.ts';
import { marketOf, planFor, randomRows, X } from './helpers.ts';

const strategies = [
  { name: 'Free', model: ['joint', 'risk-parity'], estimation: { window: [30, 40] }, select: { lookback: 20 } },
  { name: 'Bound', model: 'joint', tradePenaltyBps: [1, 5], rebalance: { every: [3, 7] } },
  { name: 'Capped', model: 'nominal', constraints: { maxTurnover: [0.1, 0.4] }, select: { lookback: 20 } },
  { name: 'Own', model: 'custom' },
];

test.each(['given factors', 'principal components'])('solves done elsewhere give the same bits, with %s', (factors) => {
  const market = marketOf(randomRows(600, 6).map((row, index) => row.with(5, index > 400 ? X : row[5])));
  if (factors !== 'given factors') market.factors = { pca: 2 };
  const config = {
    estimation: { window: 30 },
    rebalance: { every: 5 },
    costs: { bps: 10 },
    luck: { resamples: 0 },
    strategies,
  };
  const plan = planFor(market, config, { Own: () => ({ A: 1 }) });
  const outcomeWith = (sharesOf) => {
    const trades = [];
    const running = new Backtest(plan, (trade) => trades.push(trade));
    let answered = 0;
    while (running.done < running.spans) {
      const job = structuredClone({ config: plan.config, market: plan.market });
      const answers = sharesOf(running).map((share) => structuredClone(runShare(job, structuredClone(share))));
      answered += answers.flatMap((each) => each.answers.flat()).length;
      running.advance(answers);
    }
    const text = JSON.stringify([running.finish().results, trades]);
    return { text, answered, spans: running.spans };
  };
  const alone = outcomeWith(() => []);
  expect(alone.spans).toBe(3);
  for (const parts of [1, 4]) {
    const shared = outcomeWith((running) => [running.shareOf(running.done), ...running.nextShares(parts)]);
    expect(shared.answered).toBeGreaterThan(1000);
    expect(shared.text === alone.text).toBe(true);
  }
});

test('a very large run keeps a sample of its rebalances, and counts them all', () => {
  const riskAversion = Array.from({ length: 40 }, (_, index) => index + 1);
  const config = {
    luck: { resamples: 0 },
    strategies: [{ model: 'nominal', covariance: 'sample', mean: 'sample', riskAversion }],
  };
  let trades = 0;
  const { results } = new Backtest(planFor(marketOf(randomRows(803, 2)), config), () => trades++).finish();
  const [other, typical] = results.strategies;
  expect(trades).toBe(40 * 800);
  expect([typical.stride, typical.rebalances.length, other.stride, other.rebalances.length]).toEqual([1, 800, 2, 400]);
  expect(Object.values(other.tally.counts).reduce((sum, count) => sum + count)).toBe(800);
});
