import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parquetTable } from '../../src/read/files/parquet.ts';
import { allRows } from '../../src/read/files/table.ts';
import { read } from './files.ts';

const file = (name) => readFileSync(new URL(`parquet/${name}.parquet`, import.meta.url));
const cellsOf = async (name) => allRows(await parquetTable({ label: name, stem: name }, file(name)));
const PANEL = { dates: ['2021-03-15', '2021-03-16'], names: ['Nestlé'], rows: [[1.5], [1.6]] };

test.each(['zone-of-another-column', 'two-zones', 'ends-of-days', 'periods-and-times', 'polars-evenings'])(
  'the days are those of the frame: %s',
  async (name) => expect(await read(file(name))).toMatchObject(PANEL),
);

test('the cells themselves hold the local day, for the readers of lists', async () =>
  expect((await cellsOf('polars-evenings'))[1]).toEqual(['2021-03-15T21:00:00-04:00', 1.5]));

test('timeZone moves instants, whatever zone they were saved in', async () => {
  expect(await read(file('utc'), { timeZone: 'America/New_York' })).toMatchObject(PANEL);
  expect((await read(file('polars-evenings'), { timeZone: 'UTC' })).dates).toEqual(['2021-03-16', '2021-03-17']);
});

test("pandas' periods stand for their last day, and never for a number", async () =>
  expect((await cellsOf('periods')).slice(1)).toEqual([
    ['2021-03-12', '2021-03-12', '2021-03-14', '2021-03-31', '2021-03-31', '2021-12-31', 'period[h]'],
    ['2021-03-15', '2021-03-19', '2021-03-21', '2021-04-30', '2021-06-30', '2022-12-31', 'period[h]'],
  ]));

test('a code for missing values is found among 32-bit numbers', async () =>
  expect((await read(file('float32'), { missing: [-9.9] })).rows).toEqual([[1.5], [Number.NaN]]));

test('more columns than are read at a time keep their names', async () => {
  const numbers = Array.from({ length: 70 }, (_, index) => index + 1);
  expect(await read(file('wide'))).toMatchObject({
    names: numbers.map((number) => `S${number}`),
    rows: [numbers, numbers.map((number) => -number)],
  });
});

test('LZ4, with a column that is empty in one group of rows', async () =>
  expect((await read(file('lz4'))).rows).toEqual([
    [1.5, Number.NaN],
    [1.6, 2.5],
  ]));
