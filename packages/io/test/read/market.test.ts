import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { describeFiles, loadMarket } from '../../src/read/index.ts';
import { folderWith, lines, refused } from './files.ts';

const load = (files, data) => loadMarket({ riskFree: 0, ...data }, folderWith(files));
const PRICES = ['2021-03-15,100,50', '2021-03-16,110,50', '2021-03-17,99,60'];
const FRENCH = lines(',Mkt-RF,SMB,RF', '20210316,1.00,-0.50,0.010', '20210317,-2.00,0.25,0.020');
const close = (values) => values.map((value) => expect.closeTo(value, 14));

describe('loadMarket', () => {
  test('one French file gives the factors and the risk-free rate, and is fingerprinted once', async () => {
    const files = { 'p.csv': lines('date,A,B', ...PRICES), 'ff.csv': FRENCH };
    const { market, inputs } = await load(files, { assets: 'p.csv', factors: 'ff.csv', riskFree: 'ff.csv' });
    expect([...market.assets.returns]).toEqual(close([0.1, 0, -0.1, 0.2]));
    expect([...market.factors.returns]).toEqual(close([0.01, -0.005, -0.02, 0.0025]));
    expect([...market.riskFree]).toEqual(close([0.0001, 0.0002]));
    expect(inputs).toEqual(
      Object.entries(files).map(([path, text]) => ({ path, sha256: createHash('sha256').update(text).digest('hex') })),
    );
  });

  test('factors that are prices put the risk-free rate into alpha, which is said', async () => {
    const files = { 'p.csv': lines('date,A,B', ...PRICES), 'ff.csv': FRENCH };
    const warns = async (data) =>
      (await load(files, { assets: 'p.csv', ...data })).notes.some(({ kind }) => kind === 'alpha');
    expect(await warns({ factors: 'p.csv', riskFree: 0.05 })).toBe(true);
    expect(await warns({ factors: 'p.csv' })).toBe(false);
    expect(await warns({ factors: 'ff.csv', riskFree: 0.05 })).toBe(false);
  });

  test('newest-first rows, zoned dates and a late listing change nothing else', async () => {
    const rows = PRICES.map(
      (row, index) => `${row.replace(',', ' 00:00:00+09:00,')},${index === 2 ? 7 : ''}`,
    ).reverse();
    const { market } = await load(
      { 'p.csv': lines('date,A,B,LATE', ...rows), 'ff.csv': FRENCH },
      { assets: 'p.csv', factors: 'ff.csv' },
    );
    expect(market.assets.dates).toEqual(['2021-03-16', '2021-03-17']);
    expect([...market.assets.returns]).toEqual([...close([0.1, 0]), Number.NaN, ...close([-0.1, 0.2]), Number.NaN]);
  });

  test('membership has open ends and several spells', async () => {
    const members = lines('Ticker;Start date;End date', 'A;15.03.2021;16.03.2021', 'A;01.04.2021;', 'B;;present');
    const { market, inputs } = await load(
      { 'p.csv': lines('date,A,B', ...PRICES), 'm.csv': members },
      { assets: 'p.csv', membership: 'm.csv' },
    );
    expect(market.membership).toEqual([
      { asset: 'A', from: '2021-03-15', to: '2021-03-16' },
      { asset: 'A', from: '2021-04-01' },
      { asset: 'B' },
    ]);
    expect(inputs.map(({ path }) => path)).toEqual(['p.csv', 'm.csv']);
  });

  test('membership with a bad date or no headings is refused', async () => {
    const withMembers = (text) =>
      load({ 'p.csv': lines('date,A,B', ...PRICES), 'm.csv': text }, { assets: 'p.csv', membership: 'm.csv' });
    await refused(withMembers(lines('asset,from,to', 'A,soon,')), 'm.csv', 'line 2', 'soon');
    await refused(withMembers(lines('A,2021-03-15,')), 'asset, from and to');
  });
});

describe('describeFiles', () => {
  const propose = (files) => describeFiles(Object.keys(files), folderWith(files));
  const prices = lines('date,A,B', ...PRICES);

  test('tells the files apart by content, in any order', async () => {
    const files = {
      'a.csv': lines('observation_date,DTB3', '2021-03-15,1.5', '2021-03-16,1.6'),
      'b.csv': FRENCH,
      'c.csv': lines('asset,from,to', 'A,2021-03-15,'),
      'd.csv': prices,
    };
    expect(await propose(files)).toEqual({
      data: { assets: 'd.csv', factors: 'b.csv', riskFree: 'a.csv', membership: 'c.csv' },
      findings: [
        'a.csv is data.riskFree: 1 series (DTB3), 2 daily rows from 2021-03-15 to 2021-03-16, yields in per cent a year.',
        'b.csv is data.factors: 2 series (Mkt-RF, SMB), 2 daily rows from 2021-03-16 to 2021-03-17, returns in per cent.',
        'c.csv is data.membership: when each asset is a member.',
        'd.csv is data.assets: 2 series (A, B), 3 daily rows from 2021-03-15 to 2021-03-17, prices.',
      ],
      remarks: [],
    });
    expect((await propose({ 'p.csv': prices, 'ff.csv': FRENCH })).data.riskFree).toBe('ff.csv');
  });

  test('files of one ticker each are all assets', async () => {
    const quotes = lines('Date,Open,Close', ...PRICES);
    expect((await propose({ 'A.csv': quotes, 'B.csv': quotes })).data).toEqual({ assets: ['A.csv', 'B.csv'] });
  });

  test.each([
    ['returns', 0.01],
    ['percent', 1.5],
  ])('proposes %s with a remark', async (values, size) => {
    const { data, remarks } = await propose({
      'x.csv': lines('date,M', `2021-03-16,${size}`, `2021-03-17,-${size}`),
      'p.csv': prices,
    });
    expect(data).toEqual({ assets: 'p.csv', factors: { path: 'x.csv', values } });
    expect(remarks.join()).toMatch(/Check that/);
  });

  test('an open question becomes a remark', async () => {
    const { data, remarks } = await propose({ 'p.csv': lines('date,A', '01/02/2021,1', '01/03/2021,2') });
    expect(data).toEqual({ assets: 'p.csv' });
    expect(remarks.join()).toContain('dateFormat');
  });
});
