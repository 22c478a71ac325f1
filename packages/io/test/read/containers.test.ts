import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Grid } from '../../src/read/layouts/grid.ts';
import { lines, read, readFiles, refused, workbook, zip } from './files.ts';

const TEXT = lines('date,Nestlé €', '2021-03-15,1.5', '2021-03-16,1.6');
const PANEL = { dates: ['2021-03-15', '2021-03-16'], names: ['Nestlé €'], rows: [[1.5], [1.6]] };
const SHEET = [
  ['date', 'Nestlé €'],
  [new Date('2021-03-15'), 1.5],
  [new Date('2021-03-16T23:00Z'), '1,6'],
];

describe('bytes and text', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${TEXT}`,
      'UTF-16 without a mark': Buffer.from(TEXT, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(TEXT.replace('€', '\x80'), 'latin1'),
      "Excel's sep line": `sep=;\n${TEXT.replaceAll(',', ';')}`,
      'a zip with clutter': zip({ 'data/p.csv': TEXT, '__MACOSX/data/._p.csv': '\0', 'readme.txt': 'Hello' }),
      'a workbook after a sheet of notes': workbook({
        Notes: [
          ['Made by', 'me'],
          ['Version', 2],
        ],
        Prices: SHEET,
      }),
      'a workbook in a zip': zip({ 'p.xlsx': workbook({ Prices: SHEET }) }),
    }),
  )('%s', async (_, content) => expect(await read(content)).toMatchObject(PANEL));

  test('quoted cells, line ends and characters may straddle the blocks of a large file', async () => {
    const days = Array.from({ length: 9000 }, (_, day) => new Date(Date.UTC(1990, 0, day + 1)).toJSON().slice(0, 10));
    const text = [
      'date,note,A',
      ...days.map((date, day) => `${date},"€€€\r\n€ ""${'é'.repeat(day % 7)}""",${day}.5`),
    ].join('\r\n');
    for (const content of [text, Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
      expect(await read(content)).toMatchObject({ dates: days, rows: days.map((_, day) => [day + 0.5]) });
    }
  });

  test('sheet picks by name or number, and a choice made without it is a warning', async () => {
    const book = workbook({ Old: SHEET.with(1, [new Date('2021-03-15'), 9]), New: SHEET });
    expect(await read(book, { sheet: 'New' })).toMatchObject({ ...PANEL, notes: [] });
    expect(await read(book, { sheet: 2 })).toMatchObject(PANEL);
    expect(await read(book)).toMatchObject({ rows: [[9], [1.6]], notes: [{ level: 'warning', kind: 'sheet' }] });
    await refused(read(book, { sheet: 'Neww' }), 'Did you mean "New"');
  });
});

describe('a workbook as other programs write it', () => {
  test.each(['1', 'true'])('with dates that count from 1904: %s', async (word) => {
    const from1904 = (xml) =>
      xml
        .replace('<sheets>', `<workbookPr date1904="${word}"/><sheets>`)
        .replace(/(?<=s="1"><v>)[\d.]+/g, (serial) => serial - 1462);
    expect(await read(workbook({ Prices: SHEET }, from1904))).toMatchObject(PANEL);
    const eastAsian = (xml) => from1904(xml).replace('numFmtId="14"', 'numFmtId="31"');
    expect(await read(workbook({ Prices: SHEET }, eastAsian))).toMatchObject(PANEL);
  });

  test.each(['Asia/Tokyo', 'America/Los_Angeles'])('with ISO dates, read in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const times = ['2021-03-15T00:00:00', '2021-03-16T23:00:00'];
    const asIso = (xml) => xml.replace(/s="1"><v>[\d.]+/g, () => `t="d"><v>${times.shift()}`);
    expect(await read(workbook({ Prices: SHEET }, asIso))).toMatchObject(PANEL);
  });

  test('with a formula that was never calculated', async () => {
    const sheet = [...SHEET, [new Date('2021-03-17'), 1.7]];
    const { notes } = await read(workbook({ Prices: sheet }, (xml) => xml.replace('<v>1.7</v>', '<f>B3</f><v/>')));
    expect(notes).toContainEqual(expect.objectContaining({ level: 'warning', kind: 'formulas' }));
  });

  test('with 0 in place of every result, unless the workbook was calculated', async () => {
    const sheet = [...SHEET, [new Date('2021-03-17'), 1.7]];
    const zero = (xml) => xml.replace('<v>1.7</v>', '<f>B3</f><v>0</v>');
    const zeroed = (xml) => zero(xml).replace('</sheets>', '</sheets><calcPr calcId="124519" fullCalcOnLoad="1"/>');
    const withResult = (xml) => zeroed(xml).replace('<v>1.5</v>', '<f>3/2</f><v>1.5</v>');
    expect(await read(workbook({ Prices: sheet }, zeroed))).toMatchObject({
      rows: [[1.5], [1.6], [Number.NaN]],
      notes: [{ kind: 'formulas', severe: true }],
    });
    for (const edit of [zero, withResult])
      expect(await read(workbook({ Prices: sheet }, edit))).toMatchObject({ rows: [[1.5], [1.6], [0]], notes: [] });
  });
});

describe('refusals', () => {
  test.each([
    ['an empty file', '', 'no rows of numbers'],
    ['a web page', '<!DOCTYPE html><html></html>', 'web page'],
    ['a cut .xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'cut short'],
    ['a cut Parquet file', 'PAR1 and no more', 'cut short'],
    ['binary data', Buffer.from([1, 2, 0, 0, 3]), 'not a text file'],
    ['a cut gzip', gzipSync(TEXT).subarray(0, 40), 'cut short'],
    ['a cut zip', zip({ 'p.csv': TEXT }).subarray(0, 60), 'cut short'],
    ['a zip in a zip', zip({ 'p.zip': zip({ 'p.csv': TEXT }) }), 'within an archive'],
    ['a gzip in a gzip', gzipSync(gzipSync(TEXT)), 'within an archive'],
  ])('%s', (_, content, word) => refused(read(content), 'file.csv', word));

  test('a zip in which one digit has changed', () => {
    const stored = Buffer.from(zipSync({ 'p.csv': Buffer.from(TEXT) }, { level: 0 }));
    stored.write('1.9', stored.indexOf('1.6'));
    return refused(read(stored), 'checksum');
  });

  test('a wrong path suggests the right one', () =>
    refused(readFiles({ 'prices.csv': TEXT }, { path: 'price.csv' }), 'Did you mean "prices.csv"'));

  test('archives that unpack without end', async () => {
    const endless = Buffer.from(TEXT + `${' '.repeat(999)}\n`.repeat(20_000));
    await refused(read(gzipSync(endless)), '250 times its size');
    await refused(read(zip({ 'p.csv': endless })), '250 times its size');
  });

  test('a line without end', () => refused(read('x'.repeat(9 * 2 ** 20)), 'a line of over'));

  test('a row of too many cells', () => refused(read(`date${','.repeat(1_000_000)}\n`), '1,000,000 cells'));

  test('too many series', () => {
    const grid = new Grid('file.csv');
    expect(() => {
      for (let name = 0; name <= 200_000; name++) grid.column(`S${name}`);
    }).toThrow(/file.csv is too large/);
  });
});
