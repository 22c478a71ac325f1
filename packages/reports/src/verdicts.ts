import type {
  Attribution,
  BacktestResults,
  Interval,
  Luck,
  Metric,
  Rebalance,
  StrategyResult,
} from '@robustfolio/backtest';

/** A difference is called clear where its adjusted p-value is at most this. */
export const SIGNIFICANCE = 0.05;

/** The normal quantile of a 95% interval. */
const Z_95 = 1.959964;

export const hasTarget = ({ status }: Rebalance): boolean => status === 'optimal' || status === 'feasible';

/** Whether it found no portfolio at first, and so stood in cash by accident. */
export const startsLate = ({ rebalances: [first] }: StrategyResult): boolean => !first || !hasTarget(first);

export const targetCount = ({ tally: { counts } }: StrategyResult): number => counts.optimal + counts.feasible;

type Measured = Pick<BacktestResults, 'study'> & { strategies: readonly Pick<StrategyResult, 'metrics'>[] };

/** A strategy's metric; in a study, its median over the replications. Coverage, a share of few windows, is a mean. */
export function metricOf({ study, strategies }: Measured, strategy: number, metric: Metric): number | null {
  if (!study) return strategies[strategy].metrics[metric];
  return study.spreads[strategy][metric]?.[metric === 'coverage' ? 'mean' : 'median'] ?? null;
}

/** Whether it sold short or borrowed. */
export function isLeveraged({ rebalances, holdings }: StrategyResult): boolean {
  const series = [holdings.otherShort, ...holdings.named.map(({ weights }) => weights)];
  const borrowed = rebalances.some(({ grossExposure }) => (grossExposure ?? 0) > 1 + 1e-6);
  return borrowed || series.some((weights) => weights.some((weight) => weight < -1e-9));
}

/** The luck statistics that may be shown. A verdict on a late starter's lead would judge its accident. */
export function fairLuck({ luck, strategies, study }: BacktestResults): Luck | null {
  if (!luck || study) return null;
  const late = new Set(strategies.filter(startsLate).map(({ name }) => name));
  const withheld = { sharpeDifference: null, cagrDifference: null, adjustedP: null };
  return {
    ...luck,
    strategies: luck.strategies.map((row) =>
      late.has(row.name) || late.has(luck.baseline) ? { ...row, ...withheld } : row,
    ),
    grids: luck.grids.filter(
      (grid) => !strategies.some(({ name, family }) => family === grid.family && late.has(name)),
    ),
  };
}

export type LuckVerdict = 'clearly better' | 'clearly worse' | 'could be luck';

/** Undefined without an adjusted p-value: an interval alone does not allow for the number of tries. */
export function luckVerdict({ sharpeDifference, adjustedP }: Luck['strategies'][number]): LuckVerdict | undefined {
  if (!sharpeDifference || adjustedP === null) return undefined;
  if (adjustedP > SIGNIFICANCE) return 'could be luck';
  return sharpeDifference.estimate > 0 ? 'clearly better' : 'clearly worse';
}

/** A term of the regression with its 95% interval. The first, alpha, is scaled to a year. */
export function termInterval(attribution: Attribution | null, place: number, periodsPerYear: number): Interval | null {
  const term = attribution?.terms[place];
  if (!term) return null;
  const scale = place === 0 ? periodsPerYear : 1;
  const [estimate, margin] = [scale * term.coefficient, scale * Z_95 * term.standardError];
  return { estimate, low: estimate - margin, high: estimate + margin };
}
