import { createHash } from 'node:crypto';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** What a run keeps in a folder while it writes. Each says whose it is, so that a killed run's can be cleared away. */

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const OWNER = `${MACHINE}-${process.pid}`;
const STAGING = /^\.robustfolio-(?:([0-9a-f]{8}-\d+)-)?[A-Za-z0-9]{6}$/;
const LOCK = '.robustfolio-lock';

/** Whether a process on another machine still lives can only be told from how long it has been silent. */
const STAGING_SILENCE_MS = 24 * 3600_000;
const LOCK_SILENCE_MS = 15_000;

export function makeStagingFolder(folder: string): string {
  return mkdtempSync(join(folder, `.robustfolio-${OWNER}-`));
}

export function remove(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

/** undefined if it is not on this machine. */
function isAlive(owner = ''): boolean | undefined {
  const [machine, pid] = owner.split('-');
  if (machine !== MACHINE || !pid) return undefined;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function silenceOf(path: string): number {
  return Date.now() - lstatSync(path).mtimeMs;
}

/** Removes the staging folders of runs that were killed. */
export function clearLeftovers(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => STAGING.test(each))) {
    const path = join(folder, name);
    try {
      const files = readdirSync(path);
      if (!files.every((file) => /^(new|old)-\d+$/.test(file))) continue;
      const isSilent = ['.', ...files].every((file) => silenceOf(join(path, file)) > STAGING_SILENCE_MS);
      if (!(isAlive(STAGING.exec(name)?.[1]) ?? !isSilent)) remove(path);
    } catch {
      // Another run got there first, or it is another user's.
    }
  }
}

/** Does short, synchronous work while no other run does so in this folder. */
export async function exclusively(folder: string, work: () => void): Promise<void> {
  const lock = join(folder, LOCK);
  while (!tryToLock(lock)) await sleep(20);
  try {
    work();
  } finally {
    remove(lock);
  }
}

function tryToLock(lock: string): boolean {
  try {
    writeFileSync(lock, OWNER, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  try {
    if (Math.abs(silenceOf(lock)) > LOCK_SILENCE_MS || isAlive(readFileSync(lock, 'utf8')) === false) remove(lock);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
  return false;
}
