import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assembleMarket, riskFreeRows } from '../../src/market/index.ts';
import { close, days, noise, series, walk, weekdays } from './series.ts';

const WEEK = weekdays('2021-03-01', '2021-03-05');
const NONE = Number.NaN;
const assets = series('prices.csv', 'prices', WEEK, { A: [100, 110, 121, 242, 121] });
const kinds = (notes) => notes.map(({ kind }) => kind);

/** Gains 1 every weekday, from 100 on 2020-12-31. */
const QUARTER = weekdays('2020-12-31', '2021-04-14');
const daily = series('daily.csv', 'prices', QUARTER, { A: QUARTER.map((_, row) => 100 + row) });
const MONTHLY_RETURNS = [121 / 100 - 1, 141 / 121 - 1, 164 / 141 - 1];

describe('one calendar', () => {
  test('a date that the factors lack is compounded into the next, and the outside is left out', () => {
    const factors = series('factors.csv', 'returns', [WEEK[1], WEEK[3], '2021-03-08'], { M: [0.01, 0.02, 0.03] });
    const { market, notes } = assembleMarket({ assets, factors }, { periodsPerYear: 252 });
    expect(market.assets.dates).toEqual([WEEK[1], WEEK[3]]);
    expect([...market.assets.returns]).toEqual(close([0.1, 1.2]));
    expect([...market.factors.returns]).toEqual([0.01, 0.02]);
    expect(notes.find(({ kind }) => kind === 'dropped-dates').details).toEqual([WEEK[2]]);
  });

  test('a date with one factor missing is dropped for all, and start cuts afterwards', () => {
    const factors = series('factors.csv', 'percent', WEEK.slice(1), { M: [1, 10, 10, 1], S: [1, NONE, 2, 1] });
    const { market } = assembleMarket({ assets, factors }, { start: WEEK[3], end: WEEK[3] });
    expect([...market.assets.returns]).toEqual(close([1.2]));
    expect([...market.factors.returns]).toEqual(close([0.21, 0.02]));
  });

  test('dropping dates never changes what an asset earns in all', () => {
    const dates = weekdays('2021-01-04', '2021-03-26');
    const property = fc.property(fc.nat(), fc.subarray(dates.slice(2, -1), { maxLength: 15 }), (seed, lacking) => {
      const prices = walk(noise(dates.length, 0.05, seed));
      const kept = dates.slice(1).filter((date) => !lacking.includes(date));
      const factors = series('f', 'returns', kept, { M: noise(kept.length, 0.01) });
      const { market } = assembleMarket({ assets: series('p', 'prices', dates, { A: prices }), factors }, {});
      expect(market.assets.dates).toEqual(kept);
      expect(market.assets.returns.reduce((wealth, change) => wealth * (1 + change), 1)).toBeCloseTo(
        prices.at(-1) / prices[0],
        12,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('a missing return is not a bankruptcy, and a holiday row is no trading day', () => {
    const given = series('r', 'returns', WEEK, {
      A: [0.01, NONE, 0.02, NONE, 0.03],
      B: [0.01, 0.01, 0.01, NONE, 0.01],
    });
    const { market, notes } = assembleMarket({ assets: given }, {});
    expect([...market.assets.returns]).toEqual([0.01, 0.01, 0, 0.01, 0.02, 0.01, 0.03, 0.01]);
    expect(kinds(notes)).toEqual(['empty-dates', 'factors', 'gaps']);
  });

  test('what leaves no rows names its cause', () => {
    const factors = series('factors.csv', 'returns', days('2019-01-01', 2), { M: [0.01, 0.02] });
    expect(() => assembleMarket({ assets, factors }, {})).toThrow(/prices.csv.*2021-03-02.*factors.csv.*2019-01-01/);
    expect(() => assembleMarket({ assets }, { start: '2022-01-01' })).toThrow(/data.start is 2022-01-01/);
    const empty = series('factors.csv', 'returns', WEEK, { M: noise(5, 0.01), S: WEEK.map(() => NONE) });
    expect(() => assembleMarket({ assets, factors: empty }, {})).toThrow(/"S" has no values/);
  });
});

describe('frequencies', () => {
  const rowsAYear = (dates, settings = {}) =>
    assembleMarket({ assets: series('r', 'returns', dates, { A: noise(dates.length, 0.02) }) }, settings).market
      .periodsPerYear;

  test('rows a year follow from the dates', () => {
    const calendars = [
      QUARTER,
      days('2021-01-01', 60),
      days('2021-01-01', 26, 7),
      ['2021-01-29', '2021-02-26', '2021-03-31'],
    ];
    expect(calendars.map((dates) => rowsAYear(dates))).toEqual([252, 365, 52, 12]);
    expect(() => rowsAYear(days('2021-01-01', 9, 14))).toThrow(/14 days apart.*periodsPerYear/);
    expect(rowsAYear(days('2021-01-01', 9, 14), { periodsPerYear: 26 })).toBe(26);
  });

  test('data.frequency compounds, and cannot split', () => {
    const { market } = assembleMarket({ assets: daily }, { frequency: 'monthly' });
    expect(market.assets.dates).toEqual(['2021-01-29', '2021-02-26', '2021-03-31', '2021-04-14']);
    expect([...market.assets.returns]).toEqual(close([...MONTHLY_RETURNS, 174 / 164 - 1]));
    expect(market.periodsPerYear).toBe(12);
    expect(() => rowsAYear(days('2021-01-01', 9, 7), { frequency: 'daily' })).toThrow(/cannot be split/);
  });

  const monthly = series('monthly.csv', 'percent', ['2021-01-01', '2021-02-01', '2021-03-01', '2021-04-01'], {
    M: [1, -2, 3, 4],
  });

  test('daily assets meet monthly factors by month, without the unfinished one', () => {
    const { market } = assembleMarket({ assets: daily, factors: monthly }, {});
    expect(market.factors.dates).toEqual(['2021-01-29', '2021-02-26', '2021-03-31']);
    expect([...market.assets.returns]).toEqual(close(MONTHLY_RETURNS));
    expect([...market.factors.returns]).toEqual(close([0.01, -0.02, 0.03]));
  });

  test('monthly assets meet daily factors by month', () => {
    const { market } = assembleMarket({ assets: monthly, factors: daily }, {});
    expect([...market.assets.returns]).toEqual(close([0.01, -0.02, 0.03]));
    expect([...market.factors.returns]).toEqual(close(MONTHLY_RETURNS));
  });

  test('monthly series that name months by different days share rows', () => {
    const dates = ['01-01', '01-29', '02-01', '02-26', '03-01', '03-31', '04-01', '04-30'].map((day) => `2021-${day}`);
    const given = series('p', 'prices', dates, {
      A: [1, NONE, 2, NONE, 3, NONE, 6, NONE],
      B: [NONE, 4, NONE, 5, NONE, 4, NONE, 3],
    });
    const { market } = assembleMarket({ assets: given }, {});
    expect([...market.assets.returns]).toEqual(close([1, 0.25, 0.5, -0.2, 1, -0.25]));
    expect(market.periodsPerYear).toBe(12);
  });
});

describe('risk-free rate and benchmark', () => {
  test('1% a year is about 0.004% a day', () => {
    const { market } = assembleMarket({ assets }, { riskFree: 0.01 });
    expect(market.riskFree[0]).toBeCloseTo(0.0000394862, 10);
    expect([...riskFreeRows(0.21, 2, 2)]).toEqual(close([0.1, 0.1]));
  });

  test('a row earns the yield known at its start', () => {
    const riskFree = series('fred', 'yield', WEEK.slice(1), { Y: [21, NONE, 44, 1] });
    const { market, notes } = assembleMarket({ assets, riskFree }, { periodsPerYear: 2 });
    expect([...market.riskFree]).toEqual(close([NONE, 0.1, 0.1, 0.2]));
    expect(kinds(notes)).toContain('reach');
  });

  test('a monthly rate is spread over daily rows, and a daily one is compounded into months', () => {
    const monthly = series('rf', 'percent', ['2021-02-28', '2021-03-31'], { RF: [0.1, 0.42] });
    expect((1 + assembleMarket({ assets, riskFree: monthly }, {}).market.riskFree[0]) ** 21).toBeCloseTo(1.0042, 12);
    const riskFree = series('rf', 'returns', QUARTER, { RF: QUARTER.map(() => 0.0001) });
    const { market } = assembleMarket({ assets: daily, riskFree }, { frequency: 'monthly' });
    expect([...market.riskFree]).toEqual(close([21, 20, 23, 10].map((rows) => 1.0001 ** rows - 1)));
  });

  test("a benchmark follows the assets' closes and never drops one", () => {
    const dates = ['2021-03-01', '2021-03-02', '2021-03-04'];
    const { market } = assembleMarket({ assets, benchmark: series('b', 'prices', dates, { SPY: [10, 11, 22] }) }, {});
    expect(market.benchmark.name).toBe('SPY');
    expect([...market.benchmark.returns]).toEqual(close([0.1, 0, 1, NONE]));
  });

  test('a benchmark must be one series, fine enough and on the same dates', () => {
    const against = (dates, columns) => () =>
      assembleMarket({ assets, benchmark: series('b', 'prices', dates, columns) }, {});
    expect(against(WEEK.slice(0, 2), { X: [1, 2], Y: [1, 2] })).toThrow(/data.benchmark.columns=/);
    expect(against(['2021-02-28', '2021-03-31'], { X: [1, 2] })).toThrow(/data.frequency=monthly/);
    expect(against(days('2019-01-01', 2), { X: [1, 2] })).toThrow(/shares no date/);
  });
});
