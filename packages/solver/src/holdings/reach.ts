import { NEAR_MISS } from '../limits/workable.ts';
import type { Region } from '../region.ts';
import { placesWhere } from './lists.ts';

export interface Ends {
  lower: Float64Array;
  upper: Float64Array;
}

/** The weight bounds, drawn in to what the other limits let one asset reach. */
export function reachOf(region: Region, maxAssets: number): Ends {
  const { net, rows } = region;
  const [lower, upper] = [region.lower.slice(), region.upper.slice()];
  const narrow = (i: number, least: number, most: number): void => {
    const slack = 1e-12 * (1 + Math.min(Math.abs(least), Math.abs(most)));
    if (most + slack < upper[i]) upper[i] = Math.max(most + slack, lower[i]);
    if (least - slack > lower[i]) lower[i] = Math.min(least - slack, upper[i]);
  };
  const narrowWithin = (assets: readonly number[], min: number, max: number): void => {
    let [floor, lowest, ceiling, highest] = [0, 0, 0, 0];
    for (const i of assets) {
      floor += Math.min(0, lower[i]);
      ceiling += Math.max(0, upper[i]);
      lowest = Math.min(lowest, lower[i]);
      highest = Math.max(highest, upper[i]);
    }
    // Beside an asset that is held there is room for one other fewer than beside one that is not.
    const [beside, without] = [maxAssets - 1, maxAssets].map((others) => ({
      least: min - (others && Math.min(ceiling, others * highest)),
      most: max - (others && Math.max(floor, others * lowest)),
    }));
    const least = Math.min(beside.least, without.least > NEAR_MISS ? beside.least : 0);
    const most = Math.max(beside.most, without.most < -NEAR_MISS ? beside.most : 0);
    for (const i of assets) narrow(i, least, most);
  };
  for (const { sum, max } of rows) {
    if (sum.kind !== 'distance') continue;
    // What is bought and what is sold differ by the change in the net exposure.
    const total = sum.centre.reduce((all, centre) => all + centre, 0);
    const [bought, sold] = [Math.min(max, (max + net.max - total) / 2), Math.min(max, (max + total - net.min) / 2)];
    for (let i = 0; i < lower.length; i++) narrow(i, sum.centre[i] - sold, sum.centre[i] + bought);
  }
  for (const { sum, min, max } of rows) if (sum.kind === 'members') narrowWithin(sum.assets, min, max);
  narrowWithin(
    placesWhere(lower.length, () => true),
    net.min,
    net.max,
  );
  return { lower, upper };
}
