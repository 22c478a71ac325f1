import type { Batch, Job, Share, ShareAnswers } from '@robustfolio/backtest';

/** What a thread or another machine is asked to do: some of a study's replications, or some of a backtest's solves. */
export type Work = { batch: Batch } | { share: Share };

export type AnswerTo<Asked extends Work> = Asked extends { batch: Batch } ? Float64Array : ShareAnswers;

/** Threads, here or on other machines, that work on one job. */
export interface Crew {
  /** How many there are at the moment. */
  readonly threads: number;
  run<Asked extends Work>(work: Asked): Promise<AnswerTo<Asked>>;
}

/** The part of a plan that others need. */
export function jobOf({ config, market }: Job): Job {
  return { config, market };
}

/** Takes a batch's packed metrics. Batches may arrive in any order. */
export type BatchSink = (batch: Batch, packed: Float64Array) => void;

/** Small enough to keep every worker busy to the end. It depends on its arguments alone, so a restart finds its own. */
export function batchesOf(first: number, last: number): Batch[] {
  const size = Math.min(100, Math.ceil(last / 100));
  return Array.from({ length: Math.ceil((last - first + 1) / size) }, (_, index) => {
    const start = first + index * size;
    return { first: start, count: Math.min(size, last - start + 1) };
  });
}

export async function runBatches(crew: Crew, batches: readonly Batch[], sink: BatchSink): Promise<void> {
  await Promise.all(batches.map(async (batch) => sink(batch, await crew.run({ batch }))));
}
