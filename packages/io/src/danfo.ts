import type { Cell, Table } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';

/** The part of a danfo DataFrame that is used here. Its arithmetic is not: that drops to 32-bit floats. */
export interface DataFrameLike {
  readonly columns: string[];
  readonly index: (string | number)[];
  readonly values: unknown[];
}

export interface FrameContent {
  dates: unknown[];
  names: string[];
  rows: unknown[][];
}

/** The dates come from the column given, or else from one called date, or else from the index. */
export function contentOfFrame({ columns, index, values }: DataFrameLike, dateColumn?: string): FrameContent {
  if (!Array.isArray(columns) || !Array.isArray(values?.[0])) {
    throw new InputError('fromDataFrame takes a danfo DataFrame with at least one row.');
  }
  const place = dateColumn ? columns.indexOf(dateColumn) : columns.findIndex((name) => /^date$/i.test(name));
  if (place < 0 && (dateColumn || typeof index[0] !== 'string')) {
    const fault = dateColumn ? `has no column "${dateColumn}"` : 'has no date column, and no dates in its index';
    throw new InputError(`The DataFrame ${fault}. Name the column that holds the dates with dateColumn.`);
  }
  const rows = values as unknown[][];
  return {
    dates: place < 0 ? index : rows.map((row) => row[place]),
    names: columns.filter((_, column) => column !== place).map(String),
    rows: rows.map((row) => row.filter((_, column) => column !== place)),
  };
}

type FrameConstructor = new (rows: Cell[][], options: { columns: string[]; dtypes?: string[] }) => DataFrameLike;

/** In a variable, so that neither bundlers nor the type checker need the optional package. */
const DANFO = 'danfojs-node';

/** Loads danfo, which takes over a second, and returns what turns a table into a DataFrame. */
export async function frameMaker(): Promise<(table: Table) => DataFrameLike> {
  const danfo = await import(DANFO).catch((cause: Error) => {
    throw new InputError(
      `DataFrames need the optional package ${DANFO}, which could not be loaded. Add it with "npm install ${DANFO}".`,
      { cause },
    );
  });
  const DataFrame: FrameConstructor = danfo.DataFrame ?? danfo.default.DataFrame;
  const blank = new DataFrame([], { columns: [] });
  return ({ columns, rows }) => {
    // danfo makes each column a property of the frame, even where that hides one of its own.
    const clash = columns.find((name) => name in blank);
    if (clash) throw new InputError(`A DataFrame cannot have a column named "${clash}". Rename that strategy.`);
    const cells = [...rows()];
    // Left to itself, danfo would take a name such as 0700 for a number, and a column that starts with 1 for integers.
    const dtypes = columns.map((_, column) =>
      cells.some((row) => typeof row[column] === 'string') ? 'string' : 'float32',
    );
    const filled = cells.map((row) => row.map((cell) => cell ?? Number.NaN));
    return new DataFrame(filled, cells.length > 0 ? { columns, dtypes } : { columns });
  };
}
