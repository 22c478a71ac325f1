/** From a config's entries to the strategies that run. */
import { firstRepeated, InputError } from '@robustfolio/core';
import { least } from 'd3-array';
import { LABELLED_KEYS, type Scalar, type StrategyLabel } from '../strategies/label.ts';
import type { Settings } from '../strategies/model.ts';
import { type Axis, axesOf, pointsOf, valueAt } from './axes.ts';
import { settingsInUse } from './defaults.ts';
import type { ResolvedConfig } from './schema.ts';
import { ALL_KEYS, type Selection, type StrategyConfig, type StrategySettings } from './strategy-schema.ts';
import type { Estimation, Rebalancing } from './timing-schema.ts';

/** A strategy with settings of its own: a config's entry, or one point of its grid. */
export interface Member {
  label: StrategyLabel;
  settings: StrategySettings;
  estimation: Estimation;
  rebalance: Rebalancing;
}

/** A strategy that follows one of a grid's members at a time. `among` are their places in the run. */
export interface Selector {
  label: StrategyLabel;
  select: Selection;
  among: number[];
  rebalance: Rebalancing;
}

export type Entrant = Member | Selector;

export function isMember(entrant: Entrant): entrant is Member {
  return 'settings' in entrant;
}

/** In the order of the results: each entry's members, and then its selected strategy. */
export function entrantsOf(config: ResolvedConfig): Entrant[] {
  const entrants: Entrant[] = [];
  for (const entry of config.strategies) {
    const members = membersOf(entry, config);
    const among = members.map((member) => entrants.push(member) - 1);
    if (entry.select) entrants.push(selectorOf(members, entry.select, among));
  }
  const repeated = firstRepeated(['date', ...entrants.map(({ label }) => label.name)]);
  if (repeated === undefined) return entrants;
  const fault = repeated === 'date' ? "is wealth.csv's first column" : 'is used twice';
  throw new InputError(`The strategy name "${repeated}" ${fault}. Give each its own name.`);
}

function membersOf(entry: StrategyConfig, config: ResolvedConfig): Member[] {
  const family = entry.name as string;
  const typical = axesOf(entry).map((axis) => typicalValue(axis, config));
  const { every, lag } = config.rebalance;
  return pointsOf(entry).map(({ settings: given, axes }) => {
    const settings = settingsInUse(given) as StrategySettings;
    const varying = axes.map(({ key, value }) => `${key}=${value}`).join(', ');
    const label: StrategyLabel = {
      name: varying ? `${family} (${varying})` : family,
      family,
      model: settings.model,
      role: varying ? 'member' : 'single',
      axes,
      typical: axes.every(({ value }, index) => value === typical[index]),
      ...labelled((key) => settings[key]),
    };
    const estimation = { ...config.estimation, ...withoutUndefined(settings.estimation) };
    return { label, settings, estimation, rebalance: { every, lag, ...withoutUndefined(settings.rebalance) } };
  });
}

function selectorOf(members: Member[], select: Selection, among: number[]): Selector {
  const [{ label: first, rebalance }] = members;
  const shared = <Name extends keyof StrategyLabel>(key: Name): StrategyLabel[Name] | undefined =>
    members.every(({ label }) => label[key] === first[key]) ? first[key] : undefined;
  const label: StrategyLabel = {
    name: `${first.family} (selected)`,
    family: first.family,
    model: shared('model') ?? 'selected',
    role: 'selected',
    axes: [],
    typical: false,
    ...labelled(shared),
  };
  return { label, select, among, rebalance };
}

type Labelled = (typeof LABELLED_KEYS)[number];

function labelled(read: (key: Labelled) => unknown): Pick<StrategyLabel, Labelled> {
  return Object.fromEntries(LABELLED_KEYS.map((key) => [key, read(key) ?? null])) as Pick<StrategyLabel, Labelled>;
}

function withoutUndefined<Shape extends object>(given: Shape | undefined): Partial<Shape> {
  return Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined)) as Partial<Shape>;
}

/** The value nearest to what the strategy would have without the axis; if it would have none, the middle one. */
export function typicalValue({ key, values }: Axis, config: Settings): Scalar {
  const usual = ALL_KEYS.get(key)?.default ?? valueAt(config, key);
  const distance = (value: Scalar): number | undefined => {
    if (value === usual) return 0;
    return typeof value === 'number' && typeof usual === 'number' ? Math.abs(value - usual) : undefined;
  };
  return least(values, distance) ?? values[(values.length - 1) >> 1];
}
