import { BoxProgram } from './kernel/box-program.ts';
import { roomFor } from './kernel/dense.ts';
import { DualNewton } from './kernel/dual-newton.ts';
import { type Net, reachableNet } from './limits/bounds.ts';
import { measure, type Sum } from './limits/row.ts';
import type { Program, Reduction } from './program.ts';
import { positionOf, type Region } from './region.ts';

/** How one attempt trades speed for accuracy. */
export interface Effort {
  /** Keep no running Gram matrix, and solve each quadratic program before a moves. */
  careful: boolean;
  /** The least curvature of any variable, as a share of the objective's size. */
  resolution: number;
}

/**
 * A Program, for a fixed a, as a BoxProgram.
 *
 * Variables: each asset's position, φ − benchmark, is cut into pieces at the kinks, which fill in order because the
 * objective is concave. Then comes the cash, if the net exposure is a range, and a slack for each of the region's rows.
 * Rows: the factors that carry risk, Σρᵢ|φᵢ| for the separable set, the budget, and the region's rows.
 */
export interface Layout {
  kernel: DualNewton;
  /** Asset i owns the pieces from firstPiece[i] up to firstPiece[i + 1]. */
  firstPiece: Int32Array;
  /** Each piece's asset. */
  owner: Int32Array;
  pieces: number;
  /** The pieces and the cash. */
  budgeted: number;
  /** The ends of the position's sum. */
  net: Net;
  /** The factor behind each of the first rows. */
  factorRows: number[];
  /** −1 if there is none. */
  radiusRow: number;
}

/** An asset with less of the average variance than this would swamp the shared Gram matrix. */
const LEAST_POOLED = 1e-6;

type Storage = Pick<Layout, 'kernel' | 'firstPiece' | 'owner'>;

/** Kept from solve to solve, so that none allocates more than its answer. */
let reused: Storage | undefined;

function reserve(variables: number, rows: number): Storage {
  const box = reused?.kernel.program;
  if (!reused || !box || variables > box.mostVariables || rows > box.mostRows) {
    const larger = new BoxProgram(roomFor(variables, box?.mostVariables), roomFor(rows, box?.mostRows));
    const indices = (): Int32Array => new Int32Array(larger.mostVariables + 1);
    reused = { kernel: new DualNewton(larger), firstPiece: indices(), owner: indices() };
  }
  return reused;
}

/** `size` is the objective's, roughly. The result lasts until the next call. */
export function layOut(program: Program, reduction: Reduction, effort: Effort, size: number): Layout {
  const { set, region, theta } = program;
  const { assets, whitened } = set.model;
  const factorRows: number[] = [];
  for (let j = 0; j < whitened.factorVariance.length; j++) {
    if (1 / (theta * whitened.factorVariance[j]) < Number.POSITIVE_INFINITY) factorRows.push(j);
  }
  const radiusRow = set.kind === 'separable' && factorRows.length > 0 ? factorRows.length : -1;
  const budgetRow = factorRows.length + (radiusRow >= 0 ? 1 : 0);
  const rows = budgetRow + 1 + region.rows.length;
  const cuts = cutsOf(program);
  const storage = reserve(assets * (1 + cuts.length) + rows, rows);

  const { kernel, firstPiece, owner } = storage;
  const box = kernel.program;
  box.rows = rows;
  box.budgetRow = budgetRow;
  box.size = size;
  box.leastCurvature = effort.resolution * size;
  const pieces = cutPieces(storage, program, cuts);
  const net = shifted(reachableNet(region), region.benchmark?.reduce((sum, weight) => sum + weight, 0) ?? 0);
  const budgeted = pieces + Number(net.min < net.max);
  box.variables = box.table.stride = budgeted + region.rows.length;
  const layout = { kernel, firstPiece, owner, pieces, budgeted, net, factorRows, radiusRow };
  priceVariables(layout, program, reduction, effort);
  fillRows(layout, program);
  return layout;
}

