import { mean, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { average, definedOrNull, deviationOf } from '../src/engine/series.ts';
import { luckOf } from '../src/evidence/luck/luck.ts';
import { stepdownPValues } from '../src/evidence/luck/stepdown.ts';
import { normalFrom } from './helpers.ts';

const ROWS = 500;
const NOISE = 0.004;

/** The first series is the baseline. */
function compared(series, seed = 1, resamples = 199) {
  const strategies = series.map((returns, index) => {
    const wealth = [1];
    for (const value of returns) wealth.push(wealth.at(-1) * (1 + value));
    const sharpe = definedOrNull((average(returns) / deviationOf(returns)) * Math.sqrt(252));
    const [name, ruinedOn] = [`S${index}`, wealth.at(-1) === 0 ? '2024-01-01' : null];
    return { name, family: name, model: 'nominal', wealth, ruinedOn, metrics: { sharpe, cagr: 0 } };
  });
  const yardsticks = { periodsPerYear: 252, riskFree: new Float64Array(ROWS) };
  return luckOf(strategies, yardsticks, { seed, luck: { resamples } }).strategies;
}
const pValues = (...given) => compared(...given).map(({ adjustedP }) => adjustedP);

/** Returns that share a market with clustered volatility, and have the same Sharpe ratio but for their edges. */
function rivals(seed, edges, drift = 0.0004) {
  const normal = normalFrom(seed);
  const sizes = range(ROWS).map((row) => 1 + 0.5 * Math.sin(row / 30));
  const market = sizes.map((size) => drift + 0.01 * size * normal());
  return edges.map((edge) => Float64Array.from(market, (value, row) => value + edge + NOISE * sizes[row] * normal()));
}

test('stepdown p-values agree with a count by hand', () => {
  const difference = (estimate, errors, standardErrors) => ({
    estimate,
    draws: Float64Array.from(errors, (error: number) => estimate + error),
    standardErrors: Float64Array.from(standardErrors),
  });
  // The errors' root mean squares are 1 and 10. Studentised, the draws are 2, 0, 0, 0 and 0, 1.6, 1.2, 0.
  const first = (estimate, own = 1) => difference(estimate, [2, 0, 0, 0], [own, 1, 1, 1]);
  const second = (estimate) => difference(estimate, [0, 16, -12, 0], [10, 10, 10, 10]);
  // None of the largest reaches 3. With the first gone, two draws reach 0.5, and none 1.8.
  expect(stepdownPValues([second(-5), first(3)])).toEqual([3 / 5, 1 / 5]);
  expect(stepdownPValues([second(18), first(3)])).toEqual([1 / 5, 1 / 5]);
  // One of the first's own draws reaches 1.4, but it waits for the second, whose 1.5 two of the largest reach.
  expect(stepdownPValues([first(1.4), second(15)])).toEqual([3 / 5, 3 / 5]);
  // A resample's own standard error counts, down to half the history's: 2/0.6 reaches 3, and 2/0.5 does not reach 5.
  expect(stepdownPValues([first(3, 0.6)])).toEqual([2 / 5]);
  expect(stepdownPValues([first(5, 0)])).toEqual([1 / 5]);
});

describe('by simulation', () => {
  const RUNS = 300;
  const threeErrors = (rate) => 3 * Math.sqrt((rate * (1 - rate)) / RUNS);
  const share = (runs, holds) => mean(runs, (run) => Number(holds(run)));
  const isClear = ({ adjustedP }) => adjustedP !== null && adjustedP <= 0.05;

  test('12 tries without an edge raise any false alarm 5% of the time, where their intervals raise many', () => {
    const runs = range(RUNS).map((seed) => compared(rivals(seed, new Array(13).fill(0)), seed).slice(1));
    expect(Math.abs(share(runs, (run) => run.some(isClear)) - 0.05)).toBeLessThan(threeErrors(0.05));
    const excludesZero = ({ sharpeDifference: { low, high } }) => low > 0 || high < 0;
    expect(share(runs, (run) => run.some(excludesZero))).toBeGreaterThan(0.25);
  });

  test('edges of 3.5 standard errors are found as often as theory says, and frame no bystander', () => {
    const edge = 3.5 * NOISE * Math.sqrt((2 * 1.125) / ROWS);
    const runs = range(RUNS).map((seed) => compared(rivals(seed, [0, edge, -edge, 0, 0, 0]), seed));
    // Some 60 blocks of uneven length estimate an error with about 30 degrees of freedom. Bonferroni's bar for 5 tries
    // is then 2.75 errors, with a power of 76%. A lone test with a known error has 94%.
    for (const index of [1, 2]) {
      const power = share(runs, (run) => isClear(run[index]));
      expect(power).toBeGreaterThan(0.76 - threeErrors(0.76));
      expect(power).toBeLessThan(0.94);
    }
    expect(share(runs, (run) => run.slice(3).some(isClear))).toBeLessThan(0.05 + threeErrors(0.05));
  });

  test('strategies that sat in cash for half the time, or nearly all of it, raise no more', () => {
    const runs = range(RUNS).map((seed) => {
      const [baseline, late, last] = rivals(seed, [0, 0, 0], 0);
      return compared([baseline, late.fill(0, 0, ROWS / 2), last.fill(0, 0, ROWS - 10)], seed);
    });
    expect(runs.every((run) => run[2].adjustedP > 0)).toBe(true);
    expect(share(runs, (run) => run.some(isClear))).toBeLessThan(0.05 + threeErrors(0.05));
  });
});

describe('beside real rivals', () => {
  const series = rivals(1, [0, 0.0005, 0]);
  const alone = pValues(series);

  test('twins share a p-value, and change none', () => {
    expect(pValues([...series, series[1], series[1], series[2]])).toEqual([...alone, alone[1], alone[1], alone[2]]);
  });

  test('a copy of the baseline has a p-value of 1, even if it is levered or a rounding error ahead', () => {
    const copies = [(value) => value, (value) => 2 * value, (value) => value + 1e-10].map((f) => series[0].map(f));
    expect(pValues([...series, ...copies])).toEqual([...alone, 1, 1, 1]);
  });

  test('a copy that differs on one row does not hide a real edge', () => {
    const [baseline, better] = rivals(2, [0, 0.002]);
    expect(pValues([baseline, better, baseline.with(0, baseline[0] - 0.001)])[1]).toBe(1 / 200);
  });

  test('a copy that pays a fee is clearly worse', () => {
    expect(pValues([...series, series[0].map((value) => value - 1e-5)])[3]).toBe(1 / 200);
  });

  test('a ruined strategy, or one that never leaves cash, has none, and nor has any against such a baseline', () => {
    const [ruined, cash] = [series[1].with(100, -1), new Float64Array(ROWS)];
    expect(pValues([...series, ruined, cash])).toEqual([...alone, null, null]);
    for (const baseline of [ruined, cash]) expect(pValues([baseline, series[1]])).toEqual([null, null]);
  });
});
