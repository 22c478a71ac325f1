import {
  countOf,
  droppedDates,
  InputError,
  isFiner,
  keepRows,
  listSome,
  periodEnds,
  sharedRows,
} from '@robustfolio/core';
import { datingNotes } from './dating.ts';
import { describeSpan, type History, inPeriods, inPeriodsOf, periodOf, withRows } from './history.ts';
import type { Note } from './market.ts';
import { type MarketSettings, setting } from './series.ts';

/** Holidays of another exchange drop about this share of the dates. */
const FEW_DROPPED = 0.05;

/** Assets and factors on the same rows. */
export interface Aligned {
  assets: History;
  factors?: History;
}

/** Keeps the dates on which both sides have returns. Coarser than daily, the rows are matched by period. */
export function align(givenAssets: History, givenFactors: History, notes: Note[]): Aligned {
  checkFactorsFilled(givenFactors);
  notes.push(...datingNotes(givenAssets, givenFactors));
  let assets = asCoarseAs(givenAssets, givenFactors, notes);
  let factors = asCoarseAs(givenFactors, givenAssets, notes);
  let shared = sharedRows(assets.panel, factors.panel);
  const period = periodOf(assets);
  if (period && period === factors.frequency) {
    const [periodAssets, periodFactors] = [assets, factors].map((side) => ({
      ...side,
      panel: keepRows(side.panel, periodEnds(side.panel.dates, period), 0),
    }));
    const byPeriod = sharedRows(periodAssets.panel, periodFactors.panel, period);
    if (byPeriod.assetRows.length > shared.assetRows.length) {
      [assets, factors, shared] = [periodAssets, periodFactors, byPeriod];
      const message = `The ${period} rows of ${assets.label} and ${factors.label} are matched by period, not by day.`;
      notes.push({ level: 'info', kind: 'frequency', message });
    }
  }
  if (shared.assetRows.length === 0) {
    throw new InputError(
      `${describeSpan(givenAssets)} and ${describeSpan(givenFactors)} share no date on which every factor has a return. Use files that cover the same time.`,
    );
  }
  noteLostDates(assets, shared.assetRows, factors.label, notes);
  noteDropped(factors, shared.factorRows, `that ${assets.label} or one of the factors lacks`, notes);
  const kept = { assets: withRows(assets, shared.assetRows), factors: withRows(factors, shared.factorRows) };
  const { dates } = kept.assets.panel;
  // Both sides get the later opening, so that resampling keeps the same periods of each.
  const opening = period || kept.assets.opening > kept.factors.opening ? kept.assets.opening : kept.factors.opening;
  return {
    assets: { ...kept.assets, opening },
    factors: { ...kept.factors, opening, panel: { ...kept.factors.panel, dates } },
  };
}

/** Applies `data.frequency`. */
export function atFrequency(aligned: Aligned, wanted: MarketSettings['frequency'], notes: Note[]): Aligned {
  const { assets, factors } = aligned;
  if (wanted === undefined || wanted === assets.frequency) return aligned;
  if (wanted === 'daily' || (assets.frequency && isFiner(wanted, assets.frequency))) {
    throw new InputError(
      `data.frequency is ${wanted}, but the rows of ${assets.label}${factors ? ` and ${factors.label}` : ''} are ${assets.frequency ?? 'further apart'}. Returns cannot be split: remove the key, or use finer data.`,
    );
  }
  notes.push(compoundingNote(assets, wanted, 'as data.frequency asks'));
  return { assets: inPeriods(assets, wanted), factors: factors && inPeriods(factors, wanted) };
}

/** Applies `data.start` and `data.end`. */
export function between({ assets, factors }: Aligned, { start, end }: MarketSettings): Aligned {
  const { dates } = assets.panel;
  const kept = [...dates.keys()].filter((row) => !(start && dates[row] < start) && !(end && dates[row] > end));
  if (kept.length === 0) {
    const cuts = [start && `data.start is ${start}`, end && `data.end is ${end}`].filter(Boolean).join(' and ');
    throw new InputError(`${cuts}, which leaves nothing of ${describeSpan(assets)}. Choose dates within that span.`);
  }
  return { assets: withRows(assets, kept), factors: factors && withRows(factors, kept) };
}

function asCoarseAs(history: History, other: History, notes: Note[]): History {
  const period = periodOf(other);
  if (!period || !history.frequency || !isFiner(history.frequency, period)) return history;
  notes.push({ ...compoundingNote(history, period, `to match ${other.label}`), level: 'warning' });
  return inPeriodsOf(history, other, period);
}

function compoundingNote({ label, frequency }: History, period: string, reason: string): Note {
  const straddles =
    frequency === 'weekly' ? ' A week counts in the period of its date, so the ends are some days off.' : '';
  const message = `The returns of ${label} are compounded into ${period} rows, ${reason}.${straddles}`;
  return { level: straddles ? 'warning' : 'info', kind: 'frequency', message };
}

function checkFactorsFilled({ label, panel: { names, priced } }: History): void {
  const empty = names.find((_, factor) => !priced.some((has, cell) => has && cell % names.length === factor));
  if (empty !== undefined)
    throw new InputError(
      `${label}: the factor "${empty}" has no values. Leave it out with ${setting('factors', 'exclude', empty)}.`,
    );
}

function noteLostDates(assets: History, kept: readonly number[], factorLabel: string, notes: Note[]): void {
  noteDropped(assets, kept, `on which ${factorLabel} lacks a factor`, notes);
  const { dates } = assets.panel;
  const [first, last] = [kept[0], kept[kept.length - 1]];
  const outside = dates.length - (last - first + 1);
  if (outside === 0) return;
  const message = `${assets.label}: left out ${countOf(outside, 'row')} beyond the dates shared with ${factorLabel}, ${dates[first]} to ${dates[last]}.`;
  // Factors that stop early make the latest allocation stale.
  const early = { level: 'info' as const, routine: `${countOf(outside, 'row')} before the factors` };
  notes.push({ kind: 'overlap', message, ...(last < dates.length - 1 ? { level: 'warning' } : early) });
}

function noteDropped({ label, panel }: History, kept: readonly number[], reason: string, notes: Note[]): void {
  const dropped = droppedDates(panel, kept);
  if (dropped.length === 0) return;
  const message = `${label}: dropped ${countOf(dropped.length, 'date')} ${reason} (${listSome(dropped, 3)}). Their returns are compounded into the next row.`;
  const note: Note = { level: 'warning', kind: 'dropped-dates', message, details: dropped };
  const isRoutine = dropped.length <= FEW_DROPPED * kept.length;
  notes.push(isRoutine ? { ...note, level: 'info', routine: countOf(dropped.length, 'dropped date') } : note);
}
