import type { Model } from 'highs';
import { linearSolver } from './highs.ts';

export interface Column {
  cost: number;
  lower: number;
  upper: number;
  /** A size that the value need not exceed in an optimum. It closes an infinite end for the proof, and HiGHS is not told. */
  reach: number;
}

/** min ≤ Σ valuesₖ · x[indicesₖ] ≤ max */
export interface LinearRow {
  indices: ArrayLike<number>;
  values: ArrayLike<number>;
  min: number;
  max: number;
}

/** The least of Σ cost·x. Its numbers should be of about the size of 1, since HiGHS's tolerances are absolute. */
export interface LinearProgram {
  columns: Column[];
  rows: LinearRow[];
}

export interface Vertex {
  values: Float64Array;
  /** No point that meets the rows costs less. */
  bound: number;
}

const OPTIONS = {
  output_flag: false,
  solver: 'simplex',
  presolve: 'off',
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
};

/** HiGHS's tolerances apply after its own scaling, so an answer may miss ours. Then come no scaling, and the primal simplex. */
export const ATTEMPTS: Record<string, number>[] = [{}, { simplex_scale_strategy: 0 }, { simplex_strategy: 4 }];

/**
 * Solves a program, then again with whatever rows `brokenRows` finds that the answer breaks, until it finds none.
 * Gives nothing where HiGHS finds no optimum.
 */
export function minimise(
  program: LinearProgram,
  brokenRows: (values: Float64Array) => LinearRow[],
  attempt = ATTEMPTS[0],
): Vertex | undefined {
  const highs = linearSolver();
  const { columns } = program;
  const numCols = columns.length;
  const empty = {
    numCols,
    numRows: 0,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: [],
    rowUpper: [],
    matrix: { format: 'csr', numRows: 0, numCols, starts: [0], indices: [], values: [] },
  } as const;
  try {
    return highs.withModel(empty, (model) => {
      model.options.set({ ...OPTIONS, ...attempt });
      const rows: LinearRow[] = [];
      for (let added = program.rows; ; ) {
        addRows(model, added, numCols);
        for (const row of added) rows.push(row);
        model.run();
        if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return undefined;
        const { colValue, rowDual } = model.getSolution();
        added = brokenRows(colValue);
        if (added.length === 0) return { values: colValue, bound: dualBound({ columns, rows }, rowDual) };
      }
    });
  } catch (error) {
    if (error instanceof highs.errors.HighsError) return undefined;
    throw error;
  }
}

function addRows(model: Model, rows: LinearRow[], numCols: number): void {
  const starts = new Int32Array(rows.length + 1);
  for (const [index, row] of rows.entries()) starts[index + 1] = starts[index] + row.indices.length;
  const [indices, values] = [new Int32Array(starts[rows.length]), new Float64Array(starts[rows.length])];
  rows.forEach((row, index) => {
    indices.set(row.indices, starts[index]);
    values.set(row.values, starts[index]);
  });
  model.addRows({
    lower: Float64Array.from(rows, ({ min }) => min),
    upper: Float64Array.from(rows, ({ max }) => max),
    matrix: { format: 'csr', numRows: rows.length, numCols, starts, indices, values },
  });
}

/**
 * Weak duality, which holds for any prices, good or bad (Neumaier and Shcherbina, 2004): charge for the rows, and let
 * each column go to whichever end is then the cheaper.
 */
export function dualBound({ columns, rows }: LinearProgram, prices: ArrayLike<number>): number {
  const reduced = Float64Array.from(columns, ({ cost }) => cost);
  let bound = 0;
  rows.forEach(({ indices, values, min, max }, index) => {
    const price = prices[index];
    const end = price > 0 ? min : max;
    if (price === 0 || !Number.isFinite(end)) return;
    bound += price * end;
    for (let k = 0; k < indices.length; k++) reduced[indices[k]] -= price * values[k];
  });
  columns.forEach(({ lower, upper, reach }, j) => {
    bound += reduced[j] * (reduced[j] > 0 ? Math.max(lower, -reach) : Math.min(upper, reach));
  });
  return bound;
}
