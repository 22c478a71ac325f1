import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backtestFile, writeResults } from '@robustfolio/library';
import { describe, expect, test } from 'vitest';
import {
  CASES,
  contentsOf,
  digestsOf,
  folderWith,
  mixedBacktest,
  ROOT,
  readCsv,
  robustfolio,
  succeeded,
} from './support.ts';

const PRICES = readFileSync(join(CASES, 'core', 'changing-universe', 'prices.csv'), 'utf8');
const CONFIG = {
  data: { simulate: { assets: 6, factors: 2, rows: 100, preset: 'daily-equity' } },
  estimation: { window: 40 },
  rebalance: { every: 20 },
  strategies: [
    { name: 'Joint', model: 'joint' },
    { name: 'Separable', model: 'separable' },
  ],
};
const BACKTEST = ['backtest', '--config', 'c.json', '--out', 'out'];
const withConfig = (changes = {}, files = {}) => folderWith({ 'c.json': { ...CONFIG, ...changes }, ...files });
const inFolder = (folder, ...args) => succeeded(robustfolio(args, folder));

describe('the result folder', () => {
  test("has the contract's files and columns, and the same bytes each time", async () => {
    const folder = withConfig();
    await inFolder(folder, ...BACKTEST);
    const files = contentsOf(join(folder, 'out'));
    expect(Object.keys(files).sort()).toEqual([
      'attribution.csv',
      'luck.csv',
      'rebalances.csv',
      'report.html',
      'results.json',
      'summary.csv',
      'wealth.csv',
      'weights.csv',
      'yearly.csv',
    ]);
    expect(files['summary.csv']).toMatch(/^strategy,model,riskAversion,confidence,replication,totalReturn,cagr,/);
    expect(files['wealth.csv']).toMatch(/^date,Joint,Separable\n2000-02-25,1,1\n/);
    expect(files['weights.csv']).toMatch(/^date,strategy,asset,weight\n/);
    expect(files['rebalances.csv']).toMatch(/^date,strategy,status,assets,objective,gap,turnover,cost,/);
    await inFolder(folder, ...BACKTEST);
    expect(contentsOf(join(folder, 'out'))).toEqual(files);
  });

  test("keeps earlier results after a failure, and never touches the user's files", async () => {
    const folder = withConfig({}, { 'out/notes.txt': 'mine', 'other/summary.csv': 'mine too' });
    await inFolder(folder, ...BACKTEST);
    const before = contentsOf(join(folder, 'out'));
    expect((await robustfolio([...BACKTEST, '--set', 'estimation.window=500'], folder)).code).toBe(2);
    expect(contentsOf(join(folder, 'out'))).toEqual({ ...before, 'notes.txt': 'mine' });

    const refused = await robustfolio(['backtest', '--config', 'c.json', '--out', 'other'], folder);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/summary.csv.*--out/) });
    expect(contentsOf(join(folder, 'other'))).toEqual({ 'summary.csv': 'mine too' });

    await inFolder(folder, 'allocate', '--config', 'c.json', '--out', 'out');
    expect(readdirSync(join(folder, 'out')).sort()).toEqual([
      'notes.txt',
      'rebalances.csv',
      'report.html',
      'results.json',
      'weights.csv',
    ]);
  });
});

describe('report', () => {
  test('draws the same page again, adds figures, and refuses a newer format', async () => {
    const folder = withConfig();
    await inFolder(folder, ...BACKTEST);
    const before = contentsOf(join(folder, 'out'));
    rmSync(join(folder, 'out', 'report.html'));
    await inFolder(folder, 'report', 'out');
    expect(contentsOf(join(folder, 'out'))).toEqual(before);

    await inFolder(folder, 'report', 'out', '--figures');
    expect(contentsOf(join(folder, 'out', 'figures'))).toMatchObject({
      'wealth.svg': expect.stringMatching(/^<svg/),
      'wealth.vl.json': expect.stringContaining('vega-lite'),
      'metrics.md': expect.stringContaining('| Joint'),
      'metrics.tex': expect.stringContaining('tabular'),
    });

    writeFileSync(join(folder, 'out', 'results.json'), '{"formatVersion": 99}');
    const newer = await robustfolio(['report', 'out'], folder);
    expect(newer).toMatchObject({ code: 2, stderr: expect.stringMatching(/formatVersion 99.*Upgrade/) });
  });
});

