import { describe, expect, test } from 'vitest';
import { assembleMarket } from '../../src/market/index.ts';
import { close, days, noise, series, walk, weekdays } from './series.ts';

const NONE = Number.NaN;
const DATES = weekdays('2021-01-04', '2021-12-31');
const RETURNS = noise(DATES.length, 0.02);
const PRICES = walk(RETURNS);
const daily = series('daily.csv', 'prices', DATES, { A: PRICES });
const priceOn = (date) => PRICES[DATES.findLastIndex((day) => day <= date)];
const later = (date, count) => days(date, 2, count)[1];

describe('codes for missing values', () => {
  const withCode = (values, unit, code, rows, more) => {
    const column = RETURNS.map((value, row) => (rows.includes(row) ? code : value * unit));
    return assembleMarket({ assets: series('r.csv', values, DATES, { A: column }, more) }, {});
  };

  test.each([
    ['percent', 100, -99.99],
    ['percent', 100, -999],
    ['returns', 1, -0.9999],
    ['returns', 1, -99],
  ])('among %s (×%d), %d is no return', (values, unit, code) => {
    const { market } = withCode(values, unit, code, [0, 1, 4]);
    expect([...market.assets.returns.subarray(0, 5)]).toEqual(close([NONE, NONE, RETURNS[2], RETURNS[3], 0]));
  });

  test('one that may be a real loss gets a warning, and can be vouched for', () => {
    expect(withCode('percent', 100, -99.99, [9]).notes[0]).toMatchObject({ kind: 'missing-codes', severe: true });
    expect(withCode('percent', 100, -99.99, [9], { checkValues: false }).market.assets.returns[9]).toBeCloseTo(
      -0.9999,
      14,
    );
    expect(withCode('percent', 100, -99, [9]).market.assets.returns[9]).toBe(-0.99);
  });

  test.each([-88.88, 999])('a run of %d stops the run', (code) =>
    expect(() => withCode('percent', 100, code, [3, 4, 5])).toThrow(`"data.assets.missing=[${code}]"`),
  );
});

test('logarithmic returns compound by their sum', () => {
  const { market } = assembleMarket({ assets: series('r', 'log', DATES, { A: RETURNS.map(Math.log1p) }) }, {});
  expect([...market.assets.returns]).toEqual(close(RETURNS));
});

describe('a risk-free series', () => {
  const withRate = (values, first, yearly, more) => {
    const column = DATES.map((_, row) => first * (1 + yearly) ** (row / 252));
    return assembleMarket({ assets: daily, riskFree: series('rf.csv', values, DATES, { R: column }, more) }, {});
  };

  test.each([
    ['a yield that rises fast', 4.3, 0.9],
    ['a yield that creeps up', 5, 0.04],
    ['a daily rate that creeps up', 0.0002, 0.04],
  ])('%s is not taken for a price', (_, first, yearly) =>
    expect(() => withRate('prices', first, yearly, { assumed: true })).toThrow('"data.riskFree.values=yield"'),
  );

  test.each([
    ['prices', 91, 0.04, { assumed: true }],
    ['prices', 1, 0.04, { assumed: true }],
    ['prices', 5, 0.04, {}],
    ['yield', 4, 0, {}],
  ])('as %s from %d it says what yearly rate it makes', (...given) =>
    expect(withRate(...given).notes.find(({ kind }) => kind === 'risk-free').message).toContain(' 4% a year'),
  );
});

