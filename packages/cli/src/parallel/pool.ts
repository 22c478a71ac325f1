import { randomUUID } from 'node:crypto';
import type { Job } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import Tinypool from 'tinypool';
import { ARRAYS, arraysIn } from './plain-data.ts';
import type { Reply, SharedJob, Task } from './thread.ts';
import type { AnswerTo, Work } from './work.ts';

/**
 * Moves a job's numbers to where every thread can read them without a copy. That is done in place, so that they are
 * not held twice. Without a `folder`, threads load no strategy of the user's.
 */
export function sharedJob(job: Job, folder?: string): SharedJob {
  const padded = (array: ArrayBufferView): number => 8 * Math.ceil(array.byteLength / 8);
  const places = arraysIn(job).filter(({ array }) => !(array.buffer instanceof SharedArrayBuffer));
  const arrays = [...new Set(places.map(({ array }) => array))];
  const memory = new SharedArrayBuffer(arrays.reduce((sum, array) => sum + padded(array), 0));
  const moved = new Map<ArrayBufferView, ArrayBufferView>();
  let offset = 0;
  for (const array of arrays) {
    const Kind = ARRAYS[array.constructor.name as keyof typeof ARRAYS] as Float64ArrayConstructor;
    const copy = new Kind(memory, offset, array.length);
    copy.set(array);
    moved.set(array, copy);
    offset += padded(array);
  }
  for (const { owner, key, array } of places) owner[key] = moved.get(array);
  return { id: randomUUID(), job, folder };
}

export class ThreadPool {
  private readonly pool: Tinypool;

  constructor(threads: number) {
    const filename = new URL('./thread.js', import.meta.url).href;
    this.pool = new Tinypool({
      filename,
      minThreads: threads,
      maxThreads: threads,
      // A thread finds its next task waiting even while the main one is too busy to send it.
      concurrentTasksPerWorker: 2,
      // What a solve allocates dies young, so a small nursery costs no time.
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
  }

  async run<Asked extends Work>(shared: SharedJob, work: Asked): Promise<AnswerTo<Asked>> {
    const task: Task = { id: shared.id, work };
    let reply: Reply = await this.pool.run(task);
    while (reply === 'lacks the job') reply = await this.pool.run({ ...task, shared });
    if ('fault' in reply) throw new InputError(reply.fault);
    return reply.answer as AnswerTo<Asked>;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
