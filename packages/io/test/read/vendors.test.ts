import { describe, expect, test } from 'vitest';
import { lines, read, readFiles, refused, workbook } from './files.ts';

const NONE = Number.NaN;
const DATES = ['2021-03-15', '2021-03-16', '2021-03-17'];
const PANEL = {
  dates: DATES,
  names: ['AAA', 'BBB'],
  rows: [
    [1.5, NONE],
    [1.6, 21],
    [1.7, 22],
  ],
  values: 'prices',
};
const near = (rows) => rows.map((row) => row.map((value) => (Number.isNaN(value) ? value : expect.closeTo(value, 12))));

describe('dates that do not run down one column', () => {
  test.each(
    Object.entries({
      across: lines(`ticker,${DATES}`, 'AAA,1.5,1.6,1.7', 'BBB,,21,22'),
      "across, as pandas' transpose": lines(`,${DATES.toReversed()}`, 'BBB,22,21,NaN', 'AAA,1.7,1.6,1.5'),
      'across, after static columns and a failed request': lines(
        'Request of 2021-04-01',
        `Name,Code,Base date,SIC,${DATES}`,
        'AAA,X1,1990-01-01,3571,1.5,1.6,1.7',
        '#ERROR,,,,$$ER: E100',
        'BBB,X2,1985-06-03,2834,NA,21,22',
      ),
      'a column of dates for each series': lines(
        'Date,AAA,Date.1,BBB',
        '2021-03-15,1.5,2021-03-16,21',
        '2021-03-16,1.6,2021-03-17,22',
        '2021-03-17,1.7,,',
      ),
      'tickers over their dates, with spacers and fields': lines(
        'AAA,,,,BBB,,',
        'Date,PX_VOLUME,PX_LAST,,Date,PX_VOLUME,PX_LAST',
        '3/15/2021,900,1.5,,3/16/2021,900,21',
        '3/16/2021,900,1.6,,3/17/2021,900,22',
        '3/17/2021,900,1.7,,,,',
      ),
      'tickers over their dates, and the first ends first': lines(
        'BBB,,AAA,',
        '2021-03-16,21,2021-03-15,1.5',
        '2021-03-17,22,2021-03-16,1.6',
        ',,2021-03-17,1.7',
      ),
      'tickers over their dates, with one field': lines(
        'AAA,,,BBB,',
        'Date,PX_LAST,,Date,PX_LAST',
        '2021-03-15,1.5,,2021-03-16,21',
        '2021-03-16,1.6,,2021-03-17,22',
        '2021-03-17,1.7,,,',
      ),
      "Bloomberg's spreadsheet builder": lines(
        'Start Date,3/15/2021',
        'End Date,',
        '',
        ',AAA,,BBB,',
        ',Last Price,Volume,Last Price,Volume',
        'Dates,PX_LAST,PX_VOLUME,PX_LAST,PX_VOLUME',
        '3/15/2021,1.5,900,#N/A N/A,#N/A N/A',
        '3/16/2021,1.6,900,21,900',
        '3/17/2021,1.7,900,22,900',
      ),
      'year, month and day': lines('Year,Month,Day,AAA,BBB', '2021,3,15,1.5,', '2021,3,16,1.6,21', '2021,3,17,1.7,22'),
    }),
  )('%s', async (_, text) => expect(await read(text, { columns: PANEL.names })).toMatchObject(PANEL));

  test('a fault in a table that runs across names its own line', () =>
    refused(read(lines(`ticker,${DATES}`, 'AAA,1,2,3', 'BBB,4,oops,6')), 'line 3', 'BBB', 'oops'));

  test('a row of start dates over an ordinary table does not turn it', async () => {
    const text = lines(
      'Start,1990-01-01,1991-01-01,1992-01-01',
      'date,A,B,C',
      '2021-03-15,1.5,2,3',
      '2021-03-16,1.6,2,3',
    );
    expect((await read(text)).names).toEqual(['A', 'B', 'C']);
  });

  test('years run across a sheet, after a sheet of notes', async () => {
    const sheets = {
      Notes: [['About']],
      RI: [
        ['NAME', 2019, 2020, 2021],
        ['AAA', 1.5, 1.6, 1.7],
      ],
    };
    expect((await read(workbook(sheets))).dates).toEqual(['2019-12-31', '2020-12-31', '2021-12-31']);
  });

  test.each([
    ['year,month', '2020,12', '2021,3'],
    ['Year,Month', '2020,Dec', '2021,Mar'],
    ['year,quarter', '2020,4', '2021,Q1'],
  ])('%s make the date', async (headings, ...rows) => {
    const result = await read(lines(`${headings},A`, ...rows.map((row) => `${row},1.5`)));
    expect(result).toMatchObject({ dates: ['2020-12-31', '2021-03-31'], names: ['A'] });
  });
});

