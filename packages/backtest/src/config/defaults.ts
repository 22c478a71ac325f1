/** Which of a strategy's keys have an effect, and what those that were left out stand for. */
import { InputError } from '@robustfolio/core';
import { groups } from 'd3-array';
import type { Settings } from '../strategies/model.ts';
import { modelOf } from '../strategies/models.ts';
import { type Point, pointsOf } from './axes.ts';
import { ALL_KEYS, OWN_KEYS } from './strategy-schema.ts';

/** One point's settings with its model's defaults, and without the keys that have no effect on it. */
export function settingsInUse(given: Settings): Settings {
  const own = Object.entries(given).filter(([name]) => Object.hasOwn(OWN_KEYS, name));
  const settings: Record<string, unknown> = Object.fromEntries(own);
  for (const [name, key] of Object.entries(modelOf(given).keys)) {
    const value = given[name] ?? (typeof key.default === 'function' ? key.default(settings) : key.default);
    if (value !== undefined && (key.usedIf?.({ ...settings, [name]: value }) ?? true)) settings[name] = value;
  }
  return settings;
}

interface Member extends Point {
  used: Settings;
}

function kindOf(members: readonly Member[]): string {
  const kinds = members.map(({ used: { model, objective } }) => (objective ? `${model}, ${objective}` : model));
  return [...new Set(kinds)].join(' or ');
}

/** Whether any member has a use for the key. Each of its values must suit some member, not all. */
function isUsed(name: string, members: readonly Member[], warn: (message: string) => void): boolean {
  const { strict, neutral } = ALL_KEYS.get(name) ?? {};
  const asking = members.filter(({ settings }) => settings[name] !== neutral);
  const isIdle = ({ used }: Member): boolean => !Object.hasOwn(used, name);
  const idle = asking.filter(isIdle);
  const givenTo = ({ settings }: Member): unknown => (typeof settings[name] === 'object' ? '' : settings[name]);
  const [value, wasted] = groups(asking, givenTo).find(([, alike]) => alike.every(isIdle)) ?? [];
  if (wasted) {
    const suitsModel = wasted.some(({ settings }) => name in modelOf(settings).keys) && typeof value === 'string';
    const fault = `${suitsModel && value ? `${name}: ${value}` : name} has no effect on a strategy that is ${kindOf(wasted)}.`;
    if (strict) throw new InputError(`${fault} Remove it, or change the model or the objective.`);
    warn(`${fault} It is ignored.`);
  } else if (strict && idle.length > 0) {
    warn(`the members that are ${kindOf(idle)} run without its ${name}, which has no effect on them.`);
  }
  return !members.every(isIdle);
}

/** The entry without its idle keys, and with each default that all its members share. It can be run as it stands. */
export function withDefaults(entry: Settings, warn: (message: string) => void): Settings {
  const members = pointsOf(entry).map((point) => ({ ...point, used: settingsInUse(point.settings) }));
  for (const { used } of members) modelOf(used).check?.(used);
  const kept = [...ALL_KEYS.keys()].flatMap((name) => {
    if (entry[name] !== undefined) return isUsed(name, members, warn) ? [[name, entry[name]]] : [];
    const defaults = new Set(members.map(({ used }) => used[name]));
    const [only] = defaults;
    return defaults.size === 1 && only !== undefined ? [[name, only]] : [];
  });
  return Object.fromEntries(kept);
}
