import { describe, expect, test } from 'vitest';
import { lines, read, readFiles, refused } from './files.ts';

const PANEL = {
  dates: ['2021-03-15', '2021-03-16'],
  names: ['AAA', 'BBB'],
  rows: [
    [1.5, 20],
    [1.6, 21],
  ],
  values: 'prices',
};
const BODY = ['2021-03-15,1.5,20', '2021-03-16,1.6,21'];

describe('one panel in many layouts', () => {
  test.each(
    Object.entries({
      'export details and a total': lines(
        'Prices',
        'From,2021-03-15',
        'To,2021-03-16',
        'Rows,2',
        '',
        'Date,AAA,BBB',
        ...BODY,
        'Total,3.1,41',
      ),
      'groups above and units below': lines(',Stocks,', 'Date,AAA,BBB', ',USD,USD', ...BODY),
      'no heading for the dates': lines(',AAA,BBB', ...BODY),
      'row numbers from pandas': lines(',Date,AAA,BBB', `7,${BODY[0]}`, `9,${BODY[1]}`),
      "R's short header": lines('"AAA" "BBB"', '"2021-03-15" 1.5 20', '"2021-03-16" 1.6 21'),
      'dates last, beside remarks': lines(
        'AAA,Remark,BBB,Date',
        '1.5,ok,20,2021-03-15',
        '1.6,"two\nlines",21,2021-03-16',
      ),
      'calendar helpers': lines('Date,Year,AAA,BBB', '2021-03-15,2021,1.5,20', '2021-03-16,2021,1.6,21'),
      'two downloads joined': lines('Date,AAA,BBB', BODY[0], 'Date,AAA,BBB', ...BODY),
      'a Markdown table': lines(
        '| Date | AAA | BBB |',
        '|---|---|---|',
        '| 2021-03-15 | 1.5 | 20 |',
        '| 2021-03-16 | 1.6 | 21 |',
      ),
      'fields over tickers': lines(
        'Price,Adj Close,Adj Close,Close,Close',
        'Ticker,AAA,BBB,AAA,BBB',
        'Date,,,,',
        ...BODY.map((row) => `${row},9,9`),
      ),
      'merged tickers over fields': lines(
        ',AAA,,BBB,',
        ',Open,Close,Open,Close',
        '2021-03-15,9,1.5,9,20',
        '2021-03-16,9,1.6,9,21',
      ),
      'fields within headings': lines(
        'Index,AAA.Close,AAA.Adj.Close,BBB.Close,BBB.Adj.Close',
        '2021-03-15,9,1.5,9,20',
        '2021-03-16,9,1.6,9,21',
      ),
      'long, in any order': lines(
        'ADJ_CLOSE,Close,SYMBOL,DATE',
        '21,9,BBB,2021-03-16',
        '1.5,9,AAA,2021-03-15',
        '1.6,9,AAA,2021-03-16',
        '20,9,BBB,2021-03-15',
      ),
      'long, with unknown headings': lines(
        'Tag,Aktie,Stand',
        '2021-03-15,AAA,1.5',
        '2021-03-15,BBB,20',
        '2021-03-16,AAA,1.6',
        '2021-03-16,BBB,21',
      ),
    }),
  )('%s', async (_, text) => expect(await read(text)).toMatchObject(PANEL));

  test('a folder of files from different vendors', async () => {
    const files = {
      'prices/BBB Historical Data.csv': lines(
        '"Date","Price","Open","Vol.","Change %"',
        '"03/16/2021","21","9","1.1K","5.00%"',
        '"03/15/2021","20","9","","0.10%"',
      ),
      'prices/AAA.csv': lines('Date, Close/Last, Volume', '03/16/2021, $1.6, 100', '03/15/2021, $1.5, 100'),
      'prices/README.txt': 'Where these came from',
      'prices/GONE.csv': lines('Date,Open,Close'),
      'prices/.DS_Store': '\0',
    };
    const result = await readFiles(files, { path: 'prices' });
    expect(result).toMatchObject(PANEL);
    expect(result.said).toContain('GONE.csv: left out');
    expect(result.said).toMatch(/AAA.csv: took the column "Close\/Last"/);
  });

  test('a list of files that each hold some dates', async () => {
    const files = { 'a.csv': lines('date,AAA,BBB', BODY[0]), 'b.csv': lines('date,BBB,AAA', '2021-03-16,21,1.6') };
    expect(await readFiles(files, { path: ['a.csv', 'b.csv'] })).toMatchObject(PANEL);
    await refused(
      readFiles({ ...files, 'b.csv': lines('date,AAA', '2021-03-15,1.7') }, { path: ['a.csv', 'b.csv'] }),
      'b.csv',
      'AAA',
      '2021-03-15',
    );
  });

  test('a short file takes its order of day and month from the others', async () => {
    const files = {
      'p/A.csv': lines('Date,Close', '01/03/2021,5', '02/03/2021,6'),
      'p/B.csv': lines('Date,Close', '02/03/2021,7', '15/03/2021,8'),
    };
    expect((await readFiles(files, { path: 'p' })).dates).toEqual(['2021-03-01', '2021-03-02', '2021-03-15']);
  });
});

