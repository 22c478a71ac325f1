/** Brings stored results up to the present format. What an older one did not record stays null or empty. */
import { mean, sum } from 'd3-array';
import { axesOf } from '../config/axes.ts';
import { typicalValue } from '../config/grid.ts';
import type { ResolvedConfig } from '../config/schema.ts';
import type { Rebalance } from '../engine/records.ts';
import { returnsOf } from '../engine/series.ts';
import { tallyOf } from '../engine/tally.ts';
import { metricsOf, type Yardsticks } from '../evidence/metrics.ts';
import { yearlyOf } from '../evidence/yearly.ts';
import type { StrategyLabel } from '../strategies/label.ts';
import {
  type AllocationResults,
  type BacktestResults,
  FORMAT_VERSION,
  type PooledWeights,
  type Results,
  type StrategyResult,
} from './format.ts';

/** By the version that each reads. Its argument lacks the fields that it adds. */
const STEPS: Record<number, (stored: Results) => Results> = { 1: fromFormat1 };

export function migrate(stored: { formatVersion: number }): Results {
  let results = stored as Results;
  for (let version = stored.formatVersion; version < FORMAT_VERSION; version++) results = STEPS[version](results);
  return { ...results, formatVersion: FORMAT_VERSION };
}

function fromFormat1(stored: Results): Results {
  const { config: old, lastWindow } = stored;
  const config: ResolvedConfig = {
    ...old,
    data: { ...old.data, maxStaleDays: 0 },
    estimation: { ...old.estimation, expanding: false },
    costs: { ...old.costs, impact: 0, marginBpsPerYear: 0 },
    output: { weights: 'all' },
  };
  const common = { config, lastWindow: lastWindow && { ...lastWindow, radiusScale: 1 } };
  return stored.kind === 'backtest' ? backtestOf({ ...stored, ...common }) : allocationOf({ ...stored, ...common });
}

/** Format 1 had grids over two keys, whose values every label holds. */
function labelOf<Label extends StrategyLabel>(label: Label, config: ResolvedConfig): Label {
  const grid = axesOf(config.strategies.find(({ name }) => name === label.family) ?? {});
  const axes = grid.map(({ key }) => ({ key, value: label[key as 'riskAversion' | 'confidence'] as number }));
  return {
    ...label,
    role: axes.length > 0 ? 'member' : 'single',
    axes,
    typical: grid.every((axis, index) => typicalValue(axis, config) === axes[index].value),
    radiusScale: label.confidence === null ? null : 1,
    realConfidence: null,
  };
}

function rebalanceOf(old: Rebalance, grossExposure: number): Rebalance {
  return {
    ...old,
    chosen: null,
    impactCost: 0,
    binding: [],
    grossExposure: old.status === 'optimal' ? grossExposure : null,
  };
}

function allocationOf(results: AllocationResults): AllocationResults {
  const strategies = results.strategies.map((old) => ({
    ...labelOf(old, results.config),
    rebalance: rebalanceOf(
      old.rebalance,
      sum(old.positions, ({ weight }) => Math.abs(weight)),
    ),
    orders: null,
  }));
  return { ...results, strategies };
}

function grossOf({ named, otherLong, otherShort }: PooledWeights, index: number): number {
  return sum(named, ({ weights }) => Math.abs(weights[index])) + otherLong[index] - otherShort[index];
}

function backtestOf(results: BacktestResults): BacktestResults {
  const { config, dates, benchmark, luck, study } = results;
  const yardsticks: Yardsticks = {
    periodsPerYear: results.data.periodsPerYear,
    riskFree: Float64Array.from(results.riskFree.slice(1)),
    benchmark: benchmark ? returnsOf(benchmark.wealth) : undefined,
  };
  const strategies = results.strategies.map((old): StrategyResult => {
    const rebalances = old.rebalances.map((rebalance, index) => rebalanceOf(rebalance, grossOf(old.holdings, index)));
    return {
      ...labelOf(old, config),
      metrics: { ...old.metrics, grossExposure: mean(rebalances, ({ grossExposure }) => grossExposure) ?? null },
      window: config.estimation.window,
      every: config.rebalance.every,
      rebalances,
      stride: 1,
      tally: tallyOf(rebalances),
      holdings: { ...old.holdings, dates: rebalances.map(({ date }) => date) },
      capacity: null,
      attribution: null,
      yearly: yearlyOf(old.wealth, dates, yardsticks),
    };
  });
  return {
    ...results,
    strategies,
    benchmark: benchmark && {
      ...benchmark,
      metrics: metricsOf(Float64Array.from(benchmark.wealth), yardsticks),
      yearly: yearlyOf(benchmark.wealth, dates, yardsticks),
    },
    luck: luck && { ...luck, strategies: luck.strategies.map((each) => ({ ...each, adjustedP: null })) },
    study: study && {
      ...study,
      spreads: study.spreads.map((spreads) => ({ ...spreads, grossExposure: null })),
      coverage: study.coverage.map((each) => ({ ...each, radiusScale: 1 })),
    },
  };
}
