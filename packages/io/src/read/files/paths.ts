import { createHash } from 'node:crypto';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { InputFile } from '@robustfolio/backtest';
import { didYouMean, InputError } from '@robustfolio/core';

/** Bytes that can be read more than once: a file, or a part of an archive. */
export interface Bytes {
  /** What messages call them. */
  label: string;
  fileName: string;
  /** Where a file lies on disk. */
  location?: string;
  /** Set for a large file, so that a limit can refuse it unread. */
  size?: number;
  /** Set if they are all in memory. */
  content?: Buffer;
  open(): AsyncIterable<Buffer>;
}

export class MissingFileError extends InputError {
  /** The message without its remedy. */
  readonly fault: string;

  constructor(fault: string, hint: string) {
    super(fault + hint);
    this.fault = fault;
  }
}

const CHUNK_BYTES = 2 ** 16;
/** A file up to this size is fetched from the disk once. A larger one is streamed at each pass. */
const SMALL_FILE_BYTES = 2 ** 24;
export const DATA_FILE_ENDINGS = '.csv, .tsv, .txt, .xlsx, .xls, .ods, .parquet, .gz or .zip';

/** Leaves out what systems and editors drop into a folder, and the papers that come with data. */
export function isDataFile(path: string): boolean {
  const name = basename(path);
  const clutter = /^(\.|~\$|(readme|licen[cs]e)(\.|$))/i.test(name) || path.includes('__MACOSX');
  return !clutter && /\.(csv|tsv|txt|xls[xmb]?|ods|parquet|pq|gz|zip)$/i.test(name);
}

/** The files that a path stands for: itself, or a folder's data files in the order of their names. */
export async function filesAt(path: string, folder: string): Promise<Bytes[]> {
  // A config written on Windows should work everywhere.
  const label = path.replaceAll('\\', '/').replace(/(?<=.)\/+$/, '');
  const location = label.startsWith('~/') ? join(homedir(), label.slice(2)) : resolve(folder, label);
  const entry = await stat(location).catch(async (error) => {
    if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw unreadable(label, error);
    const neighbours = await readdir(dirname(location)).catch(() => []);
    const hint = /[*?]/.test(label)
      ? ' Name the folder instead of a pattern.'
      : didYouMean(basename(location), neighbours);
    throw new MissingFileError(`${label} does not exist (looked for ${location}).`, hint);
  });
  if (entry.isFile()) return [fileBytes(label, location)];
  if (!entry.isDirectory()) throw new InputError(`${label} is not a file or a folder. Save the data to a file.`);
  const names = await readdir(location).catch((error) => Promise.reject(unreadable(label, error)));
  const files = names.filter(isDataFile).sort();
  if (files.length === 0) {
    throw new InputError(`The folder ${label} holds no ${DATA_FILE_ENDINGS} file. Subfolders are not searched.`);
  }
  return files.map((name) => fileBytes(`${label}/${name}`, join(location, name)));
}

/** A small file's bytes in memory, so that each further pass over them is free. */
export function fetched(file: Bytes): Bytes {
  if (file.location === undefined) return file;
  try {
    const entry = statSync(file.location);
    if (!entry.isFile()) throw new Error('it is not a file');
    if (entry.size > SMALL_FILE_BYTES) return { ...file, size: entry.size };
    return inMemory(file, readFileSync(file.location));
  } catch (error) {
    throw unreadable(file.label, error as Error);
  }
}

export function inMemory(named: Bytes, content: Buffer): Bytes {
  return {
    ...named,
    content,
    async *open() {
      for (let start = 0; start < content.length; start += CHUNK_BYTES)
        yield content.subarray(start, start + CHUNK_BYTES);
    },
  };
}

export async function fingerprint(file: Bytes): Promise<InputFile> {
  const hash = createHash('sha256');
  for await (const chunk of file.open()) hash.update(chunk);
  return { path: file.label, sha256: hash.digest('hex') };
}

function fileBytes(label: string, location: string): Bytes {
  return {
    label,
    fileName: basename(location),
    location,
    async *open() {
      try {
        yield* createReadStream(location, { highWaterMark: CHUNK_BYTES });
      } catch (error) {
        throw unreadable(label, error as Error);
      }
    },
  };
}

function unreadable(label: string, error: Error): InputError {
  return new InputError(
    `${label} cannot be read (${error.message}). Check its permissions, and close it in other programs.`,
  );
}