describe('choosing columns', () => {
  const quotes = lines('Date,Open,Close,Adj Close,Volume', '2021-03-15,1,2,3,400', '2021-03-16,5,6,7,800');

  test('the adjusted close wins, and field overrides', async () => {
    expect(await read(quotes)).toMatchObject({
      names: ['file'],
      rows: [[3], [7]],
      said: 'file.csv: took the column "Adj Close".',
    });
    expect((await read(quotes, { field: 'open' })).rows).toEqual([[1], [5]]);
    await refused(read(quotes, { field: 'Clse' }), 'Did you mean "Close"');
  });

  test('tickers that are also words stay tickers', async () => {
    const names = ['LOW', 'NAV', 'ID', 'RF', 'DAY', 'X'];
    const text = lines(`date,${names}`, '2021-03-15,1.5,2.5,3.5,4.5,5.5,6.5', '2021-03-16,1.6,2.6,3.6,4.6,5.6,6.6');
    expect((await read(text)).names).toEqual(names);
    expect((await read(lines('date,ticker,price', '2021-03-15,NA,1', '2021-03-16,NA,2'))).names).toEqual(['NA']);
    expect((await read(lines('date,7203,6758', ...BODY))).names).toEqual(['7203', '6758']);
    const mixed = lines('date,code,price', '2021-03-15,7203,1', '2021-03-15,BRK.B,2');
    expect((await read(mixed)).names).toEqual(['7203', 'BRK.B']);
  });

  test('quotes under unknown headings are not taken for four assets', async () => {
    const rows = Array.from(
      { length: 25 },
      (_, day) => `2021-03-${day + 1},${50.5 + (day % 2)},52.5,49.5,${51.5 - (day % 2)}`,
    );
    const text = lines('Ngày,Mở cửa,Cao,Thấp,Đóng cửa', ...rows);
    await refused(read(text), 'data.assets.field=');
    expect((await read(text, { field: 'Đóng cửa' })).rows.slice(0, 2)).toEqual([[51.5], [50.5]]);
  });

  test('one name in two encodings is one series, and in two cases a warning', async () => {
    const rows = ['2021-03-15,É,1', '2021-03-16,E\u0301,2', '2021-03-15,AB,3', '2021-03-16,ab,4'];
    const { names, notes } = await read(lines('date,ticker,price', ...rows));
    expect(names).toEqual(['AB', 'ab', 'É']);
    expect(notes.at(-1)).toMatchObject({ level: 'warning', details: ['"AB" and "ab"'] });
  });

  test('columns picks and orders, and spares the rest from being read', async () => {
    const text = lines(
      'date,AAA,BBB,CCC',
      '2021-03-15,1.5,2.5,3.5',
      '2021-03-16,4.5,oops,6.5',
      '2021-03-17,7.5,8.5,9.5',
    );
    expect(await read(text, { columns: ['CCC', 'AAA'] })).toMatchObject({
      names: ['CCC', 'AAA'],
      rows: [
        [3.5, 1.5],
        [6.5, 4.5],
        [9.5, 7.5],
      ],
    });
    await refused(read(text, { columns: ['AAB'] }), 'Did you mean "AAA"');
  });
});

