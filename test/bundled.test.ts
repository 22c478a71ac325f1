import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { configJsonSchema } from '@robustfolio/backtest';
import { dateOfDay, randomStream } from '@robustfolio/core';
import { group, mean, range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, ROOT, readCsv, robustfolio, run, succeeded } from './support.ts';

const namesIn = (folder, pattern) => readdirSync(join(ROOT, folder)).filter((name) => pattern.test(name));

test('configs/schema.json is up to date: "pnpm schema" writes it', () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'configs', 'schema.json'), 'utf8'))).toEqual(configJsonSchema());
});

test('docs/config.md names every key', () => {
  const page = readFileSync(join(ROOT, 'docs', 'config.md'), 'utf8');
  const keys = new Set();
  JSON.stringify(configJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  expect(keys.size).toBeGreaterThan(50);
  expect([...keys].filter((key) => !page.includes(`${key}\``) && !page.includes(`\`${key}.`))).toEqual([]);
});

const statusesIn = (folder) => new Set(readCsv(folder, 'rebalances.csv').map(({ status }) => status));

describe('bundled configs', () => {
  const [STUDIES, FRENCH] = [
    ['paper-market.yaml', 'paper-simulated.yaml'],
    ['industries.yaml', 'size-value.yaml'],
  ];

  test('are all tested here', () => {
    expect(namesIn('configs', /\.yaml$/).sort()).toEqual([...STUDIES, ...FRENCH, 'sp500.yaml'].sort());
  });

  test.each(STUDIES)('%s runs from any folder, and every rebalance is optimal', async (name) => {
    const folder = folderWith();
    await succeeded(robustfolio(['backtest', '--config', name, '--set', 'study.replications=5', '--out', '.'], folder));
    expect(statusesIn(folder)).toEqual(new Set(['optimal']));
  });

  test.each(FRENCH)('%s says how to build its data, and runs on files of that shape', async (name) => {
    const config = { [`configs/${name}`]: readFileSync(join(ROOT, 'configs', name), 'utf8') };
    const args = ['backtest', '--config', `configs/${name}`, '--out', 'out'];
    const { code, stderr } = await robustfolio(args, folderWith(config));
    expect([code, stderr]).toEqual([2, expect.stringContaining('pnpm data:french')]);
    expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts).toHaveProperty('data:french');

    const random = randomStream(1);
    const table = (...columns) => {
      const cell = (column) => (column === 'RF' ? 0.01 : (3 * (random() - 0.49)).toFixed(2));
      const rows = range(2800).map((row) => [dateOfDay(4 + row + 2 * Math.floor(row / 5)), ...columns.map(cell)]);
      return [['date', ...columns], ...rows].join('\n');
    };
    const folder = folderWith({
      ...config,
      [`data/french/${name.replace('yaml', 'csv')}`]: table('Food', 'Beer', 'Toys', 'Fun', 'Oil'),
      'data/french/factors.csv': table('Mkt-RF', 'SMB', 'HML', 'MOM', 'RF'),
      'data/french/market.csv': table('Market'),
    });
    await succeeded(robustfolio(args, folder));
    expect(statusesIn(join(folder, 'out'))).toEqual(new Set(['optimal']));
  });

  test('sp500.yaml is quiet, proves every rebalance, and holds members only', async () => {
    const folder = folderWith();
    const { stderr } = await succeeded(robustfolio(['backtest', '--config', 'sp500.yaml', '--out', '.'], folder));
    expect(stderr.split('Warning:').length - 1).toBeLessThanOrEqual(2);
    expect(statusesIn(folder)).toEqual(new Set(['optimal']));
    const spells = group(readCsv(ROOT, 'data', 'sp500-members.csv'), ({ asset }) => asset);
    const isMember = ({ asset, date }) => spells.get(asset).some(({ from, to }) => from <= date && date <= to);
    expect(readCsv(folder, 'weights.csv').every(isMember)).toBe(true);
    // From a loop in pandas over the same files.
    const equal = readCsv(folder, 'summary.csv').find(({ strategy }) => strategy === 'Equal weight');
    expect(Number(equal.totalReturn)).toBeCloseTo(0.5816228612667551, 11);
    expect(Number(equal.turnover)).toBeCloseTo(0.06392038892467718, 11);
    expect(Number(equal.effectiveAssets)).toBeCloseTo(450.63440860215053, 9);
  });

  test("sp500.yaml's caveat gives the share of members that the files leave unpriced", () => {
    const text = gunzipSync(readFileSync(join(ROOT, 'data', 'sp500-prices.csv.gz'))).toString();
    const [names, ...days] = text
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const spells = readCsv(ROOT, 'data', 'sp500-members.csv').map((spell) => ({
      ...spell,
      column: names.indexOf(spell.asset),
    }));
    const unpriced = (years) => {
      const cells = days
        .filter(([date]) => years.test(date))
        .flatMap((day) =>
          spells.filter(({ from, to }) => from <= day[0] && day[0] <= to).map(({ column }) => day[column]),
        );
      return Math.round(100 * mean(cells, (price) => Number(!price)));
    };
    const { caveat } = parse(readFileSync(join(ROOT, 'configs', 'sp500.yaml'), 'utf8')).data;
    expect(caveat).toContain(
      `${unpriced(/^20(0[5-9]|1)/)}% of the members have no prices (${unpriced(/^2005/)}% in 2005)`,
    );
  });

  test('the S&P 500 without membership, quarterly, agrees with a separate implementation', async () => {
    const config = {
      data: { assets: join(ROOT, 'data', 'sp500-prices.csv.gz'), factors: join(ROOT, 'data', 'sp500-factors.csv.gz') },
      estimation: { window: 250 },
      rebalance: { every: 'quarterly' },
      costs: { bps: 10 },
      strategies: [
        { model: 'joint', riskAversion: 5 },
        { model: 'separable', riskAversion: 5 },
        { model: 'equal-weight' },
      ],
    };
    const running = robustfolio(['backtest', '--config', 'c.json', '--json'], folderWith({ 'c.json': config }));
    const [joint, separable, equal] = JSON.parse((await succeeded(running)).stdout).summary;
    // Its panel was cleaned differently, which moves the return of a portfolio of two stocks too much to compare.
    const within = (share, value, expected) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
    within(0.03, joint.cagr, 0.115);
    within(0.03, joint.turnover, 0.25);
    within(0.03, joint.effectiveAssets, 270);
    within(0.03, separable.turnover, 1.23);
    within(0.1, separable.effectiveAssets, 2);
    within(0.03, equal.cagr, 0.148);
    within(0.03, equal.turnover, 0.11);
    within(0.03, equal.effectiveAssets, 536);
  });
});

describe('examples', () => {
  const PRINTS = {
    'allocation.mjs': /joint: optimal.*separable: optimal/s,
    'custom-strategy.mjs': /Inverse volatility/,
    'danfo-analysis.mjs': /Equal weight/,
    'custom-strategy.yaml': /Inverse volatility/,
    'french-factors.yaml': /3 factors/,
    'fund-130-30.yaml': /Sharpe ratio/,
    'thirty-stocks.yaml': /Sharpe ratio/,
  };

  test.each(namesIn('examples', /\.(mjs|yaml)$/))('%s runs', async (name) => {
    const [path, folder] = [join(ROOT, 'examples', name), folderWith()];
    const running = name.endsWith('.mjs')
      ? run(process.execPath, [path], folder)
      : robustfolio(['backtest', '--config', path], folder);
    expect((await succeeded(running)).stdout).toMatch(PRINTS[name]);
  });
});
