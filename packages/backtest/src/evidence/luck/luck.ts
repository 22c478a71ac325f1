import { randomStream } from '@robustfolio/core';
import { groups, maxIndex, quantileSorted, variance } from 'd3-array';
import type { Config } from '../../config/schema.ts';
import { average, definedOrNull, deviationOf, minus, returnsOf } from '../../engine/series.ts';
import type { StrategyLabel } from '../../strategies/label.ts';
import type { Interval, Luck } from '../findings.ts';
import type { Yardsticks } from '../metrics.ts';
import { type Resampled, resampleStatistics, type Statistic } from './bootstrap.ts';
import { deflatedSharpe, shapeOf } from './deflated-sharpe.ts';
import { BLOCKS, overfitProbability } from './overfitting.ts';
import { stepdownPValues } from './stepdown.ts';

/** On fewer rows a bootstrap's intervals are far too narrow to show. */
const FEWEST_ROWS = 2 * BLOCKS;

type Compared = Pick<StrategyLabel, 'name' | 'family' | 'model' | 'role'> & {
  wealth: number[];
  ruinedOn: string | null;
  metrics: Record<Statistic, number | null>;
};

export function luckOf(
  strategies: Compared[],
  yardsticks: Yardsticks,
  config: Pick<Config, 'luck' | 'seed'>,
): Luck | null {
  const { riskFree, periodsPerYear } = yardsticks;
  const { resamples, blockLength = Math.round(Math.cbrt(riskFree.length)) } = config.luck;
  if (resamples === 0 || riskFree.length < FEWEST_ROWS) return null;
  const baseline =
    strategies.find(({ name }) => name === config.luck.baseline) ??
    strategies.find(({ model }) => model === 'equal-weight') ??
    strategies[0];
  const survivors = strategies.filter(({ ruinedOn }) => ruinedOn === null);
  const resampled = resampleStatistics(
    survivors.map(({ wealth }) => returnsOf(wealth)),
    riskFree,
    {
      resamples,
      blockLength,
      periodsPerYear,
      random: randomStream(config.seed, 'bootstrap'),
      baseline: baseline.ruinedOn === null ? returnsOf(baseline.wealth) : undefined,
    },
  );
  const draws = new Map(survivors.map((strategy, index) => [strategy, resampled[index]]));

  const level = (strategy: Compared, statistic: Statistic): Resampled | null => {
    const [estimate, own] = [strategy.metrics[statistic], draws.get(strategy)];
    return estimate === null || !own ? null : { estimate, draws: own[statistic] };
  };
  const difference = (strategy: Compared, statistic: Statistic): Resampled | null => {
    const [own, other] = [level(strategy, statistic), level(baseline, statistic)];
    if (strategy === baseline || !own || !other) return null;
    return { estimate: own.estimate - other.estimate, draws: minus(own.draws, other.draws) };
  };
  const tested = survivors.flatMap((strategy, index) => {
    const sharpe = difference(strategy, 'sharpe');
    return sharpe ? [{ strategy, ...sharpe, standardErrors: resampled[index].standardError }] : [];
  });
  const adjusted = new Map(stepdownPValues(tested).map((pValue, index) => [tested[index].strategy, pValue]));
  return {
    baseline: baseline.name,
    resamples,
    blockLength,
    strategies: strategies.map((strategy) => ({
      name: strategy.name,
      sharpe: intervalOf(level(strategy, 'sharpe')),
      cagr: intervalOf(level(strategy, 'cagr')),
      sharpeDifference: intervalOf(difference(strategy, 'sharpe')),
      cagrDifference: intervalOf(difference(strategy, 'cagr')),
      adjustedP: adjusted.get(strategy) ?? null,
    })),
    grids: groups(
      strategies.filter(({ role }) => role !== 'selected'),
      ({ family }) => family,
    )
      .filter(([, members]) => members.length > 1)
      .map(([family, members]) => gridLuck(family, members, riskFree)),
  };
}

function intervalOf(statistic: Resampled | null): Interval | null {
  if (!statistic) return null;
  const sorted = Array.from(statistic.draws.toSorted());
  const [low, high] = [0.025, 0.975].map((share) => definedOrNull(quantileSorted(sorted, share)));
  return low === null || high === null ? null : { estimate: statistic.estimate, low, high };
}

function gridLuck(family: string, members: Compared[], riskFree: Float64Array): Luck['grids'][number] {
  const excesses = members.map(({ wealth }) => minus(returnsOf(wealth), riskFree));
  const sharpes = excesses.map((excess) => definedOrNull(average(excess) / deviationOf(excess)) ?? 0);
  const best = maxIndex(sharpes);
  const selection = { sharpe: sharpes[best], rows: excesses[best].length, ...shapeOf(excesses[best]) };
  const allLast = members.every(({ ruinedOn }) => ruinedOn === null);
  return {
    family,
    trials: members.length,
    best: members[best].name,
    deflatedSharpe: definedOrNull(
      deflatedSharpe({ ...selection, trials: members.length, trialVariance: variance(sharpes) ?? 0 }),
    ),
    overfitProbability: allLast ? overfitProbability(excesses) : null,
  };
}