describe('publishers', () => {
  const french = lines(
    'This file was created for a test.',
    'Missing data are indicated by -99.99 or -999.',
    '',
    '  Monthly',
    ',Mkt-RF,SMB  ,RF',
    '202101,   1.10, -99.99,   0.01',
    '202102,  -2.20,   0.50,   0.02',
    '',
    ' Annual Factors: January-December ',
    ',Mkt-RF,SMB,RF',
    '  2021,  9.00,  9.00,  0.90',
    '',
    'Copyright',
  );

  test("French's first table is in per cent, with RF apart", async () => {
    expect(await read(french, { role: 'factors' })).toMatchObject({
      dates: ['2021-01-31', '2021-02-28'],
      names: ['Mkt-RF', 'SMB'],
      rows: [
        [1.1, Number.NaN],
        [-2.2, 0.5],
      ],
      values: 'percent',
    });
    expect(await read(french, { role: 'riskFree' })).toMatchObject({
      names: ['RF'],
      rows: [[0.01], [0.02]],
      values: 'percent',
    });
    expect((await read(french.replaceAll(',', ' '), { role: 'factors' })).rows).toEqual([
      [1.1, Number.NaN],
      [-2.2, 0.5],
    ]);
  });

  test('commas in a preamble make no headings', async () => {
    const text = lines(
      'This file was created from size, value, profit, and past returns.',
      '',
      ',Mom',
      '20210315,1.5',
      '20210316,-1.6',
    );
    expect(await read(text)).toMatchObject({ names: ['Mom'], values: 'percent' });
  });

  test('a ticker that yfinance failed to fetch does not decide the field', async () => {
    const text = lines(
      'Price,Adj Close,Close,Close',
      'Ticker,GONE,AAA,GONE',
      'Date,,,',
      '2021-03-15,,1.5,',
      '2021-03-16,,1.6,',
    );
    expect((await read(text)).rows).toEqual([
      [1.5, Number.NaN],
      [1.6, Number.NaN],
    ]);
  });

  test('compact dates alone do not make a file per cent', async () => {
    expect((await read(lines(',AAA', '20210315,1.5', '20210316,1.6'))).values).toBe('prices');
  });

  test("FRED's numbers are yields as a risk-free rate, and only there", async () => {
    const fred = lines('DATE,DGS3MO', '2021-03-15,1.5', '2021-03-16,.', '2021-03-17,1.6');
    expect(await read(fred, { role: 'riskFree' })).toMatchObject({
      values: 'yield',
      rows: [[1.5], [Number.NaN], [1.6]],
    });
    expect(
      (await read(lines('observation_date,SP500', '2021-03-15,3900.5', '2021-03-16,'), { role: 'factors' })).values,
    ).toBe('prices');
  });

  test('CRSP is read by PERMNO and RET, with its codes as missing', async () => {
    const crsp = lines(
      'PERMNO,date,TICKER,PRC,RET',
      '10001,20210315,OLD,-5.5,C',
      '10001,20210316,NEW,6.05,0.1',
      '10002,20210315,OLD,8,-66.0',
      '10002,20210316,OLD,8,-0.02',
    );
    expect(await read(crsp)).toMatchObject({
      names: ['10001', '10002'],
      values: 'returns',
      rows: [
        [Number.NaN, Number.NaN],
        [0.1, -0.02],
      ],
    });
    expect((await read(crsp, { field: 'PRC' })).rows).toEqual([
      [5.5, 8],
      [6.05, 8],
    ]);
  });
});

describe('faults', () => {
  const more = (...rows) => lines('date,AAA,BBB', ...BODY, ...rows);
  test.each([
    ['text in a price', more('2021-03-17,1.7,see note'), ['file.csv', 'line 4', 'BBB', 'see note']],
    ['two prices on a day', more('2021-03-15,1.7,20'), ['line 4', 'AAA', '2021-03-15']],
    ['two times on a day', more('2021-03-16 16:00,1.7,20'), ['2021-03-16']],
    ['a repeated name', lines('date,AAA,AAA', ...BODY), ['"AAA"']],
    ['no headings', lines(...BODY), ['no headings']],
    ['numbers under no heading', lines('date,,BBB', ...BODY), ['column 2']],
    ['an unquoted comma', more('2021-03-17,1,700.5,22'), ['line 4', 'quotation marks']],
    ['a row without its date', more(',1.7,22', '2021-03-18,1.8,23'), ['line 4', 'date is missing']],
    ['a second table', more('date,CCC,DDD', '2021-03-17,1,2'), ['line 4', 'second table']],
    ['an open quotation mark', more('2021-03-17,"1.7,22', '2021-03-18,1.8,23'), ['line 4', 'quotation mark']],
    [
      'other dates in between',
      lines('date,AAA,updated,BBB', '2021-03-15,1,2021-03-15,2', '2021-03-16,1,2021-03-17,2'),
      ['line 3', 'column 3'],
    ],
    ['no dates', lines('AAA,BBB', '1.5,2.5', '1.6,2.6'), ['no column of dates']],
    ['a volume among series', lines('date,AAA,Volume', ...BODY), ['"Volume"', 'data.assets.columns=']],
    ['headings alone', lines('date,AAA'), ['no rows of numbers']],
    ['no known field', lines('date,ticker,bid,ask', '2021-03-15,A,1,2', '2021-03-16,A,1,2'), ['data.assets.field=']],
  ])('%s', (_, text, words) => refused(read(text), ...words));

  test('a column of text that turns to numbers far down is not dropped', async () => {
    const days = Array.from({ length: 300 }, (_, day) => new Date(Date.UTC(2020, 0, day + 1)).toJSON().slice(0, 10));
    await refused(
      read(lines('date,AAA,BBB', ...days.map((date, day) => `${date},1.5,${day < 299 ? 'unlisted' : 2}`))),
      'BBB',
      'unlisted',
    );
  });

  test('a short row is read with a warning', async () => {
    const { rows, notes } = await read(more('2021-03-17,1.7'));
    expect(rows[2]).toEqual([1.7, Number.NaN]);
    expect(notes).toMatchObject([{ level: 'warning', kind: 'short-rows', details: ['line 4'] }]);
  });
});