/** For each kink, the position of each asset at which it lies. */
function cutsOf({ set, region, holdings }: Program): ArrayLike<number>[] {
  const cuts: ArrayLike<number>[] = [];
  if (holdings) cuts.push(region.benchmark ? positionOf(region, Float64Array.from(holdings)) : holdings);
  for (const { sum } of region.rows) if (sum.kind === 'distance') cuts.push(positionOf(region, sum.centre));
  if (set.kind === 'separable' && (region.benchmark || region.lower.some((bound) => bound < 0))) {
    cuts.push(new Float64Array(region.lower.length));
  }
  return cuts;
}

function cutPieces({ kernel, firstPiece, owner }: Storage, { region }: Program, cuts: ArrayLike<number>[]): number {
  const { low, high, origin } = kernel.program;
  const [lower, upper] = [positionOf(region, region.lower), positionOf(region, region.upper)];
  // A finite end that no portfolio reaches, so that a single holding is still a free variable.
  const beyondReach = Math.max(0, region.net.max - region.lowerSum) + 1;
  let piece = 0;
  for (let i = 0; i < lower.length; i++) {
    firstPiece[i] = piece;
    low[piece] = lower[i];
    origin[piece] = 0;
    const end = Math.min(upper[i], lower[i] + beyondReach);
    for (let turn = 0; turn < cuts.length; turn++) {
      let cut = end;
      for (let k = 0; k < cuts.length; k++) if (cuts[k][i] > low[piece] && cuts[k][i] < cut) cut = cuts[k][i];
      if (cut === end) break;
      // Pieces count outwards from the one nearest to 0, so that an asset which is not held adds exactly nothing.
      if (cut < 0) origin[piece] = cut;
      owner[piece] = i;
      high[piece++] = cut;
      low[piece] = cut;
      origin[piece] = Math.max(cut, 0);
    }
    owner[piece] = i;
    high[piece++] = end;
  }
  firstPiece[lower.length] = piece;
  return piece;
}

/** A benchmark that meets a limit but for rounding meets it exactly: the optimum may be the benchmark itself. */
function shifted({ min, max }: Net, by: number): Net {
  const less = (end: number): number => (Math.abs(end - by) < 1e-14 * Math.abs(by) ? 0 : end - by);
  return { min: less(min), max: less(max) };
}

function priceVariables(
  { kernel, owner, pieces }: Layout,
  program: Program,
  reduction: Reduction,
  effort: Effort,
): void {
  const box = kernel.program;
  const { set, theta, withMean, holdings, penaltyRate } = program;
  const { benchmark } = program.region;
  const { assets, mean, residualVariance, specificVariance } = set.model;
  const { reducedCost, low, curvature, ridgeWeight, unit } = box;
  const kappa = reduction.ellipsoidal ? set.radiusSquared : 0;
  const units = kappa > 0 ? residualVariance : specificVariance;
  const canPool = !effort.careful && (theta === 0 ? kappa > 0 : units === specificVariance);
  let total = 0;
  for (let i = 0; i < assets; i++) total += units[i];
  const leastUnit = canPool
    ? Math.max((LEAST_POOLED * total) / assets, kappa > 0 ? 0 : box.leastCurvature / theta)
    : Number.POSITIVE_INFINITY;
  const meanMargin = set.kind === 'separable' ? reduction.meanRadius * Math.sqrt(set.radiusSquared) : 0;
  box.poolCurvature = canPool ? theta : 0;
  box.poolRidgeWeight = canPool ? kappa : 0;
  for (let k = 0; k < pieces; k++) {
    const i = owner[k];
    let slope = withMean ? mean[i] : 0;
    if (meanMargin > 0) slope -= (low[k] < 0 ? -meanMargin : meanMargin) * Math.sqrt(residualVariance[i]);
    if (holdings) slope -= low[k] < holdings[i] - (benchmark ? benchmark[i] : 0) ? -penaltyRate : penaltyRate;
    reducedCost[k] = slope;
    curvature[k] = theta * specificVariance[i];
    ridgeWeight[k] = kappa * residualVariance[i];
    unit[k] = units[i] > leastUnit ? units[i] : 0;
  }
}

