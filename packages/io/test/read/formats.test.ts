import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { read, readFiles, refused, workbook, zip } from './files.ts';

const SHEET = [
  ['date', 'Nestlé'],
  [new Date('2021-03-15'), 1.5],
  [new Date('2021-03-16'), 1.6],
];
const PANEL = { dates: ['2021-03-15', '2021-03-16'], names: ['Nestlé'], rows: [[1.5], [1.6]] };
const saved = (bookType) =>
  write(utils.book_new(utils.aoa_to_sheet(SHEET, { UTC: true }), 'Prices'), { type: 'buffer', bookType });
/** Written by pandas: the same panel with its index in Tokyo's zone, zstd, and a group for each row. */
const PARQUET = readFileSync(new URL('tokyo.parquet', import.meta.url));

test.each(['xls', 'ods', 'xlsb', 'xlml'])('a workbook saved as %s', async (bookType) =>
  expect(await readFiles({ 'p.xls': saved(bookType) }, { path: 'p.xls' })).toMatchObject(PANEL),
);

test("a web page's table that is served as .xls", async () => {
  const rows = [
    ['date', 'Nestlé'],
    ['15/03/2021', '1,5'],
    ['16/03/2021', '1,6'],
  ];
  const page = `<html><table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table></html>`;
  expect(await readFiles({ 'p.xls': page }, { path: 'p.xls' })).toMatchObject(PANEL);
});

test("a web page's table of too many cells is refused before it is parsed", () =>
  refused(
    readFiles({ 'p.xls': `<table>${`<tr>${'<td>'.repeat(10_000)}\n`.repeat(1001)}` }, { path: 'p.xls' }),
    'the limit for a workbook',
  ));

test('Parquet keeps the days of the zone that pandas noted', async () =>
  expect(await read(PARQUET)).toMatchObject(PANEL));

describe('a workbook', () => {
  const FAR = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';

  test.each(
    Object.entries({
      'whose cells have no reference': workbook({ Prices: SHEET }, (xml) => xml.replace(/ r="\w+"/g, '')),
      'with a chart on a tab of its own': workbook({ Chart: [], Prices: SHEET }, (xml) =>
        xml
          .replace(/worksheet(" Target="worksheets\/sheet0)/, 'chartsheet$1')
          .replace('<worksheet><sheetData></sheetData></worksheet>', '<chartsheet/>'),
      ),
      'with a stray cell in the far corner': workbook({ Prices: SHEET }, (xml) => xml.replace('</sheetData>', FAR)),
    }),
  )('%s', async (_, content) => expect(await read(content)).toMatchObject(PANEL));

  test('that spans too many cells is refused, unless that sheet is not needed', async () => {
    const rows = Array.from({ length: 700 }, (_, row) => `<row r="${row + 1}"><c r="XFD${row + 1}"><v>1</v></c></row>`);
    const book = workbook({ Junk: [], Prices: SHEET }, (xml) =>
      xml.replace('<sheetData></', `<sheetData>${rows.join('')}</`),
    );
    expect(await read(book)).toMatchObject(PANEL);
    await refused(read(book, { sheet: 'Junk' }), 'the limit for a workbook');
  });

  test.each(['#DIV/0!', 'Err:502'])('in OpenDocument that stores %s as 0', async (error) => {
    const parts = unzipSync(saved('ods'));
    const content = strFromU8(parts['content.xml']).replace('"1.6"', '"0"').replace('>1.6<', `>${error}<`);
    expect((await read(zip({ ...parts, 'content.xml': content }))).rows).toEqual([[1.5], [Number.NaN]]);
  });

  test('in OpenDocument that repeats a value without end is refused', () => {
    const parts = unzipSync(saved('ods'));
    const content = strFromU8(parts['content.xml'])
      .replaceAll('<table:table-row', '<table:table-row table:number-rows-repeated="1000000"')
      .replaceAll('<table:table-cell', '<table:table-cell table:number-columns-repeated="1000"');
    return refused(read(zip({ ...parts, 'content.xml': content })), 'the limit for a workbook');
  });
});

test('a damaged workbook or Parquet file is read or refused', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const survives = fc.asyncProperty(fc.constantFrom(PARQUET, saved('xls')), edits, async (content, changes) => {
    const bytes = Buffer.from(content);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    const outcome = await read(bytes).catch((error) => error);
    expect(outcome instanceof Error ? outcome.stack : 'read').toMatch(/^(InputError|read)/);
  });
  await fc.assert(survives, { seed: 6, numRuns: 100 });
});
