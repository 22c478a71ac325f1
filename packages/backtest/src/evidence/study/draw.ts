import { type DatedTable, InputError, keepColumns, ROWS_A_YEAR, randomStream, simulateMarket } from '@robustfolio/core';
import { shuffler } from 'd3-array';
import type { Config } from '../../config/schema.ts';
import { type Market, riskFreeRows } from '../../market/index.ts';

/** A replication's market, which depends on the seed and the replication's number alone. */
export function drawMarket({ data, study, seed }: Config, whole: Market | null, replication: number): Market {
  const random = randomStream(seed, 'replication', replication);
  if (data.simulate) {
    const simulated = simulateMarket(data.simulate, random);
    const periodsPerYear = data.periodsPerYear ?? ROWS_A_YEAR.daily;
    const riskFree = riskFreeRows(data.riskFree as number, periodsPerYear, data.simulate.rows);
    return { ...simulated, periodsPerYear, riskFree };
  }
  if (!whole) throw new InputError('data needs "assets", the prices or returns to run on, or else "simulate".');
  if (!study?.sampleAssets) return whole;
  const { names, dates, priced } = whole.assets;
  const trading = [...names.keys()].filter((column) => priced[column]);
  if (trading.length < study.sampleAssets) {
    throw new InputError(
      `study.sampleAssets is ${study.sampleAssets}, but only ${trading.length} assets trade on the first row, ` +
        `${dates[0]}. Draw fewer, or set a later data.start.`,
    );
  }
  const drawn = shuffler(random)(trading).slice(0, study.sampleAssets);
  return withColumns(
    whole,
    drawn.sort((one, other) => one - other),
  );
}

function withColumns(market: Market, columns: number[]): Market {
  const { assets, prices, tradedValue } = market;
  const kept = keepColumns(assets, columns);
  const narrowed = (table?: DatedTable): DatedTable | undefined =>
    table && {
      dates: table.dates,
      names: kept.names,
      rows: table.rows.map((row) => Float64Array.from(columns, (column) => row[column])),
    };
  return { ...market, assets: kept, prices: narrowed(prices), tradedValue: narrowed(tradedValue) };
}
