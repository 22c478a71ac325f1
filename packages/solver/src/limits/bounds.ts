/** The weight bounds and the net exposure, which every problem has. */
import { checkKeys, InputError } from '@robustfolio/core';
import type { Constraints, Infeasible } from '../problem.ts';
import { checkedCap, checkedRange, type Side } from './row.ts';
import { NEAR_MISS, workable } from './workable.ts';

/** Never changed once built. */
export interface Box {
  lower: Float64Array;
  upper: Float64Array;
  lowerSum: number;
  upperSum: number;
}

/** The ends of Σφ. */
export type Net = Record<Side, number>;

const FULLY_INVESTED: Net = { min: 1, max: 1 };

/** Successive solves mostly share their bounds, and building them costs a tenth of a small solve. */
let lastUniform: { minWeight: number; maxWeight: number; box: Box } | undefined;

/** The proof needs a bounded region. Where other limits bound an open end, it is closed just beyond their reach. */
export function boundsOf(assets: number, constraints: Constraints): { box: Box; net: Net } {
  const { minWeight = 0, maxWeight = Number.POSITIVE_INFINITY, netExposure } = constraints;
  let box = lastUniform?.box;
  if (box?.lower.length !== assets || lastUniform?.minWeight !== minWeight || lastUniform.maxWeight !== maxWeight) {
    box = boxOf(perAsset(minWeight, assets, 'minWeight'), perAsset(maxWeight, assets, 'maxWeight'));
    if (typeof minWeight === 'number' && typeof maxWeight === 'number') lastUniform = { minWeight, maxWeight, box };
  }
  let net = netOf(netExposure);
  if (Number.isFinite(box.lowerSum) && Number.isFinite(Math.min(net.max, box.upperSum))) return { box, net };

  const beyondGross = checkedCap('maxGross', constraints.maxGross) + Math.max(0, net.min, -net.max) + 1;
  if (!Number.isFinite(box.lowerSum)) {
    const { lower, upper, upperSum } = box;
    const forced = upper.reduce((least, bound) => Math.min(least, bound), 0);
    const beyondCaps = Number.isFinite(upperSum) ? Math.min(0, net.min - upperSum) : Number.NEGATIVE_INFINITY;
    const floor = forced + Math.max(-beyondGross, beyondCaps - 1);
    if (!Number.isFinite(floor)) {
      throw new InputError(
        'minWeight must be finite, unless maxGross or maxWeight limits short sales. For unlimited ones, give -100.',
      );
    }
    box = boxOf(
      lower.map((bound) => (Number.isFinite(bound) ? bound : floor)),
      upper,
    );
  }
  if (!Number.isFinite(Math.min(net.max, box.upperSum))) {
    net = { min: net.min, max: beyondGross + Math.max(0, box.lowerSum) };
    if (!Number.isFinite(net.max)) {
      throw new InputError(
        'netExposure has no max, so nothing limits borrowing. Give it one, or maxGross or maxWeight.',
      );
    }
  }
  return { box, net };
}

function netOf(netExposure: Constraints['netExposure']): Net {
  if (netExposure === undefined) return FULLY_INVESTED;
  if (typeof netExposure === 'object') {
    checkKeys(netExposure, ['min', 'max'], 'netExposure');
    return checkedRange('netExposure', netExposure);
  }
  if (Number.isFinite(netExposure)) return { min: netExposure, max: netExposure };
  throw new InputError(`netExposure is ${netExposure}. Give a finite number, or a min and a max.`);
}

function perAsset(bound: number | ArrayLike<number>, assets: number, key: string): Float64Array {
  if (typeof bound === 'number') return new Float64Array(assets).fill(bound);
  if (bound?.length === assets) return Float64Array.from(bound);
  throw new InputError(
    `${key} has ${bound?.length ?? 0} values for ${assets} assets. Give one number, or one for each.`,
  );
}

export function boxOf(lower: Float64Array, upper: Float64Array): Box {
  let [lowerSum, upperSum] = [0, 0];
  for (let i = 0; i < lower.length; i++) {
    if (!(lower[i] <= upper[i] && lower[i] < Number.POSITIVE_INFINITY && upper[i] > Number.NEGATIVE_INFINITY)) {
      throw new InputError(
        `Asset ${i} has minWeight ${lower[i]} and maxWeight ${upper[i]}. minWeight must be finite and the smaller.`,
      );
    }
    lowerSum += lower[i];
    upperSum += upper[i];
  }
  return { lower, upper, lowerSum, upperSum };
}

/**
 * Finite ends for Σφ. Bounds that miss the net exposure by less than the tolerance are taken as they stand. An end that
 * they cannot reach stays out of reach, or it might take a price that belongs to them.
 */
export function reachableNet({ net, lowerSum, upperSum }: Box & { net: Net }): Net {
  if (upperSum <= net.min) return { min: upperSum, max: net.min === net.max ? upperSum : upperSum + 1 };
  if (lowerSum >= net.max) return { min: net.min === net.max ? lowerSum : lowerSum - 1, max: lowerSum };
  return { min: Math.max(net.min, lowerSum - 1), max: Math.min(net.max, upperSum + 1) };
}

/** Why no weights within their bounds add up to the net exposure, if none do. */
export function boundsConflict(region: Box & { net: Net; benchmark?: Float64Array }): Infeasible | undefined {
  const { lower, upper, lowerSum, upperSum, net, benchmark } = region;
  const tooSmall = upperSum < net.min - NEAR_MISS;
  if (!tooSmall && lowerSum <= net.max + NEAR_MISS) return undefined;
  const [limit, sum, total, sign] = tooSmall
    ? (['maxWeight', upperSum, net.min, 1] as const)
    : (['minWeight', lowerSum, net.max, -1] as const);
  // A benchmark's own series is an asset that cannot be held, whatever the bounds become.
  const all = tooSmall ? upper : lower;
  const open = all.filter((_, i) => !(benchmark?.[i] && lower[i] === 0 && upper[i] === 0));
  const bounds = (open.length > 0 ? open : all).map((bound) => sign * bound);
  const level = sign * fillLevel(bounds, sign * total) + 0;
  const remedy = tooSmall
    ? `Raise it to at least ${workable(level, 'up')}`
    : `Lower it to ${workable(level, 'down')} or less`;
  const target = net.min === net.max ? total : `${tooSmall ? 'at least' : 'at most'} ${total}`;
  const why = net === FULLY_INVESTED ? '' : ' (netExposure)';
  const reason = `${limit} adds up to ${Number(sum.toPrecision(10))} over ${bounds.length} assets, but weights must add up to ${target}${why}. ${remedy}.`;
  return { status: 'infeasible', limit, nearest: level, reason };
}

/** The level to which the lowest bounds must rise for all to add up to `total`. */
function fillLevel(bounds: Float64Array, total: number): number {
  const sorted = bounds.slice().sort();
  let rest = total;
  let count = sorted.length;
  while (count > 1 && sorted[count - 1] > rest / count) rest -= sorted[--count];
  return rest / count;
}
