import { appendFileSync, closeSync, lstatSync, mkdirSync, openSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '@robustfolio/core';
import { clearLeftovers, exclusively, makeStagingFolder, remove } from './hidden-files.ts';
import { swap } from './swap.ts';

/** Contents by path inside a folder, with forward slashes. */
export type Files = Record<string, string>;

/** A run that makes less than this touches the disk only when it is done. */
const MOST_BYTES_IN_MEMORY = 8 << 20;

const REMEDIES: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space',
  EBUSY: 'A file there is open in another program. Close it',
  EPERM: 'A file there is open in another program, or protected. Close it',
  EEXIST: 'A file is in the way of the folder. Move it',
  ENOTDIR: 'A file is in the way of the folder. Move it',
  ENAMETOOLONG: 'The name is too long. Shorten it',
};

function asInputError(error: unknown, folder: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const remedy = REMEDIES[code] ?? 'Check that you may write there';
  return new InputError(`Cannot write to ${folder} (${code}). ${remedy}, or choose another --out.`, { cause: error });
}

/** Refuses a folder that could not be made or written to. It makes nothing that stays. */
export function checkWritable(folder: string): void {
  try {
    let nearest = resolve(folder);
    while (nearest !== dirname(nearest) && !lstatSync(nearest, { throwIfNoEntry: false })) nearest = dirname(nearest);
    remove(makeStagingFolder(nearest));
  } catch (error) {
    throw asInputError(error, folder);
  }
}

interface StagedFile {
  waiting: (string | Uint8Array)[];
  descriptor?: number;
}

/** Files on their way into a folder, which gets all of them or none. They grow in a hidden folder inside it. */
export class Staging {
  private readonly files = new Map<string, StagedFile>();
  private bytes = 0;
  private hidden?: string;

  /** `beforeWriting` is called once there is about to be something to clear away. */
  constructor(
    readonly folder: string,
    private readonly beforeWriting?: () => void,
  ) {}

  get names(): string[] {
    return [...this.files.keys()];
  }

  /** Adds to the end of a file. */
  append(name: string, content: string | Uint8Array): void {
    const file = this.files.get(name) ?? { waiting: [] };
    this.files.set(name, file);
    this.bytes += content.length;
    const mayWait = this.bytes <= MOST_BYTES_IN_MEMORY;
    // The caller may use its bytes again.
    file.waiting.push(mayWait && typeof content !== 'string' ? Buffer.from(content) : content);
    if (!mayWait) this.spill();
  }

  appendAll(files: Files): void {
    for (const [name, content] of Object.entries(files)) this.append(name, content);
  }

  /**
   * Puts the files in place. `lastCheck` runs while no other run can do the same. It may refuse, and it returns the
   * files to remove. The file that was begun last is the first to arrive.
   */
  async commit(lastCheck: () => readonly string[] = () => []): Promise<void> {
    const hidden = this.spill();
    // A signal that came during synchronous work is handled only once the event loop has polled.
    await setImmediate();
    await setImmediate();
    const staged = this.names.map((name, index) => ({ name, path: join(hidden, `new-${index}`) })).reverse();
    try {
      this.close();
      await exclusively(this.folder, () => swap(this.folder, hidden, staged, lastCheck()));
    } catch (error) {
      throw asInputError(error, this.folder);
    }
  }

  readonly discard = (): void => {
    process.off('exit', this.discard);
    this.close();
    if (this.hidden) remove(this.hidden);
  };

  private spill(): string {
    try {
      this.hidden ??= this.open();
      let index = 0;
      for (const file of this.files.values()) {
        file.descriptor ??= openSync(join(this.hidden, `new-${index}`), 'wx');
        for (const bytes of file.waiting.splice(0)) appendFileSync(file.descriptor, bytes);
        index++;
      }
      return this.hidden;
    } catch (error) {
      throw asInputError(error, this.folder);
    }
  }

  private open(): string {
    this.beforeWriting?.();
    process.once('exit', this.discard);
    checkWritable(this.folder);
    mkdirSync(this.folder, { recursive: true });
    clearLeftovers(this.folder);
    return makeStagingFolder(this.folder);
  }

  private close(): void {
    for (const file of this.files.values()) {
      const { descriptor } = file;
      file.descriptor = undefined;
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

/** Does work that stages files for a folder, and clears away whatever it leaves uncommitted. */
export async function withStaging<Value>(
  folder: string,
  work: (staging: Staging) => Promise<Value>,
  beforeWriting?: () => void,
): Promise<Value> {
  const staging = new Staging(folder, beforeWriting);
  try {
    return await work(staging);
  } finally {
    staging.discard();
  }
}

/** Writes all the files or none. */
export function replaceFiles(folder: string, files: Files): Promise<void> {
  return withStaging(folder, (staging) => {
    staging.appendAll(files);
    return staging.commit();
  });
}
