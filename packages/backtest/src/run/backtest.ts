import { membersOf } from '../config/grid.ts';
import type { SparseWeights } from '../engine/ledger.ts';
import type { RunOptions } from '../engine/run.ts';
import { rebalanceRows } from '../engine/schedule.ts';
import { Windows } from '../engine/windows.ts';
import { luckOf } from '../evidence/luck/luck.ts';
import { studyOf } from '../evidence/study/study.ts';
import { packMetrics, SummaryTable } from '../evidence/study/summary-table.ts';
import type { BacktestResults, Results } from '../results/format.ts';
import { strategyResult } from '../results/strategy-result.ts';
import type { Plan } from './plan.ts';
import { provenanceOf } from './provenance.ts';
import { backdropOf, runBatch, runReplication } from './replication.ts';
import { refuseIfNeverEstimated, refuseImpossibleLimits } from './trouble.ts';

/** What results.json holds, and beside it what is too large for that file. */
export interface Outcome<Kind extends Results = Results> {
  results: Kind;
  /** The names that `holdings` number their columns by. */
  assets: readonly string[];
  /** For each strategy, what it held after each rebalance. */
  holdings: SparseWeights[][];
}

export interface BacktestOutcome extends Outcome<BacktestResults> {
  summary: SummaryTable;
}

/** Runs the first replication in detail. The others go into `summary`, and then `finishStudy` sums them up. */
export function startBacktest(plan: Plan, onProgress?: RunOptions['onProgress']): BacktestOutcome {
  const { config, first: market } = plan;
  const members = membersOf(config.strategies);
  const rows = rebalanceRows(market.assets.dates, config.estimation.window, config.rebalance);
  const backdrop = backdropOf(market, rows[0]);
  refuseIfNeverEstimated(plan, new Windows(market, config).along(rows, config.rebalance.lag));
  for (const member of members) refuseImpossibleLimits(plan, member);

  const replication = { market, number: 1 };
  const { tracks, metrics, exclusions } = runReplication(plan, plan.customs, replication, {
    detailed: true,
    onProgress,
  });
  const { names, dates } = market.assets;
  const calendar = { dates: dates.slice(rows[0]), offsets: rows.map((row) => row - rows[0]) };
  const strategies = members.map((member, index) => {
    refuseImpossibleLimits(plan, member, tracks[index].rebalances);
    return strategyResult(member.label, tracks[index], metrics[index], calendar, names);
  });
  const summary = new SummaryTable(
    members.map(({ label }) => label),
    config.study?.replications ?? 1,
  );
  summary.put(1, packMetrics(metrics));
  const results: BacktestResults = {
    ...provenanceOf(plan, { rows, exclusions }, new Windows(market, config).at(dates.length - 1, 0)),
    kind: 'backtest',
    dates: calendar.dates,
    riskFree: [0, ...backdrop.riskFree],
    benchmark: market.benchmark && backdrop.benchmark ? benchmarkOf(market.benchmark.name, backdrop.benchmark) : null,
    strategies,
    luck: luckOf(strategies, backdrop, config),
    study: null,
  };
  return { results, assets: names, holdings: tracks.map((track) => track.holdings), summary };
}

function benchmarkOf(name: string, returns: Float64Array): BacktestResults['benchmark'] {
  const wealth = [1];
  for (const value of returns) wealth.push(wealth[wealth.length - 1] * (1 + value));
  return { name, wealth };
}

export function finishStudy(outcome: BacktestOutcome): BacktestOutcome {
  const { results, summary } = outcome;
  if (summary.replications === 1) return outcome;
  return { ...outcome, results: { ...results, study: studyOf(results.config, summary) } };
}

/** A whole backtest or study, on this thread. */
export function runBacktest(plan: Plan): BacktestOutcome {
  const outcome = startBacktest(plan);
  for (let first = 2; first <= outcome.summary.replications; first++) {
    outcome.summary.put(first, runBatch(plan, plan.customs, { first, count: 1 }));
  }
  return finishStudy(outcome);
}