describe('timestamps', () => {
  const weekdays = [1, 2, 3, 4, 5, 8, 9, 10, 11, 12].map((day) => Date.UTC(2021, 2, day));
  const days = weekdays.map((time) => new Date(time).toJSON().slice(0, 10));
  const stamped = (hours, spell) =>
    lines('date,A', ...weekdays.map((time, row) => `${spell(new Date(time + hours * 3_600_000))},${row + 1.5}`));
  const spellings = {
    iso: (date) => date.toJSON(),
    unix: (date) => +date / 1000,
    bare: (date) => date.toJSON().slice(0, 19),
  };

  test.each(Object.keys(spellings))(
    "Tokyo's midnights in UTC (%s) stop the run, and timeZone reads them",
    async (name) => {
      const text = stamped(-9, spellings[name]);
      await refused(read(text), '"data.assets.timeZone=Asia/Tokyo"');
      expect((await read(text, { timeZone: 'Asia/Tokyo' })).dates).toEqual(days);
      expect((await read(text, { timeZone: 'UTC' })).dates[0]).toBe('2021-02-28');
    },
  );

  test.each([5, 21])("New York's midnight or close, %d o'clock in UTC, keeps its day", async (hours) =>
    expect(await read(stamped(hours, spellings.iso))).toMatchObject({ dates: days, notes: [] }),
  );

  test('a time without a zone is local already', async () =>
    expect((await read(stamped(16, spellings.bare), { timeZone: 'Asia/Tokyo' })).dates).toEqual(days));

  test('an unknown zone is refused', () => refused(read(stamped(0, spellings.iso), { timeZone: 'Londn' }), 'Londn'));
});

