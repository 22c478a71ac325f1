/** The trouble that stops a run. All other trouble is recorded window by window. */
import { countOf, EstimationError, InputError } from '@robustfolio/core';
import { isMember } from '../config/grid.ts';
import type { Field } from '../engine/field.ts';
import { NOTHING_ELIGIBLE, orEstimationError } from '../engine/regressions.ts';
import type { Timetable } from '../engine/timetable.ts';
import { describeFraming, type Sample, Windows } from '../engine/windows.ts';
import type { Note } from '../market/index.ts';
import type { Plan } from './plan.ts';

/** results.json holds each strategy's wealth on each row, and must fit in one string. */
const MOST_WEALTH_VALUES = 10_000_000;

/**
 * Refuses limits that could not be met even with every asset eligible. Floors above 0 are easier to meet with fewer
 * assets, so they are judged only after the run, when `wasMet` shows that no window met them.
 */
export function refuseImpossibleLimits(plan: Plan, field: Field, wasMet?: (member: number) => boolean): void {
  const judged = new Set<string>();
  for (const member of field.members) {
    const { limits } = field.strategy(member);
    if (!limits || limits.hasFloors !== (wasMet !== undefined) || wasMet?.(member)) continue;
    const { label, settings } = field.member(member);
    if (judged.size === judged.add(JSON.stringify(settings.constraints)).size) continue;
    // One draw of a study may lack the assets that a limit names, where the next has them.
    const conflict = limits.conflict(((limits.namesAssets && plan.market) || plan.first).assets.names);
    if (conflict) throw new InputError(`Strategy "${label.family}": ${conflict}`);
  }
}

/** Refuses a run none of whose windows can be estimated. Strategies that need no factor model need only assets. */
export function refuseIfNeverEstimated(field: Field, samplesOf: (member: number) => Iterable<Sample>): void {
  const needy = field.members.filter((member) => field.strategy(member).needsFactors);
  const tried = new Set<string>();
  let fault = '';
  for (const member of needy.length > 0 ? needy : field.members) {
    const { rebalance } = field.member(member);
    if (tried.size === tried.add(`${describeFraming(field.framing(member))} ${rebalance.every}`).size) continue;
    for (const sample of samplesOf(member)) {
      if (needy.length === 0 && sample.columns.length > 0) return;
      const window = sample.window(false);
      const model = orEstimationError(window.factorModel);
      if (!(model instanceof EstimationError)) return;
      fault = `On ${window.date}: ${sample.columns.length > 0 ? model.message : NOTHING_ELIGIBLE}`;
    }
  }
  throw new EstimationError(`No window can be estimated. ${fault}`);
}

/** Each is cut only when it is asked for. */
export function* samplesAlong(field: Field, member: number, rows: readonly number[]): Generator<Sample> {
  const windows = new Windows(field.market, field.config.data, field.framing(member));
  for (const row of rows) yield windows.at(row);
}

export function refuseOversizedRun({ entrants, market }: Field, { rows }: Timetable): void {
  const length = market.assets.dates.length - rows[0][0];
  if (entrants.length * length <= MOST_WEALTH_VALUES) return;
  throw new InputError(
    `${countOf(entrants.length, 'strategy', 'strategies')} over ${countOf(length, 'row')} are more than results can hold: ` +
      `the limit is ${countOf(MOST_WEALTH_VALUES, 'value')} of wealth. Shorten the grids, or set data.frequency or rebalance.start.`,
  );
}

/** Refuses a lookback that is longer than the data, and warns of one that no rebalance has behind it. */
export function checkLookbacks({ entrants, market }: Field, { rows }: Timetable): Note[] {
  return entrants.flatMap((entrant, place): Note[] => {
    if (isMember(entrant)) return [];
    const { label, select, rebalance } = entrant;
    const record = (rows[place].at(-1) as number) - rebalance.lag - rows[place][0];
    if (select.lookback <= record) return [];
    const fault =
      `Strategy "${label.family}": select.lookback is ${select.lookback}, but its last rebalance has ` +
      `${countOf(Math.max(0, record), 'return')} behind it, so it would never choose.`;
    const remedy =
      record < 2 ? 'Rebalance more often, or give more data.' : `Shorten it to ${record} or less, or give more data.`;
    const returns = market.assets.dates.length - 1 - rows[place][0];
    if (select.lookback > returns) throw new InputError(`${fault} ${remedy}`);
    return [
      { level: 'warning', kind: 'select', severe: true, message: `${fault} It follows the first member. ${remedy}` },
    ];
  });
}
