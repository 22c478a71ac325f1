import type { DatedTable, Frequency } from '@robustfolio/core';
import type { Labels, Membership } from './market.ts';

/** Numbers by date and name, and where they came from. */
export interface NamedTable {
  /** What messages call it, such as a file's path. */
  label: string;
  table: DatedTable;
  /** false goes on where the numbers seem to contradict what they are said to be. */
  checkValues?: boolean;
}

/** A table of prices or returns. */
export interface Series extends NamedTable {
  /** A yield is in per cent a year, and serves as a risk-free rate alone. */
  values: 'prices' | 'returns' | 'percent' | 'log' | 'yield';
  /** Set if nothing says what the numbers are, so that `values` is only the default. */
  assumed?: boolean;
  /** Which day of its week the Sunday is that dates a weekly row. Left out, the returns may show it. */
  weekDate?: 'first' | 'last';
  /** The prices as they were traded, under the same names, where `table` holds an index made from them. */
  traded?: DatedTable;
}

export interface MarketSources {
  assets: Series;
  factors?: Series;
  riskFree?: Series;
  benchmark?: Series;
  membership?: Membership[];
  /** Either may lack dates, and then has one row. */
  forecasts?: NamedTable;
  indexWeights?: NamedTable;
  volumes?: NamedTable;
  labels?: Labels;
}

/** The keys of a config's `data` that shape the market. Only a number of `riskFree` and a `pca` of `factors` count. */
export interface MarketSettings {
  start?: string;
  end?: string;
  frequency?: Frequency;
  periodsPerYear?: number;
  riskFree?: unknown;
  factors?: string | object;
}

export type SeriesRole = 'assets' | 'factors' | 'riskFree' | 'benchmark';
export type NumberRole = 'forecasts' | 'indexWeights' | 'volumes';
export type Role = SeriesRole | NumberRole | 'membership' | 'labels';

/** The keys of `data` that name files. */
export const ROLES: readonly Role[] = [
  'assets',
  'factors',
  'riskFree',
  'benchmark',
  'membership',
  'forecasts',
  'indexWeights',
  'volumes',
  'labels',
];

/** One of a source's keys as a message names it: ready to paste after --set, quotation marks and all. */
export function setting(role: Role, key: string, value: Scalar | Scalar[]): string {
  const yaml = Array.isArray(value) ? `[${value.map(inYaml).join(', ')}]` : inYaml(value);
  const [, heading] = /^where\.(.*["=].*)$/s.exec(key) ?? [];
  const text = `data.${role}.${heading ? `where={${inYaml(heading)}: ${yaml}}` : `${key}=${yaml}`}`;
  // A shell acts on these even between double quotes.
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

type Scalar = string | number | boolean;

function inYaml(value: Scalar): string {
  const isPlain = typeof value !== 'string' || /^(?!null$)[\p{L}\p{N}][\p{L}\p{N} _./()+-]*$/u.test(value);
  return isPlain ? String(value) : `'${value.replaceAll("'", "''")}'`;
}
