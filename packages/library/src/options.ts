import {
  assembleMarket,
  type ConfigInput,
  type LoadedMarket,
  type MarketSources,
  type Membership,
  type Plan,
  parseConfig,
  planOf,
  type Role,
  type StrategyFunction,
} from '@robustfolio/backtest';
import { InputError, isIsoDate } from '@robustfolio/core';
import { type DataTable, type LabelTable, labelsOf, type NumberTable, numbersOf, seriesOf } from './tables.ts';

const TABLE_KEYS = ['assets', 'factors', 'riskFree', 'benchmark'] as const;
const NUMBER_KEYS = ['forecasts', 'indexWeights', 'volumes'] as const;
/** Stands in the stored config where a file's path would be. */
const IN_MEMORY = '(given in code)';

type Entry = ConfigInput['strategies'][number];

/** A strategy of your own. */
export interface CustomStrategy extends Pick<Entry, 'estimation' | 'rebalance' | 'cashInterest' | 'select'> {
  name: string;
  weights: StrategyFunction;
  options?: Record<string, unknown>;
}

/** A config, with tables where it would name files, and functions where it would name modules. */
export interface BacktestOptions extends Omit<ConfigInput, 'data' | 'strategies' | '$schema'> {
  data: Omit<ConfigInput['data'], Role> & {
    assets?: DataTable;
    factors?: DataTable | { pca: number };
    riskFree?: DataTable | number;
    benchmark?: DataTable;
    membership?: Membership[];
    forecasts?: NumberTable;
    indexWeights?: NumberTable;
    volumes?: Omit<DataTable, 'values'>;
    labels?: LabelTable;
  };
  strategies: readonly (Omit<Entry, 'module' | 'options'> | CustomStrategy)[];
}

export function planOfOptions(options: BacktestOptions): Plan {
  if (!options?.data || !Array.isArray(options.strategies)) {
    throw new InputError('Give an object with data and a list of strategies, as in a config.');
  }
  const data: Record<string, unknown> = { ...options.data };
  const sources: Partial<MarketSources> = {};
  for (const key of TABLE_KEYS) {
    const given = options.data[key];
    if (given === undefined || typeof given === 'number' || Object.hasOwn(Object(given), 'pca')) continue;
    sources[key] = seriesOf(given as DataTable, `data.${key}`);
    data[key] = { path: IN_MEMORY, values: sources[key].values };
  }
  for (const key of NUMBER_KEYS) {
    const given = options.data[key];
    if (given === undefined) continue;
    sources[key] = numbersOf(given, `data.${key}`);
    data[key] = IN_MEMORY;
  }
  if (options.data.labels !== undefined) {
    sources.labels = labelsOf(options.data.labels);
    data.labels = IN_MEMORY;
  }
  if (options.data.membership) {
    sources.membership = checkedMembership(options.data.membership);
    data.membership = IN_MEMORY;
  }
  const customs = new Map<string, StrategyFunction>();
  const strategies = options.strategies.map((strategy) => {
    if (typeof strategy?.weights !== 'function') return strategy;
    const { weights, ...rest } = strategy;
    customs.set(rest.name ?? 'custom', weights);
    return { model: 'custom', ...rest };
  });
  const checked = parseConfig({ ...options, data, strategies });
  const { assets } = sources;
  const loaded: LoadedMarket | undefined = assets && {
    ...assembleMarket({ ...sources, assets }, checked.config.data),
    inputs: [],
  };
  return planOf(checked, loaded, customs);
}

function checkedMembership(spans: Membership[]): Membership[] {
  const isEnd = (date?: string): boolean => date === undefined || (typeof date === 'string' && isIsoDate(date));
  const isSpan = (span: Membership): boolean => typeof span?.asset === 'string' && isEnd(span.from) && isEnd(span.to);
  if (Array.isArray(spans) && spans.every(isSpan)) return spans;
  throw new InputError('data.membership must be a list of {asset, from, to}, with dates written YYYY-MM-DD.');
}
