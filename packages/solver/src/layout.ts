import type { Arrays, Kernel } from './kernel/exports.ts';
import { load, loadKinks, reserveProgram } from './kernel/workspace.ts';
import { type Net, reachableNet } from './limits/bounds.ts';
import { measure } from './limits/row.ts';
import { kinksOf, type Program, type Reduction } from './program.ts';
import type { Region } from './region.ts';

/** How one attempt trades speed for accuracy. */
export interface Effort {
  /** Keep no running Gram matrix, and solve each quadratic program before a moves. */
  careful: boolean;
  /** The least curvature of any variable, as a share of the objective's size. */
  resolution: number;
  /** Rounds of the proximal point method, which take back what a coarse resolution costs. */
  rounds?: number;
}

/**
 * A Program, for a fixed a, as the kernel's quadratic program (assembly/program.ts).
 *
 * Variables: each asset's position, φ − benchmark, is cut into pieces at the kinks, which fill in order because the
 * objective is concave. Then comes the cash, if the net exposure is a range, and a slack for each of the region's rows.
 * Rows: the factors that carry risk, Σρᵢ|φᵢ| for the separable set, the budget, and the region's rows. Of those, groups
 * that share no asset come last, and cost next to nothing.
 */
export interface Layout {
  kernel: Kernel;
  arrays: Arrays;
  pieces: number;
  rows: number;
  /** The factor behind each of the first rows. */
  factorRows: number[];
  /** −1 if there is none. */
  radiusRow: number;
  budgetRow: number;
  /** Where each of the region's rows is. */
  limitRows: number[];
  /** The ends of the position's sum. */
  net: Net;
  /** The objective's, roughly. */
  size: number;
  leastCurvature: number;
  /** Whether D is s², so that the diagonal keeps its shape as a moves. */
  isProportional: boolean;
}

/** The result lasts until the next call. */
export function layOut(program: Program, reduction: Reduction, effort: Effort, size: number): Layout {
  const { set, region, theta, withMean } = program;
  const { assets, whitened, residualVariance, specificVariance } = set.model;
  const { kernel } = load(set.model, region);
  const factorRows: number[] = [];
  for (let j = 0; j < whitened.factorVariance.length; j++) {
    if (1 / (theta * whitened.factorVariance[j]) < Number.POSITIVE_INFINITY) factorRows.push(j);
  }
  const isSeparable = set.kind === 'separable';
  const radiusRow = isSeparable && factorRows.length > 0 ? factorRows.length : -1;
  const budgetRow = factorRows.length + (radiusRow >= 0 ? 1 : 0);
  const groups = disjointGroups(region);
  const denseLimits = region.rows.length - groups.length;
  const denseRows = budgetRow + 1 + denseLimits;
  const kinks = kinksOf(program);
  if (isSeparable && (region.benchmark || kernel.maySellShort()))
    kinks.push(region.benchmark ?? new Float64Array(assets));
  const net = shifted(reachableNet(region), region.benchmark?.reduce((sum, weight) => sum + weight, 0) ?? 0);
  const hasCash = net.min < net.max;

  reserveProgram(assets * (1 + kinks.length) + 1 + region.rows.length, denseRows, groups.length);
  const arrays = loadKinks(kinks);
  kernel.setSize(size, effort.resolution);
  // A finite end that no portfolio reaches, so that a single holding is still a free variable.
  const pieces = kernel.cutPieces(kinks.length, Math.max(0, region.net.max - region.lowerSum) + 1);
  if (groups.length > 0) markGroups(region, groups, arrays.groupOfAsset);
  if (!kernel.shapeProgram(hasCash, factorRows.length, radiusRow >= 0, denseLimits, groups.length)) {
    for (let row = 0; row < factorRows.length; row++) kernel.fillFactorRow(row, factorRows[row]);
  }
  if (radiusRow >= 0) kernel.fillRadiusRow(radiusRow, Math.sqrt(set.radiusSquared));

  const kappa = reduction.ellipsoidal ? set.radiusSquared : 0;
  const meanMargin = isSeparable ? reduction.meanRadius * Math.sqrt(set.radiusSquared) : 0;
  kernel.pricePieces(Number(withMean), meanMargin, theta, kappa);
  if (program.holdings) kernel.chargeKink(0, program.penaltyRate);
  if (hasCash) kernel.addCash(-net.max, -net.min, withMean ? region.cashReturn : 0);
  else arrays.offset[budgetRow] = -net.min;

  const layout = {
    kernel,
    arrays,
    pieces,
    rows: denseRows + groups.length,
    factorRows,
    radiusRow,
    budgetRow,
    limitRows: placeLimits(region, groups, budgetRow),
    net,
    size,
    leastCurvature: effort.resolution * size,
    isProportional: residualVariance === specificVariance,
  };
  fillLimits(layout, program, denseRows);
  return layout;
}

