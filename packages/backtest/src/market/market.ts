import type { DatedTable, Panel, Parameters } from '@robustfolio/core';

/** An asset belongs to the universe from `from` to `to`, both included. An end that is left out is open. */
export interface Membership {
  asset: string;
  from?: string;
  to?: string;
}

/** Text about each asset, such as its sector. `values[i]` belongs to `assets[i]`, and '' is no label. */
export interface Labels {
  assets: string[];
  columns: { name: string; values: string[] }[];
}

/** Everything a backtest reads, on one calendar. Plain data, so that it can be sent to a thread or another machine. */
export interface Market {
  assets: Panel;
  /** Complete on every row. */
  factors: Panel | { pca: number };
  periodsPerYear: number;
  /** The risk-free return of each row. NaN on rows that its source does not reach. */
  riskFree: Float64Array;
  /** NaN on rows that its source does not reach. */
  benchmark?: { name: string; returns: Float64Array };
  /** If given, an asset that it does not list is never eligible. */
  membership?: Membership[];
  /** What shares traded at, on the source's own dates. Only if it holds prices. */
  prices?: DatedTable;
  /** Expected returns as fractions a year, on their own dates. A table without dates has one row. */
  forecasts?: DatedTable;
  /** Dated as `forecasts` are. The rows are not scaled, and may name what `assets` lacks. */
  indexWeights?: DatedTable;
  /** Volume × price on the volumes' own dates, under the assets' names in their order. NaN where either is empty. */
  tradedValue?: DatedTable;
  labels?: Labels;
  /** Known for a simulated market alone. */
  truth?: Parameters;
}

/** Something the user should know about the data or the config. The terminal shows `message`; results keep all. */
export interface Note {
  level: 'info' | 'warning';
  kind: string;
  message: string;
  details?: string[];
  /** A routine fact in a few words, such as "12 delistings". The terminal folds these into one line. */
  routine?: string;
  /** The results may be wrong, so it is shown even when the user asks for quiet. */
  severe?: true;
}

export interface InputFile {
  /** As the config spells it, with forward slashes. */
  path: string;
  sha256: string;
}

export interface LoadedMarket {
  market: Market;
  notes: Note[];
  inputs: InputFile[];
}
