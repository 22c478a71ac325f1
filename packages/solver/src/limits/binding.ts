import type { FactorModel } from '@robustfolio/core';
import type { Mandate } from '../problem.ts';
import { checkedWeights, regionOf } from '../region.ts';
import { measure } from './row.ts';

/** Well above the limits' tolerance, and far below any weight that is traded. */
const TOUCH = 1e-7;

/**
 * The names of the limits that these weights lie on. A floor of 0, a cap that allows everything in one asset, and a net
 * exposure of one number are left out: they say nothing about a portfolio.
 */
export function bindingLimits(model: FactorModel, mandate: Mandate, portfolio: ArrayLike<number>): string[] {
  const { lower, upper, lowerSum, net, rows } = regionOf(model, mandate);
  const { maxAssets, minPosition = 0 } = mandate.constraints ?? {};
  const weights = checkedWeights('weights', portfolio, model.assets);
  const isOnEnd = (value: number, { min, max }: typeof net): boolean => value <= min + TOUCH || value >= max - TOUCH;
  const isCap = (i: number): boolean => upper[i] < lower[i] + net.max - lowerSum && (lower[i] !== 0 || upper[i] !== 0);
  let invested = 0;
  let held = 0;
  let [onCap, onFloor, onLeastPosition] = [false, false, false];
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    invested += weight;
    onCap ||= weight >= upper[i] - TOUCH && isCap(i);
    onFloor ||= weight <= lower[i] + TOUCH && lower[i] !== 0;
    if (weight === 0) continue;
    held++;
    onLeastPosition ||= minPosition > 0 && Math.abs(weight) <= minPosition + TOUCH;
  }
  const binds: [string, boolean][] = [
    ['maxWeight', onCap],
    ['minWeight', onFloor],
    ['netExposure', net.min < net.max && isOnEnd(invested, net)],
    ...rows.map((row): [string, boolean] => [row.name, isOnEnd(measure(row.sum, weights), row)]),
    ['maxAssets', held === maxAssets],
    ['minPosition', onLeastPosition],
  ];
  return [...new Set(binds.filter(([, isBinding]) => isBinding).map(([name]) => name))];
}
