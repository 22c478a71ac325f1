import { describe, expect, test } from 'vitest';
import { describeFiles, loadMarket } from '../../src/read/index.ts';
import { folderWith, lines, refused } from './files.ts';

const NONE = Number.NaN;
const PRICES = lines('date,A,BRK-B,C', '2021-03-15,10,20,30', '2021-03-16,11,,31', '2021-03-17,12,22,32');
const load = (key, text, more = {}) =>
  loadMarket({ riskFree: 0, assets: 'p.csv', [key]: 'x.csv', ...more }, folderWith({ 'p.csv': PRICES, 'x.csv': text }));
const plain = ({ dates, names, rows }) => ({ dates, names, rows: rows.map((row) => [...row]) });

describe('membership', () => {
  const membersOn = async (text, ...dates) => {
    const { membership } = (await load('membership', text)).market;
    const covers = ({ from = '', to = '9' }, date) => from <= date && date <= to;
    return dates.map((date) =>
      membership
        .flatMap((spell) => (covers(spell, date) ? spell.asset : []))
        .sort()
        .join(),
    );
  };

  test.each(
    Object.entries({
      spells: lines('ticker,added,removed', 'A,2021-03-01,2021-03-16', 'BRK.B,2021-03-01,', 'C,2021-03-17,'),
      snapshots: lines('date,tickers', '2021-03-17,"BRK.B,C"', '2021-03-01,"A,BRK.B"'),
      'snapshots without quotation marks': lines('date,tickers', '2021-03-01,A,BRK.B', '2021-03-17,BRK.B,C'),
      "snapshots as Python's lists": lines(
        'date,members',
        `2021-03-01,"['A', 'BRK.B']"`,
        `2021-03-17,"['BRK.B', 'C']"`,
      ),
      'a row for each member': lines('date,symbol', '20210301,A', '20210301,BRK/B', '20210317,BRK/B', '20210317,C'),
      flags: lines(',A,BRK B,C', '2021-03-01,1,1,0', '2021-03-17,,True,1.0'),
      'a log that begins with the members': lines('date,add,remove', '2021-03-01,"A,BRK.B",', '2021-03-17,C,A'),
      'a log that does not': lines(
        'Date,Added,Added,Removed,Removed',
        'Date,Ticker,Security,Ticker,Security',
        '"March 17, 2021",C,Cee,A,Ay',
      ),
      'a log of actions': lines('date,ticker,action', '2021-03-17,C,Added', '2021-03-17,A,Removed'),
    }),
  )('%s', async (_, text) =>
    expect(await membersOn(text, '2021-03-16', '2021-03-17', '2022-01-01')).toEqual(['A,BRK-B', 'BRK-B,C', 'BRK-B,C']),
  );

  test('an unknown action is refused', () =>
    refused(
      load('membership', lines('date,ticker,action', '2021-03-16,C,add', '2021-03-17,A,swap')),
      'line 3',
      'swap',
    ));
});

