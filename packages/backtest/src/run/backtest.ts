import { isMember } from '../config/grid.ts';
import type { Field } from '../engine/field.ts';
import { Run } from '../engine/run.ts';
import { minus } from '../engine/series.ts';
import type { Share, ShareAnswers } from '../engine/shares.ts';
import { attributionOf, type FactorSeries } from '../evidence/attribution.ts';
import { luckOf } from '../evidence/luck/luck.ts';
import { metricsOf, type Yardsticks, yardsticksOf } from '../evidence/metrics.ts';
import { studyOf } from '../evidence/study/study.ts';
import { packMetrics, SummaryTable } from '../evidence/study/summary-table.ts';
import { yearlyOf } from '../evidence/yearly.ts';
import type { Market, Note } from '../market/index.ts';
import type { BacktestResults, StrategyResult } from '../results/format.ts';
import type { BacktestOutcome, Trade } from '../results/outcome.ts';
import { capacityOf, storedTrack } from '../results/strategy-result.ts';
import { LastWindows } from './last-windows.ts';
import { fieldOf, type Plan } from './plan.ts';
import { provenanceOf } from './provenance.ts';
import { runBatch } from './replication.ts';
import { emptinessNotes } from './run-notes.ts';
import {
  checkBlockLength,
  checkLookbacks,
  refuseIfNeverEstimated,
  refuseImpossibleLimits,
  refuseOversizedRun,
  samplesAlong,
} from './trouble.ts';

/**
 * The first replication, in detail and span by span. The caller may have shares of it solved elsewhere. A study's other
 * replications go into the outcome's `summary`, and then `finishStudy` sums them up.
 */
export class Backtest {
  private readonly run: Run;
  private readonly yardsticks: Yardsticks;
  private readonly notes: Note[];

  /** `onTrade` hears of each rebalance, by date and then by strategy. */
  constructor(
    private readonly plan: Plan,
    onTrade: (trade: Trade) => void,
  ) {
    const field = fieldOf(plan);
    const written = namesInWeightsFile(field);
    this.run = new Run(field, ({ name }, record, target) =>
      onTrade({ strategy: name, record, target: written.has(name) ? target : null }),
    );
    const { timetable } = this.run.walk;
    refuseOversizedRun(field, timetable);
    this.notes = [...checkLookbacks(field, timetable), ...checkBlockLength(field, timetable)];
    this.yardsticks = yardsticksOf(field.market, this.run.firstRow);
    refuseIfNeverEstimated(field, (member) => samplesAlong(field, member, timetable.rows[member]));
    refuseImpossibleLimits(plan, field);
  }

  get spans(): number {
    return this.run.spans;
  }

  get done(): number {
    return this.run.done;
  }

  shareOf(span: number): Share | undefined {
    return this.run.shareOf(span);
  }

  nextShares(parts: number): Share[] {
    return this.run.nextShares(parts);
  }

  advance(answers?: readonly ShareAnswers[]): void {
    this.run.advance(answers);
  }

  /** Does the spans that are left, and sums up. */
  finish(): BacktestOutcome {
    const { plan, run, yardsticks } = this;
    while (run.done < run.spans) run.advance();
    const { field, tracks, firstRow, walk, assumptions } = run;
    const { config, market, entrants } = field;
    refuseImpossibleLimits(
      plan,
      field,
      (member) => tracks[member].counter.counts.optimal + tracks[member].counter.counts.feasible > 0,
    );

    const dates = market.assets.dates.slice(firstRow);
    const last = new LastWindows(field, market.assets.dates.length - 1);
    const factors = attributionFactors(market, firstRow, yardsticks);
    const strategies = entrants.map((entrant, place): StrategyResult => {
      const track = tracks[place];
      const windows = new Set((isMember(entrant) ? [place] : entrant.among).map((each) => field.framing(each).window));
      return {
        ...entrant.label,
        metrics: metricsOf(track.wealth, yardsticks, track),
        window: windows.size === 1 ? [...windows][0] : null,
        every: entrant.rebalance.every,
        realConfidence: isMember(entrant) ? last.realConfidence(place) : null,
        ...storedTrack(track, dates, market.assets.names),
        capacity: capacityOf(track, config.capital ?? 0, market.periodsPerYear),
        attribution: attributionOf(track.wealth, yardsticks.riskFree, factors),
        yearly: yearlyOf(track.wealth, dates, yardsticks),
      };
    });
    const summary = new SummaryTable(
      entrants.map(({ label }) => label),
      config.study?.replications ?? 1,
    );
    summary.put(1, packMetrics(strategies.map(({ metrics }) => metrics)));
    const results: BacktestResults = {
      ...provenanceOf(plan, {
        windows: walk.windows,
        last,
        assumptions,
        notes: [...this.notes, ...emptinessNotes(strategies)],
      }),
      kind: 'backtest',
      dates,
      riskFree: [0, ...yardsticks.riskFree],
      benchmark: benchmarkOf(market, dates, yardsticks),
      strategies,
      luck: luckOf(strategies, yardsticks, config),
      study: null,
    };
    return { results, assets: market.assets.names, summary };
  }
}

function namesInWeightsFile({ config, entrants }: Field): Set<string> {
  const labels = entrants.map(({ label }) => label);
  const selecting = new Set(labels.filter(({ role }) => role === 'selected').map(({ family }) => family));
  const featured = labels.filter(
    ({ role, typical, family }) => role !== 'member' || (typical && !selecting.has(family)),
  );
  return new Set({ all: labels, selected: featured, none: [] }[config.output.weights].map(({ name }) => name));
}

/** Principal components change with every window, so there the benchmark's excess return is the one factor. */
function attributionFactors({ factors, benchmark }: Market, firstRow: number, yardsticks: Yardsticks): FactorSeries[] {
  const { riskFree } = yardsticks;
  if ('pca' in factors) {
    return benchmark && yardsticks.benchmark
      ? [{ name: benchmark.name, returns: minus(yardsticks.benchmark, riskFree) }]
      : [];
  }
  const width = factors.names.length;
  return factors.names.map((name, factor) => ({
    name,
    returns: riskFree.map((_, row) => factors.returns[(firstRow + 1 + row) * width + factor]),
  }));
}

function benchmarkOf({ benchmark }: Market, dates: string[], yardsticks: Yardsticks): BacktestResults['benchmark'] {
  if (!benchmark || !yardsticks.benchmark) return null;
  const wealth = [1];
  for (const value of yardsticks.benchmark) wealth.push(wealth[wealth.length - 1] * (1 + value));
  const metrics = metricsOf(Float64Array.from(wealth), yardsticks);
  return { name: benchmark.name, wealth, metrics, yearly: yearlyOf(wealth, dates, yardsticks) };
}

export function finishStudy(outcome: BacktestOutcome): BacktestOutcome {
  const { results, summary } = outcome;
  if (summary.replications === 1) return outcome;
  return { ...outcome, results: { ...results, study: studyOf(results.config, summary) } };
}

/** A whole backtest or study on this thread, with its trades kept. */
export function runBacktest(plan: Plan): BacktestOutcome {
  const trades: Trade[] = [];
  const outcome = { ...new Backtest(plan, (trade) => trades.push(trade)).finish(), trades };
  for (let first = 2; first <= outcome.summary.replications; first++) {
    outcome.summary.put(first, runBatch(plan, plan.customs, { first, count: 1 }));
  }
  return finishStudy(outcome);
}
