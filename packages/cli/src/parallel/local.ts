import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { type Backtest, type Job, type Plan, runBatch, runShare } from '@robustfolio/backtest';
import type { Progress } from '../terminal.ts';
import { shareSpans } from './spans.ts';
import { type BatchSink, batchesOf, type Crew, jobOf, runBatches } from './work.ts';

/** Threads take some tenths of a second to start and warm up, so work runs here until it shows that it is longer. */
const WARM_UP_MS = 250;
const LEAST_WORTH_THREADS_MS = 1500;
/** Solving apart from the ledgers cuts each window twice, which only a grid does not feel. */
const LEAST_MEMBERS_TO_TIME = 16;

export interface Workers {
  /** The default is all cores. */
  most?: number;
  /** Whether a number that was asked for skips the trial. */
  atOnce: boolean;
}

/** Whether to start threads, with so many steps done and left. */
function trial({ most, atOnce }: Workers): (done: number, left: number) => boolean {
  const [started, usage] = [performance.now(), process.cpuUsage()];
  const threads = most ?? availableParallelism();
  return (done, left) => {
    if (threads === 1 || (most && atOnce)) return threads > 1;
    // The clock also counts waiting on a busy machine, and the processor's time also counts the compiler's threads.
    const spent = Math.min(performance.now() - started, process.cpuUsage(usage).user / 1000);
    return done > 0 && ((spent - WARM_UP_MS) / done) * left > LEAST_WORTH_THREADS_MS;
  };
}

async function withThreads(
  threads: number,
  job: Job,
  folder: string | undefined,
  work: (crew: Crew) => Promise<void>,
): Promise<void> {
  const { ThreadPool, sharedJob } = await import('./pool.ts');
  const shared = sharedJob(job, folder);
  const pool = new ThreadPool(threads);
  try {
    await work({ threads, run: (asked) => pool.run(shared, asked) });
  } finally {
    await pool.close();
  }
}

/** How many threads could be busy at once, going by the next span. */
function piecesLeft(backtest: Backtest, threads: number): number {
  const { done, spans } = backtest;
  return (spans - done) * (backtest.shareOf(done)?.members.length ?? 0) + backtest.nextShares(threads).length;
}

/**
 * Does the next span here, and says how many threads could work without waiting for this one, which alone keeps the
 * ledgers and writes. More would only take memory.
 */
function advanceTimed(backtest: Backtest, job: Job): number {
  const shares = [backtest.shareOf(backtest.done) ?? [], backtest.nextShares(1)].flat();
  if (shares.flatMap(({ members }) => members).length < LEAST_MEMBERS_TO_TIME) {
    backtest.advance();
    return Number.POSITIVE_INFINITY;
  }
  const started = performance.now();
  const answers = shares.map((share) => runShare(job, share));
  const solved = performance.now();
  backtest.advance(answers);
  return 1 + Math.ceil((solved - started) / (performance.now() - solved));
}

/** Does a backtest's spans on this machine. This thread counts as one of the `workers`. */
export async function runSpansLocally(
  backtest: Backtest,
  plan: Plan,
  progress: Progress,
  workers: Workers,
): Promise<void> {
  const cores = workers.most ?? availableParallelism();
  const threadsPay = trial(workers);
  const job = { ...jobOf(plan), first: plan.first };
  let useful = cores;
  while (backtest.done < backtest.spans) {
    const { done, spans } = backtest;
    const threads = threadsPay(done, spans - done) ? Math.min(cores, useful, piecesLeft(backtest, cores)) : 1;
    if (threads > 1) {
      return withThreads(threads - 1, job, undefined, (crew) =>
        shareSpans(backtest, crew, progress, (share) => runShare(job, share)),
      );
    }
    useful = advanceTimed(backtest, job);
    progress(backtest.done, spans);
    // Signals are handled between spans.
    await setImmediate();
  }
}

/** Runs replications 2 to `last` on this machine. */
export async function runStudyLocally(
  plan: Plan & { folder: string },
  last: number,
  sink: BatchSink,
  workers: Workers,
): Promise<void> {
  const threads = workers.most ?? availableParallelism();
  const threadsPay = trial(workers);
  let first = 2;
  for (; first <= last && !threadsPay(first - 2, last - first + 1); first++) {
    const batch = { first, count: 1 };
    sink(batch, runBatch(plan, plan.customs, batch));
    await setImmediate();
  }
  if (first > last) return;
  const batches = batchesOf(first, last);
  await withThreads(Math.min(threads, batches.length), jobOf(plan), plan.folder, (crew) =>
    runBatches(crew, batches, sink),
  );
}
