import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION, migrate, type Results } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { entryAt, listIn, parsedJson, RESULTS_FILE } from './ownership.ts';
import type { Staging } from './staging.ts';

/** What results.json holds in any format, beside its list of files and its checksum. */
interface Content {
  formatVersion: number;
  strategies: object[];
}

export interface Stored {
  content: Content;
  files: string[];
  /** The content in today's format. */
  results: Results;
  /** Format 1 has no checksum, so damage to it may show only once it is used. */
  isVerified: boolean;
}

/** The content's keys as JSON, a strategy at a time, since a grid's are too long to hold as one text. */
function* piecesOf({ formatVersion: _, strategies, ...rest }: Content): Generator<string> {
  yield `${JSON.stringify(rest).slice(1, -1)},"strategies":[`;
  for (const [index, each] of strategies.entries()) yield (index > 0 ? ',' : '') + JSON.stringify(each);
  yield ']';
}

/** `files` comes early, so that it is found without reading the rest, even if the rest is cut off. */
export function stageResults(staging: Staging, content: Content, files: readonly string[]): void {
  const hash = createHash('sha256');
  staging.append(RESULTS_FILE, `{"formatVersion":${content.formatVersion},"files":${JSON.stringify(files)},`);
  for (const piece of piecesOf(content)) {
    hash.update(piece);
    staging.append(RESULTS_FILE, piece);
  }
  staging.append(RESULTS_FILE, content.formatVersion > 1 ? `,"sha256":"${hash.digest('hex')}"}` : '}');
}

/** It is of the values, so an editor may lay the file out again. */
function checksumOf(content: Content): string {
  const hash = createHash('sha256');
  for (const piece of piecesOf(content)) hash.update(piece);
  return hash.digest('hex');
}

export function readResults(folder: string): Stored {
  const path = join(folder, RESULTS_FILE);
  if (!entryAt(path)) throw new InputError(`${path} does not exist. Give a folder that backtest or allocate wrote.`);
  const parsed = parsedJson(() => readFileSync(path, 'utf8'));
  if (!parsed) throw damaged(folder, 'it cannot be read as JSON');
  const { files, sha256, ...rest } = parsed;
  const version = rest.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `${path} has formatVersion ${version}, and this robustfolio reads up to ${FORMAT_VERSION}. Upgrade robustfolio.`,
    );
  }
  const isList =
    Array.isArray(files) && files.includes(RESULTS_FILE) && files.every((name) => typeof name === 'string');
  if (typeof version !== 'number' || !isList || !Array.isArray(rest.strategies)) {
    throw damaged(folder, 'a key is missing');
  }
  const content = rest as unknown as Content;
  const isVerified = version > 1;
  if (!isVerified && sha256 !== undefined) throw damaged(folder, 'its formatVersion has changed');
  try {
    if (!isVerified || sha256 === checksumOf(content)) return { content, files, results: migrate(content), isVerified };
  } catch (cause) {
    throw damaged(folder, `it is not in format ${version} (${(cause as Error).message})`);
  }
  throw damaged(folder, 'its values have changed since it was written');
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
