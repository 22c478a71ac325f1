import { reachableNet } from '../limits/bounds.ts';
import type { Region } from '../region.ts';
import type { LinearProgram, LinearRow } from './program.ts';

/** A region's limits, without costs. The first columns are the weights. `mostGross` bounds Σ|φ| within it. */
export function regionProgram(region: Region): LinearProgram & { mostGross: number } {
  const { lower, upper, rows } = region;
  const net = reachableNet(region);
  const mostShort = lower.reduce((sum, bound) => sum + Math.max(0, -bound), 0);
  const mostGross = net.max + 2 * mostShort;
  const assets = [...lower.keys()];
  const program: LinearProgram = {
    columns: assets.map((i) => ({ cost: 0, lower: lower[i], upper: upper[i], reach: mostGross })),
    rows: [{ indices: assets, values: assets.map(() => 1), ...net }],
  };
  for (const { sum, min, max } of rows) {
    if (sum.kind === 'members') program.rows.push({ indices: sum.assets, values: sum.assets.map(() => 1), min, max });
    else if (sum.kind === 'linear') program.rows.push({ indices: assets, values: sum.slopes, min, max });
    else program.rows.push(distanceRow(program, sum.centre, max));
  }
  return { ...program, mostGross };
}

/** |x| = 2·max(x, 0) − x, so an asset that may lie on either side of its centre needs one column more. */
function distanceRow({ columns, rows }: LinearProgram, centre: Float64Array, max: number): LinearRow {
  const row = { indices: [] as number[], values: [] as number[], min: Number.NEGATIVE_INFINITY, max };
  centre.forEach((middle, asset) => {
    const { lower, upper, reach } = columns[asset];
    const slope = lower >= middle ? 1 : -1;
    row.indices.push(asset);
    row.values.push(slope);
    row.max += slope * middle;
    if (lower >= middle || upper <= middle) return;
    const excess = columns.length;
    columns.push({ cost: 0, lower: 0, upper: Number.POSITIVE_INFINITY, reach: reach + Math.abs(middle) });
    rows.push({ indices: [asset, excess], values: [1, -1], min: Number.NEGATIVE_INFINITY, max: middle });
    row.indices.push(excess);
    row.values.push(2);
  });
  return row;
}
