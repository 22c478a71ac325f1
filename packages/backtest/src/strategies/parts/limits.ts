/** From limits by name to limits by column. */
import { countOf, didYouMean, InputError, listSome } from '@robustfolio/core';
import { type Constraints, type Exposure, limitsConflict } from '@robustfolio/solver';
import { groups as groupBy } from 'd3-array';
import { assetsNamedIn, checkKnownAssets, type PerAsset, valueFor } from '../fields.ts';
import type { Context } from '../model.ts';
import type { Strategy } from '../strategy.ts';
import { MOST_LIKELY_LEVERAGE, type NamedLimits } from './limit-keys.ts';

/** No portfolio within the config's floors can reach it, and unlike Infinity it survives JSON. */
const NO_CAP = Number.MAX_SAFE_INTEGER;

type Range = { min?: number; max?: number };
type NamedGroup = Range & { name?: string; assets: string[] };

export interface Limits extends NonNullable<Strategy['limits']> {
  /** For the assets given. Any others that the limits name play no part. */
  forAssets(assets: readonly string[]): Constraints;
}

/** Refuses limits that name what the data lacks or that contradict themselves, and warns of those that look mistaken. */
export function limitsOf(named: NamedLimits, context: Context): Limits {
  const { minWeight, maxWeight, groups: given = [], exposures: onFactors, ...totals } = named;
  const groups = given.flatMap((group, index) => groupsOf(group, index, context));
  const exposures = onFactors?.map((exposure, index) => exposureOf(exposure, index, context));
  const mentioned = [
    ...assetsNamedIn(minWeight),
    ...assetsNamedIn(maxWeight),
    ...groups.flatMap(({ assets }) => assets),
  ];
  checkKnownAssets('its constraints', mentioned, context.data.assets);
  checkBounds(named, context.data.assets);
  if (typeof named.netExposure === 'object') checkRange('netExposure', named.netExposure);
  warnOfIdleLimits(named, context);
  warnOfLeverageInPerCent(named, context);

  const build = (assets: readonly string[]): Constraints => {
    const byColumn = (bound: PerAsset | undefined, otherwise: number): number | number[] | undefined =>
      typeof bound === 'object' ? assets.map((asset) => valueFor(asset, bound, otherwise)) : bound;
    const columns = new Map(groups.length > 0 ? assets.map((asset, column) => [asset, column]) : []);
    return {
      minWeight: byColumn(minWeight, 0),
      maxWeight: byColumn(maxWeight, NO_CAP),
      groups:
        named.groups &&
        groups.map((group) => ({ ...group, assets: group.assets.flatMap((asset) => columns.get(asset) ?? []) })),
      exposures,
      ...totals,
    };
  };
  let last: { assets: readonly string[]; constraints: Constraints } | undefined;
  return {
    namesAssets: mentioned.length > 0,
    hasFloors: valuesOf(minWeight).some((floor) => floor > 0),
    conflict: (assets) =>
      limitsConflict(assets.length, { ...build(assets), exposures: undefined, maxTurnover: undefined })?.reason,
    forAssets(assets) {
      if (last?.assets !== assets) last = { assets, constraints: build(assets) };
      return last.constraints;
    },
  };
}

export function mostInvested({ netExposure = 1 }: NamedLimits = {}): number {
  return typeof netExposure === 'number' ? netExposure : (netExposure.max ?? Number.POSITIVE_INFINITY);
}

function valuesOf(bound: PerAsset = {}): number[] {
  return typeof bound === 'object' ? Object.values(bound) : [bound];
}

function checkRange(what: string, { min, max }: Range): void {
  if (min === undefined && max === undefined) throw new InputError(`${what} limits nothing. Give it a min or a max.`);
  if ((min ?? -NO_CAP) <= (max ?? NO_CAP)) return;
  throw new InputError(`${what} has min ${min} above its max ${max}. Change one of them.`);
}

function checkBounds({ minWeight, maxWeight }: NamedLimits, assets: readonly string[]): void {
  for (const asset of assets) {
    const [floor, cap] = [valueFor(asset, minWeight, 0), valueFor(asset, maxWeight, NO_CAP)];
    if (floor <= cap) continue;
    throw new InputError(`"${asset}" has minWeight ${floor} above its maxWeight ${cap}. Change one of them.`);
  }
}

