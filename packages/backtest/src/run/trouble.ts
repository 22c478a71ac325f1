/** The trouble that stops a run. All other trouble is recorded window by window. */
import { countOf, EstimationError, InputError } from '@robustfolio/core';
import { isMember } from '../config/grid.ts';
import type { Field } from '../engine/field.ts';
import { NOTHING_ELIGIBLE, orEstimationError } from '../engine/regressions.ts';
import type { Timetable } from '../engine/timetable.ts';
import { describeFraming, type Sample, Windows } from '../engine/windows.ts';
import type { Note } from '../market/index.ts';
import { onBehalfOf } from '../strategies/models.ts';
import type { Plan } from './plan.ts';

/** results.json holds each strategy's wealth on each row, and must fit in one string. */
const MOST_WEALTH_VALUES = 10_000_000;
/** The bootstrap's variance falls short by about a block's share of the rows, twice over. */
const FEWEST_BLOCKS = 10;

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
    const { names } = ((limits.namesAssets && plan.market) || plan.first).assets;
    onBehalfOf(`Strategy "${label.family}"`, () => {
      const conflict = limits.conflict(names);
      if (conflict) throw new InputError(conflict);
    });
  }
}

/** Refuses a run none of whose windows can be estimated. An estimate that needs no factor model needs only assets. */
export function refuseIfNeverEstimated(field: Field, samplesOf: (member: number) => Iterable<Sample>): void {
  const estimating = field.members.filter((member) => field.strategy(member).needsFactors !== undefined);
  const tried = new Set<string>();
  let fault = '';
  for (const member of estimating.length > 0 ? estimating : field.members) {
    const { needsFactors } = field.strategy(member);
    const kind = [describeFraming(field.framing(member)), field.member(member).rebalance.every, needsFactors].join();
    if (tried.size === tried.add(kind).size) continue;
    for (const sample of samplesOf(member)) {
      if (!needsFactors && sample.columns.length > 0) return;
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

/** A resample of a few long blocks is nearly the history itself, so every difference would look certain. */
export function checkBlockLength({ config, market }: Field, { rows }: Timetable): Note[] {
  const { blockLength = 1, resamples } = config.luck;
  const returns = market.assets.dates.length - 1 - rows[0][0];
  const longest = Math.max(1, Math.floor(returns / FEWEST_BLOCKS));
  if (resamples === 0 || blockLength <= longest) return [];
  const message =
    `luck.blockLength is ${blockLength}, of ${countOf(returns, 'return')}, so the intervals are too narrow and the ` +
    `p-values too small. Shorten it to ${longest} or less.`;
  return [{ level: 'warning', kind: 'luck', severe: true, message }];
}
