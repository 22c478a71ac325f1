import { mean, sum } from 'd3-array';
import type { Track } from '../engine/run.ts';
import type { Metrics, Rebalance } from '../results/format.ts';

/** VaR and CVaR look at this share of the rows. */
const TAIL = 0.05;

/** Series on the rows after the first rebalance. */
export interface Backdrop {
  periodsPerYear: number;
  riskFree: Float64Array;
  benchmark?: Float64Array;
}

/** With 1 in place of the first value, so that the first return bears the opening cost. They end at a ruin. */
export function returnsOf(wealth: ArrayLike<number>): Float64Array {
  const returns = new Float64Array(wealth.length - 1);
  for (let row = 1; row < wealth.length; row++) {
    returns[row - 1] = wealth[row] / (row === 1 ? 1 : wealth[row - 1]) - 1;
    if (wealth[row] === 0) return returns.subarray(0, row);
  }
  return returns;
}

export function minus(series: Float64Array, other: Float64Array): Float64Array {
  const differences = new Float64Array(series.length);
  for (let row = 0; row < series.length; row++) differences[row] = series[row] - other[row];
  return differences;
}

/** A study takes these of millions of rows, where d3's iterators cost five times as much. */
export function average(series: Float64Array): number {
  let total = 0;
  for (let row = 0; row < series.length; row++) total += series[row];
  return total / series.length;
}

function covariance(one: Float64Array, other: Float64Array): number {
  const [oneMean, otherMean] = [average(one), average(other)];
  let total = 0;
  for (let row = 0; row < one.length; row++) total += (one[row] - oneMean) * (other[row] - otherMean);
  return total / (one.length - 1);
}

/** The sample sd. Below 1e-14 it is the rounding of a constant return, and a ratio over it would be noise. */
export function deviationOf(series: Float64Array): number {
  const deviation = Math.sqrt(covariance(series, series));
  return deviation < 1e-14 ? 0 : deviation;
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

export function definedOrNull(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}

export function metricsOf(track: Track, { periodsPerYear, riskFree, benchmark }: Backdrop): Metrics {
  const { wealth, rebalances } = track;
  const returns = returnsOf(wealth);
  const excess = minus(returns, riskFree);
  const root = Math.sqrt(periodsPerYear);
  const final = wealth[wealth.length - 1];
  const cagr = final ** (periodsPerYear / (wealth.length - 1)) - 1;
  const maxDrawdown = maxDrawdownOf(wealth);
  const market = benchmark?.subarray(0, returns.length);
  const active = market && minus(returns, market);
  const firstPurchase = rebalances.findIndex(({ turnover }) => turnover > 0);
  const laterTrades = firstPurchase < 0 ? [] : rebalances.slice(firstPurchase + 1);
  const count = (status: Rebalance['status']): number => sum(rebalances, (entry) => Number(entry.status === status));
  return {
    totalReturn: definedOrNull(final - 1),
    cagr: definedOrNull(cagr),
    volatility: definedOrNull(deviationOf(returns) * root),
    sharpe: definedOrNull((average(excess) * root) / deviationOf(excess)),
    sortino: definedOrNull((average(excess) * root) / downsideOf(excess)),
    maxDrawdown: definedOrNull(maxDrawdown),
    turnover: definedOrNull(mean(laterTrades, ({ turnover }) => turnover)),
    targetTurnover: definedOrNull(mean(track.targetTurnovers)),
    costs: sum(rebalances, ({ cost }) => cost),
    diversification: definedOrNull(mean(rebalances, ({ diversification }) => diversification)),
    effectiveAssets: definedOrNull(mean(rebalances, ({ effectiveAssets }) => effectiveAssets)),
    coverage: definedOrNull(mean(track.covered, Number)),
    calmar: definedOrNull(cagr / maxDrawdown),
    ...tailLosses(returns),
    beta: definedOrNull(market && covariance(returns, market) / deviationOf(market) ** 2),
    trackingError: definedOrNull(active && deviationOf(active) * root),
    informationRatio: definedOrNull(active && (average(active) * root) / deviationOf(active)),
    borrowCosts: track.ledger.borrowCosts,
    infeasibleWindows: count('infeasible'),
    failedWindows: count('failed'),
  };
}