/** A group by label is one group for each value that the data's assets have. */
function groupsOf(given: NonNullable<NamedLimits['groups']>[number], index: number, context: Context): NamedGroup[] {
  const { assets, by, is, ...rest } = given;
  const what = rest.name === undefined ? `groups[${index}]` : `the group "${rest.name}"`;
  checkRange(what, rest);
  if (assets && by === undefined && is === undefined) return [{ ...rest, assets }];
  if (assets || by === undefined) {
    throw new InputError(`${what} needs either "assets", or "by" with a column of data.labels and an optional "is".`);
  }
  const labelled = labelsOf(by, what, context);
  const values = labelled.map(([value]) => value);
  if (is !== undefined && !values.includes(is)) {
    throw new InputError(
      `${what} is for ${by} "${is}", which no asset has.${didYouMean(is, values)} The labels are ${listSome(values, 12)}.`,
    );
  }
  const nameOf = (value: string): string => (is === undefined ? `${rest.name ?? by}: ${value}` : (rest.name ?? value));
  return labelled
    .filter(([value]) => is === undefined || value === is)
    .map(([value, members]) => ({ ...rest, name: nameOf(value), assets: members }));
}

function labelsOf(by: string, what: string, { data, warn }: Context): [string, string[]][] {
  if (!data.labels) throw new InputError(`${what} is by "${by}", which needs data.labels, a table of asset and ${by}.`);
  const { assets, columns } = data.labels;
  const column = columns.find(({ name }) => name === by);
  if (!column) {
    const names = columns.map(({ name }) => name);
    throw new InputError(
      `${what} is by "${by}", a column that data.labels lacks.${didYouMean(by, names)} It has ${listSome(names, 12)}.`,
    );
  }
  const labels = new Map(assets.map((asset, row) => [asset, column.values[row]]));
  const byValue = groupBy(data.assets, (asset) => labels.get(asset) ?? '');
  const [, unlabelled = []] = byValue.find(([value]) => value === '') ?? [];
  if (unlabelled.length > 0) {
    const count = countOf(unlabelled.length, 'asset has', 'assets have');
    warn(`${count} no ${by} in data.labels, so no limit by ${by} covers them: ${listSome(unlabelled)}.`);
  }
  return byValue.filter(([value]) => value !== '');
}

function exposureOf(
  { factor: name, ...range }: Range & { factor: string },
  index: number,
  { data }: Context,
): Exposure {
  checkRange(`exposures[${index}]`, range);
  const factor = data.factors.indexOf(name);
  if (factor >= 0) return { factor, name, ...range };
  throw new InputError(
    `exposures[${index}] names the factor "${name}", which the data lacks.${didYouMean(name, data.factors)} The factors are ${listSome(data.factors, 12)}.`,
  );
}

function warnOfIdleLimits(named: NamedLimits, { warn }: Context): void {
  const { minWeight, maxWeight, groups = [], maxGross, maxTurnover = 0, netExposure } = named;
  if (valuesOf(minWeight).some((floor) => floor < 0)) return;
  const most = mostInvested(named);
  // Without short sales no weight passes the total, so a cap above it was most likely meant in per cent.
  const caps = [...valuesOf(maxWeight), ...groups.map(({ max = 0 }) => max)].filter((cap) => cap > Math.max(1, most));
  const [cap] = maxTurnover > 2 * Math.max(1, most) ? [...caps, maxTurnover] : caps;
  if (cap !== undefined)
    warn(`a cap of ${cap} limits nothing. Weights are fractions: ${cap}% is ${cap / 100}.`, 'unused-key');
  if (netExposure === 0) {
    warn('netExposure: 0 without short sales holds nothing. Set minWeight below 0, as in -0.05.');
  } else if (maxGross !== undefined && maxGross >= most) {
    warn(`maxGross: ${maxGross} allows no short sale by itself. Set minWeight below 0, as in -0.05.`);
  }
}

function warnOfLeverageInPerCent(
  { minWeight, netExposure, maxGross, maxTurnover }: NamedLimits,
  { warn }: Context,
): void {
  const sellsShort = valuesOf(minWeight).some((floor) => floor < 0);
  const totals = { netExposure, ...(sellsShort && { maxGross, maxTurnover }) };
  for (const [key, given] of Object.entries(totals)) {
    const value = valuesOf(given).find((total) => total >= MOST_LIKELY_LEVERAGE);
    if (value === undefined) continue;
    warn(`${key}: ${value} is ${value} times the wealth. Weights are fractions: ${value}% is ${value / 100}.`);
  }
}
