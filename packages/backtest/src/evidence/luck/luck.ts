import { randomStream } from '@robustfolio/core';
import { groups, maxIndex, quantile, variance } from 'd3-array';
import type { Config } from '../../config/schema.ts';
import type { Interval, Luck, StrategyResult } from '../../results/format.ts';
import { average, type Backdrop, definedOrNull, deviationOf, minus, returnsOf } from '../metrics.ts';
import { resampleStatistics, type Statistic } from './bootstrap.ts';
import { deflatedSharpe, shapeOf } from './deflated-sharpe.ts';
import { BLOCKS, overfitProbability } from './overfitting.ts';

/** On fewer rows a bootstrap's intervals are far too narrow to show. */
const FEWEST_ROWS = 2 * BLOCKS;

type Compared = Pick<StrategyResult, 'name' | 'family' | 'model' | 'wealth' | 'ruinedOn'> & {
  metrics: Record<Statistic, number | null>;
};

export function luckOf(strategies: Compared[], backdrop: Backdrop, config: Pick<Config, 'luck' | 'seed'>): Luck | null {
  const { riskFree, periodsPerYear } = backdrop;
  const { resamples, blockLength = Math.round(Math.cbrt(riskFree.length)) } = config.luck;
  if (resamples === 0 || riskFree.length < FEWEST_ROWS) return null;
  const survivors = strategies.filter(({ ruinedOn }) => ruinedOn === null);
  const resampled = resampleStatistics(
    survivors.map(({ wealth }) => returnsOf(wealth)),
    riskFree,
    { resamples, blockLength, periodsPerYear, random: randomStream(config.seed, 'bootstrap') },
  );
  const draws = new Map(survivors.map((strategy, index) => [strategy, resampled[index]]));
  const baseline =
    strategies.find(({ name }) => name === config.luck.baseline) ??
    strategies.find(({ model }) => model === 'equal-weight') ??
    strategies[0];

  const level = (strategy: Compared, statistic: Statistic): Interval | null =>
    intervalOf(strategy.metrics[statistic], draws.get(strategy)?.[statistic]);
  const difference = (strategy: Compared, statistic: Statistic): Interval | null => {
    const [own, other] = [strategy, baseline].map((each) => draws.get(each)?.[statistic]);
    const [ownValue, otherValue] = [strategy.metrics[statistic], baseline.metrics[statistic]];
    if (strategy === baseline || !own || !other || ownValue === null || otherValue === null) return null;
    return intervalOf(ownValue - otherValue, minus(own, other));
  };
  return {
    baseline: baseline.name,
    resamples,
    blockLength,
    strategies: strategies.map((strategy) => ({
      name: strategy.name,
      sharpe: level(strategy, 'sharpe'),
      cagr: level(strategy, 'cagr'),
      sharpeDifference: difference(strategy, 'sharpe'),
      cagrDifference: difference(strategy, 'cagr'),
    })),
    grids: groups(strategies, ({ family }) => family)
      .filter(([, members]) => members.length > 1)
      .map(([family, members]) => gridLuck(family, members, riskFree)),
  };
}

function intervalOf(estimate: number | null, draws?: Float64Array): Interval | null {
  const [low, high] = [0.025, 0.975].map((share) => definedOrNull(draws && quantile(draws, share)));
  return estimate === null || low === null || high === null ? null : { estimate, low, high };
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
