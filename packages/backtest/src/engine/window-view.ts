/** A window as strategies see it. */
import {
  assembleModel,
  type DatedTable,
  EstimationError,
  InputError,
  type ReturnBlock,
  regress,
} from '@robustfolio/core';
import { bisectRight } from 'd3-array';
import type { Market } from '../market/index.ts';
import type { Window } from '../strategies/strategy.ts';
import { memo } from './memo.ts';
import { blockOf, type Extent, factorNamesOf, type Regression } from './regressions.ts';
import { average } from './series.ts';

export interface Source {
  market: Market;
  extent: Extent;
  /** The row of the trade. */
  row: number;
  assets: readonly string[];
  once: Window['once'];
  regression(): Regression | EstimationError;
  isToday: boolean;
  /** Given where the window has a column that the market's assets lack. */
  returns?: ReturnBlock;
}

function orThrow<Value>(outcome: Value | EstimationError): Value {
  if (outcome instanceof EstimationError) throw outcome;
  return outcome;
}

export function viewOf(source: Source, centerFactors: boolean): Window {
  const { market, extent, assets, once, regression, returns = blockOf(market, extent) } = source;
  const { start, rows } = extent;
  return {
    date: market.assets.dates[source.row],
    assets,
    factorNames: factorNamesOf(market),
    rows,
    returns,
    once,
    history() {
      const { values, width, columns } = returns;
      const dates = market.assets.dates.slice(start, start + rows);
      return { dates, returns: dates.map((_, row) => Array.from(columns, (column) => values[row * width + column])) };
    },
    factors: () => orThrow(regression()).factors,
    factorModel: () =>
      once(centerFactors ? 'centred model' : 'model', () => {
        const { basis, fit } = orThrow(orThrow(regression()).solved);
        return assembleModel(basis, { ...fit, sampleMean: fit.sampleMean.slice() }, centerFactors);
      }),
    fittedMean: () => orThrow(orThrow(regression()).solved).fit.sampleMean,
    riskFree: () => average(covering(source, 'riskFree', market.riskFree)),
    latest: (key) => once(key, () => latestRow(source, key)),
    withBenchmark: () =>
      viewOf(
        once('with benchmark', () => withBenchmark(source)),
        centerFactors,
      ),
  };
}

function covering({ market, extent: { start, rows } }: Source, key: string, series: Float64Array): Float64Array {
  const values = series.subarray(start, start + rows);
  const missing = values.findLastIndex(Number.isNaN);
  if (missing < 0) return values;
  throw new InputError(
    `data.${key} has no value for ${market.assets.dates[start + missing]}, and a strategy uses it in a window that ` +
      'holds that day. Give a longer series, or set data.start or rebalance.start later.',
  );
}

const placesByName = new WeakMap<DatedTable, Map<string, number>>();

function latestRow({ market, extent, assets, isToday }: Source, key: 'forecasts' | 'indexWeights'): Float64Array {
  const table = market[key] as DatedTable;
  const end = market.assets.dates[extent.start + extent.rows - 1];
  if (table.dates.length === 0 && !isToday) {
    throw new InputError(
      `data.${key} has no dates, so it serves allocate only: in a backtest it would look ahead. Give it a date column.`,
    );
  }
  const values = table.rows[table.dates.length === 0 ? 0 : bisectRight(table.dates, end) - 1];
  if (!values) {
    throw new EstimationError(
      `data.${key} begins on ${table.dates[0]}, after the window's last row, ${end}. Give earlier rows, or set rebalance.start.`,
    );
  }
  const places = placesByName.get(table) ?? new Map(table.names.map((name, place) => [name, place]));
  placesByName.set(table, places);
  // A benchmark has no forecast, whatever it is called.
  const own = extent.columns.length;
  return Float64Array.from(
    assets,
    (asset, index) => (index < own ? values[places.get(asset) ?? -1] : undefined) ?? Number.NaN,
  );
}

/** The benchmark is fitted on the same factors. Principal components stay those of the assets alone. */
function withBenchmark(source: Source): Source {
  const { market, extent, assets } = source;
  const { name, returns: series } = market.benchmark as NonNullable<Market['benchmark']>;
  const benchmark = covering(source, 'benchmark', series);
  const own = blockOf(market, extent);
  const width = assets.length + 1;
  const values = new Float64Array(extent.rows * width);
  for (let row = 0; row < extent.rows; row++) {
    for (let i = 0; i < assets.length; i++) values[row * width + i] = own.values[row * own.width + own.columns[i]];
    values[row * width + assets.length] = benchmark[row];
  }
  const returns = { values, width, columns: Int32Array.from({ length: width }, (_, column) => column) };
  const regression: Source['regression'] = () => {
    const found = source.regression();
    if (found instanceof EstimationError || found.solved instanceof EstimationError) return found;
    const { basis } = found.solved;
    return { ...found, solved: { basis, fit: regress(returns, basis) } };
  };
  return { ...source, assets: [...assets, name], once: memo(), regression, returns };
}
