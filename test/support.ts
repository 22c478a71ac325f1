import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { randomStream } from '@robustfolio/core';
import Papa from 'papaparse';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');
export const CASES = join(ROOT, 'test', 'fixtures', 'cases');

/** A folder with the given files, which is removed after the test. Objects are written as JSON. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'robustfolio-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export function run(program, args, cwd, env = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export function robustfolio(args, cwd, env = {}) {
  return run(process.execPath, [CLI, ...args], cwd, env);
}

/** What a command printed, if it succeeded. */
export async function succeeded(running) {
  const outcome = await running;
  if (outcome.code !== 0) throw new Error(`Exit ${outcome.code}: ${outcome.stderr}${outcome.stdout}`);
  return outcome;
}

export function readCsv(...path) {
  return Papa.parse(readFileSync(join(...path), 'utf8'), { header: true, skipEmptyLines: true, delimiter: ',' }).data;
}

/** The text of every file in a folder whose name matches, by name. */
export function contentsOf(folder, pattern = /./) {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => pattern.test(name));
  return Object.fromEntries(
    entries.map((entry) => [entry.name, entry.isFile() ? readFileSync(join(folder, entry.name), 'utf8') : 'a folder']),
  );
}

/** The same as hashes, which keeps a failure's message short. */
export function digestsOf(folder) {
  const digestOf = (text) => createHash('sha256').update(text).digest('hex');
  return Object.entries(contentsOf(folder)).map(([name, text]) => `${name} ${digestOf(text)}`);
}

/** A single backtest with every kind of strategy that workers treat differently, over several spans. */
export function mixedBacktest() {
  const strategies = [
    { name: 'Grid', model: 'joint', radiusScale: [0, 0.3, 1], select: { lookback: 60 } },
    { name: 'Penalised', model: 'joint', tradePenaltyBps: [1, 5], rebalance: { every: 15 } },
    { name: 'Capped', model: 'separable', constraints: { maxTurnover: 0.1 } },
    { name: 'Few', model: 'nominal', constraints: { maxWeight: { ['__proto__']: 0.05 } } },
    { name: 'Never', model: 'joint', objective: 'max-return', maxVariance: 1e-12 },
    { name: 'Tail', model: 'min-cvar', rebalance: { every: 'quarterly' } },
    { name: 'Parity', model: 'risk-parity', estimation: { window: 40 } },
    { name: 'Dice', model: 'custom', module: 'dice.mjs' },
  ];
  const random = randomStream(1);
  const rows = Array.from({ length: 1100 }, (_, day) => {
    const market = random() - 0.5;
    const returns = Array.from({ length: 7 }, (_, asset) =>
      day < 90 * asset - 300 ? '' : (market + random() - 0.48) / 50,
    );
    return [new Date(Date.UTC(2010, 0, 1 + day)).toISOString().slice(0, 10), ...returns];
  });
  return {
    'returns.csv': ['date,__proto__,B,C,D,E,F,G', ...rows].join('\n'),
    'dice.mjs': 'export default ({ assets, random }) => assets.map(() => random() / assets.length);',
    'c.json': {
      data: { assets: { path: 'returns.csv', values: 'returns' }, factors: { pca: 2 } },
      estimation: { window: 60 },
      costs: { bps: 10 },
      luck: { resamples: 50 },
      strategies,
    },
  };
}
