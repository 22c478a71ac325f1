import { describe, expect, test } from 'vitest';
import { assembleMarket } from '../../src/market/index.ts';
import { close, days, noise, series, walk, weekdays } from './series.ts';

const DATES = weekdays('2021-01-04', '2021-03-26');
const RETURNS = noise(DATES.length, 0.02);
const PRICES = walk(RETURNS);
const PERCENT = RETURNS.map((value) => 100 * value);
const assemble = (values, column, more) =>
  assembleMarket({ assets: series('a.csv', values, DATES, { A: column }, more) }, {});

describe('values', () => {
  test.each([
    ['prices', 'returns', RETURNS],
    ['prices', 'percent', PERCENT],
    ['prices', 'returns', RETURNS.map((value) => 1 + value)],
    ['returns', 'percent', PERCENT],
    ['returns', 'prices', PRICES],
    ['returns', 'prices', walk(RETURNS, 0.84)],
    ['percent', 'returns', RETURNS],
    ['percent', 'prices', PRICES],
  ])('given as %s, they are told to set %s', (given, meant, column) => {
    expect(() => assemble(given, column)).toThrow(new RegExp(`^a.csv .*"data.assets.values=${meant}"`));
  });

  test('checkValues: false goes on, but never past an impossible number', () => {
    expect(assemble('percent', RETURNS, { checkValues: false }).market.assets.returns[0]).toBe(RETURNS[0] / 100);
    expect(() => assemble('prices', PRICES.with(3, 0), { checkValues: false })).toThrow(/A is 0 on 2021-01-07/);
    expect(() => assemble('returns', RETURNS.with(3, -1.5), { checkValues: false })).toThrow(/A is -1.5 on 2021-01-07/);
    expect(() => assemble('prices', PRICES.with(3, Number.POSITIVE_INFINITY))).toThrow(/finite/);
  });

  test('prices of 0.84, 0.85 and 0.83 are prices, and so is a price that wanders near 1', () => {
    const { market } = assembleMarket(
      { assets: series('a', 'prices', DATES.slice(0, 3), { A: [0.84, 0.85, 0.83] }) },
      {},
    );
    expect([...market.assets.returns]).toEqual(close([1 / 84, -2 / 85]));
    expect(assemble('prices', walk(noise(DATES.length, 0.005), 1)).market.assets.dates).toHaveLength(59);
  });

  test('wild returns and steady cash both pass', () => {
    expect(assemble('returns', noise(DATES.length, 0.25)).market.assets.dates).toEqual(DATES);
    expect(
      assemble(
        'percent',
        DATES.map(() => 0.01),
      ).market.assets.returns[0],
    ).toBe(0.0001);
  });

  test('yields given as fractions are refused, unless they are vouched for', () => {
    const withYields = (more) => () =>
      assembleMarket(
        {
          assets: series('a', 'prices', DATES, { A: PRICES }),
          riskFree: series('rf', 'yield', DATES, { Y: walk(RETURNS, 0.05) }, more),
        },
        {},
      );
    expect(withYields({})).toThrow(/multiply them by 100/);
    expect(withYields({ checkValues: false })).not.toThrow();
  });

  test.each(['prices', 'returns', 'percent'])('yields given as %s are refused', (values) => {
    const riskFree = series('rf.csv', values, DATES, { Y: walk(RETURNS, 4) });
    expect(() => assembleMarket({ assets: series('a', 'prices', DATES, { A: PRICES }), riskFree }, {})).toThrow(
      /rf.csv .*yield/,
    );
  });
});

describe("a caller's own arrays", () => {
  test.each([
    [['2021-01-05', '2021-01-04'], /oldest row first/],
    [['2021-01-04', '2021-01-04'], /two rows for 2021-01-04/],
    [['2021-01-04', '5 Jan'], /"5 Jan"/],
    [['2021-01-04'], /one date only/],
  ])('%j', (dates, message) => {
    expect(() => assembleMarket({ assets: series('a', 'prices', dates, { A: [1, 2] }) }, {})).toThrow(message);
  });
});

describe('data checks', () => {
  const detailsOf = (sources) =>
    Object.fromEntries(
      assembleMarket(sources, { factors: { pca: 1 } }).notes.map(({ kind, details }) => [kind, details]),
    );

  test('clean data has none', () =>
    expect(detailsOf({ assets: series('a', 'prices', DATES, { A: PRICES }) })).toEqual({}));

  test('each names its assets', () => {
    const columns = {
      GAP: PRICES.with(5, Number.NaN).with(6, Number.NaN),
      GONE: PRICES.map((price, row) => (row < 30 ? price : Number.NaN)),
      FROZEN: PRICES.map((price, row) => (row > 10 && row <= 22 ? PRICES[10] : price)),
      SPLIT: walk(RETURNS.with(40, -0.5)),
      CRASH: walk(RETURNS.with(40, -0.58)),
      EMPTY: PRICES.map(() => Number.NaN),
    };
    expect(detailsOf({ assets: series('a', 'prices', DATES, columns) })).toEqual({
      gaps: ['GAP (2 rows)'],
      ended: [`GONE (${DATES[29]})`],
      frozen: ['FROZEN (12 rows)'],
      jumps: [`SPLIT (-50% on ${DATES[40]})`],
      'empty-series': ['EMPTY'],
    });
  });

  test('a hole in the calendar is named', () => {
    const dates = [...days('2021-01-01', 5), ...days('2021-03-01', 5)];
    expect(detailsOf({ assets: series('a', 'prices', dates, { A: PRICES }) })['calendar-holes']).toEqual([
      '2021-01-05 to 2021-03-01',
    ]);
  });

  test('an asset that trades on weekdays alone is named on a seven-day calendar', () => {
    const dates = days('2021-01-04', 28);
    const columns = { COIN: PRICES, FUND: PRICES.map((price, row) => (row % 7 < 5 ? price : Number.NaN)) };
    expect(detailsOf({ assets: series('a', 'prices', dates, columns) }).weekends).toEqual(['FUND']);
  });

  test('membership is compared with the assets', () => {
    const assets = series('a', 'prices', DATES, { A: PRICES, B: PRICES });
    const { notes } = assembleMarket({ assets, membership: [{ asset: 'A' }, { asset: 'Z' }] }, { factors: { pca: 1 } });
    expect(notes.map(({ details }) => details)).toEqual([['B'], ['Z']]);
    expect(() => assembleMarket({ assets, membership: [{ asset: 'X' }] }, {})).toThrow(/none of the assets/);
  });

  test.each([
    [2, 1],
    [7, 2],
    [40, 3],
  ])('without factors, %d assets get %d components', (count, pca) => {
    const columns = Object.fromEntries(Array.from({ length: count }, (_, asset) => [`S${asset}`, PRICES]));
    const { market, notes } = assembleMarket({ assets: series('a', 'prices', DATES, columns) }, {});
    expect(market.factors).toEqual({ pca });
    expect(notes[0].message).toContain(`${pca} principal component`);
  });
});
