import { BoxProgram } from './kernel/box-program.ts';
import { roomFor } from './kernel/dense.ts';
import { DualNewton } from './kernel/dual-newton.ts';
import type { Program, Reduction } from './program.ts';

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
 * Variables: each asset's range is cut into pieces at the kinks of |φ| and of the trade penalty, which fill in order
 * because the objective is concave. Then comes a slack for each group.
 * Rows: the factors that carry risk, Σρᵢ|φᵢ| for the separable set, the budget, and the groups.
 */
export interface Layout {
  kernel: DualNewton;
  /** Asset i owns the pieces from firstPiece[i] up to firstPiece[i + 1]. */
  firstPiece: Int32Array;
  /** Each piece's asset. */
  owner: Int32Array;
  pieces: number;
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
  const rows = budgetRow + 1 + region.groups.length;
  const storage = reserve(
    assets * (1 + Number(set.kind === 'separable') + Number(program.penaltyRate > 0)) + rows,
    rows,
  );

  const { kernel, firstPiece, owner } = storage;
  const box = kernel.program;
  box.rows = rows;
  box.budgetRow = budgetRow;
  box.size = size;
  box.leastCurvature = effort.resolution * size;
  const pieces = cutPieces(storage, program);
  box.variables = box.table.stride = pieces + region.groups.length;
  const layout = { kernel, firstPiece, owner, pieces, factorRows, radiusRow };
  priceVariables(layout, program, reduction, effort);
  fillRows(layout, program);
  return layout;
}

function cutPieces({ kernel, firstPiece, owner }: Storage, { set, region, holdings }: Program): number {
  const { low, high, origin } = kernel.program;
  const { lower, upper } = region;
  const cutsAtZero = set.kind === 'separable';
  // A finite end that no portfolio reaches, so that a single holding is still a free variable.
  const beyondReach = Math.max(0, 1 - region.lowerSum) + 1;
  let piece = 0;
  for (let i = 0; i < lower.length; i++) {
    firstPiece[i] = piece;
    low[piece] = lower[i];
    origin[piece] = 0;
    const reach = lower[i] + beyondReach;
    const end = Math.min(upper[i], reach);
    if (holdings || (cutsAtZero && lower[i] < 0)) {
      const one = cutsAtZero ? 0 : end;
      const other = holdings ? holdings[i] : end;
      for (let turn = 0; turn < 2; turn++) {
        const cut = turn === 0 ? Math.min(one, other) : Math.max(one, other);
        if (cut <= low[piece] || cut >= end) continue;
        // Pieces count outwards from the one nearest to 0, so that an asset which is not held adds exactly nothing.
        if (cut < 0) origin[piece] = cut;
        owner[piece] = i;
        high[piece++] = cut;
        low[piece] = cut;
        origin[piece] = Math.max(cut, 0);
      }
    }
    owner[piece] = i;
    high[piece++] = end;
  }
  firstPiece[lower.length] = piece;
  return piece;
}

function priceVariables(
  { kernel, owner, pieces }: Layout,
  program: Program,
  reduction: Reduction,
  effort: Effort,
): void {
  const box = kernel.program;
  const { set, theta, withMean, holdings, penaltyRate } = program;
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
    if (holdings) slope -= low[k] < holdings[i] ? -penaltyRate : penaltyRate;
    reducedCost[k] = slope;
    curvature[k] = theta * specificVariance[i];
    ridgeWeight[k] = kappa * residualVariance[i];
    unit[k] = units[i] > leastUnit ? units[i] : 0;
  }
}

function fillRows(
  { kernel, firstPiece, owner, pieces, factorRows, radiusRow }: Layout,
  { set, region }: Program,
): void {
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
  region.groups.forEach((group, index) => {
    const [row, slack] = [budgetRow + 1 + index, pieces + index];
    for (const asset of group.assets) {
      for (let k = firstPiece[asset]; k < firstPiece[asset + 1]; k++) table[row * variables + k] = 1;
    }
    for (let other = 0; other < rows; other++) table[other * variables + slack] = other === row ? -1 : 0;
    box.curvature[slack] = box.ridgeWeight[slack] = box.unit[slack] = box.origin[slack] = 0;
    // The slack starts free, so a group plays no part until it is overstepped.
    box.reducedCost[slack] = 2 * box.leastCurvature * wellInside(group.min, group.max);
    box.low[slack] = group.min;
    box.high[slack] = group.max;
  });

  for (let row = 0; row < rows; row++) offset[row] = box.inversePenalty[row] = 0;
  // Bounds that miss the budget by less than the tolerance are taken as they stand.
  offset[budgetRow] = -Math.min(Math.max(1, region.lowerSum), region.upperSum);
}

function wellInside(min: number, max: number): number {
  const anchor = Math.max(min, Math.min(0, max));
  return (Math.max(min, anchor - 1) + Math.min(max, anchor + 1)) / 2;
}

/** The assets' weights at the kernel's present point. */
export function readWeights({ kernel, firstPiece, pieces }: Layout, assets: number): Float64Array {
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
