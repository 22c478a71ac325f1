import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readHoldings } from '../../src/read/index.ts';
import { folderWith, lines, refused, workbook } from './files.ts';

const held = (content, strategy, assets = ['AAA', 'BBB']) =>
  readHoldings(join(folderWith({ 'held.csv': content }), 'held.csv'), { strategy, assets });
const weights = async (content, strategy) => Object.fromEntries((await held(content, strategy)).holdings);

test.each(
  Object.entries({
    fractions: lines('asset,weight', 'AAA,0.25', 'BBB,0.5'),
    'another order and spelling': lines('My portfolio', '', 'Weight;Name;Ticker', '50 %;Bee;BBB', '25,0 %;Ay;AAA'),
    'per cent with a cash row and a total': lines('Symbol,Weight', 'AAA,25', 'BBB,50', 'Cash,25', 'Total,100'),
    'values in two lots': lines(
      'Symbol,Quantity,Market Value',
      'AAA,3,"$1,000.00"',
      'BBB,1,$500.00',
      'BBB,3,"$1,500.00"',
      'Cash & Cash Investments,--,"$1,000.00"',
    ),
    'no headings': lines('AAA,0.25', 'BBB,0.5'),
    'a pandas series': lines(',0', 'AAA,0.25', 'BBB,0.5'),
    'a workbook that shows per cent': workbook({
      Held: [
        ['Asset', 'Weight %'],
        ['AAA', 0.25],
        ['BBB', 0.5],
        ['Cash', 0.25],
      ],
    }),
  }),
)('%s', async (_, content) => expect(await weights(content)).toEqual({ AAA: 0.25, BBB: 0.5 }));

test('short positions keep their sign, and rounding above 1 is scaled away', async () => {
  expect(await weights(lines('asset,weight', 'AAA,1.25', 'BBB,-0.25'))).toEqual({ AAA: 1.25, BBB: -0.25 });
  expect(await weights(lines('asset,weight', 'AAA,0.502', 'BBB,0.502'))).toEqual({ AAA: 0.5, BBB: 0.5 });
});

test('weights that leave much over are a warning', async () => {
  expect((await held(lines('asset,weight', 'AAA,0.25'))).notes).toMatchObject([
    { level: 'warning', message: expect.stringContaining('75%') },
  ]);
});

test("a run's weights.csv gives one strategy's last weights", async () => {
  const text = lines(
    'date,strategy,asset,weight',
    '2021-01-29,Joint,AAA,1',
    "2021-02-26,Joint,'=B,1",
    '2021-02-26,Equal,AAA,1',
  );
  expect(await weights(text, 'Joint')).toEqual({ '=B': 1 });
  await refused(held(text), 'Joint, Equal');
  await refused(held(text, 'Jiont'), 'Did you mean "Joint"');
});

test.each([
  ['a sum that is neither 1 nor 100', lines('asset,weight', 'AAA,30', 'BBB,40'), '70'],
  ['a cash row that does not add up', lines('asset,weight', 'AAA,0.3', 'cash,0.2'), '0.5'],
  ['a total that the rows do not make', lines('asset,value', 'AAA,30', 'Total,90'), 'line 3'],
  ['an asset twice', lines('asset,weight', 'AAA,0.3', 'AAA,0.2'), 'line 3'],
  ['a missing weight', lines('asset,weight', 'AAA,0.3', 'BBB,'), 'BBB'],
  ['an unquoted decimal comma', lines('asset,weight', 'AAA,0,3'), 'quotation marks'],
  ['some per cent signs', lines('asset,weight', 'AAA,30%', 'BBB,0.7'), 'some numbers only'],
])('refuses %s', (_, text, word) => refused(held(text), 'held.csv', word));