describe('without a config', () => {
  test('backtest --assets runs the same as the config that init writes', async () => {
    const folder = folderWith({ 'my prices.csv': PRICES });
    await inFolder(folder, 'backtest', '--assets', 'my prices.csv');
    await inFolder(folder, 'init', 'my prices.csv', '--out', 'configs/mine.yaml');
    await inFolder(folder, 'backtest', '--config', 'configs/mine.yaml');
    const direct = contentsOf(join(folder, 'results', 'my prices'), /csv$/);
    expect(direct['wealth.csv']).toMatch(/^date,Joint,Separable,Nominal,Equal weight\n/);
    expect(contentsOf(join(folder, 'results', 'mine'), /csv$/)).toEqual(direct);
    expect((await robustfolio(['init', '--out', 'configs/mine.yaml'], folder)).stderr).toMatch(/exists already/);
  });
});

test('allocate lists the trades from the holdings', async () => {
  const folder = withConfig(
    { strategies: [{ model: 'equal-weight' }] },
    { 'now.csv': 'asset,weight\nA6,0.75\nA1,0.25\n' },
  );
  const { stdout } = await inFolder(folder, 'allocate', '--config', 'c.json', '--holdings', 'now.csv', '--out', 'out');
  expect(stdout).toMatch(/A6 +75.00% +16.67% +sell 58.33%/);
  const trades = readCsv(folder, 'out', 'trades.csv');
  expect(Number(trades.find(({ asset }) => asset === 'A1').trade)).toBeCloseTo(1 / 6 - 0.25, 14);
  expect(Number(readCsv(folder, 'out', 'rebalances.csv')[0].turnover)).toBeCloseTo(4 / 3, 14);
});

