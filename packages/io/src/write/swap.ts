import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** On Windows a virus scanner or an indexer holds a file for a moment after it is written. */
const HELD = ['EPERM', 'EBUSY', 'EACCES'];
const WAITS_MS = [10, 30, 100, 300, 600, 1000];

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  for (const wait of [...WAITS_MS, undefined]) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (wait === undefined || !HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

/**
 * Moves staged files into a folder, and what they replace or make `obsolete` into `staging`. It is undone if part of
 * it fails. The first of `staged` is the last to leave and the first to arrive, and all leave before any arrives: so a
 * kill on the way leaves files missing, but never mixes two runs.
 */
export function swap(
  folder: string,
  staging: string,
  staged: readonly { name: string; path: string }[],
  obsolete: readonly string[],
): void {
  const leaving = [...staged.map(({ name }) => name), ...obsolete].map((name) => join(folder, name)).reverse();
  const moves = [
    ...leaving.filter((path) => existsSync(path)).map((path, index) => [path, join(staging, `old-${index}`)]),
    ...staged.map(({ name, path }) => [path, join(folder, name)]),
  ];
  let done = 0;
  try {
    for (; done < moves.length; done++) move(moves[done][0], moves[done][1]);
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse()) move(to, from);
    throw error;
  }
}
