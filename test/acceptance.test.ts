import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, folderWith, readCsv, robustfolio } from './support.ts';

// The expected values come from a separate implementation: NumPy, CVXOPT, Clarabel, scikit-learn and PyPortfolioOpt.

const WEIGHT_TOLERANCE = 5e-4;
const LARGEST_GAP = 1e-8;
/** Metrics that magnify a small difference in weights, and by how much. */
const SLACK = {
  sharpe: 20,
  sortino: 30,
  cagr: 10,
  turnover: 10,
  targetTurnover: 10,
  diversification: 700,
  effectiveAssets: 10,
};

function expectNear(what, text, expected, tolerance) {
  expect(Math.abs(Number.parseFloat(text) - expected), `${what} is ${text}, not ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

function compareRebalances(name, wanted, rebalances, weights) {
  const own = rebalances.filter(({ strategy }) => strategy === name);
  const statuses = Object.entries(wanted.rebalances).map(([date, { status }]) => [date, status]);
  expect(own.map(({ date, status }) => [date, status])).toEqual(statuses);
  for (const row of own.filter(({ status }) => status === 'optimal')) {
    const [where, expected] = [`${name} on ${row.date}:`, wanted.rebalances[row.date]];
    expectNear(`${where} assets`, row.assets, expected.assets, 0);
    if (expected.objective !== null) {
      expectNear(`${where} objective`, row.objective, expected.objective, expected.tolerance);
      expectNear(`${where} gap`, row.gap, 0, expected.largestGap ?? LARGEST_GAP);
    }
    if ('chosen' in expected) expect(row.chosen, where).toBe(expected.chosen);
    const targets = weights.filter(({ strategy, date }) => strategy === name && date === row.date);
    const held = Object.fromEntries(targets.map(({ asset, weight }) => [asset, weight]));
    expectNear(
      `${where} the sum`,
      targets.reduce((sum, { weight }) => sum + Number(weight), 0),
      ...(expected.net ?? [1, 1e-9]),
    );
    for (const asset of Object.keys({ ...held, ...expected.weights })) {
      expectNear(`${where} ${asset}`, held[asset] ?? 0, expected.weights[asset] ?? 0, WEIGHT_TOLERANCE);
    }
    if ('turnover' in expected) expectNear(`${where} turnover`, row.turnover, expected.turnover, 10 * wanted.tolerance);
    if ('cost' in expected)
      expectNear(`${where} cost`, row.cost, expected.cost, wanted.tolerance * (20 * expected.cost + 0.01));
  }
}

function comparePerformance(name, wanted, out) {
  const wealth = readCsv(out, 'wealth.csv');
  for (const [date, value] of Object.entries(wanted.wealth)) {
    expectNear(
      `${name}: wealth on ${date}`,
      wealth.find((row) => row.date === date)?.[name],
      value,
      wanted.tolerance * value,
    );
  }
  const summary = readCsv(out, 'summary.csv').find(({ strategy }) => strategy === name);
  for (const [metric, value] of Object.entries(wanted.metrics)) {
    const size = metric === 'diversification' ? 1 : Math.max(1, Math.abs(value));
    expectNear(`${name}: ${metric}`, summary[metric], value, wanted.tolerance * (SLACK[metric] ?? 1) * size);
  }
}

/** By command, the files to compare and their columns. Without any, it is all but the date. */
const TWIN_FILES = {
  allocate: { 'trades.csv': ['held', 'weight'] },
  backtest: { 'wealth.csv': undefined, 'summary.csv': ['sharpe'] },
};

/** A file as people really save it must give what its clean twin gives. */
async function compareTwins(folder, expected) {
  const out = folderWith();
  const [clean, messy] = await Promise.all(
    ['clean', 'messy'].map((side) =>
      robustfolio([expected.command, ...expected[side], '--out', join(out, side)], folder),
    ),
  );
  expect(clean.code, clean.stderr).toBe(0);
  if (messy.code === 2 && expected.orStopsNaming) {
    for (const word of expected.orStopsNaming) expect(messy.stderr).toContain(word);
    return;
  }
  expect(messy.code, messy.stderr).toBe(0);
  for (const [file, columns] of Object.entries(TWIN_FILES[expected.command])) {
    const keyOf = ({ strategy = '', asset = '' }) => `${strategy}/${asset}`;
    const [wanted, found] = ['clean', 'messy'].map((side) =>
      readCsv(out, side, file).sort((one, other) => keyOf(one).localeCompare(keyOf(other))),
    );
    const daysOf = (rows) => rows.map(({ date = '' }) => date.slice(0, expected.monthly ? 7 : 10));
    expect(daysOf(found)).toEqual(daysOf(wanted));
    wanted.forEach((row, index) => {
      for (const column of columns ?? Object.keys(row).slice(1)) {
        expectNear(`${file}, row ${index + 1}, ${column}`, found[index][column] || 0, Number(row[column]), 1e-5);
      }
    });
  }
}

const cases = readdirSync(CASES).flatMap((group) => readdirSync(join(CASES, group)).map((name) => `${group}/${name}`));

test.each(cases)('%s', async (name) => {
  const expected = JSON.parse(readFileSync(join(CASES, name, 'expected.json'), 'utf8'));
  if (expected.messy) return compareTwins(join(CASES, name), expected);
  const out = folderWith();
  const { code, stderr } = await robustfolio([
    expected.command,
    '--config',
    join(CASES, name, 'config.yaml'),
    '--out',
    out,
  ]);
  expect(code, stderr).toBe(expected.exit ?? 0);
  if (expected.exit) {
    expect(stderr).not.toContain('\n    at ');
    for (const word of expected.mentions) expect(stderr).toContain(word);
    return;
  }
  const [rebalances, weights] = [readCsv(out, 'rebalances.csv'), readCsv(out, 'weights.csv')];
  for (const [strategy, wanted] of Object.entries(expected.strategies)) {
    compareRebalances(strategy, wanted, rebalances, weights);
    if (wanted.wealth) comparePerformance(strategy, wanted, out);
  }
});