describe('publishers', () => {
  test("Compustat's prices are adjusted for splits and dividends", async () => {
    const rows = ['20210315,AAA,1.5,30,1', '20210316,AAA,1,21,1', '20210317,AAA,1,20,1.05'];
    const text = lines('datadate,tic,ajexdi,prccd,trfd', ...rows);
    expect((await read(text)).rows).toEqual(near([[20], [21], [21]]));
    const { notes } = await read(lines('datadate,tic,prccd', '20210315,AAA,30', '20210316,AAA,21'));
    expect(notes).toContainEqual(expect.objectContaining({ severe: true, message: expect.stringContaining('ajexdi') }));
  });

  test("CRSP's delisting return is compounded with the last one, or stands in for it", async () => {
    const rows = [
      '1,20210315,0.01,',
      '1,20210316,-0.1,-0.5',
      '2,20210315,0.02,',
      '2,20210316,B,-0.3',
      '3,20210316,0.03,S',
    ];
    expect((await read(lines('PERMNO,date,RET,DLRET', ...rows))).rows).toEqual(
      near([
        [0.01, 0.02, NONE],
        [0.9 * 0.5 - 1, -0.3, 0.03],
      ]),
    );
  });

  test('the q-factors are in per cent, with R_F apart', async () => {
    const text = lines('year,month,R_F,R_MKT,R_ME', '2021,1,0.01,1.5,-2', '2021,2,0.02,-1,0.5');
    expect(await read(text, { role: 'factors' })).toMatchObject({ names: ['R_MKT', 'R_ME'], values: 'percent' });
    expect(await read(text, { role: 'riskFree' })).toMatchObject({ rows: [[0.01], [0.02]], values: 'percent' });
  });

  test.each([
    ['a title', ['  Average Value Weighted Returns -- Monthly', ',A,B']],
    ['the names', [',NoDur,Durbl']],
    ['the code', [',A,B']],
  ])("French's files without their preamble are known by %s", async (_, head) => {
    const text = lines(...head, '202101,1.5,-99.99', '202102,-2,3', '', '  Average Firm Size', ',A,B', '202101,9,9');
    expect(await read(text)).toMatchObject({
      rows: [
        [1.5, NONE],
        [-2, 3],
      ],
      values: 'percent',
    });
  });

  test("Binance's files have no headings, and count in milliseconds or microseconds", async () => {
    const candle = (day, close, unit) =>
      `${Date.parse(day) * unit},9,9,9,${close},1000.5,${(Date.parse(day) + 86_399_999) * unit},2000000000,7,1.5,2.5,0`;
    const files = {
      'p/BTCUSDT-1d-2024-12.csv': lines(candle('2024-12-30', 1.5, 1), candle('2024-12-31', 1.6, 1)),
      'p/BTCUSDT-1d-2025-01-01.csv': lines(candle('2025-01-01', 1.7, 1000)),
    };
    expect(await readFiles(files, { path: 'p' })).toMatchObject({
      names: ['BTCUSDT'],
      dates: ['2024-12-30', '2024-12-31', '2025-01-01'],
      rows: [[1.5], [1.6], [1.7]],
    });
  });

  test('of several rows of headings, any may be named', async () => {
    const rows = ['000001,2021-01,1.5,7.5', '000001,2021-02,1.6,8.5'];
    const text = lines(
      'Stkcd,Trdmnt,Mclsprc,Mopnprc',
      '证券代码,交易月份,月收盘价,月开盘价',
      '没有单位,没有单位,元/股,元/股',
      ...rows,
    );
    expect(await read(text)).toMatchObject({ names: ['000001'], rows: [[1.5], [1.6]] });
    for (const field of ['Mopnprc', '月开盘价']) expect((await read(text, { field })).rows).toEqual([[7.5], [8.5]]);
  });

  test('logarithmic returns are known by their name, and never taken for simple ones', async () => {
    const text = lines('date,ticker,log_return', '2021-03-15,A,0.01', '2021-03-16,A,-0.02');
    expect((await read(text)).values).toBe('log');
    await refused(read(text, { values: 'returns' }), 'log_return', '"data.assets.values=log"');
    const files = { 'log_returns.csv': lines('date,A', '2021-03-15,0.01') };
    await refused(readFiles(files, { path: 'log_returns.csv', values: 'returns' }), '"data.assets.values=log"');
  });

  test('a close serves where a series has no adjusted close at all', async () => {
    const rows = ['2021-03-15,A,,1.5', '2021-03-16,A,,1.6', '2021-03-15,B,20,30', '2021-03-16,B,,31'];
    const result = await read(lines('Date,Ticker,Adj Close,Close', ...rows));
    expect(result.rows).toEqual([
      [1.5, 20],
      [1.6, NONE],
    ]);
    expect(result.notes.at(-1)).toMatchObject({ severe: true, details: ['A'] });
  });

  test.each([
    ['Date,PX_VOLUME,PX_LAST', '900'],
    ['Date,Series,Close', 'EQ'],
    ['基準日,基準価額(円),基準価額（分配金再投資）(円)', '900'],
  ])('%s is one series, named by its file', async (headings, other) =>
    expect(await read(lines(headings, `2021-03-15,${other},1.5`))).toMatchObject({ names: ['file'], rows: [[1.5]] }),
  );

  test.each([['LOW,OPEN,AAA,VOL'], ['LOW,OPEN,NAV,AAA']])('%s are tickers', async (names) =>
    expect((await read(lines(`date,${names}`, '2021-03-15,1.5,2.5,3.5,4.5'))).names).toEqual(names.split(',')),
  );
});

