import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setInterval } from 'node:timers/promises';
import type { Job } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { DelayedError, type Job as QueueJob, Worker } from 'bullmq';
import { decode, encode } from '../parallel/plain-data.ts';
import { sharedJob, ThreadPool } from '../parallel/pool.ts';
import { type Connection, connect } from '../parallel/redis.ts';
import type { SharedJob } from '../parallel/thread.ts';
import {
  ANY_WORKER_KEY,
  buildName,
  HEARTBEAT_SECONDS,
  KEPT_SECONDS,
  keysOf,
  type Order,
  QUEUE,
  workersKey,
} from '../parallel/wire.ts';
import type { Work } from '../parallel/work.ts';
import type { Terminal } from '../terminal.ts';

/** A killed worker's batch goes to another once its lock runs out. A batch that is done twice does no harm. */
const LOCKS = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 100 };
const REFUSED_FOR_MS = 2000;

/** Takes work until the process is stopped. It runs in threads, so that this one is free to renew the locks. */
export async function workerCommand(args: { redis: string; workers?: number }, terminal: Terminal): Promise<void> {
  const connection = await connect(args.redis);
  const { redis, address } = connection;
  const threads = args.workers ?? availableParallelism();
  const build = buildName();
  const pool = new ThreadPool(threads);
  const jobOf = jobCache(connection);
  const refused = new Set<string>();

  const take = async (entry: QueueJob<Order>, token?: string): Promise<void> => {
    const { run, field, build: theirs } = entry.data;
    // The batches of a stopped run must not hold up the next. It offers them again if it is restarted.
    if (!(await redis.exists(keysOf(run).alive))) return;
    if (theirs !== build) {
      if (!refused.has(theirs)) terminal.warn(`Refusing jobs from version ${theirs}: this worker runs ${build}.`);
      refused.add(theirs);
      // It stays for a worker of its own version.
      await entry.moveToDelayed(Date.now() + REFUSED_FOR_MS, token);
      throw new DelayedError();
    }
    const job = await jobOf(run);
    if (!job) return;
    const leave = (key: string, value: string): Promise<unknown> =>
      redis.multi().hset(key, field, value).expire(key, KEPT_SECONDS).exec();
    const work = decode<Work>(entry.data.work);
    const what = `${describe(work)} of run ${run.slice(0, 8)}`;
    try {
      await leave(keysOf(run).done, encode(await pool.run(job, work)));
      terminal.say(`Finished ${what}.`);
    } catch (error) {
      await leave(keysOf(run).faults, String(error));
      terminal.warn(`Failed on ${what}: ${error}`);
    }
  };

  const worker = new Worker<Order>(QUEUE, take, { connection: redis, concurrency: threads, ...LOCKS });
  const report = (error: Error): void => {
    if (redis.status === 'ready') terminal.warn(`The queue reports: ${error.message}`);
  };
  worker.on('error', report);
  const watchForLoss = (): void => {
    redis.once('close', () => {
      terminal.warn(`Lost Redis at ${address}. Trying again until it is back.`);
      redis.once('ready', watchForLoss);
    });
  };
  watchForLoss();
  const ownKey = `${workersKey(build)}:${randomUUID()}`;
  const beat = (): Promise<unknown> =>
    Promise.all([
      redis.set(ownKey, threads, 'EX', HEARTBEAT_SECONDS),
      redis.sadd(workersKey(build), ownKey),
      redis.expire(workersKey(build), HEARTBEAT_SECONDS),
      redis.set(ANY_WORKER_KEY, build, 'EX', HEARTBEAT_SECONDS),
    ]).catch(report);
  await worker.waitUntilReady();
  await beat();
  terminal.say(`Worker ${build} is waiting for work from Redis at ${address}, with ${countOf(threads, 'thread')}.`);
  for await (const _ of setInterval((1000 * HEARTBEAT_SECONDS) / 3)) await beat();
}

function describe(work: Work): string {
  if ('batch' in work) return `replications ${work.batch.first} to ${work.batch.first + work.batch.count - 1}`;
  return `${countOf(work.share.members.length, 'strategy', 'strategies')} in period ${work.share.span + 1}`;
}

/** Fetches a run's config and data once, and keeps the latest. */
function jobCache({ redis }: Connection): (run: string) => Promise<SharedJob | undefined> {
  let latest: { run: string; job: Promise<SharedJob | undefined> } | undefined;
  const fetchJob = async (run: string): Promise<SharedJob | undefined> => {
    const payload = await redis.get(keysOf(run).job);
    if (!payload) return undefined;
    // With no folder, since whoever can write to Redis must not be able to make a worker import a module.
    return sharedJob(decode<Job>(payload));
  };
  return async (run) => {
    if (latest?.run !== run) latest = { run, job: fetchJob(run) };
    const job = await latest.job.catch(() => undefined);
    if (!job) latest = undefined;
    return job;
  };
}
