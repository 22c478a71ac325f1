import { median } from 'd3-array';
import { options } from './options.ts';

/** Times some work once more, in seconds. */
export type Measure = () => number | Promise<number>;

const MOST_ROUNDS = 5;

function now(): number {
  if (!options.cpu) return performance.now() / 1000;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The median time of as many runs as fit in `seconds`. Runs are timed in batches that dwarf the clock's own cost. */
export function medianSeconds(work: () => unknown, seconds = 0.25): number {
  const samples: number[] = [];
  const end = now() + seconds;
  for (let batch = 1; samples.length === 0 || now() < end; ) {
    const began = now();
    for (let run = 0; run < batch; run++) work();
    const elapsed = now() - began;
    if (elapsed < 1e-3) batch *= 2;
    else samples.push(elapsed / batch);
  }
  return median(samples) as number;
}

/** The time of one task's work, once the compiler has had time to optimise the paths that it takes. */
export function warmedUp<Task>(tasks: Task[], work: (task: Task) => unknown): Measure {
  const all = (): void => {
    for (const task of tasks) work(task);
  };
  medianSeconds(all, 1.5);
  return () => medianSeconds(all) / tasks.length;
}

/** Each measure's median. They take turns, because a machine's speed drifts, and no round starts after `seconds`. */
export async function inTurns(measures: Measure[], seconds = 8): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < MOST_ROUNDS && performance.now() < end; round++) {
    for (const [index, measure] of measures.entries()) samples[index].push(await measure());
  }
  return samples.map((times) => median(times) as number);
}
