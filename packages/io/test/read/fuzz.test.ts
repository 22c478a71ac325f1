import { join } from 'node:path';
import { InputError } from '@robustfolio/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayKeyOf, numericStyleOf } from '../../src/read/cells/date-text.ts';
import { DayReader } from '../../src/read/cells/day-reader.ts';
import { kindOf, writtenNumber } from '../../src/read/cells/numbers.ts';
import { POINT, plainCells } from '../../src/read/cells/plain-numbers.ts';
import { describeFiles, loadMarket, readHoldings } from '../../src/read/index.ts';
import { folderWith, workbook } from './files.ts';

const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
const orInputError = (promise) =>
  promise.then(
    () => true,
    (error) => error instanceof InputError || Promise.reject(error),
  );

test('any text is a finite number, a missing one, or none', () => {
  const texts = fc.oneof(
    joined([..."0123456789.,-+()%$€ e'−１", '000', 'NA', 'e308', 'USD'], 10),
    fc.string({ unit: 'binary' }),
  );
  const holds = (text) => {
    const values = ['.', ','].map((mark) => writtenNumber(text, mark)?.value);
    expect(values.filter((value) => Math.abs(value) === Number.POSITIVE_INFINITY)).toEqual([]);
    const value = values[0] ?? values[1];
    expect(kindOf(text)).toBe(value === undefined ? 'text' : Number.isNaN(value) ? 'missing' : 'number');
  };
  fc.assert(fc.property(texts, holds), { seed: 11, numRuns: 3000 });
});

test('a line that the fast path takes gives what Number gives', () => {
  const cells = fc.array(joined([...'0123456789012345.-é', '99999999'], 5), { minLength: 3, maxLength: 3 });
  const agrees = (row) => {
    const values = new Float64Array(3);
    const isPlain = row.every((cell) => /^(-?(\d+\.?\d*|\.\d+))?$/.test(cell));
    expect(plainCells(`date,${row}`, ',', POINT, values)).toBe(isPlain);
    if (isPlain) expect([...values]).toEqual(row.map((cell) => (cell === '' ? Number.NaN : Number(cell))));
  };
  fc.assert(fc.property(cells, agrees), { seed: 12, numRuns: 3000 });
});

test('any text is a real day, a day whose order is open, or none', () => {
  const pieces = [
    '2021',
    '1999',
    '0000',
    '9999',
    '02',
    '3',
    '13',
    '29',
    '31',
    '-',
    '/',
    '.',
    ' ',
    'Feb',
    'марта',
    '年',
    'Q',
    'T',
    '23:59',
    '99:99',
    '+14:00',
    'Z',
    '000',
  ];
  const days = new DayReader(undefined, 'Asia/Tokyo');
  const holds = (text) => {
    for (const key of [dayKeyOf(text, numericStyleOf(text)), days.keyOf(text)]) {
      if (key !== undefined && !key.includes('/')) expect(new Date(key).toJSON().slice(0, 10)).toBe(key);
    }
  };
  const stamps = fc
    .tuple(fc.constantFrom('2021-03-01', '9999-12-31', '1000-01-01'), joined(pieces, 3))
    .map((both) => both.join(''));
  fc.assert(fc.property(fc.oneof(joined(pieces, 7), stamps), holds), { seed: 13, numRuns: 3000 });
});

const HEADINGS =
  `date Date ticker asset Close close ret DLRET prccd ajexdi year month from to added removed tickers action weight
  value shares price Volume RF SMB A B __proto__ constructor 2021-03-01 2021-03-02 2021-03-03`.split(/\s+/);
const COLUMNS = [
  (row) => `2021-03-${String(row + 1).padStart(2, '0')}`,
  (row) => `2021-03-${String(1 + (row >> 1)).padStart(2, '0')}`,
  (row) => new Date(Date.UTC(2021, 0, 3 + 7 * row, 23)).toJSON(),
  (row) => 202101 + row,
  (row) => 2001 + row,
  (row) => 1 + row,
  (row) => 10.5 + ((row * 7) % 5),
  (row) => (((row * 7) % 5) - 2) / 100,
  (row) => 'AB'[row % 2],
  (row) => ['A,B', 'Cash', 'Total', 'add'][row % 4],
  () => '',
];
const tables = fc
  .record({
    top: fc.array(fc.array(fc.constantFrom('', ...HEADINGS), { maxLength: 5 }), { maxLength: 2 }),
    columns: fc.array(fc.tuple(fc.constantFrom('', 'date', 'ticker', ...HEADINGS), fc.constantFrom(...COLUMNS)), {
      minLength: 1,
      maxLength: 5,
    }),
    length: fc.integer({ min: 0, max: 12 }),
    slips: fc.array(fc.tuple(fc.nat(60), fc.constantFrom('', 'x', '-99.99', '0', '1,5', '5%', '1e308', '9999-12-31')), {
      maxLength: 3,
    }),
    asWorkbook: fc.nat(9).map((draw) => draw === 5),
  })
  .map(({ top, columns, length, slips, asWorkbook }) => {
    const slipAt = new Map(slips);
    const body = Array.from({ length }, (_, row) =>
      columns.map(([, cell], column) => slipAt.get(5 * row + column) ?? cell(row)),
    );
    const rows = [...top, columns.map(([heading]) => heading), ...body];
    if (asWorkbook) return workbook({ Sheet: rows });
    return rows.map((row) => row.map((cell) => (String(cell).includes(',') ? `"${cell}"` : cell)).join()).join('\n');
  });
const keys = fc.record(
  {
    values: fc.constantFrom('returns', 'percent', 'log'),
    dateColumn: fc.constantFrom('date', 'year', 'A'),
    assetColumn: fc.constantFrom('ticker', 'date', 'A'),
    where: fc.constant({ ticker: 'A' }),
    exclude: fc.constantFrom('A', '*'),
    timeZone: fc.constant('Asia/Tokyo'),
  },
  { requiredKeys: [] },
);

test('any table, in any role, is read or refused', async () => {
  const prices = `date,A,B\n${[0, 1, 2, 3].map((row) => `${COLUMNS[0](row)},${10 + row},${20 - row}`).join('\n')}`;
  const survives = async (table, given) => {
    const folder = folderWith({ 'p.csv': prices, 'x.csv': table });
    const load = (role, source) => orInputError(loadMarket({ riskFree: 0, assets: 'p.csv', [role]: source }, folder));
    for (const role of ['assets', 'factors', 'riskFree', 'forecasts', 'volumes', 'membership', 'labels'])
      await load(role, 'x.csv');
    await load('assets', { path: 'x.csv', ...given });
    await orInputError(readHoldings(join(folder, 'x.csv'), { assets: ['A', 'B'] }));
    await orInputError(describeFiles(['x.csv'], folder));
  };
  await fc.assert(fc.asyncProperty(tables, keys, survives), { seed: 14, numRuns: 150 });
}, 60_000);
