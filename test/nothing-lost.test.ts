import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CASES, CLI, contentsOf, folderWith, robustfolio, succeeded } from './support.ts';

const PRICES = readFileSync(join(CASES, 'core', 'changing-universe', 'prices.csv'), 'utf8');
const SIMULATED = { simulate: { assets: 6, factors: 2, rows: 100, preset: 'daily-equity' } };
const withConfig = (changes = {}, files = {}) =>
  folderWith({
    'c.json': { data: SIMULATED, estimation: { window: 40 }, strategies: [{ model: 'joint' }], ...changes },
    ...files,
  });
const command = (folder, line, ...more) => robustfolio([...line.split(' '), ...more], folder);
const BACKTEST = 'backtest --config c.json --out out';

async function refused(folder, line, message, watched = '.') {
  const before = contentsOf(join(folder, watched));
  expect(await command(folder, line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(contentsOf(join(folder, watched))).toEqual(before);
}

describe('export', () => {
  const EXPORT = 'export --config c.json --strategy joint --out';

  test.each([
    ['data/prices.csv', /exists, and export did not write it|among this run's data/, 'data'],
    ['data/program.txt', /among this run's data/, 'data'],
    ['c.json', /a file that this run reads/, '.'],
    ['thesis.tex', /export did not write it/, '.'],
  ])('does not write to %s', async (out, message, watched) => {
    const folder = withConfig({ data: { assets: 'data' } }, { 'data/prices.csv': PRICES, 'thesis.tex': 'mine' });
    await refused(folder, `${EXPORT} ${out}`, message, watched);
  });

  test('replaces its own file', async () => {
    const folder = withConfig();
    await succeeded(command(folder, `${EXPORT} p.dat-s`));
    await succeeded(command(folder, `${EXPORT} p.dat-s --set strategies.0.riskAversion=7`));
    expect(readFileSync(join(folder, 'p.dat-s'), 'utf8')).toContain('theta = 7');
  });
});

test('results do not replace what the run reads, by whatever path it is named', async () => {
  const folder = withConfig();
  await succeeded(command(folder, BACKTEST));
  symlinkSync(join(folder, 'out'), join(folder, 'link'), 'junction');
  await refused(
    folder,
    'allocate --config c.json --holdings link/weights.csv --out out',
    /reads out.weights.csv/,
    'out',
  );
  // An allocation has no wealth.csv, and would remove it.
  await refused(folder, 'allocate --assets out/wealth.csv --out link', /reads link.wealth.csv/, 'out');
});

test('results do not go into a folder of data, but may go beside a file of it', async () => {
  const folder = withConfig({ data: { assets: 'data', factors: { pca: 1 } } }, { 'data/prices.csv': PRICES });
  await refused(folder, 'backtest --config c.json --out data/', /folder of this run's data/, 'data');
  await succeeded(command(folder, 'backtest --config c.json --assets data/prices.csv --out data'));
});

test.each(['c.json/out', 'dangling', 'x'.repeat(300), 'out --figures'])(
  '--out is tried before the work: %#',
  async (out) => {
    const strategies = [{ model: 'custom', module: 'never.mjs' }];
    const folder = withConfig({ strategies }, { 'never.mjs': 'export default () => { throw 1; }', 'out/figures': '' });
    symlinkSync(join(folder, 'no', 'such'), join(folder, 'dangling'), 'junction');
    await refused(folder, `backtest --config c.json --out ${out}`, /^Error: Cannot write to .*--out/);
  },
);

describe('a run that is stopped while it writes', () => {
  async function stoppedBy(signal) {
    const folder = withConfig();
    await succeeded(command(folder, BACKTEST));
    const before = contentsOf(join(folder, 'out'));
    const large = [
      'data.simulate.assets=2000',
      'data.simulate.rows=2000',
      'rebalance.every=1',
      'strategies.0.model=equal-weight',
    ];
    const child = spawn(process.execPath, [CLI, ...BACKTEST.split(' '), '--set', ...large], { cwd: folder });
    const exited = once(child, 'exit');
    const isStaging = () =>
      readdirSync(join(folder, 'out')).some((name) => existsSync(join(folder, 'out', name, 'new-0')));
    await expect.poll(isStaging, { interval: 5, timeout: 100_000 }).toBe(true);
    child.kill(signal);
    return { folder, before, exit: await exited };
  }

  test.each([
    ['SIGINT', 130],
    ['SIGHUP', 129],
  ])('by %s leaves the folder as it was', async (signal, code) => {
    const { folder, before, exit } = await stoppedBy(signal);
    expect(exit).toEqual([code, null]);
    expect(contentsOf(join(folder, 'out'))).toEqual(before);
  });

  test('by SIGKILL is cleared away by the next', async () => {
    const { folder, before } = await stoppedBy('SIGKILL');
    expect(contentsOf(join(folder, 'out'), /^\w/)).toEqual(before);
    await succeeded(command(folder, BACKTEST));
    expect(contentsOf(join(folder, 'out'))).toEqual(before);
  });
});

test.each([
  ['cut in half', (text) => text.slice(0, text.length / 2)],
  ['cut in its list of files', (text) => text.slice(0, 40)],
  ['empty', () => ''],
  ['without its data', (text) => JSON.stringify({ ...JSON.parse(text), data: undefined })],
  ['without its version', (text) => JSON.stringify({ ...JSON.parse(text), formatVersion: undefined })],
])('a results.json that is %s says to run again, and that works', async (_, damage) => {
  const folder = withConfig({}, { 'out/orders.csv': 'mine' });
  await succeeded(command(folder, BACKTEST));
  const before = contentsOf(join(folder, 'out'));
  writeFileSync(join(folder, 'out', 'results.json'), damage(before['results.json']));
  await refused(
    folder,
    'report out',
    /^Error: out.results.json is damaged: .*Run the command that wrote it again.\n$/,
    'out',
  );
  await succeeded(command(folder, BACKTEST));
  expect(contentsOf(join(folder, 'out'))).toEqual(before);
});

test("another program's results.json is left alone", async () => {
  const folder = withConfig({}, { 'out/results.json': { formatVersion: 1, accuracy: 0.9 } });
  await refused(folder, 'report out', /did not write it.*another --out/, 'out');
  await refused(folder, BACKTEST, /holds results.json/, 'out');
});

test('a stdout that cannot be written is said plainly, and the results are kept', async () => {
  const folder = withConfig();
  const readOnly = openSync(join(folder, 'c.json'), 'r');
  const child = spawn(process.execPath, [CLI, ...BACKTEST.split(' '), '--quiet'], {
    cwd: folder,
    stdio: ['ignore', readOnly, 'pipe'],
  });
  closeSync(readOnly);
  const [[code], stderr] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  expect([code, stderr.join('')]).toEqual([2, expect.stringMatching(/^Error: Cannot print the output.*\n$/)]);
  expect(existsSync(join(folder, 'out', 'summary.csv'))).toBe(true);
});
