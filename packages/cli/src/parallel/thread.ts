import { type Batch, type Job, provideLinearSolver, runBatch } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { loadHighsNow, loadStrategies } from '@robustfolio/io';

export interface Task {
  job: Job;
  batch: Batch;
  /** What the paths of custom strategies are relative to. */
  folder: string;
}

/** An error loses its class on the way between threads, so the user's faults come back as values. */
export type Reply = { packed: Float64Array } | { fault: string };

provideLinearSolver(loadHighsNow);

// A custom strategy that ended its thread would leave the pool waiting for an answer.
process.exit = (): never => {
  throw new InputError('it called process.exit. Throw an error instead.');
};

export default async function work({ job, batch, folder }: Task): Promise<Reply> {
  try {
    return { packed: runBatch(job, await loadStrategies(job.config, folder), batch) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}
