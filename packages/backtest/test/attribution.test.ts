import { mean, range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { attributionOf } from '../src/evidence/attribution.ts';
import { yearlyOf } from '../src/evidence/yearly.ts';

function wealthOf(returns) {
  const wealth = [1];
  for (const value of returns) wealth.push(wealth.at(-1) * (1 + value));
  return wealth;
}

describe('attribution', () => {
  const series = (at) => Float64Array.from(range(300), at);
  const market = series((t) => 0.01 * Math.sin(t * t * 0.37) + 0.001);
  const value = series((t) => 0.006 * Math.cos(t * 0.9) + 0.004 * Math.sin(t * t * 0.37));
  const factors = [
    { name: 'Market', returns: market },
    { name: 'Value', returns: value },
  ];
  const riskFree = series((t) => 1e-6 * t);
  // The errors are autocorrelated, and grow with the market's move.
  const error = (t) => 0.003 * Math.sin(t * 0.21) + 0.4 * market[t] * Math.cos(t * t * 1.3);
  const returns = series((t) => riskFree[t] + 0.0004 + 0.9 * market[t] - 0.3 * value[t] + error(t));

  test('agrees with statsmodels 0.15: OLS with HAC errors over 5 lags, and no correction', () => {
    const { terms, rSquared } = attributionOf(wealthOf(returns), riskFree, factors);
    const expected = [
      ['alpha', 0.0005120801471634965, 0.0002748885907668543],
      ['Market', 0.8852230553688138, 0.031735029157904854],
      ['Value', -0.30000420830462615, 0.03311516888540734],
    ];
    expect(terms).toMatchObject(
      expected.map(([term, coefficient, standardError]) => ({
        term,
        coefficient: expect.closeTo(coefficient, 11),
        standardError: expect.closeTo(standardError, 11),
      })),
    );
    expect(rSquared).toBeCloseTo(0.7972165968980849, 11);
    expect(sum(terms, ({ contribution }) => contribution)).toBeCloseTo(mean(returns) - mean(riskFree), 14);
  });

  test('of cash is nothing, and of a ruined strategy ends at the ruin', () => {
    const cash = attributionOf(wealthOf(riskFree), riskFree, factors);
    expect(cash.rSquared).toBeNull();
    for (const { coefficient } of cash.terms) expect(coefficient).toBeCloseTo(0, 12);
    const ruined = wealthOf(returns.with(99, -1));
    expect(attributionOf(ruined, riskFree, factors)).toEqual(attributionOf(ruined.slice(0, 101), riskFree, factors));
  });

  test('is null where the loadings are not determined', () => {
    const wealth = wealthOf(returns);
    const withThird = (third) => attributionOf(wealth, riskFree, [...factors, { name: 'Third', returns: third }]);
    expect(withThird(market)).toBeNull();
    expect(withThird(returns.with(5, Number.NaN))).toBeNull();
    expect(attributionOf(wealth, riskFree, [])).toBeNull();
    expect(attributionOf(wealth.slice(0, 4), riskFree, factors)).toBeNull();
  });
});

describe('calendar years', () => {
  const dates = ['2019-12-31', '2020-04-30', '2020-08-31', '2020-12-31', '2021-04-30', '2022-04-30'];
  const yardsticks = { periodsPerYear: 3, riskFree: new Float64Array(5).fill(0.05) };

  test('agree with sums by hand: the first bears the opening cost, and each starts at its own peak', () => {
    const near = (value) => expect.closeTo(value, 12);
    // The returns of 2020 are 0.5, −0.2 and 0, with a mean of 0.1 and a variance of 0.13.
    const [volatility, sharpe] = [near(Math.sqrt(0.39)), near(0.15 / Math.sqrt(0.39))];
    expect(yearlyOf([0.99, 1.5, 1.2, 1.2, 1.08, 1.35], dates, yardsticks)).toEqual([
      { year: 2020, rows: 3, return: near(0.2), volatility, sharpe, maxDrawdown: near(0.2) },
      { year: 2021, rows: 1, return: near(-0.1), volatility: null, sharpe: null, maxDrawdown: near(0.1) },
      { year: 2022, rows: 1, return: near(0.25), volatility: null, sharpe: null, maxDrawdown: 0 },
    ]);
  });

  test('end at a ruin', () => {
    const years = yearlyOf([1, 1.5, 0, 0, 0, 0], dates, yardsticks);
    expect(years).toMatchObject([{ year: 2020, rows: 2, return: -1, maxDrawdown: 1 }]);
  });
});
