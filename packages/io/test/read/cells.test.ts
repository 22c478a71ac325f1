import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayKeyOf, numericStyleOf } from '../../src/read/cells/date-text.ts';
import { writtenNumber } from '../../src/read/cells/numbers.ts';
import { POINT, plainNumber } from '../../src/read/cells/plain-numbers.ts';
import { lines, read, refused } from './files.ts';

describe('numbers', () => {
  test.each([
    ['1,234.5', '.', 1234.5],
    ['1.234,5', ',', 1234.5],
    ['1\u202f234,5', ',', 1234.5],
    ["1'234.50", '.', 1234.5],
    ['12,34,567.8', '.', 1234567.8],
    ['$ 12.5', '.', 12.5],
    ['-$12.5', '.', -12.5],
    ['12,5 €', ',', 12.5],
    ['US$3', '.', 3],
    ['CHF 7.25', '.', 7.25],
    ['($0.50)', '.', -0.5],
    ['−0.5', '.', -0.5],
    ['+.5', '.', 0.5],
    ['0.5-', '.', -0.5],
    ['1.5E-3', '.', 0.0015],
    ['1,5e+2', ',', 150],
    ['１２．５', '.', 12.5],
    ['="12.5"', '.', 12.5],
    ['-1.5 %', '.', -1.5],
  ])('%s under "%s" is %d', (text, mark, value) => expect(writtenNumber(text, mark).value).toBe(value));

  test.each(['', ' ', 'NA', 'n/a', 'NaN', 'null', 'None', '-', '.', '#N/A', '#N/A N/A', '#DIV/0!', '<NA>', '$ -'])(
    '"%s" is missing',
    (text) => expect(writtenNumber(text, '.').value).toBeNaN(),
  );

  test.each([
    '1.2M',
    '12 abc',
    'about 3',
    '1,23.5',
    '0,123.5',
    '1.2.3',
    '0x10',
    'Infinity',
    '1e999',
    '1-2',
    '--1',
    '#####',
    'e5',
  ])('"%s" is no number', (text) => expect(writtenNumber(text, '.')).toBeUndefined());

  test('the fast path gives the same double as Number', () => {
    const digits = fc.stringMatching(/^-?\d{1,12}(\.\d{0,12})?$/);
    fc.assert(
      fc.property(digits, (text) => Object.is(plainNumber(`,${text},`, 1, text.length + 1, POINT), Number(text))),
      { seed: 1, numRuns: 3000 },
    );
  });

  const column = (delimiter, ...cells) =>
    lines(`date${delimiter}A`, ...cells.map((cell, day) => `2021-03-0${day + 1}${delimiter}${cell}`));

  test('the last number of a file may settle the decimal mark', async () => {
    expect((await read(column(';', '1.234', '1.240', '999,5'))).rows).toEqual([[1234], [1240], [999.5]]);
    expect((await read(column(';', '1.234', '1.240', '999.5'))).rows).toEqual([[1.234], [1.24], [999.5]]);
    expect((await read(column(',', '"1,234"', '"1,240,000"'))).rows).toEqual([[1234], [1240000]]);
  });

  test('a mark that nothing settles is asked for', async () => {
    await refused(read(column(';', '1,234', '1,240')), 'file.csv', '1,240', 'decimal');
    await refused(read(column('\t', '1.234', '987')), 'decimal');
    expect((await read(column(';', '1,234', '1,240'), { decimal: ',' })).rows).toEqual([[1.234], [1.24]]);
    expect((await read(column(',', '1.234', '987'))).rows).toEqual([[1.234], [987]]);
  });

  test('two marks in one file are refused', () =>
    refused(read(column(';', '12.5', '12.6', '12,7')), 'line 4', '"12,7"'));

  test('per cent signs say what the numbers are', async () => {
    const text = column(',', '1.5%', '0', '-2%');
    expect(await read(text)).toMatchObject({ values: 'percent', rows: [[1.5], [0], [-2]] });
    expect((await read(text, { values: 'returns' })).values).toBe('percent');
    await refused(read(text, { values: 'prices' }), 'values');
    await refused(read(column(',', '1.5%', '0.02')), 'some numbers only');
  });
});

describe('dates', () => {
  test.each([
    '2021-03-04',
    '2021/3/4',
    '2021.03.04',
    '20210304',
    '2021-03-04T23:30:00-08:00',
    '2021-03-04 00:00:00+09:00',
    '4 Mar 2021',
    '04-Mar-21',
    '04MAR2021',
    'March 4th, 2021',
    'Thu, Mar 04, 2021',
    '4. März 2021',
    '2021-Mar-04',
    '2021年3月4日',
    '2021-03-04,四',
    '110/03/04',
    '44259',
    '44259.75',
    '1614859200',
    '1614859200000',
    'Mar 4, 2021 4:00 PM',
  ])('%s is 4 March 2021', (text) => expect(dayKeyOf(text, numericStyleOf(text))).toBe('2021-03-04'));

  test.each(['202002', '2020-02', '2020M02', '02/2020', 'Feb 2020', 'Feb-20'])(
    '%s is the end of February 2020',
    (text) => expect(dayKeyOf(text, numericStyleOf(text))).toBe('2020-02-29'),
  );

  test.each(['2021-02-29', '13/13/2021', '12 Jan', 'Total', '44259', 'Mayhem 2021', '1.5'])('%s is no date', (text) =>
    expect(dayKeyOf(text)).toBeUndefined(),
  );

  const dated = (...dates) => lines('date,A', ...dates.map((date, row) => `${date},${10.5 + row}`));

  test('one field above 12 settles the whole column', async () => {
    expect((await read(dated('01/02/2021', '02/02/2021', '13/02/2021'))).dates).toEqual([
      '2021-02-01',
      '2021-02-02',
      '2021-02-13',
    ]);
    expect((await read(dated('1/2/62', '1/13/62'))).dates).toEqual(['1962-01-02', '1962-01-13']);
  });

  test('otherwise dateFormat is asked for, and obeyed', async () => {
    const text = dated('01/02/2021', '01/03/2021', '01/04/2021');
    await refused(read(text), 'file.csv', 'dateFormat');
    expect((await read(text, { dateFormat: 'mdy' })).dates[2]).toBe('2021-01-04');
    expect((await read(text, { dateFormat: 'dmy' })).dates[2]).toBe('2021-04-01');
    await refused(read(dated('12/02/2021', '13/02/2021'), { dateFormat: 'mdy' }), '13/2/2021', 'dateFormat');
  });

  test('first days of months over a new year need no dateFormat', async () => {
    const { dates, said } = await read(dated('01/01/2021', '12/01/2020', '11/01/2020'));
    expect(dates).toEqual(['2020-11-01', '2020-12-01', '2021-01-01']);
    expect(said).toContain('month first');
  });

  test('columns that contradict themselves are refused', async () => {
    await refused(read(dated('13/01/2021', '01/14/2021')), '13/1/2021', '1/14/2021');
    await refused(read(dated('2021-11-01', '2021-12-01', '13/01/2021', '14/01/2021')), 'swapped');
    await refused(read(dated('21/01/25', '21/01/26', '21/02/01')), 'start with the year');
  });

  test.each([0, 1, 2, 4])('a miswritten date in row %d is never skipped', (row) => {
    const dates = ['2021-03-01', '2021-03-02', '2021-03-03', '2021-03-04', '2021-03-05'].with(row, '2021-02-30');
    return refused(read(dated(...dates)), `line ${row + 2}`, '2021-02-30');
  });
});