function fillRows(layout: Layout, { set, region, withMean }: Program): void {
  const { kernel, owner, pieces, budgeted, net, factorRows, radiusRow } = layout;
  const box = kernel.program;
  const { variables, rows, budgetRow, offset, low } = box;
  const table = box.table.values;
  const { assets, residualVariance, whitened } = set.model;
  const { exposures } = whitened;
  if (variables === assets && factorRows.length * assets === exposures.length) table.set(exposures);
  else {
    for (let row = 0; row < factorRows.length; row++) {
      for (let k = 0, from = factorRows[row] * assets, to = row * variables; k < pieces; k++) {
        table[to + k] = exposures[from + owner[k]];
      }
    }
  }
  for (let k = 0; radiusRow >= 0 && k < pieces; k++) {
    const radius = Math.sqrt(set.radiusSquared * residualVariance[owner[k]]);
    table[radiusRow * variables + k] = low[k] < 0 ? -radius : radius;
  }
  table.fill(1, budgetRow * variables, budgetRow * variables + pieces);
  table.fill(0, (budgetRow + 1) * variables, rows * variables);
  for (let row = 0; row < rows; row++) offset[row] = box.inversePenalty[row] = 0;
  if (budgeted === pieces) offset[budgetRow] = -net.min;
  else addSlack(box, pieces, budgetRow, 1, { min: -net.max, max: -net.min }, withMean ? region.cashReturn : 0);

  region.rows.forEach((limit, index) => {
    const row = budgetRow + 1 + index;
    const range = shifted(limit, fillLimit(layout, region, limit.sum, row * variables));
    // The slack starts free, so a limit plays no part until it is overstepped.
    addSlack(box, budgeted + index, row, -1, range, 2 * box.leastCurvature * wellInside(range.min, range.max));
  });
}

/** Writes a sum's coefficients from cell `first` on, and returns the part of it that no piece carries. */
function fillLimit({ kernel, firstPiece, owner, pieces }: Layout, region: Region, sum: Sum, first: number): number {
  const { low, origin } = kernel.program;
  const table = kernel.program.table.values;
  if (sum.kind === 'distance') {
    const centre = positionOf(region, sum.centre);
    let constant = 0;
    for (let k = 0, counted = -1; k < pieces; k++) {
      const sign = low[k] < centre[owner[k]] ? -1 : 1;
      table[first + k] = sign;
      if (origin[k] !== 0 || owner[k] === counted) continue;
      counted = owner[k];
      constant -= sign * centre[counted];
    }
    return constant;
  }
  if (sum.kind === 'linear') for (let k = 0; k < pieces; k++) table[first + k] = sum.slopes[owner[k]];
  else for (const i of sum.assets) for (let k = firstPiece[i]; k < firstPiece[i + 1]; k++) table[first + k] = 1;
  return region.benchmark ? measure(sum, region.benchmark) : 0;
}

/** A variable with no curvature, in one row alone. */
function addSlack(box: BoxProgram, slack: number, row: number, sign: number, range: Net, slope: number): void {
  for (let other = 0; other < box.rows; other++)
    box.table.values[other * box.variables + slack] = other === row ? sign : 0;
  box.curvature[slack] = box.ridgeWeight[slack] = box.unit[slack] = box.origin[slack] = 0;
  box.reducedCost[slack] = slope;
  box.low[slack] = range.min;
  box.high[slack] = range.max;
}

function wellInside(min: number, max: number): number {
  const anchor = Math.max(min, Math.min(0, max));
  return (Math.max(min, anchor - 1) + Math.min(max, anchor + 1)) / 2;
}

/** φ − benchmark at the kernel's present point. */
export function readPosition({ kernel, firstPiece, pieces }: Layout, assets: number): Float64Array {
  const values = kernel.values();
  if (pieces === assets) return values.slice(0, assets);
  const { low } = kernel.program;
  const weights = new Float64Array(assets);
  for (let i = 0, k = 0; i < assets; i++) {
    let weight = values[k++];
    for (; k < firstPiece[i + 1]; k++) weight = weight === low[k] ? values[k] : weight + (values[k] - low[k]);
    weights[i] = weight;
  }
  return weights;
}
