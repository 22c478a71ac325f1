import { randomStream } from '@robustfolio/core';
import { deviation, maxIndex, mean, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { resampleStatistics } from '../src/evidence/luck/bootstrap.ts';
import { deflatedSharpe, shapeOf } from '../src/evidence/luck/deflated-sharpe.ts';
import { luckOf } from '../src/evidence/luck/luck.ts';
import { overfitProbability } from '../src/evidence/luck/overfitting.ts';
import { normalFrom } from './helpers.ts';

const ROWS = 480;
const yardsticks = { periodsPerYear: 252, riskFree: new Float64Array(ROWS) };

/** Strategies that share a market and differ by noise, the first of them also by an edge. */
function luckAmong(count, seed, { edge = 0, drift = 0, shared = 0.01, resamples = 400, family = undefined } = {}) {
  const normal = normalFrom(seed);
  const market = range(ROWS).map(() => drift + shared * normal());
  const strategies = range(count).map((index) => {
    const returns = market.map((value) => value + 0.004 * normal() + (index === 0 ? edge : 0));
    const wealth = [1];
    for (const value of returns) wealth.push(wealth.at(-1) * (1 + value));
    const metrics = {
      sharpe: (mean(returns) / deviation(returns)) * Math.sqrt(252),
      cagr: wealth.at(-1) ** (252 / ROWS) - 1,
    };
    return { name: `S${index}`, family: family ?? `S${index}`, model: 'nominal', wealth, ruinedOn: null, metrics };
  });
  return luckOf(strategies, yardsticks, { seed, luck: { resamples } });
}

const excludesZero = ({ low, high }) => low > 0 || high < 0;

describe('the stationary bootstrap', () => {
  test('gives the mean the variance that Politis and Romano derive for it', () => {
    const normal = normalFrom(3);
    const logs = [0];
    while (logs.length < 200) logs.push(0.6 * logs.at(-1) + 0.01 * normal());
    const [rows, blockLength, centre] = [logs.length, 8, mean(logs)];
    const circular = (lag) => mean(logs, (value, row) => (value - centre) * (logs[(row + lag) % rows] - centre));
    let expected = circular(0) / rows;
    for (let lag = 1; lag < rows; lag++)
      expected += (2 / rows) * (1 - lag / rows) * (1 - 1 / blockLength) ** lag * circular(lag);

    const options = { resamples: 20_000, blockLength, periodsPerYear: 1, random: randomStream(1) };
    const [{ cagr }] = resampleStatistics([Float64Array.from(logs, Math.expm1)], new Float64Array(rows), options);
    expect(deviation(cagr, Math.log1p) ** 2 / expected).toBeCloseTo(1, 1);
    expect(expected).toBeGreaterThan((2 * circular(0)) / rows);
  });

  test('with blocks of one row, gives the Sharpe ratio its textbook error, √((1 + SR²/2)/T)', () => {
    const normal = normalFrom(4);
    const returns = Float64Array.from(range(2000), () => 0.003 + 0.01 * normal());
    const options = { resamples: 1500, blockLength: 1, periodsPerYear: 1, random: randomStream(1) };
    const [{ sharpe }] = resampleStatistics([returns], new Float64Array(2000), options);
    expect(deviation(sharpe) / Math.sqrt((1 + 0.3 ** 2 / 2) / 2000)).toBeCloseTo(1, 1);
  });

  test('raises a false alarm about 5% of the time on strategies that differ by noise', () => {
    const pairs = range(400).map((seed) => luckAmong(2, seed, { drift: 0.0004 }).strategies[1]);
    for (const key of ['sharpeDifference', 'cagrDifference']) {
      const rate = mean(pairs, (pair) => Number(excludesZero(pair[key])));
      // Three standard errors of 400 trials.
      expect(Math.abs(rate - 0.05)).toBeLessThan(0.033);
    }
  });

  test('finds an edge that unpaired intervals would hide, and repeats itself', () => {
    const luck = luckAmong(2, 1, { edge: 0.001, shared: 0.02 });
    const [better, worse] = luck.strategies;
    expect(better.sharpe.low).toBeLessThan(worse.sharpe.high);
    expect(worse.sharpeDifference.high).toBeLessThan(0);
    expect(better.sharpeDifference).toBeNull();
    expect(luckAmong(2, 1, { edge: 0.001, shared: 0.02 })).toEqual(luck);
  });
});

describe('the deflated Sharpe ratio', () => {
  test("matches Bailey and López de Prado's worked example", () => {
    const example = { sharpe: 2.5 / Math.sqrt(250), rows: 1250, skewness: -3, kurtosis: 10, trialVariance: 0.5 / 250 };
    expect(deflatedSharpe({ ...example, trials: 100 })).toBeCloseTo(0.9004, 4);
    expect(deflatedSharpe({ ...example, trials: 46 })).toBeCloseTo(0.9505, 4);
  });

  test("takes a Bernoulli variable's shape from its closed form", () => {
    const { skewness, kurtosis } = shapeOf(Float64Array.of(1, 0, 0, 0, 0));
    expect([skewness, kurtosis]).toEqual([expect.closeTo(0.6 / 0.4, 12), expect.closeTo(1 / 0.16 - 3, 12)]);
  });
});

describe('the probability of backtest overfitting', () => {
  test('equals a direct count over every choice of half the blocks', () => {
    const normal = normalFrom(7);
    const trials = range(6).map((trial) => Float64Array.from(range(80), () => 0.05 * trial + normal()));
    const sharpesOn = (keep) =>
      trials
        .map((trial) => trial.filter((_, row) => keep(Math.floor(row / 10))))
        .map((rows) => mean(rows) / deviation(rows));
    const logits = range(256)
      .filter((mask) => mask.toString(2).replaceAll('0', '').length === 4)
      .map((mask) => {
        const [inside, outside] = [1, 0].map((side) => sharpesOn((block) => ((mask >> block) & 1) === side));
        const rank = outside.filter((sharpe) => sharpe <= outside[maxIndex(inside)]).length / 7;
        return Math.log(rank / (1 - rank));
      });
    const expected = mean(logits, (logit) => Number(logit < 0));
    expect(expected).toBeGreaterThan(0.1);
    expect(overfitProbability(trials, 8)).toBeCloseTo(expected, 12);
  });
});

describe('on a grid', () => {
  const grid = (seed, options) => luckAmong(8, seed, { family: 'Grid', resamples: 1, ...options }).grids[0];

  test('of noise, the best member is rarely believed, and is overfitted half the time', () => {
    const grids = range(100).map((seed) => grid(seed, { shared: seed % 2 ? 0.01 : 0 }));
    expect(mean(grids, ({ deflatedSharpe }) => Number(deflatedSharpe > 0.95))).toBeLessThan(0.08);
    expect(Math.abs(mean(grids, ({ overfitProbability }) => overfitProbability) - 0.5)).toBeLessThan(0.07);
  });

  test('with one real edge, that member is believed', () => {
    const found = grid(1, { edge: 0.002, shared: 0 });
    expect(found).toMatchObject({ best: 'S0', trials: 8, overfitProbability: 0 });
    expect(found.deflatedSharpe).toBeGreaterThan(0.95);
  });
});