/** A benchmark that meets a limit but for rounding meets it exactly: the optimum may be the benchmark itself. */
function shifted(range: Net, by: number): Net {
  if (by === 0) return range;
  const less = (end: number): number => (Math.abs(end - by) < 1e-14 * Math.abs(by) ? 0 : end - by);
  return { min: less(range.min), max: less(range.max) };
}

interface Group {
  /** Among the region's rows. */
  index: number;
  assets: number[];
}

/** Groups that share no asset. Small ones go first, so that of industries and their sectors the many are chosen. */
function disjointGroups({ rows, lower }: Region): Group[] {
  const groups: Group[] = [];
  for (let index = 0; index < rows.length; index++) {
    const { sum } = rows[index];
    if (sum.kind === 'members') groups.push({ index, assets: sum.assets });
  }
  if (groups.length < 2) return groups;
  const isTaken = new Uint8Array(lower.length);
  return groups
    .sort((one, other) => one.assets.length - other.assets.length)
    .filter(({ assets }) => {
      for (const asset of assets) if (isTaken[asset]) return false;
      for (const asset of assets) isTaken[asset] = 1;
      return true;
    });
}

function markGroups({ lower }: Region, groups: Group[], groupOfAsset: Int32Array): void {
  groupOfAsset.fill(groups.length, 0, lower.length);
  for (let group = 0; group < groups.length; group++) {
    for (const asset of groups[group].assets) groupOfAsset[asset] = group;
  }
}

function placeLimits({ rows }: Region, groups: Group[], budgetRow: number): number[] {
  const places = rows.map(() => -1);
  const firstGroupRow = budgetRow + 1 + rows.length - groups.length;
  for (let group = 0; group < groups.length; group++) places[groups[group].index] = firstGroupRow + group;
  for (let index = 0, next = budgetRow + 1; index < rows.length; index++) if (places[index] < 0) places[index] = next++;
  return places;
}

function fillLimits({ kernel, arrays, limitRows }: Layout, { region, holdings }: Program, denseRows: number): void {
  let kink = holdings ? 1 : 0;
  for (let index = 0; index < limitRows.length; index++) {
    const limit = region.rows[index];
    const { sum } = limit;
    const row = limitRows[index];
    // The part of the sum that no piece carries.
    let constant = 0;
    if (sum.kind === 'distance') constant = kernel.fillDistanceRow(row, kink++);
    else if (region.benchmark) constant = measure(sum, region.benchmark);
    if (sum.kind === 'linear') arrays.byAsset.set(sum.slopes);
    else if (sum.kind === 'members' && row < denseRows) {
      arrays.byAsset.fill(0, 0, region.lower.length);
      for (const asset of sum.assets) arrays.byAsset[asset] = 1;
    }
    if (sum.kind !== 'distance' && row < denseRows) kernel.fillLinearRow(row);
    const { min, max } = shifted(limit, constant);
    kernel.setLimit(row, min, max);
  }
}
