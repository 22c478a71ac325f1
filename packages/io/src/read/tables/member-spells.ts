import type { Membership } from '@robustfolio/backtest';
import { dateOfDay, dayNumber } from '@robustfolio/core';
import { groups } from 'd3-array';

export interface Snapshot {
  date: string;
  members: string[];
}

export interface Change {
  date: string;
  asset: string;
  joins: boolean;
}

const byDate = <Item extends { date: string }>(items: Item[]): [string, Item[]][] =>
  groups(items, ({ date }) => date).sort(([a], [b]) => (a < b ? -1 : 1));
const dayBefore = (date: string): string => dateOfDay(dayNumber(date) - 1);

/** Rows of one date are one snapshot. It holds until the next, and the last for good. */
export function spellsOfSnapshots(snapshots: Snapshot[]): Membership[] {
  const spells: Membership[] = [];
  const open = new Map<string, Membership>();
  for (const [date, rows] of byDate(snapshots)) {
    const members = new Set(rows.flatMap((row) => row.members));
    for (const [asset, spell] of open) {
      if (members.has(asset)) continue;
      spell.to = dayBefore(date);
      open.delete(asset);
    }
    for (const asset of members) {
      if (!open.has(asset)) open.set(asset, spells[spells.push({ asset, from: date }) - 1]);
    }
  }
  return spells;
}

/**
 * An asset whose first change is to leave was a member from the start. The log `isComplete` if it opens by adding the
 * members of its first day, so that it names every asset that ever was one.
 */
export function spellsOfChanges(changes: Change[]): { spells: Membership[]; isComplete: boolean } {
  const spells: Membership[] = [];
  const latest = new Map<string, Membership>();
  const days = byDate(changes);
  for (const [date, ofDay] of days) {
    // An asset that leaves and joins on one day, as in a merger, stays.
    for (const { asset, joins } of ofDay.toSorted((a, b) => Number(a.joins) - Number(b.joins))) {
      const spell = latest.get(asset);
      const isMember = spell !== undefined && spell.to === undefined;
      if (joins ? !isMember : !spell)
        latest.set(asset, spells[spells.push(joins ? { asset, from: date } : { asset, to: dayBefore(date) }) - 1]);
      else if (!joins && isMember) spell.to = dayBefore(date);
    }
  }
  const [first = 0, ...later] = days.map(([, ofDay]) => ofDay.filter(({ joins }) => joins).length);
  const isComplete = spells.every(({ from }) => from) && first > 1 && later.every((count) => count < first);
  return { spells, isComplete };
}
