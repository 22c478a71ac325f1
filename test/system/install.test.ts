import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, ROOT, readCsv, run, succeeded } from '../support.ts';

const MINUTES = 60_000;

const TYPED_USE = `
import { backtest, estimate, InputError, solve, type StrategyFunction, uncertaintySet } from 'robustfolio';
import { InputError as BrowserError } from 'robustfolio/browser';
const first: StrategyFunction = (window) => ({ [window.assets[0]]: 1 });
const data = { simulate: { assets: 4, factors: 1, rows: 90 } };
export const sharpe: number | null = backtest({ data, strategies: [{ name: 'First', weights: first }] }).summary[0].sharpe;
const solution = solve(uncertaintySet(estimate({ returns: [[1]], factors: [[1]] }), { kind: 'joint' }), { riskAversion: 2 });
export const gap: number = solution.status === 'optimal' ? solution.gap : 0;
export const same: typeof InputError = BrowserError;
// @ts-expect-error The types are real, so a misspelt model is caught.
backtest({ data, strategies: [{ model: 'jiont' }] });
`;

const WITHOUT_DANFO = `
import { backtest, InputError, toDataFrames } from 'robustfolio';
import * as browser from 'robustfolio/browser';
const result = backtest({ data: { simulate: { assets: 4, factors: 1, rows: 90 } }, strategies: [{ model: 'joint' }] });
await toDataFrames(result).catch((error) => console.log(error instanceof browser.InputError, error.message));
`;

const inFolder = (folder, program, ...args) => succeeded(run(program, args, folder));

/** A repository of the working tree as it stands, so that what is tested need not be committed yet. */
async function freshRepository() {
  const folder = folderWith();
  const { stdout } = await inFolder(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  await inFolder(folder, 'git', 'init');
  await inFolder(folder, 'git', 'add', '.');
  await inFolder(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return folder;
}

async function installAndRun(source) {
  const files = {
    'package.json': { private: true, type: 'module' },
    'typed.ts': TYPED_USE,
    'frames.mjs': WITHOUT_DANFO,
  };
  const project = folderWith(files);
  await inFolder(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const installed = Object.keys(JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages);
  expect(installed.filter((path) => /tensorflow|danfo|esbuild/.test(path))).toEqual([]);
  // node-gyp leaves this folder behind when it compiles.
  expect(installed.filter((path) => existsSync(join(project, path, 'build', 'Release')))).toEqual([]);

  const command = (...args) => inFolder(project, 'npx', '--no', 'robustfolio', ...args);
  await command('backtest', '--config', 'sp500.yaml');
  const strategies = readCsv(project, 'results', 'sp500', 'summary.csv').map(({ strategy }) => strategy);
  expect(strategies).toEqual(expect.arrayContaining(['Joint', 'Separable', 'Nominal', 'Equal weight']));
  expect(statSync(join(project, 'results', 'sp500', 'report.html')).size).toBeGreaterThan(800_000);
  await command('backtest', '--config', 'paper-market.yaml', '--set', 'study.replications=4', '--workers', '2');
  expect(readCsv(project, 'results', 'paper-market', 'summary.csv').at(-1).replication).toBe('4');

  expect((await inFolder(project, process.execPath, 'frames.mjs')).stdout).toMatch(/^true .*npm install danfojs-node/);
  const compiler = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  await inFolder(project, process.execPath, compiler, '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts');
}

test('the tarball of a fresh clone installs and runs outside the checkout', { timeout: 5 * MINUTES }, async () => {
  const [repository, folder] = [await freshRepository(), folderWith()];
  await inFolder(repository, 'pnpm', 'pack', '--pack-destination', folder);
  await installAndRun(join(folder, readdirSync(folder)[0]));
});

test('a git URL installs and runs outside the checkout', { timeout: 5 * MINUTES }, async () => {
  await installAndRun(`git+${pathToFileURL(await freshRepository())}`);
});
