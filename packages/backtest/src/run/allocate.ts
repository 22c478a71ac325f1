import { countOf, didYouMean, InputError, isIsoDate } from '@robustfolio/core';
import { sort, sum, union } from 'd3-array';
import { membersOf } from '../config/grid.ts';
import { NO_WEIGHTS, type SparseWeights, sparse, spread } from '../engine/ledger.ts';
import { rebalance } from '../engine/rebalance.ts';
import { ledgerFor } from '../engine/run.ts';
import { Windows } from '../engine/windows.ts';
import type { AllocationResults, Position } from '../results/format.ts';
import { buildStrategy } from '../strategies/build.ts';
import type { Outcome } from './backtest.ts';
import type { Plan } from './plan.ts';
import { provenanceOf } from './provenance.ts';
import { refuseIfNeverEstimated, refuseImpossibleLimits } from './trouble.ts';

export interface AllocationRequest {
  /** The default is the last row. */
  date?: string;
  /** Current weights, by asset. */
  holdings?: ReadonlyMap<string, number>;
}

/** The last row on or before a date, which must end a full window. The plan's notes get what may surprise. */
export function windowEnd({ first, config, notes }: Plan, date?: string): number {
  const { dates } = first.assets;
  const { window } = config.estimation;
  if (date !== undefined && !isIsoDate(date)) throw new InputError(`The date is "${date}". Write it as YYYY-MM-DD.`);
  if (dates.length < window) {
    throw new InputError(
      `estimation.window is ${window}, but the data has ${countOf(dates.length, 'row')} of returns. Shorten the window.`,
    );
  }
  const row = dates.findLastIndex((each) => date === undefined || each <= date);
  if (row < window - 1) {
    throw new InputError(
      `The first full window of ${window} rows ends on ${dates[window - 1]}, after ${date}. ` +
        'Choose a later date, or shorten estimation.window.',
    );
  }
  if (date !== undefined && dates[row] !== date) {
    const message = `The data has no row for ${date}, so the window ends on the last one before it, ${dates[row]}.`;
    notes.push({ level: 'warning', kind: 'date', message });
  }
  if (config.study?.sampleAssets) {
    const message = `Only the ${countOf(first.assets.names.length, 'asset')} of the study's first draw are used. For all of them, add --set study=`;
    notes.push({ level: 'warning', kind: 'study', message });
  }
  return row;
}

/** What each strategy would hold, from the window that ends on the date. */
export function runAllocation(plan: Plan, { date, holdings }: AllocationRequest = {}): Outcome<AllocationResults> {
  const { config, first: market } = plan;
  const { names } = market.assets;
  const row = windowEnd(plan, date);
  const windows = new Windows(market, config);
  const occasion = windows.at(row, 0);
  refuseIfNeverEstimated(plan, [occasion]);
  const held = holdings ? byColumn(holdings, names) : NO_WEIGHTS;
  const trades = membersOf(config.strategies).map((member) => {
    refuseImpossibleLimits(plan, member);
    const strategy = buildStrategy(member, plan.customs, config.seed, 1);
    const { record, target } = rebalance(strategy, occasion, ledgerFor(config, market, held), true);
    refuseImpossibleLimits(plan, member, [record]);
    const positions = record.status === 'optimal' ? positionsOf(held, target, names) : [];
    return { target, entry: { ...member.label, rebalance: record, positions } };
  });
  const results: AllocationResults = {
    ...provenanceOf(plan, { rows: [row], exclusions: windows.universe.exclusions }, occasion, held),
    kind: 'allocation',
    date: occasion.window.date,
    hasHoldings: holdings !== undefined,
    strategies: trades.map(({ entry }) => entry),
  };
  return { results, assets: names, holdings: trades.map(({ target }) => [target]) };
}

function byColumn(holdings: ReadonlyMap<string, number>, names: readonly string[]): SparseWeights {
  const known = new Set(names);
  for (const [asset, weight] of holdings) {
    if (!Number.isFinite(weight)) throw new InputError(`The holding of "${asset}" is ${weight}. Give a finite weight.`);
    if (known.has(asset) || weight === 0) continue;
    const remedy = didYouMean(asset, names) || ' Add its prices, or take it out of the holdings.';
    throw new InputError(`The holdings list "${asset}", which the data lacks.${remedy}`);
  }
  const total = sum(holdings.values());
  if (total > 1.01) throw new InputError(`The holdings add up to ${total}. Give fractions that add up to at most 1.`);
  return sparse(
    Int32Array.from(names.keys()),
    Float64Array.from(names, (name) => holdings.get(name) ?? 0),
  );
}

function positionsOf(held: SparseWeights, target: SparseWeights, names: readonly string[]): Position[] {
  const columns = Int32Array.from(union(held.columns, target.columns)).sort();
  const [before, after] = [spread(held, columns), spread(target, columns)];
  const positions = Array.from(columns, (column, i) => ({ asset: names[column], held: before[i], weight: after[i] }));
  return sort(positions, ({ weight }) => -weight);
}