describe('numbers by asset', () => {
  test('forecasts keep their own dates and gaps, in any layout', async () => {
    const expected = {
      dates: ['2021-01-04', '2021-03-16'],
      names: ['A', 'BRK-B'],
      rows: [
        [0.05, NONE],
        [0, -0.1],
      ],
    };
    for (const text of [
      lines('date,A,BRK.B', '2021-01-04,0.05,', '2021-03-16,0,-0.1'),
      lines('date,ticker,close,forecast', '2021-01-04,A,9,5%', '2021-03-16,A,9,0%', '2021-03-16,BRK-B,9,-10%'),
    ])
      expect(plain((await load('forecasts', text)).market.forecasts)).toEqual(expected);
  });

  test('a table without dates has one row', async () => {
    const { market } = await load('forecasts', lines('asset,forecast', 'A,0.05', 'C,0.07'));
    expect(plain(market.forecasts)).toEqual({ dates: [], names: ['A', 'C'], rows: [[0.05, 0.07]] });
  });

  test('forecasts in per cent or for unknown names are refused, but not those of an asset that is left out', async () => {
    await refused(load('forecasts', lines('asset,forecast', 'A,5', 'C,7')), 'per cent');
    await refused(load('forecasts', lines('asset,forecast', 'A,0.05', 'CC,0.07')), 'CC', 'data.forecasts.exclude=');
    const { market } = await load('forecasts', lines('asset,forecast', 'A,0.05', 'C,0.07'), {
      assets: { path: 'p.csv', exclude: 'C' },
    });
    expect(market.forecasts.names).toEqual(['A']);
  });

  test('index weights say how much of the index the assets lack', async () => {
    const { notes } = await load('indexWeights', lines('date,A,C,GONE', '2021-03-15,50,25,25'));
    expect(notes).toContainEqual(
      expect.objectContaining({ details: ['GONE'], message: expect.stringContaining('25%') }),
    );
  });

  test('volumes are valued at the price of their own day, which is not carried', async () => {
    const { market } = await load('volumes', lines('date,BRK-B,A', '2021-03-16,5,100', '2021-03-17,6,'));
    expect(plain(market.tradedValue).rows).toEqual([
      [1100, NONE, NONE],
      [NONE, 132, NONE],
    ]);
  });

  test("one file gives prices and volumes, and orders get Compustat's prices as they were traded", async () => {
    const text = lines('datadate,tic,ajexdi,cshtrd,prccd,trfd', '20210315,A,2,100,20,3', '20210316,A,1,200,11,3');
    const { market, inputs } = await load('volumes', text, { assets: 'x.csv' });
    expect(market.assets.returns[0]).toBeCloseTo(0.1, 14);
    const forOrders = await loadMarket({ riskFree: 0, assets: 'x.csv' }, folderWith({ 'x.csv': text }), true);
    expect(plain(forOrders.market.prices).rows).toEqual([[20], [11]]);
    expect(plain(market.tradedValue).rows).toEqual([[2000], [2200]]);
    expect(inputs).toHaveLength(1);
  });

  test.each([{}, { field: 'Adj Close' }])(
    'volumes and orders take the close beside an adjusted one: %o',
    async (keys) => {
      const text = lines('Date,Close,Adj Close,Volume', '2021-03-15,20,10,100', '2021-03-16,11,11,200');
      const [assets, folder] = [{ path: 'x.csv', ...keys }, folderWith({ 'x.csv': text })];
      const { market } = await loadMarket({ riskFree: 0, assets, volumes: 'x.csv' }, folder);
      expect(market.assets.returns[0]).toBeCloseTo(0.1, 14);
      expect(plain(market.tradedValue).rows).toEqual([[2000], [2200]]);
      const forOrders = await loadMarket({ riskFree: 0, assets }, folder, true);
      expect(plain(forOrders.market.prices).rows).toEqual([[20], [11]]);
    },
  );
});

test('labels are text by asset, whatever the names', async () => {
  const { market } = await load(
    'labels',
    lines('Symbol,__proto__,region', 'A,Energy,NA', 'BRK.B,,EU', 'constructor,n/a,'),
  );
  expect(market.labels).toEqual({
    assets: ['A', 'BRK-B', 'constructor'],
    columns: [
      { name: '__proto__', values: ['Energy', '', ''] },
      { name: 'region', values: ['NA', 'EU', ''] },
    ],
  });
  await refused(load('labels', lines('asset,sector', 'A,Energy', 'A,Banks')), 'line 3');
});

test('whenMissing tells how to get a file', () =>
  refused(load('labels', '', { assets: 'none.csv', whenMissing: 'Run the script.' }), 'none.csv', 'Run the script.'));

test.each([['index.csv'], ['SPY.csv']])('init takes %s beside assets and factors for the benchmark', async (name) => {
  const files = {
    'prices.csv': PRICES,
    'factors.csv': lines('date,M,S', '2021-03-15,100,50', '2021-03-16,101,51'),
    [name]: lines('Date,Close', '2021-03-15,100', '2021-03-16,101'),
    'sectors.csv': lines('asset,sector', 'A,Energy'),
    'history.csv': lines('date,tickers', '2021-03-01,"A,C"'),
  };
  expect((await describeFiles(Object.keys(files), folderWith(files))).data).toEqual({
    assets: 'prices.csv',
    factors: 'factors.csv',
    benchmark: name,
    labels: 'sectors.csv',
    membership: 'history.csv',
  });
});
