import type { Labels, NamedTable, Series } from '@robustfolio/backtest';
import { checkKeys, firstRepeated, InputError, isIsoDate } from '@robustfolio/core';

/** Numbers by date and name. */
export interface DataTable {
  /** YYYY-MM-DD, in any order. A time of day after it is ignored. */
  dates: readonly string[];
  names: readonly string[];
  /** A row for each date, a column for each name. null and NaN are missing values. */
  rows: readonly ArrayLike<number | null>[];
  /** What the numbers are. The default is prices. A yield, in per cent a year, can serve as `riskFree` alone. */
  values?: Series['values'];
  /** false goes on where the numbers seem to contradict `values`. */
  checkValues?: boolean;
}

const KEYS = ['dates', 'names', 'rows', 'values', 'checkValues'];
const VALUES = ['prices', 'returns', 'percent', 'log'];

/** Checks a caller's table, and copies it oldest row first. `label` is the key it was given under. */
export function seriesOf(table: DataTable, label: string): Series {
  const refuse = (fault: string): never => {
    throw new InputError(`${label}${fault}`);
  };
  if (![table?.dates, table?.names, table?.rows].every((list) => Array.isArray(list) && list.length > 0)) {
    refuse(' must be a table of dates, names and rows. For files use backtestFile; for a DataFrame, fromDataFrame.');
  }
  const { names, rows, values = 'prices', checkValues } = table;
  checkKeys(table, KEYS, label);
  const allowed = label === 'data.riskFree' ? [...VALUES, 'yield'] : VALUES;
  if (!allowed.includes(values)) refuse(`.values is "${values}". Use one of ${allowed.join(', ')}.`);
  if (table.dates.length !== rows.length) {
    refuse(` has ${table.dates.length} dates and ${rows.length} rows. Give a date for each row.`);
  }
  const dates = table.dates.map((date, row) => {
    const day = typeof date === 'string' ? date.split(/[T ]/)[0] : '';
    return isIsoDate(day) ? day : refuse(`.dates[${row}] is ${date}. Give dates as text, written YYYY-MM-DD.`);
  });
  const repeated = firstRepeated(dates) ?? firstRepeated(names.map(String));
  if (repeated !== undefined) refuse(` lists ${repeated} twice. Keep one of them.`);

  const numbersOf = (row: number): Float64Array => {
    if (rows[row]?.length !== names.length)
      refuse(`.rows[${row}] must have ${names.length} values, one for each name.`);
    return Float64Array.from(rows[row], (value, column) => {
      if (value === null || value === undefined) return Number.NaN;
      if (Number.isFinite(value) || Number.isNaN(value)) return value;
      return refuse(
        `: ${names[column]} on ${dates[row]} is "${value}". Give a finite number, or null if it is missing.`,
      );
    });
  };
  const order = [...dates.keys()].sort((one, other) => (dates[one] < dates[other] ? -1 : 1));
  const sorted = { dates: order.map((row) => dates[row]), names: names.map(String), rows: order.map(numbersOf) };
  return { label, values, assumed: table.values === undefined, checkValues, table: sorted };
}

/** Plain numbers by date and asset. Forecasts and index weights may be one object by asset, which serves `allocate` only. */
export type NumberTable = Omit<DataTable, 'values'> | Record<string, number>;

export function numbersOf(given: NumberTable, label: string): NamedTable {
  if (typeof given === 'object' && given !== null && !Array.isArray(given.rows) && label !== 'data.volumes') {
    const [names, row] = [Object.keys(given), Object.values(given)];
    const { table } = seriesOf({ dates: ['2000-01-01'], names, rows: [row] }, label);
    return { label, table: { ...table, dates: [] } };
  }
  checkKeys(given, ['dates', 'names', 'rows', 'checkValues'], label);
  const { table, checkValues } = seriesOf(given as DataTable, label);
  return { label, table, checkValues };
}

/** By asset, its text in each column, as in `{ XOM: { sector: 'Energy' } }`. */
export type LabelTable = Record<string, Record<string, string>>;

export function labelsOf(given: LabelTable): Labels {
  const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);
  const isRow = (row: object): boolean => isObject(row) && Object.values(row).every((cell) => typeof cell === 'string');
  if (!isObject(given) || !Object.values(given).every(isRow)) {
    throw new InputError(
      "data.labels must be an object by asset, of text by column, as in { XOM: { sector: 'Energy' } }.",
    );
  }
  const rows = Object.values(given).map((row) => new Map(Object.entries(row)));
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return {
    assets: Object.keys(given),
    columns: names.map((name) => ({ name, values: rows.map((row) => row.get(name) ?? '') })),
  };
}
