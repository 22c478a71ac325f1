import type { Metric } from '@robustfolio/backtest';
import { confidenceLevel, decimal, type Format, percent } from '../format.ts';
import type { ColumnStyle } from './table.ts';

type MetricStyle = Omit<ColumnStyle, 'key'>;

/** A heading is a label, and after a slash its unit. */
function style(heading: string, format: Format, help: string): MetricStyle {
  const [label, unit] = heading.split(' / ');
  return { label, format, help, ...(unit && { unit }) };
}

const count: Format = (value) => decimal(Number.isInteger(value) ? 0 : 1)(value);

/** In the order of the page's columns. */
export const METRIC_STYLES: Record<Metric, MetricStyle> = {
  totalReturn: style(
    'Return / in all',
    percent(1),
    'Final wealth minus 1, after costs: the wealth growth rate of the paper.',
  ),
  cagr: style('CAGR / a year', percent(1), 'Compound growth a year, after costs.'),
  volatility: style('Volatility / a year', percent(1), 'The standard deviation of returns, scaled to a year.'),
  sharpe: style(
    'Sharpe',
    decimal(2),
    'Mean return above the risk-free rate (rf) over its standard deviation, for a year.',
  ),
  sortino: style('Sortino', decimal(2), 'The Sharpe ratio with only shortfalls counted as risk.'),
  maxDrawdown: style('Max DD', percent(1), 'The largest fall from a peak.'),
  calmar: style('Calmar', decimal(2), 'CAGR over the largest fall.'),
  valueAtRisk: style('VaR', percent(2), 'The loss in one row that 5% of rows exceed.'),
  conditionalValueAtRisk: style('CVaR', percent(2), 'The mean loss of the worst 5% of rows.'),
  turnover: style(
    'Turnover / two-way, a rebalance',
    percent(1),
    'Buys plus sells at a rebalance, on average, after the first purchase.',
  ),
  targetTurnover: style(
    'Target turnover / two-way, a rebalance',
    percent(1),
    'The mean change from one target to the next, ignoring drift.',
  ),
  costs: style('Costs / in all', percent(2), 'All trading costs, as a share of the starting wealth.'),
  borrowCosts: style(
    'Borrow costs / in all',
    percent(2),
    'All costs of short sales, as a share of the starting wealth.',
  ),
  grossExposure: style('Gross / × wealth', decimal(2), 'Long plus short positions in a target, on average.'),
  effectiveAssets: style('Eff. assets', decimal(1), 'The mean of 1/Σφ²: as spread out as that many equal weights.'),
  diversification: style('Above 1%', decimal(1), 'The mean count of weights above 1%: the diversification number.'),
  coverage: style('Coverage', percent(0), 'The share of windows whose uncertainty set held the true parameters.'),
  beta: style('Beta', decimal(2), "The plain beta: the slope of returns on the benchmark's alone."),
  trackingError: style('Tracking error / a year', percent(1), 'The volatility of the difference from the benchmark.'),
  informationRatio: style('Info. ratio', decimal(2), 'The mean difference from the benchmark over the tracking error.'),
  infeasibleWindows: style('Infeasible', count, 'Windows in which the limits could not be met.'),
  failedWindows: style('Failed', count, 'Windows that could not be estimated, or whose answer could not be proven.'),
};

export const REAL_CONFIDENCE: ColumnStyle = {
  key: 'realConfidence',
  label: 'Real confidence',
  format: confidenceLevel,
  help: 'The chance that a set with a radiusScale holds the true parameters, at the size of the last window.',
};