test('export writes a plain joint strategy, and refuses the others', async () => {
  const folder = withConfig();
  const exported = (name) =>
    robustfolio(['export', '--config', 'c.json', '--strategy', name, '--out', `${name}.dat-s`], folder);
  await succeeded(exported('Joint'));
  expect(readFileSync(join(folder, 'Joint.dat-s'), 'utf8')).toMatch(/^["*].*\(33\)/);
  expect((await exported('Separable')).code).toBe(2);
  expect(existsSync(join(folder, 'Separable.dat-s'))).toBe(false);
});

test('a study has the same bytes on any number of threads, a strategy of your own included', async () => {
  const strategies = [...CONFIG.strategies, { name: 'Dice', model: 'custom', module: 'dice.mjs' }];
  const dice = 'export default ({ assets, random }) => assets.map(() => random() / assets.length);';
  const data = { assets: 'prices.csv', factors: { pca: 1 } };
  const folder = withConfig(
    { data, strategies, study: { replications: 23, sampleAssets: 5 } },
    { 'dice.mjs': dice, 'prices.csv': PRICES },
  );
  const withThreads = async (count) => {
    await inFolder(folder, 'backtest', '--config', 'c.json', '--out', count, '--workers', count);
    return contentsOf(join(folder, count));
  };
  expect(await withThreads('3')).toEqual(await withThreads('1'));
  const returns = readCsv(folder, '3', 'summary.csv')
    .filter(({ model }) => model === 'custom')
    .map((row) => row.totalReturn);
  expect(new Set(returns).size).toBe(23);
});

test('a backtest has the same bytes on any number of threads, and as the library writes them', async () => {
  const folder = folderWith(mixedBacktest());
  await writeResults(await backtestFile(join(folder, 'c.json')), join(folder, 'library'));
  for (const count of ['1', '2', '4']) {
    await inFolder(folder, 'backtest', '--config', 'c.json', '--out', count, '--workers', count);
    expect(digestsOf(join(folder, count))).toEqual(digestsOf(join(folder, 'library')));
  }
});

test('a cap on an asset named __proto__ holds, from a file and from --set', async () => {
  const folder = folderWith(mixedBacktest());
  const capped = '{name: Capped, model: joint, constraints: {maxWeight: {__proto__: 0.02}}}';
  const settings = [
    `strategies=[${capped}, {name: Set, model: joint}]`,
    'strategies.Set.constraints.maxWeight.__proto__=0.01',
  ];
  const { stdout } = await inFolder(folder, 'allocate', '--config', 'c.json', '--json', '--set', ...settings);
  const weights = JSON.parse(stdout).weights.filter(({ asset }) => asset === '__proto__');
  expect(weights.map(({ weight }) => weight)).toEqual([expect.closeTo(0.02, 9), expect.closeTo(0.01, 9)]);
});

test('allocate turns a capital, or holdings in shares, into orders', async () => {
  const days = Array.from(
    { length: 8 },
    (_, day) => `2020-01-1${day},${10 - ((day + 1) % 2) / 10},${40 - ((day + 2) % 3) / 10}`,
  );
  const folder = withConfig(
    {
      data: { assets: 'prices.csv' },
      estimation: { window: 5 },
      strategies: [{ model: 'fixed', targets: { A: 0.5, B: 0.5 } }],
    },
    { 'prices.csv': `date,A,B\n${days.join('\n')}`, 'now.csv': 'asset,shares\nA,70\nCash,100\n' },
  );
  const orders = async (...args) => {
    await inFolder(folder, 'allocate', '--config', 'c.json', '--out', 'out', ...args);
    return readCsv(folder, 'out', 'orders.csv')
      .map(({ asset, order }) => `${order} ${asset}`)
      .sort();
  };
  expect(await orders('--capital', '8,000')).toEqual(['100 B', '400 A']);
  expect(await orders('--holdings', 'now.csv')).toEqual(['-30 A', '10 B']);
});

describe('the terminal', () => {
  test('--json with --quiet prints one JSON value and nothing else', async () => {
    const folder = withConfig({ estimation: {} });
    const { stdout, stderr } = await inFolder(folder, ...BACKTEST, '--json', '--quiet');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).summary[1].sharpe).toBe(Number(readCsv(folder, 'out', 'summary.csv')[1].sharpe));
  });

  test('shows names as text, and no colour when piped', async () => {
    const folder = withConfig({ strategies: [{ name: '=1+1\u001b[2J', model: 'nominal', confidence: 0.5 }] });
    const { stdout, stderr } = await inFolder(folder, ...BACKTEST, '--figures');
    expect(contentsOf(join(folder, 'out', 'figures'))['weights.svg']).toContain('=1+1U+001B[2J');
    expect(stdout).toContain('=1+1\\u001b[2J');
    expect(stdout + stderr).not.toContain('\u001b');
    expect(readCsv(folder, 'out', 'summary.csv')[0].strategy).toBe("'=1+1\u001b[2J");
  });

  test('says which windows were infeasible, and exits 0', async () => {
    const folder = withConfig({ strategies: [{ model: 'joint', objective: 'max-return', maxVariance: 1e-9 }] });
    expect((await inFolder(folder, ...BACKTEST, '--quiet')).stderr).toMatch(/infeasible.*maxVariance/s);
  });

  test('passes no verdict on luck where a strategy sat in cash for want of a solution', async () => {
    const stuck = { name: 'Stuck', model: 'joint', objective: 'min-variance', minReturn: 0.08 };
    const { stdout, stderr } = await inFolder(withConfig({ strategies: [...CONFIG.strategies, stuck] }), ...BACKTEST);
    expect(stdout).toMatch(/in cash for Stuck throughout.*not like for like/);
    expect(stdout).not.toMatch(/luck.*Stuck/i);
    expect(stdout).toMatch(/Luck could explain the lead of Separable over Joint/);
    expect(stderr).toContain('per row, not per year');
  });

  test('gives the version and examples', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect((await inFolder(ROOT, '--version')).stdout).toBe(`${version}\n`);
    expect((await inFolder(ROOT, 'backtest', '--help')).stdout).toMatch(/Examples:.*--config sp500.yaml/s);
  });

  test.each([
    ['', /Name a command/],
    ['bactest', /Did you mean backtest/],
    ['backtest', /--config FILE/],
    ['backtest --config sp50.yaml', /Did you mean "sp500.yaml"/],
    ['backtest --config c.json --workers many', /--workers is "many"/],
    ['backtest --config c.json --out a --out b', /more than once/],
    ['backtest --config c.json --out c.json', /in the way/],
    ['backtest --config c.json --wrokers 2', /wrokers/],
    ['backtest --config c.json --redis queue', /takes a URL/],
    ['allocate --config c.json --capital 00000', /no currency sign/],
    ['allocate --config c.json --capital 100.000', /as in 100000/],
    ['allocate --config c.json --date 3/4/2000', /YYYY-MM-DD/],
    ['backtest --config c.json --json=1', /takes no value/],
    ['backtest --config c.json/x', /no config file/],
    ['worker --redis redis://bob:secret%b@127.0.0.1:1', /Percent-encode/],
    ['report nowhere', /results.json does not exist/],
    ['worker redis://:secret@127.0.0.1:1 --redis 127.0.0.1', /redis:\/\/\*\*\*@/],
  ])('"%s" is bad input', async (line, message) => {
    const { code, stdout, stderr } = await robustfolio(line.split(' ').filter(Boolean), withConfig());
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/secret|\n {4}at /);
  });
});
