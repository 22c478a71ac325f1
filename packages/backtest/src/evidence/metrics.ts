import { InputError } from '@robustfolio/core';
import { sum } from 'd3-array';
import { average, covariance, definedOrNull, deviationOf, minus, returnsOf } from '../engine/series.ts';
import type { Track } from '../engine/track.ts';
import type { Market } from '../market/index.ts';
import type { Metrics } from './findings.ts';

/** VaR and CVaR look at this share of the rows. */
const TAIL = 0.05;

/** What returns are measured against, on the rows after the first rebalance. */
export interface Yardsticks {
  periodsPerYear: number;
  riskFree: Float64Array;
  benchmark?: Float64Array;
}

export function yardsticksOf(market: Market, firstRow: number): Yardsticks {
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

function downsideOf(series: Float64Array): number {
  let total = 0;
  for (let row = 0; row < series.length; row++) if (series[row] < -1e-14) total += series[row] * series[row];
  return Math.sqrt(total / series.length);
}

function maxDrawdownOf(wealth: Float64Array): number {
  let [peak, deepest] = [1, 0];
  for (let row = 1; row < wealth.length; row++) {
    peak = Math.max(peak, wealth[row]);
    deepest = Math.max(deepest, 1 - wealth[row] / peak);
  }
  return deepest;
}

/** VaR is the least loss in the tail, and CVaR the mean loss, with the row on the tail's edge counted in part. */
function tailLosses(returns: Float64Array): Pick<Metrics, 'valueAtRisk' | 'conditionalValueAtRisk'> {
  const sorted = returns.toSorted();
  const size = TAIL * sorted.length;
  const edge = Math.ceil(size - 1e-9) - 1;
  const total = sum(sorted.subarray(0, edge)) + (size - edge) * sorted[edge];
  return { valueAtRisk: 0 - sorted[edge], conditionalValueAtRisk: 0 - total / size };
}

/** Without a track, as for a benchmark, the metrics of trading are null. */
export function metricsOf(wealth: Float64Array, yardsticks: Yardsticks, track?: Track): Metrics {
  const { periodsPerYear, riskFree, benchmark } = yardsticks;
  const returns = returnsOf(wealth);
  const excess = minus(returns, riskFree);
  const root = Math.sqrt(periodsPerYear);
  const final = wealth[wealth.length - 1];
  const cagr = final ** (periodsPerYear / (wealth.length - 1)) - 1;
  const maxDrawdown = maxDrawdownOf(wealth);
  const market = benchmark?.subarray(0, returns.length);
  const active = market && minus(returns, market);
  const meanOf = (name: keyof Track['means']): number | null => definedOrNull(track?.means[name].value);
  return {
    totalReturn: definedOrNull(final - 1),
    cagr: definedOrNull(cagr),
    volatility: definedOrNull(deviationOf(returns) * root),
    sharpe: definedOrNull((average(excess) * root) / deviationOf(excess)),
    sortino: definedOrNull((average(excess) * root) / downsideOf(excess)),
    maxDrawdown: definedOrNull(maxDrawdown),
    turnover: meanOf('turnover'),
    targetTurnover: meanOf('targetTurnover'),
    costs: track?.costs ?? null,
    diversification: meanOf('diversification'),
    effectiveAssets: meanOf('effectiveAssets'),
    coverage: meanOf('coverage'),
    calmar: definedOrNull(cagr / maxDrawdown),
    ...tailLosses(returns),
    beta: definedOrNull(market && covariance(returns, market) / deviationOf(market) ** 2),
    trackingError: definedOrNull(active && deviationOf(active) * root),
    informationRatio: definedOrNull(active && (average(active) * root) / deviationOf(active)),
    borrowCosts: track?.ledger.borrowCosts ?? null,
    infeasibleWindows: track?.counter.counts.infeasible ?? null,
    failedWindows: track?.counter.counts.failed ?? null,
    grossExposure: meanOf('grossExposure'),
  };
}
