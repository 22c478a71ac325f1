import { countOf, InputError } from '@robustfolio/core';
import type { Note } from '../market/market.ts';
import { explain, issueMessage } from '../strategies/issues.ts';
import { onBehalfOf } from '../strategies/models.ts';
import { axesOf, checkAxes, gridSize } from './axes.ts';
import { withDefaults } from './defaults.ts';
import { type Config, configSchema } from './schema.ts';
import type { StrategyConfig } from './strategy-schema.ts';

const MOST_FAULTS = 10;
const MOST_STRATEGIES = 5000;
const MOST_SUMMARY_ROWS = 2_000_000;
const MOST_SIMULATED_VALUES = 200_000_000;
const NOT_SIMULATED = [
  'assets',
  'factors',
  'benchmark',
  'membership',
  'forecasts',
  'indexWeights',
  'labels',
  'volumes',
  'frequency',
  'start',
  'end',
] as const;

export interface CheckedConfig {
  config: Config;
  notes: Note[];
}

/** Checks all that can be checked without the data, and fills in the defaults that do not depend on it. */
export function parseConfig(input: unknown): CheckedConfig {
  const parsed = configSchema.safeParse(input, { error: issueMessage });
  if (!parsed.success) {
    const faults = parsed.error.issues.flatMap((issue) => explain(issue));
    throw new InputError(faults.slice(0, MOST_FAULTS).map(withGridHint).join('\n'));
  }
  const notes: Note[] = [];
  let members = 0;
  const strategies = parsed.data.strategies.map((given, index) => {
    const entry = checkedEntry(given, index, notes);
    members += gridSize(entry);
    checkCount(members);
    return entry;
  });
  const config = { ...parsed.data, strategies };
  checkData(config);
  checkStudy(config, members);
  checkCosts(config);
  return { config, notes };
}

/** A list makes a grid only within a strategy. */
function withGridHint(fault: string): string {
  const [, key] = /^(estimation\.\w+|rebalance\.(?:every|lag)) is a list\./.exec(fault) ?? [];
  return key ? `${fault} To compare several, give the list as strategies.NAME.${key}.` : fault;
}

function checkedEntry(given: StrategyConfig, index: number, notes: Note[]): StrategyConfig {
  const models = [given.model].flat();
  if (given.name === undefined && models.length > 1) {
    throw new InputError(`strategies[${index}].model is a list, so the strategy needs a name. Give it one.`);
  }
  const { name = models[0] } = given;
  const owner = `strategies[${index}] ("${name}")`;
  const warn = (fault: string): void =>
    void notes.push({ level: 'warning', kind: 'unused-key', message: `${owner}: ${fault}` });
  return onBehalfOf(owner, () => {
    checkAxes(given);
    checkCount(gridSize(given));
    const entry = withDefaults({ ...given, name }, warn) as StrategyConfig;
    if (entry.select) checkSelection(entry);
    return entry;
  });
}

function checkSelection(entry: StrategyConfig): void {
  const axes = axesOf(entry).map(({ key }) => key);
  if (axes.length === 0) {
    throw new InputError(
      "select chooses among a grid's members, and there is no grid. Give a key that it uses a list of values, or remove select.",
    );
  }
  const mixed = axes.find((key) => key.startsWith('rebalance.'));
  if (mixed) {
    throw new InputError(`select needs members that share their rebalance, but ${mixed} is a list. Give it one value.`);
  }
}

function checkCount(strategies: number): void {
  if (strategies <= MOST_STRATEGIES) return;
  const count = strategies < 1e15 ? countOf(strategies, 'strategy', 'strategies') : 'countless strategies';
  throw new InputError(`The grids make ${count}, and the limit is ${MOST_STRATEGIES}. Shorten their lists.`);
}

function checkCosts({ costs, capital, data }: Config): void {
  if (costs.impact === 0) return;
  if (data.volumes === undefined) {
    throw new InputError(
      'costs.impact needs data.volumes, the shares traded by date and asset. Add it, or remove impact.',
    );
  }
  if (capital === undefined) {
    throw new InputError(
      "costs.impact needs capital, the starting wealth in the prices' money. Add it, or remove impact.",
    );
  }
}

function checkData({ data }: Config): void {
  if (data.start && data.end && data.start > data.end) {
    throw new InputError(`data.start (${data.start}) is after data.end (${data.end}). Swap them.`);
  }
  if (!data.simulate) return;
  const stray = NOT_SIMULATED.find((key) => data[key] !== undefined);
  if (stray) throw new InputError(`data.simulate makes its own rows, so data.${stray} has no use. Remove one of them.`);
  if (typeof data.riskFree !== 'number') throw new InputError('With data.simulate, give data.riskFree as a number.');
  const values = (data.simulate.assets + data.simulate.factors) * data.simulate.rows;
  if (values > MOST_SIMULATED_VALUES) {
    throw new InputError(
      `data.simulate asks for ${countOf(values, 'value')}. The limit is ${countOf(MOST_SIMULATED_VALUES, 'value')}: ` +
        'use fewer assets or rows.',
    );
  }
}

function checkStudy({ data, study }: Config, members: number): void {
  if (!study) return;
  if (members * study.replications > MOST_SUMMARY_ROWS) {
    throw new InputError(
      `The study makes ${countOf(members * study.replications, 'backtest')}, and the limit is ` +
        `${countOf(MOST_SUMMARY_ROWS, 'backtest')}. Lower study.replications, or shorten the grids.`,
    );
  }
  if (data.simulate && study.sampleAssets) {
    throw new InputError('study.sampleAssets draws from real data. With data.simulate, set its assets instead.');
  }
  if (study.replications > 1 && !data.simulate && !study.sampleAssets) {
    throw new InputError('study.replications would repeat one backtest. Add study.sampleAssets, or use data.simulate.');
  }
}
