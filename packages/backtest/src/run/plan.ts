import { didYouMean, InputError } from '@robustfolio/core';
import { membersOf } from '../config/grid.ts';
import type { CheckedConfig } from '../config/parse.ts';
import type { ResolvedConfig } from '../config/schema.ts';
import { drawMarket } from '../evidence/study/draw.ts';
import type { InputFile, LoadedMarket, Market, Note } from '../market/market.ts';
import type { CustomStrategies } from '../strategies/build.ts';
import { checkNamedLimits, idleCapNotes } from '../strategies/limits.ts';

/** All that a replication needs, as plain data. `market` is null where it is simulated. */
export interface Job {
  config: ResolvedConfig;
  market: Market | null;
}

/** A config that has been held against its data. */
export interface Plan extends Job {
  /** The first replication's market. */
  first: Market;
  customs: CustomStrategies;
  notes: Note[];
  inputs: InputFile[];
}

export function planOf(checked: CheckedConfig, loaded?: LoadedMarket, customs: CustomStrategies = new Map()): Plan {
  const { config } = checked;
  const market = loaded?.market ?? null;
  const first = drawMarket(config, market, 1);
  const notes = [...checked.notes, ...(loaded?.notes ?? [])];
  const window = config.estimation.window ?? defaultWindow(first, notes);
  const names = membersOf(config.strategies).map(({ label }) => label.name);
  const { baseline } = config.luck;
  if (baseline !== undefined && !names.includes(baseline)) {
    throw new InputError(`luck.baseline is "${baseline}".${didYouMean(baseline, names)} Name one of the strategies.`);
  }
  for (const { name = '', constraints } of config.strategies) {
    if (!constraints) continue;
    checkNamedLimits(name, constraints, (market ?? first).assets.names);
    notes.push(...idleCapNotes(name, constraints));
  }
  const data = 'pca' in first.factors ? { ...config.data, factors: first.factors } : config.data;
  const resolved = { ...config, data, estimation: { ...config.estimation, window } };
  return { config: resolved, market, first, customs, notes, inputs: loaded?.inputs ?? [] };
}

/** A year of days, two of weeks, or 60 longer rows; never more than half the data. */
function defaultWindow({ periodsPerYear, assets }: Market, notes: Note[]): number {
  const usual = periodsPerYear > 100 ? 250 : periodsPerYear > 24 ? 104 : 60;
  const window = Math.max(3, Math.min(usual, Math.floor(assets.dates.length / 2)));
  notes.push({ level: 'info', kind: 'default', message: `estimation.window is not set, so it is ${window} rows.` });
  return window;
}
