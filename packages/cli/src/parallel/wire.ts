import { readFileSync } from 'node:fs';
import { VERSION } from '@robustfolio/backtest';
import { bundledPath } from '@robustfolio/io';

/** What a run and its workers agree on. */

export const QUEUE = 'robustfolio';
/** How long an abandoned run's data and finished batches stay in Redis. */
export const KEPT_SECONDS = 7 * 24 * 3600;

export interface Order {
  /** A hash of the build and the job. */
  run: string;
  build: string;
  /** Under which the answer is left. */
  field: string;
  /** A `Work`, encoded. */
  work: string;
}

/** A run and a worker each renew a key while they live. A frozen process stays connected, so that would not tell. */
export const HEARTBEAT_SECONDS = 6;

export function keysOf(run: string): Record<'job' | 'done' | 'faults' | 'alive', string> {
  const [job, done, faults, alive] = ['job', 'done', 'faults', 'alive'].map((part) => `${QUEUE}:${run}:${part}`);
  return { job, done, faults, alive };
}

/** Where every worker writes its build's name. */
export const ANY_WORKER_KEY = `${QUEUE}:worker`;

/** The set of a build's workers. Each is a key that holds its number of threads while it lives. */
export function workersKey(build: string): string {
  return `${QUEUE}:workers:${build}`;
}

/** The version with a hash of the sources, since two checkouts can differ under one version number. */
export function buildName(): string {
  return `${VERSION}+${readFileSync(bundledPath('dist', 'sources.sha256'), 'utf8').slice(0, 8)}`;
}
