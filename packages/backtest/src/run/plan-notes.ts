/** Settings that the data makes misleading, found before the run. */
import { countOf, dayNumber, frequencyOf, listSome } from '@robustfolio/core';
import type { Field } from '../engine/field.ts';
import type { Note } from '../market/index.ts';

/** A yearly table is a year old before its next row, and may come a month late. */
const MOST_DAYS_OLD = 400;

export function planNotes(field: Field): Note[] {
  return [lateListings, idleMargin, undrawnTargets, staleTables, volumesAtOtherFrequency].flatMap(
    (check) => check(field) ?? [],
  );
}

function lateListings(field: Field): Note | undefined {
  if (!field.members.some((member) => field.framing(member).expanding)) return undefined;
  const { names, returns, dates } = field.market.assets;
  const details = names.filter((_, column) => Number.isNaN(returns[column]));
  if (details.length === 0) return undefined;
  const message =
    `An expanding window starts on ${dates[0]}, so it never holds the ${countOf(details.length, 'asset')} listed later ` +
    `(${listSome(details, 4)}). Set a later data.start, or use a rolling window.`;
  return { level: 'warning', kind: 'expanding', message, details };
}

function idleMargin(field: Field): Note | undefined {
  const free = field.members.find(
    (member) => field.strategy(member).borrows && !field.member(member).settings.cashInterest,
  );
  if (free === undefined) return undefined;
  const message = `Strategy "${field.member(free).label.family}" may borrow, and with cashInterest: false it pays nothing for that.`;
  return { level: 'warning', kind: 'strategy', message };
}

function undrawnTargets(field: Field): Note | undefined {
  const fixed = field.members.find((member) => field.member(member).settings.targets);
  if (fixed === undefined || !field.config.study?.sampleAssets) return undefined;
  const message =
    `Strategy "${field.member(fixed).label.family}" holds cash in place of each target that a draw of study.sampleAssets ` +
    'leaves out. To hold them all, run it without the study.';
  return { level: 'warning', kind: 'study', message, severe: true };
}

function staleTables({ market }: Field): Note[] {
  const end = market.assets.dates.at(-1) as string;
  return (['forecasts', 'indexWeights'] as const).flatMap((key): Note[] => {
    const last = market[key]?.dates.at(-1);
    if (last === undefined || dayNumber(end) - dayNumber(last) <= MOST_DAYS_OLD) return [];
    const message = `data.${key} ends on ${last}, and that row stays in use until ${end}. Give later rows, or set data.end.`;
    return [{ level: 'warning', kind: 'stale-table', message }];
  });
}

function volumesAtOtherFrequency({ config, market: { assets, tradedValue } }: Field): Note | undefined {
  if (config.costs.impact === 0 || !tradedValue) return undefined;
  const [ofRows, ofVolumes] = [assets, tradedValue].map(({ dates }) => frequencyOf(dates));
  if (!ofRows || !ofVolumes || ofRows === ofVolumes) return undefined;
  const message =
    `Market impact sets the volatility of ${ofRows} rows against ${ofVolumes} volumes, so its size is off by about the ` +
    'square root of their ratio. Give both at one frequency, or scale costs.impact.';
  return { level: 'warning', kind: 'impact', message, severe: true };
}
