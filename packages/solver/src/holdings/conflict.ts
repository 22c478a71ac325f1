/** Why no choice of assets meets the limits. */
import { countOf, type UncertaintySet } from '@robustfolio/core';
import { limitsConflict as convexConflict, reconcile, riskless } from '../feasibility.ts';
import { workable } from '../limits/workable.ts';
import { leastVariance } from '../objectives/trade-off.ts';
import type { Constraints, Infeasible } from '../problem.ts';
import { ABSOLUTE, type Region, regionKnowing } from '../region.ts';
import { BranchAndBound } from './branch-and-bound.ts';
import { type HoldingLimits, holdingLimitsOf } from './choices.ts';
import { Ledger } from './ledger.ts';

/** Counting settles the usual contradictions at the first node. */
const NODE_LIMIT = 2000;
const NODE_LIMIT_FOR_NEAREST = 200;

/** A portfolio within all the limits; `none` if it is proven that there is none. */
export function anyPortfolio(
  region: Region,
  limits: HoldingLimits,
  nodeLimit = NODE_LIMIT,
): Float64Array | 'none' | 'unknown' {
  const assets = region.lower.length;
  const set: UncertaintySet = riskless(new Float64Array(assets));
  set.model.specificVariance = new Float64Array(assets).fill(1);
  const ledger = new Ledger(leastVariance, { set, region: { ...region, ...ABSOLUTE } }, limits);
  const bound = new BranchAndBound(ledger, nodeLimit).run(() => ledger.best !== undefined);
  return ledger.best?.whole ?? (bound === Number.NEGATIVE_INFINITY ? 'none' : 'unknown');
}

/** For a region that holds a portfolio, but none within the two limits. `maxAssets` is blamed if raising it is enough. */
export function holdingsConflict(region: Region, { maxAssets, minPosition }: HoldingLimits): Infeasible {
  const find = (limits: HoldingLimits): Float64Array | undefined => {
    const found = anyPortfolio(region, limits, NODE_LIMIT_FOR_NEAREST);
    return typeof found === 'string' ? undefined : found.filter((weight) => weight !== 0).map(Math.abs);
  };
  const fewestAssets = (position: number): number | undefined => {
    let [fails, works] = [maxAssets, find({ maxAssets: region.lower.length, minPosition: position })?.length];
    while (works !== undefined && works > fails + 1) {
      const middle = Math.floor((fails + works) / 2);
      const held = find({ maxAssets: middle, minPosition: position });
      if (held) works = held.length;
      else fails = middle;
    }
    return works;
  };
  const tooFew = (nearest: number, also = ''): Infeasible => ({
    status: 'infeasible',
    limit: 'maxAssets',
    nearest,
    reason: `maxAssets is ${maxAssets}, but ${namesOf(region)} need ${countOf(nearest, 'asset')}. Raise it to at least ${nearest}, or loosen those.${also}`,
  });

  const enough = fewestAssets(minPosition);
  if (enough !== undefined) return tooFew(enough);
  const isOnlyFault = find({ maxAssets, minPosition: 0 }) !== undefined;
  const count = isOnlyFault ? maxAssets : region.lower.length;
  // Bisection over numbers of six digits. Each portfolio that is found shows how large its own least position is.
  let [works, fails] = [0, minPosition];
  for (let steps = 0; steps < 60; steps++) {
    const middle = Number(((works + fails) / 2).toPrecision(6));
    if (middle <= works || middle >= fails) break;
    const held = find({ maxAssets: count, minPosition: middle });
    if (held) works = Math.max(middle, Math.min(workable(Math.min(...held, fails), 'down'), ...held));
    else fails = middle;
  }
  const more = isOnlyFault ? undefined : fewestAssets(works);
  const also = more === undefined ? '' : ` maxAssets must then be at least ${more}.`;
  return {
    status: 'infeasible',
    limit: 'minPosition',
    nearest: works,
    reason: `minPosition is ${minPosition}, but no portfolio within ${namesOf(region)} has every position that large. Lower it to ${workable(works, 'down')} or less, or loosen those.${also}`,
  };
}

function namesOf({ rows, net }: Region): string {
  const names = new Set(['maxWeight', 'minWeight', ...(net.min === 1 && net.max === 1 ? [] : ['netExposure'])]);
  for (const { noun } of rows) names.add(noun);
  return [...names].join(', ').replace(/, ([^,]*)$/, ' and $1');
}

/** Why no portfolio of this many assets meets the limits that need neither estimates nor holdings, if none does. */
export function limitsConflict(assets: number, constraints: Constraints): Infeasible | undefined {
  const limits = holdingLimitsOf(assets, constraints);
  const conflict = convexConflict(assets, constraints);
  if (conflict || !limits) return conflict;
  const region = reconcile(regionKnowing({ assets }, constraints));
  if ('status' in region) return region;
  return anyPortfolio(region, limits) === 'none' ? holdingsConflict(region, limits) : undefined;
}
