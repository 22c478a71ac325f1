import { type Job, provideLinearSolver, runBatch, runShare } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { loadHighsNow, loadStrategies } from '@robustfolio/io';
import type { AnswerTo, Work } from './work.ts';

export interface SharedJob {
  /** A task brings this alone, unless its thread lacks the job: the dates and names are copied each time they are sent. */
  id: string;
  job: Job;
  /** What the paths of custom strategies are relative to. */
  folder?: string;
}

/** An error loses its class on the way between threads, so the user's faults come back as values. */
export type Reply = { answer: AnswerTo<Work> } | { fault: string } | 'lacks the job';

export interface Task {
  id: string;
  work: Work;
  shared?: SharedJob;
}

provideLinearSolver(loadHighsNow);

// A custom strategy that ended its thread would leave the pool waiting for an answer.
process.exit = (): never => {
  throw new InputError('it called process.exit. Throw an error instead.');
};

let latest: SharedJob | undefined;

export default async function answer({ id, work, shared }: Task): Promise<Reply> {
  if (latest?.id !== id) latest = shared;
  if (!latest) return 'lacks the job';
  const { job, folder } = latest;
  try {
    if ('share' in work) return { answer: runShare(job, work.share) };
    const customs = folder === undefined ? new Map() : await loadStrategies(job.config, folder);
    return { answer: runBatch(job, customs, work.batch) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}