describe('weekly bars', () => {
  const bars = (first, daysToClose, more) => {
    const dates = days(first, 48, 7);
    return series('weekly.csv', 'prices', dates, { W: dates.map((date) => priceOn(later(date, daysToClose))) }, more);
  };
  const fridays = bars('2021-01-08', 0);

  test.each([
    ['Sundays that begin them', bars('2021-01-10', 5), fridays],
    ['Sundays that begin them, beside daily rows', bars('2021-01-10', 5), daily],
    ['Sundays that end them', bars('2021-01-10', 0), fridays],
    ['Sundays that begin them, beside Sundays that end them', bars('2021-01-10', 5), bars('2021-01-10', 0)],
    ['Mondays', bars('2021-01-11', 4), fridays],
    ['Thursdays that begin them', bars('2021-01-07', 6), daily],
  ])('dated by %s meet the same week of a factor', (_, assets, factors) => {
    const { market } = assembleMarket({ assets, factors }, {});
    expect(market.assets.dates.length).toBeGreaterThan(40);
    expect([...market.assets.returns]).toEqual(close([...market.factors.returns]));
  });

  test('where the returns do not show it, there is a warning, and weekDate settles it', () => {
    const factors = series('other.csv', 'prices', DATES, { F: walk(noise(DATES.length, 0.02, 7)) });
    const beside = (more) => assembleMarket({ assets: bars('2021-01-10', 5, more), factors }, {});
    expect(beside().notes[0]).toMatchObject({ severe: true, message: expect.stringContaining('weekDate') });
    expect(beside({ weekDate: 'first' }).market.assets.dates[0]).toBe('2021-01-22');
    expect(beside({ weekDate: 'last' }).market.assets.dates[0]).toBe('2021-01-17');
  });
});

describe('monthly series beside daily ones', () => {
  const dates = days('2021-01-04', 362).filter((date) => DATES.includes(date) || date.endsWith('-01'));
  const assets = series('both', 'prices', dates, {
    MONTHLY: dates.map((date) => (date.endsWith('-01') ? priceOn(date.replace(/01$/, '31')) : NONE)),
    DAILY: dates.map((date) => PRICES[DATES.indexOf(date)] ?? NONE),
  });

  test('close at the end of the month that they name', () => {
    const { returns, priced } = assembleMarket({ assets }, { frequency: 'monthly' }).market.assets;
    const column = (asset) => [...returns].filter((_, cell) => cell % 2 === asset).slice(1);
    expect(column(0)).toHaveLength(10);
    expect(column(0)).toEqual(close(column(1)));
    expect(priced.includes(0)).toBe(false);
  });

  test('stop a daily run', () => expect(() => assembleMarket({ assets }, {})).toThrow('"data.frequency=monthly"'));
});

describe('one early listing', () => {
  const listing = (early) =>
    series(
      'p',
      'prices',
      DATES,
      Object.fromEntries(
        Array.from({ length: 12 }, (_, asset) => [
          `S${asset}`,
          PRICES.map((price, row) => (row < 100 && asset >= early ? NONE : price)),
        ]),
      ),
    );

  test('sets neither the start nor the number of components', () => {
    const { market } = assembleMarket({ assets: listing(1) }, {});
    expect([market.assets.dates[0], market.factors]).toEqual([DATES[101], { pca: 3 }]);
  });

  test('is kept where the user asks, or enough others stand beside it', () => {
    expect(assembleMarket({ assets: listing(1) }, { start: DATES[1] }).market.assets.dates[0]).toBe(DATES[1]);
    expect(assembleMarket({ assets: listing(7) }, {}).market.assets.dates[0]).toBe(DATES[1]);
  });
});

test('routine facts are marked as such, and the unpriced share of the index is a warning', () => {
  const columns = Object.fromEntries(Array.from({ length: 10 }, (_, asset) => [`S${asset}`, PRICES]));
  columns.S0 = PRICES.map((price, row) => (row < 9 ? NONE : price));
  columns.S1 = PRICES.map((price, row) => (row > 200 ? NONE : price)).with(5, NONE);
  const membership = [
    { asset: 'S2' },
    { asset: 'S3' },
    { asset: 'S4' },
    { asset: 'GONE' },
    { asset: 'OLD', to: '2020-01-01' },
  ];
  const { notes } = assembleMarket(
    { assets: series('p', 'prices', DATES, columns), membership },
    { factors: { pca: 1 } },
  );
  expect(notes.flatMap(({ routine }) => routine ?? [])).toEqual([
    '7 non-members',
    '1 late listing',
    '1 delisting',
    '1 series with gaps',
  ]);
  expect(notes.filter(({ level }) => level === 'warning')).toMatchObject([
    { details: ['GONE'], message: expect.stringContaining('25% of the index') },
  ]);
});
