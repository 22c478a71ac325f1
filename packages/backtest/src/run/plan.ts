import { didYouMean, InputError } from '@robustfolio/core';
import type { CheckedConfig } from '../config/parse.ts';
import type { ResolvedConfig } from '../config/schema.ts';
import { Field } from '../engine/field.ts';
import { drawMarket } from '../evidence/study/draw.ts';
import type { InputFile, LoadedMarket, Market, Note } from '../market/index.ts';
import { assetsNamedIn, checkKnownAssets } from '../strategies/fields.ts';
import type { Context } from '../strategies/model.ts';
import { planNotes } from './plan-notes.ts';

/** Users' own strategies, by module or by name. */
export type CustomStrategies = Context['customs'];

/** All that a replication needs, as plain data. `market` is null where it is simulated. */
export interface Job {
  config: ResolvedConfig;
  market: Market | null;
  /** The first replication's market, if it has been drawn. */
  first?: Market;
}

/** A config that has been held against its data. */
export interface Plan extends Job {
  first: Market;
  customs: CustomStrategies;
  notes: Note[];
  inputs: InputFile[];
}

export function planOf(checked: CheckedConfig, loaded?: LoadedMarket, customs: CustomStrategies = new Map()): Plan {
  const { config: given } = checked;
  const market = loaded?.market ?? null;
  const first = drawMarket(given, market, 1);
  const notes = [...checked.notes, ...(loaded?.notes ?? [])];
  const allHaveOwn = given.strategies.every(({ estimation }) => estimation?.window !== undefined);
  const window = given.estimation.window ?? defaultWindow(first, allHaveOwn ? [] : notes);
  const data = 'pca' in first.factors ? { ...given.data, factors: first.factors } : given.data;
  const config = { ...given, data, estimation: { ...given.estimation, window } };
  const plan = { config, market, first, customs, notes, inputs: loaded?.inputs ?? [] };

  const warnings = new Map<string, string>();
  const field = fieldOf(plan, (family, message, kind = 'strategy') =>
    warnings.set(`Strategy "${family}": ${message}`, kind),
  );
  // Building a strategy holds its settings against the data.
  for (const member of field.members) field.strategy(member);
  const names = field.entrants.map(({ label }) => label.name);
  const { baseline } = config.luck;
  if (baseline !== undefined && !names.includes(baseline)) {
    throw new InputError(`luck.baseline is "${baseline}".${didYouMean(baseline, names)} Name one of the strategies.`);
  }
  checkKnownAssets('The keys of costs.bps', assetsNamedIn(config.costs.bps), (market ?? first).assets.names);
  for (const [message, kind] of warnings) notes.push({ level: 'warning', kind, message });
  notes.push(...planNotes(field));
  const fitsFactors = field.members.some((member) => {
    const { needsFactors, isCustom } = field.strategy(member);
    return needsFactors || isCustom;
  });
  // What stands in for missing factors is of no concern to strategies that use none.
  return fitsFactors
    ? plan
    : { ...plan, notes: notes.filter(({ kind, level }) => kind !== 'factors' || level !== 'info') };
}

/** The first replication's strategies. */
export function fieldOf(
  { config, market, first, customs }: Plan,
  warn?: ConstructorParameters<typeof Field>[1],
): Field {
  return new Field({ config, market: first, whole: market, replication: 1, customs }, warn);
}

/** A year of days, two of weeks, or 60 longer rows; never more than half the data. */
function defaultWindow({ periodsPerYear, assets }: Market, notes: Note[]): number {
  const usual = periodsPerYear > 100 ? 250 : periodsPerYear > 24 ? 104 : 60;
  const window = Math.max(3, Math.min(usual, Math.floor(assets.dates.length / 2)));
  notes.push({ level: 'info', kind: 'default', message: `estimation.window is not set, so it is ${window} rows.` });
  return window;
}
