import type { UncertaintySet } from '@robustfolio/core';
import type { Certified } from './certificate.ts';
import { boundsConflict } from './limits/bounds.ts';
import { measure, type Side, type Sum } from './limits/row.ts';
import { NEAR_MISS, workable } from './limits/workable.ts';
import { maximise } from './maximise.ts';
import type { Constraints, Infeasible, Solution } from './problem.ts';
import { programOf } from './program.ts';
import { ABSOLUTE, isInside, type Region, regionKnowing } from './region.ts';

export { boundsConflict, workable };

/** Limits that leave a single point would leave the multipliers unbounded. A bound over more portfolios still holds. */
const ELBOW_ROOM = 1e-12;
const MOST_CONFLICTS = 5;

/** A region that holds a portfolio. `reason` says which limit gave way, if one did. */
export type Reconciled = Region & { reason?: string };

/** Solves a problem within a region that may be empty. */
export function withinLimits(region: Region, solveWithin: (region: Region) => Solution): Solution {
  const solution = withinRows(region, solveWithin);
  if (solution.status !== 'failed' || !region.rows.some(({ sharper }) => sharper)) return solution;
  const again = withinRows({ ...region, rows: region.rows.map((row) => ({ ...row, ...row.sharper })) }, solveWithin);
  return again.status === 'failed' ? solution : again;
}

/** Rows that conflict show as a search that fails, and only then are the linear programs worth their time. */
function withinRows(region: Region, solveWithin: (region: Region) => Solution): Solution {
  const first = boundsConflict(region) ?? solveWithin(region);
  if (first.status !== 'failed' || region.isNonEmpty) return first;
  const reconciled = reconcile(region);
  if ('status' in reconciled) return reconciled;
  let solution = solveWithin(reconciled);
  if (solution.status === 'failed') {
    solution = solveWithin({ ...reconciled, rows: loosened(reconciled.rows, 100 * ELBOW_ROOM) });
  }
  if (!reconciled.reason || !('weights' in solution)) return solution;
  return { ...solution, reason: solution.reason ? `${reconciled.reason} ${solution.reason}` : reconciled.reason };
}

/** Why no portfolio of this many assets meets the limits that need neither estimates nor holdings, if none does. */
export function limitsConflict(assets: number, constraints: Constraints): Infeasible | undefined {
  const region = regionKnowing({ assets }, constraints ?? {});
  const outcome = boundsConflict(region) ?? reconcile(region);
  return 'status' in outcome ? outcome : undefined;
}

/**
 * Takes the rows in order, with a portfolio that meets those so far. Where it misses the next, a linear program finds
 * how near any can come. Returns the first row that cannot be met, or else the region with near misses closed.
 * The bounds must have no conflict.
 */
export function reconcile(region: Region, mayYield = true): Infeasible | Reconciled {
  if (region.isNonEmpty) return region;
  const rows: Region['rows'] = [];
  const conflicts: Infeasible[] = [];
  let reason: string | undefined;
  let witness = firstWitness(region);
  for (const row of region.rows) {
    const value = measure(row.sum, witness);
    const side: Side = value < row.min ? 'min' : 'max';
    const sign = side === 'min' ? 1 : -1;
    if (value >= row.min - ELBOW_ROOM / 2 && value <= row.max + ELBOW_ROOM / 2) {
      rows.push(row);
      continue;
    }
    const best = extreme({ ...region, rows: loosened(rows), isNonEmpty: true }, row.sum, sign);
    const nearest = sign * (best.bound - best.value <= NEAR_MISS / 10 ? best.value : best.bound) + 0;
    const shortfall = sign * (row[side] - nearest);
    // By convexity, the blend that just meets this row still meets those before it.
    const share = shortfall < 0 ? Math.min(1, Math.abs((row[side] - value) / (sign * best.value - value))) : 1;
    if (best.bound < Number.POSITIVE_INFINITY)
      witness = witness.map((from, i) => from + share * (best.weights[i] - from));
    if (shortfall > NEAR_MISS) {
      const { asGiven = (value: number) => value } = row;
      const shown = workable(asGiven(Math.abs(nearest) < NEAR_MISS ? 0 : nearest), side === 'min' ? 'down' : 'up');
      const explained = row.explain(side, shown, nameLimits(region, rows, row.noun));
      if (row.yields && mayYield) reason = explained.reason;
      else if (conflicts.push({ status: 'infeasible', nearest: asGiven(nearest), ...explained }) === MOST_CONFLICTS)
        break;
    }
    rows.push(shortfall > 0 ? { ...row, [side]: nearest } : row);
  }
  if (conflicts.length === 0) return { ...region, rows: loosened(rows), isNonEmpty: true, reason };
  return { ...conflicts[0], reason: conflicts.map((conflict) => conflict.reason).join(' ') };
}

function nameLimits({ net }: Region, before: Region['rows'], ownNoun: string): string {
  const nouns = new Set(before.map(({ noun }) => (noun === ownNoun ? `${noun} before it` : noun)));
  const names = ['the weight bounds', ...(net.min === 1 && net.max === 1 ? [] : ['netExposure']), ...nouns];
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}

function loosened(rows: Region['rows'], room = ELBOW_ROOM): Region['rows'] {
  return rows.map((row) => ({ ...row, min: row.min - room, max: row.max + room }));
}

/** The most even portfolio that meets all the rows that do not yield, or else the bounds alone. */
function firstWitness(region: Region): Float64Array {
  const assets = region.lower.length;
  const set = riskless(new Float64Array(assets));
  set.model.specificVariance = new Float64Array(assets).fill(1);
  const mostEven = (rows: Region['rows']): Float64Array => {
    const within = { ...region, ...ABSOLUTE, rows, isNonEmpty: rows.length === 0 };
    return maximise(programOf(set, within, 1, false), () => Number.MAX_VALUE).weights;
  };
  const weights = mostEven(region.rows.filter(({ yields }) => !yields));
  return isInside({ ...region, rows: [] }, weights, ELBOW_ROOM) ? weights : mostEven([]);
}

/** The greatest sign × sum. A distance is only ever made least, which is a trade penalty with nothing to gain. */
function extreme(region: Region, sum: Sum, sign: number): Certified {
  const mean = new Float64Array(region.lower.length);
  if (sum.kind === 'members') for (const asset of sum.assets) mean[asset] = sign;
  if (sum.kind === 'linear') mean.set(sum.slopes.map((slope) => sign * slope));
  const program = programOf(riskless(mean), { ...region, ...ABSOLUTE }, 0);
  if (sum.kind === 'distance') Object.assign(program, { penaltyRate: 1, holdings: sum.centre });
  return maximise(program, () => NEAR_MISS / 10);
}

export function riskless(mean: Float64Array): UncertaintySet {
  const zeros = new Float64Array(mean.length);
  const whitened = {
    exposures: new Float64Array(0),
    factorMean: [],
    factorVariance: [],
    toLoadings: [],
    toExposures: [],
  };
  const sizes = { assets: mean.length, factors: 0, rows: 1 };
  const model = { ...sizes, mean, residualVariance: zeros, specificVariance: zeros, whitened };
  return { kind: 'nominal', model, radiusSquared: 0 };
}
