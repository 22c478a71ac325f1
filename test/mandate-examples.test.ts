import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { folderWith, ROOT, readCsv, robustfolio, succeeded } from './support.ts';

// An audit of the two examples from their result files and their data alone. It imports nothing of the product.

const SLACK = 1e-9;
const total = (values) => values.reduce((sum, value) => sum + value, 0);

async function resultsOf(command, example) {
  const out = folderWith();
  await succeeded(robustfolio([command, '--config', join(ROOT, 'examples', example), '--out', out]));
  return out;
}

/** Each rebalance of a strategy, with its targets by asset. */
function rebalancesOf(out, strategy) {
  const weights = readCsv(out, 'weights.csv').filter((row) => row.strategy === strategy);
  return readCsv(out, 'rebalances.csv')
    .filter((row) => row.strategy === strategy)
    .map((row) => ({
      ...row,
      targets: new Map(weights.filter(({ date }) => date === row.date).map(({ asset, weight }) => [asset, +weight])),
    }));
}

test('the 130/30 fund keeps every limit on every rebalance', async () => {
  const rebalances = rebalancesOf(await resultsOf('backtest', 'fund-130-30.yaml'), '130/30');
  const prices = new Map(readCsv(ROOT, 'examples', 'data', 'prices.csv').map((row) => [row.date, row]));
  const sectors = readCsv(ROOT, 'examples', 'data', 'sectors.csv');
  const assets = sectors.map(({ asset }) => asset);
  const [grosses, turnovers] = [[], []];
  rebalances.forEach(({ date, status, reason, targets }, index) => {
    const weightOf = (asset) => targets.get(asset) ?? 0;
    const weights = assets.map(weightOf);
    expect([status, reason]).toEqual(['optimal', '']);
    expect(Math.abs(total(weights) - 1)).toBeLessThan(SLACK);
    expect(Math.min(...weights)).toBeGreaterThan(-0.15 - SLACK);
    expect(Math.max(...weights)).toBeLessThan(0.4 + SLACK);
    grosses.push(total(weights.map(Math.abs)));
    for (const name of new Set(sectors.map(({ sector }) => sector))) {
      const held = total(sectors.filter(({ sector }) => sector === name).map(({ asset }) => weightOf(asset)));
      expect(Math.abs(held - 0.3)).toBeLessThan(0.3 + SLACK);
    }
    if (index === 0) return;
    // The last targets, grown with their prices, less each day's fee on what was short.
    const before = rebalances[index - 1];
    const valuesOn = (day) =>
      assets.map(
        (asset) => ((before.targets.get(asset) ?? 0) * prices.get(day)[asset]) / prices.get(before.date)[asset],
      );
    const days = [...prices.keys()].filter((day) => day >= before.date && day < date);
    const fees = total(days.map((day) => total(valuesOn(day).map((value) => Math.max(0, -value) * (0.005 / 252)))));
    const wealth = total(valuesOn(date)) - fees;
    turnovers.push(total(valuesOn(date).map((value, asset) => Math.abs(weights[asset] - value / wealth))));
  });
  expect(rebalances.length).toBeGreaterThan(10);
  // Both limits are reached, so the audit has something to catch.
  expect(Math.abs(Math.max(...grosses) - 1.6)).toBeLessThan(SLACK);
  expect(Math.abs(Math.max(...turnovers) - 0.3)).toBeLessThan(SLACK);
});

test('the thirty stocks keep every limit on every rebalance, and are members of the index', async () => {
  const rebalances = rebalancesOf(await resultsOf('backtest', 'thirty-stocks.yaml'), 'Thirty stocks');
  const members = readCsv(ROOT, 'data', 'sp500-members.csv');
  expect(rebalances).toHaveLength(15);
  for (const { date, status, targets } of rebalances) {
    const weights = [...targets.values()];
    expect(status).toBe('optimal');
    expect(weights).toHaveLength(30);
    expect(Math.abs(total(weights) - 1)).toBeLessThan(SLACK);
    expect(Math.min(...weights)).toBeGreaterThan(0.01 - SLACK);
    expect(Math.max(...weights)).toBeLessThan(0.06 + SLACK);
    const inIndex = members.filter(({ from, to }) => from <= date && (!to || date <= to)).map(({ asset }) => asset);
    expect(inIndex).toEqual(expect.arrayContaining([...targets.keys()]));
  }
});

test('their orders are whole shares at the last prices, and cost at most $100,000', async () => {
  const out = await resultsOf('allocate', 'thirty-stocks.yaml');
  const text = gunzipSync(readFileSync(join(ROOT, 'data', 'sp500-prices.csv.gz'))).toString();
  const last = Papa.parse(text, { header: true, skipEmptyLines: true }).data.at(-1);
  const [{ targets }] = rebalancesOf(out, 'Thirty stocks');
  const orders = readCsv(out, 'orders.csv').filter(({ strategy }) => strategy === 'Thirty stocks');
  expect(orders).toHaveLength(30);
  for (const { asset, price, shares, order } of orders) {
    expect([+price, +order, Number.isInteger(+shares)]).toEqual([+last[asset], +shares, true]);
    expect(Math.abs(shares - (100_000 * targets.get(asset)) / price)).toBeLessThan(2);
  }
  const spent = total(orders.map(({ price, shares }) => price * shares * 1.001));
  expect(spent).toBeLessThanOrEqual(100_000);
  expect(spent).toBeGreaterThan(99_800);
});
