import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { allocation, backtest, PLAIN, study } from '../../reports/test/runs.ts';
import { resultsAsText } from '../src/print-results.ts';

const blocksOf = (results) => resultsAsText(results, 'out').split('\n\n');
const AXES = { constraints: { maxWeight: [0.5, 1], minWeight: -0.1 }, estimation: { window: [40, 60] } };
const long = backtest({
  strategies: [
    { name: 'Long', model: 'nominal', ...AXES },
    { name: '均等'.repeat(20), model: 'equal-weight' },
  ],
});

test('the table fits 100 columns, whatever the names', () => {
  for (const results of [long, study(), allocation({ strategies: [...PLAIN, { model: 'nominal', ...AXES }] })]) {
    expect(
      Math.max(
        ...blocksOf(results)[1]
          .split('\n')
          .map((line) => stringWidth(line)),
      ),
    ).toBeLessThanOrEqual(100);
  }
});

test("a grid's keys are given once above its members, where their names are too long", () => {
  const lines = blocksOf(long)[1].split('\n');
  const heading = lines.indexOf('Long (constraints.maxWeight, estimation.window)');
  expect(lines[heading + 2]).toMatch(new RegExp(`^  0.5, 60 .* ${long.strategies[1].metrics.sharpe.toFixed(2)} `));
  expect(lines).toContain(long.strategies[4].name);
});

test("the data's caveat ends the headline, and the report's path is as the user would type it", () => {
  const blocks = blocksOf({ ...long, config: { ...long.config, data: { ...long.config.data, caveat: 'Made up.' } } });
  expect(blocks[0]).toMatch(/\nRead with care: Made up\.$/);
  expect(blocks.at(-1)).toMatch(/^Report: out.report\.html$/);
});

test('orders are listed by size, with the cash left and the rounding', () => {
  const results = allocation({ strategies: [PLAIN[0]] });
  const rows = [
    { asset: 'A01', price: 10, heldShares: 0, shares: 30, order: 30, value: 300 },
    { asset: 'A02', price: 100, heldShares: 5, shares: 5, order: 0, value: 500 },
    { asset: 'A03', price: 200, heldShares: 3, shares: 1, order: -2, value: 200 },
  ];
  results.strategies[0].orders = { capital: 1013, rows, costs: 0.7, cashLeft: 12.3, roundingDistance: 0.0125 };
  const text = resultsAsText(results, 'out');
  expect(text).toContain('2 orders that cost 0.70, and leave 12.30 in cash. Rounding moves the weights by 1.25%');
  expect(text).toMatch(/\nA03 +200.00 +3 +-2 +1 +200.00\nA01 .* \+30 [^\n]*\n\n/);
});
