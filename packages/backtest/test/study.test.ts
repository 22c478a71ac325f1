import { estimate, loadingsOf, randomStream, simulateMarket } from '@robustfolio/core';
import { mean, range, variance } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { entrantsOf } from '../src/config/grid.ts';
import { claimsOf } from '../src/evidence/study/claims.ts';
import { drawMarket } from '../src/evidence/study/draw.ts';
import { compare } from '../src/evidence/study/paired.ts';
import { packMetrics, SummaryTable } from '../src/evidence/study/summary-table.ts';
import { METRICS, parseConfig, runBacktest } from '../src/index.ts';
import { marketOf, normalFrom, planFor, randomRows, X } from './helpers.ts';

const simulated = (config, simulate = {}) =>
  runBacktest(
    planFor(undefined, {
      data: { simulate: { assets: 12, factors: 2, rows: 150, ...simulate } },
      estimation: { window: 30 },
      rebalance: { every: 30 },
      luck: { resamples: 0 },
      ...config,
    }),
  );

describe('a simulated study', () => {
  test("finds the joint set's coverage within sampling error of ω, and the separable set's above it", () => {
    const confidence = [0.05, 0.5, 0.95];
    const strategies = ['joint', 'separable'].map((model) => ({ model, confidence }));
    const { coverage, claims } = simulated({ strategies, study: { replications: 600 } }).results.study;
    confidence.forEach((level, index) => {
      // Four windows of 600 markets, which do not overlap.
      const error = Math.sqrt((level * (1 - level)) / 2400);
      expect(Math.abs(coverage[index].coverage.estimate - level)).toBeLessThan(3 * error);
      expect(coverage[index + 3].coverage.estimate).toBeGreaterThan(level + 3 * error);
    });
    expect(claims[0]).toMatchObject({ id: 'confidence', verdict: 'holds' });
  });

  test('does not judge the confidence claim on centred factors', () => {
    const [strategies, estimation] = [
      [{ model: 'joint' }, { model: 'separable' }],
      { window: 30, centerFactors: true },
    ];
    const { coverage, claims } = simulated({ strategies, estimation, study: { replications: 30 } }).results.study;
    expect(coverage[0].coverage.high).toBeLessThan(0.9);
    expect(claims[0]).toMatchObject({ verdict: 'inconclusive', rule: expect.stringContaining('centerFactors') });
  });

  test('gives a replication the same numbers whatever else is run', () => {
    const joint = { model: 'joint' };
    const rowsOf = (config) => [...simulated(config).summary.rows()].filter(({ model }) => model === 'joint');
    const few = rowsOf({ strategies: [joint], study: { replications: 3 } });
    expect(rowsOf({ strategies: [{ model: 'separable' }, joint], study: { replications: 6 } }).slice(0, 3)).toEqual(
      few,
    );
    expect(new Set(few.map(({ totalReturn }) => totalReturn)).size).toBe(3);
    expect(rowsOf({ strategies: [joint], seed: 2 })[0].totalReturn).not.toBe(few[0].totalReturn);
  });
});

describe('a simulated market', () => {
  const rowsOf = ({ dates, names, returns }) =>
    dates.map((_, row) => returns.subarray(row * names.length, (row + 1) * names.length));

  test.each([undefined, 8])('follows model (1) with D a tenth of the common variance (Student-t: %s)', (studentT) => {
    const { assets, factors, truth } = simulateMarket(
      { assets: 4, factors: 3, rows: 40_000, preset: 'paper', studentT },
      randomStream(1),
    );
    const [returns, factorRows] = [rowsOf(assets), rowsOf(factors)];
    const model = estimate({ returns, factors: factorRows });
    for (const asset of range(4)) {
      const common = factorRows.map((row) => row.reduce((sum, value, j) => sum + value * truth.loadings[j][asset], 0));
      expect(Math.abs(truth.mean[asset] - 0.01)).toBeLessThanOrEqual(0.005);
      expect(model.mean[asset]).toBeCloseTo(truth.mean[asset], 3);
      expect(loadingsOf(model)[0][asset]).toBeCloseTo(truth.loadings[0][asset], 1);
      expect(model.residualVariance[asset] / variance(common)).toBeCloseTo(0.1, 2);
      const kurtosis =
        mean(common, (value, row) => (returns[row][asset] - value - truth.mean[asset]) ** 4) /
        model.residualVariance[asset] ** 2;
      // Student's t with 8 degrees has a kurtosis of 3 + 6/(8 − 4).
      expect(kurtosis).toBeCloseTo(studentT ? 4.5 : 3, 0);
    }
  });
});

