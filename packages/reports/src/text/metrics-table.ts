import type { BacktestResults, Metric, Results } from '@robustfolio/backtest';
import { greatest, least } from 'd3-array';
import { pValue, rowName } from '../format.ts';
import { entriesOf, familiesIn, representative } from '../lineup.ts';
import { fairLuck, isLeveraged, metricOf } from '../verdicts.ts';
import { allocationTable } from './allocation-tables.ts';
import { METRIC_STYLES, REAL_CONFIDENCE } from './metric-styles.ts';
import {
  asText,
  type Column,
  numberColumn,
  type Table,
  type TextTable,
  textColumn,
  withoutBlankColumns,
} from './table.ts';

const SHOWN_IF_NOT_ZERO: Metric[] = ['borrowCosts', 'infeasibleWindows', 'failedWindows'];
const BACKTEST_COLUMNS = ['totalReturn', 'cagr', 'volatility', 'sharpe', 'adjustedP', 'maxDrawdown', 'turnover'];
const LEFT_TO_NOTES = [REAL_CONFIDENCE.key, 'binding'];
const STUDY_COLUMNS = ['totalReturn', 'sharpe', 'maxDrawdown', 'turnover', 'diversification'];

/** A row of the table is a strategy's place in the results, or this. */
export const BENCHMARK_ROW = -1;

/** The few that fit a terminal, or the width of a paper. */
export function mainColumns({ study, strategies }: BacktestResults): string[] {
  const gross = strategies.some(isLeveraged) ? ['grossExposure'] : [];
  return ['strategy', ...(study ? STUDY_COLUMNS : BACKTEST_COLUMNS), ...gross, 'effectiveAssets', 'coverage'];
}

function unitsOf({ data, riskFree }: BacktestResults): Partial<Record<Metric, string>> {
  const rate = riskFree.some((value) => value !== 0) ? 'over rf' : 'rf = 0';
  const row = `of a ${rowName(data.periodsPerYear)}`;
  return { sharpe: rate, sortino: rate, valueAtRisk: row, conditionalValueAtRisk: row };
}

/** A study's benchmark is that of one replication, and has no place among medians. */
export function withBenchmark({ benchmark, study }: BacktestResults, rows: number[]): number[] {
  return benchmark && !study ? [...rows, BENCHMARK_ROW] : rows;
}

export function backtestTable(
  results: BacktestResults,
  rows = withBenchmark(results, entriesOf(results.strategies)),
): Table<number> {
  const { strategies, benchmark } = results;
  const [units, luck] = [unitsOf(results), fairLuck(results)];
  const read = (row: number, key: Metric): number | null | undefined =>
    row === BENCHMARK_ROW ? benchmark?.metrics[key] : metricOf(results, row, key);
  const adjustedP = numberColumn(
    {
      key: 'adjustedP',
      label: 'Adj. p',
      format: pValue,
      help: `How readily luck gives such a difference from the Sharpe ratio of ${luck?.baseline}, allowing for all strategies tried (Romano and Wolf).`,
    },
    (row: number) => luck?.strategies[row]?.adjustedP,
  );
  const metrics = (Object.keys(METRIC_STYLES) as Metric[])
    .filter((key) => !SHOWN_IF_NOT_ZERO.includes(key) || rows.some((row) => read(row, key)))
    .flatMap((key): Column<number>[] => [
      numberColumn({ key, unit: units[key], ...METRIC_STYLES[key] }, (row: number) => read(row, key)),
      ...(key === 'sharpe' ? [adjustedP] : []),
    ]);
  const name = (row: number): string => strategies[row]?.name ?? `${benchmark?.name} (benchmark)`;
  const confidence = numberColumn(REAL_CONFIDENCE, (row: number) => strategies[row]?.realConfidence);
  return withoutBlankColumns({ rows, columns: [textColumn('strategy', 'Strategy', name), ...metrics, confidence] });
}

/** Of each family its typical member, and in a backtest its best and worst too. */
function abridged(results: Results): number[] {
  return familiesIn(results.strategies).flatMap((family) => {
    const shown = [representative(results.strategies, family)];
    if (results.kind === 'allocation' || results.study || family.selected !== undefined) return shown;
    const sharpe = (index: number): number | null => metricOf(results, index, 'sharpe');
    const rated = family.members.filter((index) => sharpe(index) !== null);
    const extremes = [greatest(rated, sharpe), least(rated, sharpe)];
    return family.members.filter((index) => [...shown, ...extremes].includes(index));
  });
}

export interface MetricsText extends TextTable {
  /** Each row's place in the results' strategies, which the benchmark lacks. */
  places: number[];
}

/**
 * The main metrics as text. A study gives medians over its replications, and mean coverage.
 * Grids are abridged if there are more than `most` entries.
 */
export function metricsTable(results: Results, most = Infinity): MetricsText {
  const entries = entriesOf(results.strategies);
  const rows = entries.length > most ? abridged(results) : entries;
  if (results.kind === 'allocation') {
    const { columns } = allocationTable(results, rows);
    return { ...asText({ rows, columns: columns.filter(({ key }) => !LEFT_TO_NOTES.includes(key)) }), places: rows };
  }
  const table = backtestTable(results, withBenchmark(results, rows));
  const main = mainColumns(results);
  return {
    ...asText({ ...table, columns: table.columns.filter(({ key }) => main.includes(key)) }),
    places: [...table.rows],
  };
}
