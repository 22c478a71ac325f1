import { closeSync, lstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { RESULT_TABLES } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';

/** Tells the files that a run of ours wrote from the user's. results.json lists them, right at its start. */

export const RESULTS_FILE = 'results.json';
export const REPORT_FILE = 'report.html';

const OUR_FIGURE = /^figures\/\w[\w.-]*$/;
const HEAD_BYTES = 1 << 16;

/** How each of our files begins, for when the list is lost. */
const BEGINNINGS = new Map<string, RegExp>([
  ...RESULT_TABLES.map((name) => [name, /^((date|year),strategy|strategy,(model|baseline|term)),/] as const),
  ['wealth.csv', /^date,/],
  [REPORT_FILE, /^<!doctype html>.*robustfolio<\/title>/s],
  [RESULTS_FILE, /^/],
]);

export function entryAt(path: string): ReturnType<typeof lstatSync> {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** The first lines of a plain file that can be read. */
export function headOf(path: string): string | undefined {
  if (!entryAt(path)?.isFile()) return undefined;
  try {
    const [descriptor, bytes] = [openSync(path, 'r'), Buffer.alloc(HEAD_BYTES)];
    const length = readSync(descriptor, bytes);
    closeSync(descriptor);
    return bytes.toString('utf8', 0, length).replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

/** undefined if it is not JSON, or cannot be read. */
export function parsedJson(read: () => string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(read().replace(/^\uFEFF/, '')));
  } catch {
    return undefined;
  }
}

/** The names that results.json lists; `lost` if it is ours but damaged; undefined if it is not ours, or not there. */
export function listIn(folder: string): unknown[] | 'lost' | undefined {
  const path = join(folder, RESULTS_FILE);
  const head = headOf(path);
  if (head === undefined) return undefined;
  const opening = /^\{"formatVersion":\d+,"files":\[[^\]]*\]/.exec(head);
  const stored = parsedJson(() => (opening ? `${opening[0]}}` : readFileSync(path, 'utf8')));
  const { formatVersion, files } = stored ?? {};
  if (typeof formatVersion === 'number' && Array.isArray(files) && files.includes(RESULTS_FILE)) return files;
  if (/^\{"formatVersion":\d+,"(files|version)":/.test(head)) return 'lost';
  const hasOurKeys = stored === undefined || ('inputs' in stored && 'exclusions' in stored);
  return hasOurKeys && beginsLikeOurs(folder, REPORT_FILE) ? 'lost' : undefined;
}

function beginsLikeOurs(folder: string, name: string): boolean {
  const head = headOf(join(folder, name));
  return head !== undefined && Boolean(BEGINNINGS.get(name)?.test(head));
}

/** The files of an earlier run in a folder. Refuses if one of `names` is there that no run of ours wrote. */
export function claimFolder(folder: string, names: readonly string[]): string[] {
  const list = listIn(folder) ?? [];
  // Figures have no mark of their own, so without the list only those that are about to be drawn again count.
  const listed =
    list === 'lost'
      ? [
          ...[...BEGINNINGS.keys()].filter((name) => beginsLikeOurs(folder, name)),
          ...names.filter((name) => OUR_FIGURE.test(name)),
        ]
      : list.filter((name) => typeof name === 'string');
  const ours = [...new Set(listed)].filter(
    (name) => (BEGINNINGS.has(name) || OUR_FIGURE.test(name)) && entryAt(join(folder, name))?.isFile(),
  );
  const foreign = names.filter((name) => !ours.includes(name) && entryAt(join(folder, name)));
  if (foreign.length === 0) return ours;
  throw new InputError(
    `${folder} holds ${foreign.join(', ')}, which no ${RESULTS_FILE} there lists as a result. ` +
      'Move what is in the way, or choose another --out.',
  );
}
