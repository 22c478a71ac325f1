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

test.each(
  Object.entries({
    Fidelity: lines(
      'Account Number,Symbol,Description,Quantity,Last Price,Last Price Change,Current Value,Percent Of Account,Type',
      'Z1,FAKXX**,HELD IN MONEY MARKET,,,,"$1,100.00",27%,Cash,',
      'Z1,AAA,AY INC,10,$100.00,+$0.10,"$1,000.00",24%,Cash,',
      'Z2,BBB,BEE INC,40,$50.00,-$0.10,"$2,000.00",49%,Cash,',
      'Z2,Pending Activity,,,,-$100.00,,,',
      '',
      '"A notice, of some length."',
    ),
    'Schwab, with two accounts': lines(
      '"Positions for All-Accounts as of 04:00 PM ET, 2021/03/15"',
      '"Individual ...1","","",""',
      '"Symbol","Qty (Quantity)","Price","Mkt Val (Market Value)"',
      '"AAA","10","$100.00","$1,000.00"',
      '"Cash & Cash Investments","--","--","$400.00"',
      '"Account Total","--","--","$1,400.00"',
      '"Roth"',
      '"Symbol","Qty (Quantity)","Price","Mkt Val (Market Value)"',
      '"BBB","40","$50.00","$2,000.00"',
      '"Cash & Cash Investments","--","--","$600.00"',
      '"Futures Positions Market Value","--","--","--"',
      '"Positions Total","--","--","$2,600.00"',
    ),
    'Vanguard, with its transactions': lines(
      'Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,',
      '1,AY INC,AAA,10,100,1000,',
      '1,SOME MONEY MARKET FUND,null,1000,1,1000,',
      '',
      '2,BEE INC,BBB,40,50,2000,',
      '',
      'Account Number,Trade Date,Transaction Type,Investment Name,Symbol,Shares,Share Price,Net Amount,',
      '1,2021-03-01,Buy,AY INC,AAA,10,90,-900,',
    ),
    "Interactive Brokers' statement": lines(
      'Statement,Header,Field Name,Field Value',
      'Net Asset Value,Header,Asset Class,Prior Total,Current Total',
      'Net Asset Value,Data,Cash ,5,1000',
      'Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Cost Price,Close Price,Value',
      'Open Positions,Data,Summary,Stocks,USD,AAA,10,1,90,100,1000',
      'Open Positions,Data,Lot,Stocks,USD,AAA,10,1,90,100,1000',
      'Open Positions,Data,Summary,Stocks,USD,BBB,40,1,45,50,2000',
      'Open Positions,Total,,Stocks,USD,,,,,,3000',
      'Trades,Header,Symbol,Quantity',
      'Trades,Data,AAA,10',
    ),
    'shares with a price': lines('Financial Instrument,Position,Last', 'AAA,10,100', 'BBB,40,50', 'USD,1000,'),
  }),
)('%s gives weights, shares and cash', async (_, content) => {
  expect(await held(content)).toMatchObject({
    holdings: new Map([
      ['AAA', 0.25],
      ['BBB', 0.5],
    ]),
    shares: new Map([
      ['AAA', 10],
      ['BBB', 40],
    ]),
    prices: new Map([
      ['AAA', 100],
      ['BBB', 50],
    ]),
    cash: 1000,
  });
});

test('shares without a price give no weights', async () => {
  const result = await held(lines('asset,shares', 'AAA,10', '__proto__,-2', 'Cash,250.5'));
  expect(result).toMatchObject({
    shares: new Map([
      ['AAA', 10],
      ['__proto__', -2],
    ]),
    cash: 250.5,
  });
  expect(result.holdings).toBeUndefined();
});

test('a name that the data has is an asset, in whichever spelling of its class', async () => {
  const text = lines('asset,weight', 'CASH,0.2', 'Total,0.2', 'BRK/B,0.5', 'Cash balance,0.1');
  const { holdings } = await held(text, undefined, ['CASH', 'Total', 'BRK-B']);
  expect(Object.fromEntries(holdings)).toEqual({ CASH: 0.2, Total: 0.2, 'BRK-B': 0.5 });
});

test("--holdings-of must name the file's strategy, even if it has only one", () =>
  refused(held(lines('strategy,asset,weight', 'Joint,AAA,1'), 'Nominal'), 'Joint', '"Nominal"'));

test('values in several currencies are not added up', () =>
  refused(held(lines('Symbol,Currency,Value', 'AAA,USD,100', 'BBB,JPY,9000')), 'USD, JPY'));