describe("a source's keys", () => {
  const series = lines(
    'SYMBOL,SERIES,CLOSE,TIMESTAMP',
    'A,EQ,1.5,15-MAR-2021',
    'A,N2,990,15-MAR-2021',
    'A,EQ,1.6,16-MAR-2021',
  );

  test('where keeps rows, and is what two values for one day suggest', async () => {
    await refused(read(series), 'line 3', '"data.assets.where.SERIES=EQ"');
    expect((await read(series, { where: { SERIES: 'EQ' } })).rows).toEqual([[1.5], [1.6]]);
    await refused(read(series, { where: { SERIS: 'EQ' } }), 'Did you mean "SERIES"');
    await refused(read(series, { where: { SERIES: 'XX' } }), '"where" leaves nothing');
    const coded = lines('date,iid,A', '2021-03-15,01,1.5', '2021-03-15,02,9', '2021-03-16,03,1.6');
    expect(await read(coded, { where: { iid: ['1', 3] } })).toMatchObject({ names: ['A'], rows: [[1.5], [1.6]] });
  });

  test('dateColumn and assetColumn name columns that nobody foresaw', async () => {
    const text = lines('Listed,Stamp,Papier,Stand', '1999-01-04,44270,7,1.5', '1999-01-04,44271,7,1.6');
    expect(await read(text, { dateColumn: 'Stamp', assetColumn: 'Papier' })).toMatchObject({
      dates: DATES.slice(0, 2),
      names: ['7'],
      rows: [[1.5], [1.6]],
    });
    await refused(read(text, { dateColumn: 'Stmp' }), '"Stmp"', 'data.assets.dateColumn=');
  });

  test('missing takes numbers and words', async () => {
    const text = lines('date,A,B', '2021-03-15,1.5,halt', '2021-03-16,0.0,2.5', '2021-03-17,0,-1');
    await refused(read(text), '"data.assets.missing=halt"');
    expect((await read(text, { missing: [0, '-1', 'halt'] })).rows).toEqual([
      [1.5, NONE],
      [NONE, 2.5],
      [NONE, NONE],
    ]);
  });

  test('exclude takes files, series and patterns, and refuses a misspelt one', async () => {
    const wide = (...names) => lines(`date,${names}`, `2021-03-15,${names.map(() => 1.5)}`);
    const files = {
      'p/a.csv': wide('A', 'B', 'X.1', 'X.2'),
      'p/bad.csv': lines('date,C', '2021-03-15,1.5', '2021-03-16,?!'),
    };
    await refused(readFiles(files, { path: 'p' }), '"data.assets.exclude=bad.csv"');
    expect((await readFiles(files, { path: 'p', exclude: ['bad.csv', 'B', 'X.*'] })).names).toEqual(['A']);
    await refused(readFiles(files, { path: 'p', exclude: ['bad', 'X.3'] }), '"X.3"');
  });
});

describe('a folder', () => {
  const quotes = (...rows) => lines('Date,Symbol,Close', ...rows.map((row, day) => `2021-03-${day + 15},${row}`));

  test('symbols that follow each other in one file are one asset, unless the price says otherwise', async () => {
    const renamed = await readFiles({ 'p/x.csv': quotes('OLD,10', 'OLD,11', 'NEW,12', 'NEW,13') }, { path: 'p' });
    expect(renamed).toMatchObject({ names: ['NEW'], rows: [[10], [11], [12], [13]] });
    expect((await read(quotes('A,10', 'A,11', 'B,90', 'B,91'))).names).toEqual(['A', 'B']);
  });

  test('a file that holds no series is left out, but not one whose dates are miswritten', async () => {
    const files = { 'p/A.csv': quotes('A,10', 'A,11'), 'p/about.csv': lines('Symbol,Employees', 'A,120', 'B,80') };
    const { names, notes } = await readFiles(files, { path: 'p' });
    expect(names).toEqual(['A']);
    expect(notes).toContainEqual(
      expect.objectContaining({ level: 'warning', message: expect.stringContaining('about.csv') }),
    );
    await refused(readFiles({ ...files, 'p/B.csv': lines('Date,Close', 'Ides of March,1.5') }, { path: 'p' }), 'B.csv');
  });

  test('a file takes its decimal mark from the others, and keeps its place among them', async () => {
    const files = {
      'p/A.csv': lines('Date;Close', '2021-03-15;3,817'),
      'p/B.csv': lines('Date;Close', '2021-03-15;12,5'),
    };
    expect(await readFiles(files, { path: 'p' })).toMatchObject({ names: ['A', 'B'], rows: [[3.817, 12.5]] });
  });

  test('another column shows that points group thousands', async () => {
    const text = lines('Datum,Zuletzt,+/- %', '15.03.2021,"1.004","0,40%"', '16.03.2021,"998","-0,60%"');
    expect((await read(text)).rows).toEqual([[1004], [998]]);
  });
});
