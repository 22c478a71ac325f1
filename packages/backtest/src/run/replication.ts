import { Field } from '../engine/field.ts';
import { Run } from '../engine/run.ts';
import { answerShare, type Share, type ShareAnswers } from '../engine/shares.ts';
import { type Timetable, timetableOf } from '../engine/timetable.ts';
import { Walk } from '../engine/walk.ts';
import { metricsOf, yardsticksOf } from '../evidence/metrics.ts';
import { drawMarket } from '../evidence/study/draw.ts';
import { packMetrics } from '../evidence/study/summary-table.ts';
import type { CustomStrategies, Job } from './plan.ts';

/** The two kinds of work that the main thread, worker threads and other machines all run alike. */

/** Consecutive replications, which are numbered from 1. */
export interface Batch {
  first: number;
  count: number;
}

function fieldOfJob({ config, market: whole, first }: Job, customs: CustomStrategies, replication: number): Field {
  const market = (replication === 1 && first) || drawMarket(config, whole, replication);
  return new Field({ config, market, whole, replication, customs });
}

/** Returns packed metrics. */
export function runBatch(job: Job, customs: CustomStrategies, { first, count }: Batch): Float64Array {
  const packed = Array.from({ length: count }, (_, index) => {
    const run = new Run(fieldOfJob(job, customs, first + index));
    while (run.done < run.spans) run.advance();
    const yardsticks = yardsticksOf(run.field.market, run.firstRow);
    return packMetrics(run.tracks.map((track) => metricsOf(track.wealth, yardsticks, track)));
  });
  return Float64Array.from(packed.flat());
}

const known = new WeakMap<Job, [Field, Timetable]>();

/** A share of the first replication. Handing in the same job object each time saves building its strategies again. */
export function runShare(job: Job, share: Share): ShareAnswers {
  let parts = known.get(job);
  if (!parts) {
    const field = fieldOfJob(job, new Map(), 1);
    parts = [field, timetableOf(field)];
    known.set(job, parts);
  }
  return answerShare(new Walk(...parts, true), share);
}
