/** The tables that stand beside the returns. None of them changes the calendar, and none is carried over a gap. */

import { countOf, type DatedTable, didYouMean, firstRepeated, InputError, listSome } from '@robustfolio/core';
import { median, sum } from 'd3-array';
import type { Labels, Note } from './market.ts';
import { type NamedTable, type NumberRole, type Series, setting } from './series.ts';
import { asAssetsSpell } from './spelling.ts';
import { checkShape } from './table-shape.ts';
import { firstOutside } from './value-checks.ts';

/** Half of the forecasts being larger than this, as fractions a year, means that they are per cent. */
const LARGEST_TYPICAL_FORECAST = 1;

export function checkedForecasts(given: NamedTable, assets: string[], notes: Note[]): DatedTable {
  const { table, unknown } = matched(given, 'forecasts', assets, notes);
  if (unknown.length > 0) {
    throw new InputError(
      `${given.label} has forecasts for ${listSome(unknown)}, which the assets lack.${didYouMean(unknown[0], assets)} Spell them the same way, or leave them out, as in ${setting('forecasts', 'exclude', [unknown[0]])}.`,
    );
  }
  const sizes = table.rows.flatMap((row) => median(row, (value) => Math.abs(value) || undefined) ?? []);
  const typical = median(sizes) ?? 0;
  if (typical > LARGEST_TYPICAL_FORECAST && given.checkValues !== false) {
    throw new InputError(
      `${given.label}: the forecasts are typically ${Number(typical.toPrecision(2))} in size, and look like per cent. Write them as fractions a year, as in 0.08 for 8%. If they are right as they stand, set ${setting('forecasts', 'checkValues', false)}.`,
    );
  }
  return table;
}

export function checkedIndexWeights(given: NamedTable, assets: string[], notes: Note[]): DatedTable {
  const { table, unknown } = matched(given, 'indexWeights', assets, notes);
  if (unknown.length === 0) return table;
  const lacking = new Set(unknown);
  const share = (row: Float64Array): number =>
    sum(row, (weight, column) => (lacking.has(table.names[column]) ? weight : 0)) / sum(row);
  const typical = median(table.rows, share) ?? 0;
  const message = `${given.label}: the assets lack ${countOf(unknown.length, 'member')} (${listSome(unknown, 3)}), typically ${Number((100 * typical).toPrecision(2))}% of the index. The other weights are scaled up.`;
  notes.push({ level: 'warning', kind: 'index-weights', message, details: unknown });
  return table;
}

export function tradedValue(given: NamedTable, prices: Series, notes: Note[]): DatedTable {
  if (prices.values !== 'prices') {
    throw new InputError(
      `data.volumes counts shares, which takes prices to value, but ${prices.label} holds returns. Give prices as data.assets.`,
    );
  }
  const { dates, names, rows } = prices.table;
  const { table } = matched(given, 'volumes', names, notes);
  const pricesOn = new Map(dates.map((date, row) => [date, rows[row]]));
  if (!table.dates.some((date) => pricesOn.has(date))) {
    throw new InputError(`${given.label} shares no date with ${prices.label}. Give the volumes on the prices' dates.`);
  }
  const columnOf = new Map(table.names.map((name, column) => [name, column]));
  const columns = names.map((name) => columnOf.get(name) ?? -1);
  const valued = table.rows.map((volumes, row) => {
    const values = Float64Array.from(pricesOn.get(table.dates[row]) ?? names.map(() => Number.NaN));
    for (let asset = 0; asset < columns.length; asset++)
      values[asset] *= columns[asset] < 0 ? Number.NaN : volumes[columns[asset]];
    return values;
  });
  return { dates: table.dates, names, rows: valued };
}

export function checkedLabels({ assets: given, columns }: Labels, assets: string[], notes: Note[]): Labels {
  const repeated = firstRepeated(given) ?? firstRepeated(columns.map(({ name }) => name));
  if (repeated !== undefined) throw new InputError(`data.labels has "${repeated}" twice. Keep one.`);
  const uneven = columns.find(({ values }) => values.length !== given.length);
  if (uneven) throw new InputError(`data.labels: "${uneven.name}" needs one label for each asset. '' is none.`);
  return { assets: inAssetsSpelling(given, assets, 'data.labels', notes), columns };
}

/** The table under the assets' spelling of its names, and the names that are no asset's. */
function matched(
  given: NamedTable,
  role: NumberRole,
  assets: string[],
  notes: Note[],
): { table: DatedTable; unknown: string[] } {
  const { label, table } = given;
  const undated = table.dates.length === 0 && table.rows.length === 1 && role !== 'volumes';
  checkShape(undated ? { label, table: { ...table, dates: ['2000-01-01'] } } : given, role);
  const cell = firstOutside(table, role === 'volumes' ? 0 : -Number.MAX_VALUE);
  if (cell) {
    const when = undated ? '' : ` on ${table.dates[cell.row]}`;
    throw new InputError(`${label}: ${table.names[cell.column]} is ${cell.value}${when}. Correct or empty the cell.`);
  }
  const names = inAssetsSpelling(table.names, assets, label, notes);
  const known = new Set(assets);
  return { table: { ...table, names }, unknown: names.filter((name) => !known.has(name)) };
}

function inAssetsSpelling(given: string[], assets: string[], label: string, notes: Note[]): string[] {
  const names = given.map(asAssetsSpell(given, assets, label, notes));
  const known = new Set(assets);
  if (names.some((name) => known.has(name))) return names;
  throw new InputError(
    `${label} names ${listSome(given, 3)}, but the assets are ${listSome(assets, 3)}. Spell them the same way.`,
  );
}
