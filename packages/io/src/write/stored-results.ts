import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION, migrate, type Results } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';

/** results.json also lists the files that were written with it, which is how ours are told from the user's. */
export type StoredResults = Results & { files: string[] };

export const RESULTS_FILE = 'results.json';

const OUR_NAMES = /^((summary|wealth|weights|rebalances|trades)\.csv|results\.json|report\.html|figures\/\w[\w.-]*)$/;

function parsedIn(folder: string): Partial<StoredResults> | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, RESULTS_FILE), 'utf8').replace(/^\uFEFF/, '')) ?? undefined;
  } catch {
    return undefined;
  }
}

function entryAt(path: string): ReturnType<typeof lstatSync> {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

export function readResults(folder: string): StoredResults {
  const path = join(folder, RESULTS_FILE);
  if (!entryAt(path)) throw new InputError(`${path} does not exist. Give a folder that backtest or allocate wrote.`);
  const stored = parsedIn(folder);
  const version: unknown = stored?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `${path} has formatVersion ${version}, and this robustfolio reads up to ${FORMAT_VERSION}. Upgrade robustfolio.`,
    );
  }
  const lists = [stored?.strategies, stored?.notes, stored?.inputs, stored?.files];
  if (typeof version === 'number' && version >= 1 && stored?.config && lists.every(Array.isArray))
    return migrate(stored as StoredResults) as StoredResults;
  throw new InputError(`${path} is damaged, or robustfolio did not write it. Run the backtest again.`);
}

/** The files of an earlier run in a folder. Refuses if one of `names` is there that no run of ours wrote. */
export function claimFolder(folder: string, names: readonly string[]): string[] {
  const { formatVersion, files } = parsedIn(folder) ?? {};
  const listed = typeof formatVersion === 'number' && Array.isArray(files) ? files : [];
  const ours = listed.filter((name) => OUR_NAMES.test(name) && entryAt(join(folder, name))?.isFile());
  const foreign = names.filter((name) => !ours.includes(name) && entryAt(join(folder, name)));
  if (foreign.length === 0) return ours;
  throw new InputError(
    `${folder} holds ${foreign.join(', ')}, which no ${RESULTS_FILE} there lists as a result. ` +
      'Move what is in the way, or choose another --out.',
  );
}
