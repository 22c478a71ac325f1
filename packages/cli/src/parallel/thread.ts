import { type Job, provideLinearSolver, runBatch, runShare } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { loadHighsNow, loadStrategies } from '@robustfolio/io';
import type { AnswerTo, Work } from './work.ts';

export interface SharedJob {
  /** Each task brings a copy of the job. This says that it is the same, so that what was built for it is kept. */
  id: string;
  job: Job;
  /** What the paths of custom strategies are relative to. */
  folder?: string;
}

/** An error loses its class on the way between threads, so the user's faults come back as values. */
export type Reply = { answer: AnswerTo<Work> } | { fault: string };

provideLinearSolver(loadHighsNow);

// A custom strategy that ended its thread would leave the pool waiting for an answer.
process.exit = (): never => {
  throw new InputError('it called process.exit. Throw an error instead.');
};

let latest: SharedJob | undefined;

export default async function answer({ shared, work }: { shared: SharedJob; work: Work }): Promise<Reply> {
  if (latest?.id !== shared.id) latest = shared;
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
