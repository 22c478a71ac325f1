import { deviation, mean } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runAllocation, runBacktest } from '../src/index.ts';
import { marketOf, planFor, randomRows, resultsOf } from './helpers.ts';

const grid = { name: 'G', model: 'nominal', riskAversion: [0, 5, 500] };
const configWith = (entry, rebalance = {}) => ({
  estimation: { window: 12 },
  rebalance: { every: 4, ...rebalance },
  costs: { bps: 30 },
  luck: { resamples: 0 },
  strategies: [{ ...grid, ...entry }],
});
const choicesOf = ({ strategies }) => strategies.at(-1).rebalances.map(({ date, chosen }) => [date, chosen]);

const SCORES = {
  sharpe: (returns) => (mean(returns) - 0.002) / deviation(returns),
  cagr: (returns) => returns.reduce((growth, value) => growth * (1 + value), 1),
  volatility: (returns) => -deviation(returns),
};

test.each(Object.keys(SCORES).flatMap((by) => [0, 2].map((lag) => [by, lag])))(
  'by %s with a lag of %d follows the best record in the stored wealth',
  (by, lag) => {
    const market = marketOf(randomRows(90, 5), { riskFree: new Float64Array(90).fill(0.002) });
    const results = resultsOf(market, configWith({ select: { by, lookback: 10 } }, { lag }));
    const members = results.strategies.slice(0, -1);
    const expected = members[0].rebalances.map(({ date }) => {
      const end = results.dates.indexOf(date) - lag;
      const scores = members.map(({ wealth }) => {
        const path = [1, ...wealth.slice(1)].slice(end - 10, end + 1);
        return SCORES[by](path.slice(1).map((value, row) => value / path[row] - 1));
      });
      // Two members that held the same stock are tied, whatever their last bits.
      const best = scores.findIndex((score) => score > Math.max(...scores) - 1e-12);
      return [date, members[end < 10 ? 0 : best].name];
    });
    expect(choicesOf(results)).toEqual(expected);
    expect(new Set(expected.map(([, name]) => name)).size).toBeGreaterThan(1);
  },
);

test('changing later rows moves no earlier choice, and no earlier wealth', () => {
  const setting = fc.record({
    seed: fc.nat(),
    cut: fc.integer({ min: 30, max: 60 }),
    by: fc.constantFrom(...Object.keys(SCORES)),
    lag: fc.nat(2),
    tradePenaltyBps: fc.constantFrom(0, 5),
  });
  const property = fc.property(setting, ({ seed, cut, by, lag, tradePenaltyBps }) => {
    const [one, other] = [1, 2].map((future) => {
      const market = marketOf([...randomRows(cut, 5, seed), ...randomRows(80 - cut, 5, seed + future)]);
      const entry = { tradePenaltyBps, estimation: { window: [8, 12] }, select: { by, lookback: 8 } };
      const results = resultsOf(market, configWith(entry, { lag }));
      const known = results.dates.indexOf(market.assets.dates[cut]);
      const { wealth } = results.strategies.at(-1);
      const choices = choicesOf(results).filter(([date]) => date < results.dates[known]);
      return { past: [choices, wealth.slice(0, known)], final: wealth.at(-1) };
    });
    expect(other.past).toEqual(one.past);
    expect(other.final).not.toBe(one.final);
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a tie goes to the earlier member, and then it earns what that one does', () => {
  const entry = {
    riskAversion: 2,
    constraints: { maxWeight: [1, 0.999999, 2] },
    model: 'joint',
    select: { lookback: 4 },
  };
  const { strategies } = resultsOf(marketOf(randomRows(60, 5)), configWith(entry));
  expect(strategies[3].tally.chosen).toEqual([{ name: strategies[0].name, count: strategies[0].rebalances.length }]);
  expect(strategies[3].wealth).toEqual(strategies[0].wealth);
});

test('it pays for its own switches', () => {
  const { strategies } = resultsOf(marketOf(randomRows(90, 5)), configWith({ select: { lookback: 8 } }));
  const { rebalances } = strategies[3];
  const ofMember = (index) => strategies.find(({ name }) => name === rebalances[index].chosen).rebalances[index];
  for (let index = 1; index < rebalances.length; index++) {
    const stays = rebalances[index].chosen === rebalances[index - 1].chosen;
    if (stays) expect(rebalances[index].turnover).toBe(ofMember(index).turnover);
  }
  expect(rebalances.some(({ turnover }, index) => Math.abs(turnover - ofMember(index).turnover) > 0.1)).toBe(true);
});

test('allocate makes the choice that the backtest made on that date', () => {
  const plan = planFor(marketOf(randomRows(70, 5)), configWith({ select: { lookback: 8 } }));
  for (const [date, chosen] of choicesOf(runBacktest(plan).results)) {
    const { strategies } = runAllocation(plan, { date }).results;
    expect(strategies[3].rebalance.chosen).toBe(chosen);
    expect(strategies[3].positions).toEqual(strategies.find(({ name }) => name === chosen).positions);
  }
});

test('a study selects in every replication', () => {
  const data = { simulate: { assets: 5, factors: 1, rows: 60 } };
  const config = { ...configWith({ select: { lookback: 8 } }), data, study: { replications: 3 } };
  const selected = [...runBacktest(planFor(undefined, config)).summary.rows()].filter(
    (row) => row.strategy === 'G (selected)',
  );
  expect(new Set(selected.map(({ totalReturn }) => totalReturn)).size).toBe(3);
});
