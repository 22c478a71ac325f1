/** HiGHS over a region's linear limits. Its points only ever serve as rivals, which the audit checks for itself. */
import { createRequire } from 'node:module';
import { range } from 'd3-array';
import type { Highs } from 'highs';
import type { Region } from './region.ts';
import type { Weights } from './valuation.ts';

export const loadHighs: () => Promise<Highs> = createRequire(import.meta.url)('highs');
const highs = await loadHighs();
const model = highs.createModel();
model.options.set({ output_flag: false, presolve: 'off', primal_feasibility_tolerance: 1e-10 });

/** Σ slopeᵢ·φᵢ + Σ kinkᵢ·|φᵢ − atᵢ| */
export interface Cost {
  slope?: Weights;
  kink?: { size: Weights; at: Weights };
}

/** The cheapest portfolio within the region's convex limits, if HiGHS finds one. */
export function cheapest(region: Region, { slope, kink }: Cost = {}): number[] | undefined {
  const assets = range(region.lower.length);
  if (assets.some((i) => region.lower[i] > region.upper[i])) return undefined;
  const [colLower, colUpper, colCost] = [[...region.lower], [...region.upper], assets.map((i) => slope?.[i] ?? 0)];
  const [rowLower, rowUpper, indices, values, starts]: number[][] = [[], [], [], [], [0]];
  const addRow = (columns: number[], coefficients: Weights, min: number, max: number): void => {
    // HiGHS takes no coefficient below 1e-9.
    const unit = Math.max(...Array.from(coefficients, Math.abs)) || 1;
    columns.forEach((column, index) => {
      if (Math.abs(coefficients[index]) <= 1e-9 * unit) return;
      indices.push(column);
      values.push(coefficients[index] / unit);
    });
    starts.push(indices.length);
    rowLower.push(Math.min(min / unit, 1e15));
    rowUpper.push(Math.max(max / unit, -1e15));
  };
  /** Columns for the parts of each φᵢ − fromᵢ above and below 0. */
  const addParts = (from: Weights, cost?: Weights): number[] =>
    assets.flatMap((i) => {
      const parts = [colCost.length, colCost.length + 1];
      colCost.push(cost?.[i] ?? 0, cost?.[i] ?? 0);
      colLower.push(0, 0);
      colUpper.push(Infinity, Infinity);
      addRow([i, ...parts], [1, -1, 1], from[i], from[i]);
      return parts;
    });

  for (const { coefficients, min, max } of region.rows) addRow(assets, coefficients, min, max);
  for (const limit of [region.gross, region.turnover]) {
    if (!limit) continue;
    const parts = addParts(limit.from);
    addRow(parts, new Array(parts.length).fill(1), -Infinity, limit.max);
  }
  if (kink) addParts(kink.at, kink.size);

  const size = { numCols: colCost.length, numRows: rowLower.length };
  const matrix = { format: 'csr' as const, ...size, starts, indices, values };
  model.passModel({ ...size, colCost, colLower, colUpper, rowLower, rowUpper, matrix });
  model.run();
  if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return undefined;
  const { colValue } = model.getSolution();
  return assets.map((i) => Math.min(region.upper[i], Math.max(region.lower[i], colValue[i])));
}
