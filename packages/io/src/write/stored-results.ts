import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION, migrate, type Results } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { entryAt, listIn, parsedJson, RESULTS_FILE } from './ownership.ts';
import type { Staging } from './staging.ts';

/** results.json in any format. */
interface Stored {
  formatVersion: number;
  files: string[];
  strategies: object[];
}

/**
 * Stages results.json, a strategy at a time, since a grid's is too long to hold as one text. `files` comes early, so
 * that it is found without reading the rest, even if the rest is cut off.
 */
export function stageResults(staging: Staging, results: Omit<Stored, 'files'>, files: readonly string[]): void {
  const { formatVersion, strategies, ...rest } = { ...results, files };
  const opening = JSON.stringify(Object.assign({ formatVersion, files }, rest)).slice(0, -1);
  staging.append(RESULTS_FILE, `${opening},"strategies":[`);
  for (const [index, each] of strategies.entries()) {
    staging.append(RESULTS_FILE, (index > 0 ? ',' : '') + JSON.stringify(each));
  }
  staging.append(RESULTS_FILE, ']}');
}

/** What a folder holds, as it is `stored` and in today's format. */
export function readResults(folder: string): { results: Results; stored: Stored } {
  const path = join(folder, RESULTS_FILE);
  if (!entryAt(path)) throw new InputError(`${path} does not exist. Give a folder that backtest or allocate wrote.`);
  const stored = parsedJson(() => readFileSync(path, 'utf8'));
  if (!stored) throw damaged(folder, 'it cannot be read as JSON');
  const { files, ...results } = stored;
  const version = results.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `${path} has formatVersion ${version}, and this robustfolio reads up to ${FORMAT_VERSION}. Upgrade robustfolio.`,
    );
  }
  const lists = [results.strategies, results.notes, results.inputs, files];
  if (typeof version !== 'number' || !lists.every(Array.isArray)) throw damaged(folder, 'a key is missing');
  try {
    return { results: migrate({ ...results, formatVersion: version }), stored: stored as unknown as Stored };
  } catch (cause) {
    throw damaged(folder, `it is not in format ${version} (${(cause as Error).message})`);
  }
}

/** Its remedy goes by whether a run would be let into the folder. */
export function damaged(folder: string, fault: string): InputError {
  const path = join(folder, RESULTS_FILE);
  return new InputError(
    listIn(folder)
      ? `${path} is damaged: ${fault}. Run the command that wrote it again.`
      : `${path} is damaged, or robustfolio did not write it: ${fault}. Run the backtest again, with another --out.`,
  );
}
