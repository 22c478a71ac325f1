import { InputError } from '@robustfolio/core';
import { membersOf } from '../config/grid.ts';
import { type Run, type RunOptions, run } from '../engine/run.ts';
import { type Backdrop, metricsOf } from '../evidence/metrics.ts';
import { drawMarket } from '../evidence/study/draw.ts';
import { packMetrics } from '../evidence/study/summary-table.ts';
import type { Market } from '../market/market.ts';
import type { Metrics } from '../results/format.ts';
import { buildStrategy, type CustomStrategies } from '../strategies/build.ts';
import type { Job } from './plan.ts';

/** Consecutive replications, which are numbered from 1. */
export interface Batch {
  first: number;
  count: number;
}

/** The series that the metrics compare with, on the rows after the first rebalance. */
export function backdropOf(market: Market, firstRow: number): Backdrop {
  const measured = (key: string, series: Float64Array): Float64Array => {
    const rows = series.subarray(firstRow + 1);
    const missing = rows.findIndex(Number.isNaN);
    if (missing < 0) return rows;
    const { dates } = market.assets;
    throw new InputError(
      `data.${key} has no value for ${dates[firstRow + 1 + missing]}, and returns are measured from ` +
        `${dates[firstRow + 1]} to ${dates.at(-1)}. Give a longer series, or set data.start and data.end.`,
    );
  };
  return {
    periodsPerYear: market.periodsPerYear,
    riskFree: measured('riskFree', market.riskFree),
    benchmark: market.benchmark && measured('benchmark', market.benchmark.returns),
  };
}

export function runReplication(
  { config }: Job,
  customs: CustomStrategies,
  { market, number }: { market: Market; number: number },
  options: RunOptions,
): Run & { metrics: Metrics[] } {
  const strategies = membersOf(config.strategies).map((member) => buildStrategy(member, customs, config.seed, number));
  const outcome = run(market, config, strategies, options);
  const backdrop = backdropOf(market, outcome.rows[0]);
  return { ...outcome, metrics: outcome.tracks.map((track) => metricsOf(track, backdrop)) };
}

/** The one job function: the main thread, worker threads and other machines all run it. Returns packed metrics. */
export function runBatch(job: Job, customs: CustomStrategies, { first, count }: Batch): Float64Array {
  const packed = Array.from({ length: count }, (_, index) => {
    const number = first + index;
    const market = drawMarket(job.config, job.market, number);
    return packMetrics(runReplication(job, customs, { market, number }, { detailed: false }).metrics);
  });
  return Float64Array.from(packed.flat());
}
