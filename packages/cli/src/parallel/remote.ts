import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '@robustfolio/backtest';
import { countOf, InputError } from '@robustfolio/core';
import { Queue } from 'bullmq';
import type { Terminal } from '../terminal.ts';
import { arraysIn, decode, encode } from './plain-data.ts';
import { type Connection, within } from './redis.ts';
import {
  ANY_WORKER_KEY,
  buildName,
  HEARTBEAT_SECONDS,
  KEPT_SECONDS,
  keysOf,
  type Order,
  QUEUE,
  workersKey,
} from './wire.ts';
import { type AnswerTo, type BatchSink, batchesOf, type Crew, runBatches, type Work } from './work.ts';

const POLL_MS = 50;
const REPAIR_MS = 5000;
const LEAST_PATIENCE_SECONDS = 30;
/** Redis takes 512 MB in one value, and base64 adds a third. A return takes 9 bytes. */
const MOST_VALUES = 40_000_000;

/** The part of a plan that travels. It refuses what workers on other machines could not run. */
export function remoteJob(plan: Job): Job {
  const { config, market } = plan;
  const custom = config.strategies.find(({ module }) => module !== undefined);
  if (custom && (config.study?.replications ?? 1) > 1) {
    throw new InputError(
      `Workers run no code from the queue, so they cannot run "${custom.name}". Use --workers instead.`,
    );
  }
  const values = arraysIn(market).reduce(
    (sum, { array }) => sum + (array instanceof Float64Array ? array.length : 0),
    0,
  );
  if (values > MOST_VALUES) {
    throw new InputError(
      `--redis carries at most ${countOf(MOST_VALUES, 'value')} of data. Cut the data, or use --workers.`,
    );
  }
  return { config, market };
}

interface Asked {
  work: Work;
  isOffered: boolean;
  resolve(answer: never): void;
  reject(error: unknown): void;
}

/** Hands a job's work to workers, and collects what they leave in Redis. */
export class RemoteRun implements Crew {
  threads = 1;
  private readonly build = buildName();
  private readonly payload: string;
  private readonly id: string;
  private readonly keys: ReturnType<typeof keysOf>;
  private readonly queue: Queue<Order>;
  /** By the field under which its answer will be left. */
  private readonly pending = new Map<string, Asked>();
  private isPolling = false;
  private repairAt = 0;
  private aloneSince?: number;

  constructor(
    job: Job,
    private readonly connection: Connection,
    private readonly terminal: Terminal,
    /** How long to go on without a worker. */
    private readonly waitSeconds: number,
  ) {
    this.payload = encode(job);
    this.id = digestOf(this.build + this.payload);
    this.keys = keysOf(this.id);
    this.queue = new Queue(QUEUE, { connection: connection.redis });
    // A lost connection shows as a step that takes too long.
    this.queue.on('error', () => undefined);
  }

  /** Forgets an earlier attempt's faults, and counts the workers. */
  async open(): Promise<this> {
    await this.step(this.connection.redis.del(this.keys.faults));
    await this.step(this.countWorkers());
    return this;
  }

  /** Runs replications 2 to `last`. */
  async runStudy(last: number, sink: BatchSink): Promise<void> {
    const batches = batchesOf(2, last);
    const kept = await this.step(this.connection.redis.hlen(this.keys.done));
    if (kept > 0) this.terminal.say(`Picked up ${kept} of ${batches.length} batches that an earlier run finished.`);
    await runBatches(this, batches, sink);
  }

  run<Kind extends Work>(work: Kind): Promise<AnswerTo<Kind>> {
    return new Promise((resolve, reject) => {
      this.pending.set(digestOf(encode(work)), { work, isOffered: false, resolve, reject });
      if (!this.isPolling) void this.poll();
    });
  }

  /** Call it once the results are safely written. Should Redis be gone by then, the keys expire. */
  async forget(): Promise<void> {
    await this.step(this.connection.redis.del(...Object.values(this.keys))).catch(() => undefined);
  }

