import { describe, expect, test } from 'vitest';
import { assembleMarket } from '../../src/market/index.ts';
import { close, days, noise, series, walk, weekdays } from './series.ts';

const DATES = weekdays('2021-01-01', '2021-12-03');
const PRICES = walk(noise(DATES.length, 0.02));
const index = series('index.csv', 'prices', DATES, { I: PRICES });
const priceOn = (date) => PRICES[DATES.findLastIndex((each) => each <= date)];
const sampled = (dates) => series('sampled.csv', 'prices', dates, { A: dates.map(priceOn) });
const messages = (notes, wanted) => notes.filter(({ kind }) => kind === wanted).map(({ message }) => message);
const monthsOn = (day) => Array.from({ length: 11 }, (_, month) => `2021-${String(month + 1).padStart(2, '0')}-${day}`);

describe("an index's own closes, set beside its daily file, have the same returns", () => {
  test.each([
    ['Tuesdays', days('2021-01-05', 40, 7)],
    ['Wednesdays', days('2021-01-06', 40, 7)],
    ['Fridays', days('2021-01-08', 40, 7)],
    ['the middle of each month', monthsOn('15')],
  ])('%s', (_, dates) => {
    const coarse = sampled(dates);
    const expected = close(dates.slice(1).map((date, row) => priceOn(date) / priceOn(dates[row]) - 1));
    const { market, notes } = assembleMarket({ assets: coarse, factors: index, benchmark: index }, {});
    expect([...market.factors.returns]).toEqual(expected);
    expect([...market.benchmark.returns]).toEqual(expected);
    expect(messages(notes, 'dating')).toEqual([]);

    const reversed = assembleMarket({ assets: index, factors: coarse, benchmark: index }, {}).market;
    expect([...reversed.assets.returns]).toEqual(expected);
    expect([...reversed.benchmark.returns]).toEqual(expected);
  });
});

test.each([
  [monthsOn('01'), index, /first days/],
  [days('2021-01-03', 10, 7), index, /Sundays/],
  [days('2021-01-06', 40, 7), sampled(days('2021-01-08', 40, 7)), /close on other days/],
])('dates that may not line up get a warning: %#', (dates, other, message) => {
  for (const role of ['factors', 'benchmark']) {
    const { notes } = assembleMarket({ assets: sampled(dates), [role]: other }, {});
    expect(messages(notes, 'dating')).toEqual([expect.stringMatching(message)]);
  }
});

describe('data.frequency', () => {
  const monthly = (columns) =>
    assembleMarket({ assets: series('a', 'prices', DATES, columns) }, { frequency: 'monthly' }).market.assets;

  test("gives no price to an asset that stopped early in the month, but bridges a holiday at the month's end", () => {
    const without = (isMissing) => PRICES.map((price, row) => (isMissing(DATES[row]) ? Number.NaN : price));
    const { dates, priced } = monthly({
      A: PRICES,
      Gone: without((date) => date > '2021-03-02'),
      Holiday: without((date) => date === '2021-03-31'),
    });
    const march = dates.indexOf('2021-03-31');
    expect([...priced.subarray(3 * march, 3 * march + 3)]).toEqual([1, 0, 1]);
  });

  test('counts a price that comes back to the same close as unchanged', () => {
    const { returns } = monthly({ Z: DATES.map((date, row) => (date.slice(8) > '25' ? 10 : PRICES[row] / 10)) });
    expect([...returns.subarray(0, -1)].filter((value) => value !== 0)).toEqual([]);
  });

  test("does not set a few days beside a benchmark's whole month", () => {
    const ends = [...monthsOn('28'), '2021-12-31'];
    const { market } = assembleMarket({ assets: index, benchmark: sampled(ends) }, { frequency: 'monthly' });
    expect([...market.benchmark.returns.subarray(-2)].map(Number.isNaN)).toEqual([false, true]);
  });
});

test('a hole in a benchmark or a risk-free file is not filled in', () => {
  const kept = DATES.filter((date) => date < '2021-04-01' || date >= '2021-07-01');
  const constant = (values, value) => series('rf', values, kept, { RF: kept.map(() => value) });
  const unreached = (rows) =>
    ['2021-03-31', '2021-05-12', '2021-07-02'].map((date) => Number.isNaN(rows[DATES.indexOf(date) - 1]));
  for (const riskFree of [constant('returns', 0.0001), constant('yield', 3)]) {
    const { market, notes } = assembleMarket({ assets: index, benchmark: sampled(kept), riskFree }, {});
    expect(unreached(market.benchmark.returns)).toEqual([false, true, false]);
    expect(unreached(market.riskFree)).toEqual([false, true, false]);
    expect(messages(notes, 'reach')).toHaveLength(2);
  }
});
