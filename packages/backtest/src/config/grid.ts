import { firstRepeated, InputError } from '@robustfolio/core';
import type { Note } from '../market/market.ts';
import type { StrategyLabel } from '../results/format.ts';
import type { StrategyConfig } from './strategy-schema.ts';

export const DEFAULTS = { riskAversion: 2, confidence: 0.95, criticalValue: 'exact' } as const;

/** One strategy to run: a config's entry, or one point of its grid. */
export interface Member {
  label: StrategyLabel;
  settings: StrategyConfig;
}

type Key = keyof StrategyConfig;

/** Leaving these out unnoticed would drop a limit, so they are errors where they have no use. The rest only warn. */
const LIMITS: Key[] = ['constraints', 'maxVariance', 'minReturn', 'tradePenaltyBps', 'objective', 'module'];

function keysInUse({ model, objective = 'risk-adjusted' }: StrategyConfig): Key[] {
  if (model === 'equal-weight') return [];
  if (model === 'custom') return ['module', 'options'];
  const ofObjective: Record<typeof objective, Key[]> = {
    'risk-adjusted': ['riskAversion', 'tradePenaltyBps'],
    'max-return': ['maxVariance'],
    'min-variance': ['minReturn'],
  };
  const ofSet: Key[] =
    model === 'nominal' ? [] : model === 'separable' ? ['confidence'] : ['confidence', 'criticalValue'];
  return ['objective', 'constraints', ...ofObjective[objective], ...ofSet];
}

export function withStrategyDefaults(strategy: StrategyConfig, index: number, notes: Note[]): StrategyConfig {
  const { name = strategy.model, model, ...given } = strategy;
  const used = keysInUse(strategy);
  const owner = `strategies[${index}] ("${name}")`;
  const kind = used.includes('objective') ? `${model}, ${strategy.objective ?? 'risk-adjusted'}` : model;
  for (const [key, value] of Object.entries(given) as [Key, unknown][]) {
    if (used.includes(key) || value === undefined || (key === 'tradePenaltyBps' && value === 0)) continue;
    const fault = `${owner}: ${key} has no effect on a strategy that is ${kind}.`;
    if (LIMITS.includes(key)) throw new InputError(`${fault} Remove it, or change the model or the objective.`);
    notes.push({ level: 'warning', kind: 'unused-key', message: `${fault} It is ignored.` });
  }
  if (strategy.objective === 'max-return' && strategy.maxVariance === undefined) {
    throw new InputError(`${owner}: max-return needs maxVariance, the cap on the variance of one row's return.`);
  }
  const defaults: Partial<StrategyConfig> = { ...DEFAULTS, objective: 'risk-adjusted' };
  const filled = used.map((key) => [key, strategy[key] ?? defaults[key]]).filter(([, value]) => value !== undefined);
  return { name, model, ...Object.fromEntries(filled) };
}

function valuesOf(setting: number | number[] | undefined): (number | null)[] {
  return [setting ?? null].flat();
}

export function gridSize({ riskAversion, confidence }: StrategyConfig): number {
  return valuesOf(riskAversion).length * valuesOf(confidence).length;
}

/** `strategies` has its defaults filled in. */
export function membersOf(strategies: readonly StrategyConfig[]): Member[] {
  const members = strategies.flatMap(expand);
  const repeated = firstRepeated(['date', ...members.map(({ label }) => label.name)]);
  if (repeated === undefined) return members;
  const fault = repeated === 'date' ? "is wealth.csv's first column" : 'is used twice';
  throw new InputError(`The strategy name "${repeated}" ${fault}. Give each its own name, and list no value twice.`);
}

function expand(settings: StrategyConfig): Member[] {
  const { model, name: family = model, objective = null } = settings;
  const [aversions, confidences] = [valuesOf(settings.riskAversion), valuesOf(settings.confidence)];
  return aversions.flatMap((riskAversion) =>
    confidences.map((confidence) => {
      const varying = [
        ...(aversions.length > 1 ? [`riskAversion=${riskAversion}`] : []),
        ...(confidences.length > 1 ? [`confidence=${confidence}`] : []),
      ];
      const name = varying.length > 0 ? `${family} (${varying.join(', ')})` : family;
      return { label: { name, family, model, objective, riskAversion, confidence }, settings };
    }),
  );
}