test('draws of assets are even, and among those that trade on the first row', () => {
  const market = marketOf(randomRows(10, 5).map((row, index) => row.with(2, index === 0 ? X : row[2])));
  const { config } = planFor(market, { study: { sampleAssets: 2 } });
  const drawn = range(1, 1001).flatMap((replication) => drawMarket(config, market, replication).assets.names);
  expect(drawn).not.toContain('C');
  for (const name of 'ABDE') expect(Math.abs(drawn.filter((each) => each === name).length - 500)).toBeLessThan(50);
  expect(() => planFor(market, { study: { sampleAssets: 5 } })).toThrow(/only 4 assets trade on the first row/);
});

describe('verdicts', () => {
  test("use Student's interval", () => {
    // Mean 3, standard error √(2.5/5), and the tables' 2.776 for 4 degrees.
    const { difference, shareWon, verdict } = compare(Float64Array.of(1, 2, X, 3, 4, 5));
    expect(difference.high).toBeCloseTo(3 + 2.776 * Math.sqrt(0.5), 3);
    expect({ shareWon, verdict }).toEqual({ shareWon: 1, verdict: 'holds' });
    expect(compare(Float64Array.of(-1, -2, -3, -4, -5)).verdict).toBe('does not hold');
  });

  test('are inconclusive where a few large wins outweigh many losses', () => {
    const outcome = compare(Float64Array.from(range(100), (index) => (index < 40 ? 10 : -0.1)));
    expect(outcome.difference.low).toBeGreaterThan(0);
    expect(outcome.verdict).toBe('inconclusive');
  });

  test('are rarely reached on noise', () => {
    const normal = normalFrom(1);
    const verdicts = range(1000).map(() => compare(Float64Array.from(range(30), normal)).verdict);
    expect(mean(verdicts, (verdict) => Number(verdict !== 'inconclusive'))).toBeLessThan(0.07);
  });

  /** Joint and separable at two values of θ, whose metrics are all `valueOf(strategy)` plus a little noise. */
  function claimsWith(values) {
    const strategies = ['joint', 'separable'].map((model) => ({ model, riskAversion: [1, 2], confidence: 0.5 }));
    const members = entrantsOf(parseConfig({ data: {}, strategies }).config);
    const table = new SummaryTable(
      members.map(({ label }) => label),
      50,
    );
    const normal = normalFrom(2);
    for (const replication of range(1, 51)) {
      const metrics = values.map((value) => Object.fromEntries(METRICS.map((key) => [key, value + 0.01 * normal()])));
      table.put(replication, packMetrics(metrics));
    }
    return Object.fromEntries(claimsOf(members, table).map(({ id, verdict }) => [id, verdict]));
  }

  test('read each claim in its own direction', () => {
    expect(claimsWith([0.5, 0.5, 0.7, 0.7])).toEqual({
      confidence: 'holds',
      diversification: 'does not hold',
      cost: 'holds',
      wealth: 'does not hold',
    });
  });

  test('refuse a joint set that misses its level, and settings that disagree', () => {
    expect(claimsWith([0.4, 0.4, 0.7, 0.7]).confidence).toBe('does not hold');
    expect(claimsWith([0.9, 0.4, 0.5, 0.5]).wealth).toBe('inconclusive');
  });
});
