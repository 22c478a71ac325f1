/** Runs a build's whole command, from Node's start to its exit. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { ROOT } from '../../scripts/bundle.mjs';
import { options } from '../options.ts';

export interface Usage {
  seconds: number;
  /** Of all threads together. */
  peakBytes: number;
}

export const PRICES = join(ROOT, 'data/sp500-prices.csv.gz');
export const FACTORS = join(ROOT, 'data/sp500-factors.csv.gz');

export function runCommand(args: string[], build = ROOT): Usage {
  const command = ['--require', join(import.meta.dirname, 'usage.cjs'), join(build, 'dist/cli.js'), ...args];
  const began = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, command, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const elapsed = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${command.slice(2).join(' ')} failed:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(output[3] as string);
  return { seconds: options.cpu ? (userCPUTime + systemCPUTime) / 1e6 : elapsed, peakBytes: 1024 * maxRSS };
}

export async function inScratch<Result>(work: (folder: string) => Result | Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'robustfolio-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Backtests a config, or a bundled one by its name, and shows `inspect` the results before they are deleted. */
export function backtest<Found extends object>(
  { config, flags = [], build }: { config: object | string; flags?: string[]; build?: string },
  inspect: (results: string) => Found,
): Promise<Usage & Found> {
  return inScratch((folder) => {
    const [path, results] = [
      typeof config === 'string' ? config : join(folder, 'config.json'),
      join(folder, 'results'),
    ];
    if (path !== config) writeFileSync(path, JSON.stringify(config));
    return { ...runCommand(['backtest', '--config', path, '--out', results, ...flags], build), ...inspect(results) };
  });
}

export function readTable(results: string, file: string): Record<string, string>[] {
  const text = readFileSync(join(results, file), 'utf8');
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}
