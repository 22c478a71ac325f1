/** What was run. */
import type { BacktestResults, Results } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { extent, sort } from 'd3-array';
import { listOf, rowName } from '../format.ts';
import { entriesOf } from '../lineup.ts';

const MOST_LISTED = 3;

/** The windows that the strategies were estimated on. */
export function estimation(results: Results): string {
  const { config, data } = results;
  const own = results.strategies.flatMap((strategy) => ('window' in strategy ? (strategy.window ?? []) : []));
  const configured = config.strategies.flatMap(({ estimation }) => estimation?.window ?? config.estimation.window);
  const windows = sort(new Set(own.length ? own : configured));
  const last = countOf(windows[windows.length - 1], rowName(data.periodsPerYear));
  const lengths =
    windows.length > MOST_LISTED
      ? `${windows[0]} to ${last}`
      : listOf([...windows.slice(0, -1).map(String), last], 'or');
  const expanding = config.strategies.flatMap(({ estimation }) => estimation?.expanding ?? config.estimation.expanding);
  const more = expanding.every(Boolean) ? ' or more' : expanding.some(Boolean) ? ', or expanding from there' : '';
  const fitted = data.factors.length ? `${countOf(data.factors.length, 'factor')} fitted to` : 'estimates from';
  return `${fitted} ${lengths} of returns${more}`;
}

function schedule({ strategies, data }: BacktestResults): string {
  const schedules = sort(new Set(strategies.map(({ every }) => every)), (every) => every === 'never');
  if (schedules.length > MOST_LISTED) return `rebalanced on ${schedules.length} schedules`;
  if (schedules.every((every) => every === 'never')) return 'bought once and held';
  const row = rowName(data.periodsPerYear);
  const words = schedules.map((every) =>
    typeof every === 'number' ? `every ${every === 1 ? row : countOf(every, row)}` : every,
  );
  return `rebalanced ${listOf(words, 'or')}`;
}

function costs({ config }: BacktestResults): string {
  const { bps, impact } = config.costs;
  const [low = 0, high = 0] = extent(typeof bps === 'number' ? [bps] : Object.values<number>(bps));
  if (high === 0) return impact ? 'at the cost of market impact alone' : 'with no trading costs';
  return `at a cost of ${low === high ? low : `${low} to ${high}`} bps${impact ? ' plus market impact' : ''}`;
}

export function runSentence(results: BacktestResults): string {
  const { config, data, dates, strategies, study } = results;
  const assets = countOf(data.assets, config.data.simulate && !study ? 'simulated asset' : 'asset');
  const market = study
    ? `${countOf(study.replications, study.kind === 'simulated' ? 'simulated market' : 'random draw')} of ${assets}`
    : assets;
  const period = config.data.simulate
    ? `over ${countOf(dates.length - 1, rowName(data.periodsPerYear))}`
    : `from ${dates[0]} to ${dates.at(-1)}`;
  const subject = countOf(entriesOf(strategies).length, 'strategy', 'strategies');
  return `${subject} on ${market}, ${period}, ${schedule(results)} ${costs(results)}, with ${estimation(results)}.`;
}