  private step<Value>(work: Promise<Value>): Promise<Value> {
    const { address } = this.connection;
    const again = 'Run the same command again to pick up the finished batches.';
    const refused = (error: Error): never => {
      if (error.name !== 'ReplyError') throw error;
      throw new InputError(`Redis at ${address} refused a command: ${error.message} ${again}`);
    };
    const lost = (): Error => new InputError(`Redis at ${address} has stopped answering. ${again}`);
    return within(1000 * Math.max(LEAST_PATIENCE_SECONDS, this.waitSeconds), work.catch(refused), lost);
  }

  private async poll(): Promise<void> {
    this.isPolling = true;
    try {
      while (true) {
        await this.step(this.collect());
        if (this.pending.size === 0) return;
        await this.step(this.connection.redis.set(this.keys.alive, 1, 'EX', HEARTBEAT_SECONDS));
        await this.step(this.offer());
        await this.step(this.watchWorkers());
        await sleep(POLL_MS);
      }
    } catch (error) {
      for (const { reject } of this.pending.values()) reject(error);
      this.pending.clear();
    } finally {
      this.isPolling = false;
    }
  }

  /** BullMQ ignores a job whose id it has, so all can be offered again now and then, to restore what Redis has lost. */
  private async offer(): Promise<void> {
    const { redis } = this.connection;
    const isRepair = performance.now() >= this.repairAt;
    if (isRepair) {
      if (!(await redis.expire(this.keys.job, KEPT_SECONDS)))
        await redis.set(this.keys.job, this.payload, 'EX', KEPT_SECONDS);
      this.repairAt = performance.now() + REPAIR_MS;
    }
    const due = [...this.pending].filter(([, { isOffered }]) => isRepair || !isOffered);
    for (const [, asked] of due) asked.isOffered = true;
    const jobs = due.map(([field, { work }]) => ({
      name: 'work',
      data: { run: this.id, build: this.build, field, work: encode(work) },
      opts: { jobId: `${this.id}-${field}`, removeOnComplete: true, removeOnFail: true },
    }));
    if (jobs.length > 0) await this.queue.addBulk(jobs);
  }

  private async collect(): Promise<void> {
    const { redis } = this.connection;
    const [fault] = await redis.hvals(this.keys.faults);
    if (fault?.startsWith('InputError: ')) throw new InputError(fault.slice('InputError: '.length));
    if (fault) throw new Error(`A worker failed: ${fault}`);
    for (const field of await redis.hkeys(this.keys.done)) {
      const asked = this.pending.get(field);
      const answer = asked && (await redis.hget(this.keys.done, field));
      if (!asked || !answer) continue;
      // A batch is small, and is kept for a restart. A backtest's weights would fill Redis.
      if ('share' in asked.work) await redis.hdel(this.keys.done, field);
      asked.resolve(decode(answer));
      this.pending.delete(field);
    }
  }

  /** Whether there is any. */
  private async countWorkers(): Promise<boolean> {
    const { redis } = this.connection;
    const workers = await redis.smembers(workersKey(this.build));
    const counts = workers.length > 0 ? await redis.mget(workers) : [];
    const threads = counts.reduce((sum, count) => sum + Number(count), 0);
    this.threads = Math.max(1, threads);
    return threads > 0;
  }

  private async watchWorkers(): Promise<void> {
    const { redis, address } = this.connection;
    if (await this.countWorkers()) {
      this.aloneSince = undefined;
      return;
    }
    const other = await redis.get(ANY_WORKER_KEY);
    const fault =
      other && other !== this.build
        ? `The workers at ${address} run version ${other}, and refuse jobs from ${this.build}.`
        : `No worker is connected to Redis at ${address}.`;
    const remedy = 'Start "robustfolio worker --redis URL" from the same version';
    if (this.aloneSince === undefined) this.terminal.warn(`${fault} ${remedy}. Waiting ${this.waitSeconds} s for one.`);
    this.aloneSince ??= performance.now();
    if (performance.now() - this.aloneSince < 1000 * this.waitSeconds) return;
    throw new InputError(`${fault} ${remedy}, and run this again: finished batches are kept.`);
  }
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
