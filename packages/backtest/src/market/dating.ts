import { dateOfDay, dayNumber, type Frequency, periodNumber, weekday } from '@robustfolio/core';
import { greatest, groups } from 'd3-array';
import type { Note } from './market.ts';

/**
 * What a row's date stands for. `close`: the day of its close. `end` and `start`: a whole period, which it names by one of
 * its last or first days.
 */
export type Dating = 'close' | 'end' | 'start';

interface Dated {
  label: string;
  frequency: Frequency | undefined;
  dating: Dating;
  panel: { dates: string[] };
}

/** Weekends and holidays move a month's first or last trading day by up to this. */
const EDGE_DAYS = 4;

export function datingOf(dates: readonly string[], frequency: Frequency | undefined): Dating {
  if (frequency === undefined || frequency === 'daily') return 'close';
  const ofDate = (date: string): Dating => {
    if (frequency === 'weekly') return weekday(date) === 0 ? 'start' : weekday(date) < 4 ? 'close' : 'end';
    const leaves = (days: number): boolean =>
      periodNumber(dateOfDay(dayNumber(date) + days), frequency) !== periodNumber(date, frequency);
    return leaves(EDGE_DAYS) ? 'end' : leaves(-EDGE_DAYS) ? 'start' : 'close';
  };
  return greatest(groups(dates, ofDate), ([, alike]) => alike.length)?.[0] ?? 'end';
}

/** Warnings for two sources whose rows may not cover the same days. */
export function datingNotes(one: Dated, other: Dated): Note[] {
  const dates = new Set(one.panel.dates);
  const shared = other.panel.dates.filter((date) => dates.has(date)).length;
  if (one.frequency === other.frequency && 2 * shared > Math.min(dates.size, other.panel.dates.length)) return [];
  const messages = [one, other].flatMap((side) => {
    const { label, frequency, dating, panel } = side;
    const rest = side === one ? other : one;
    const [date] = panel.dates.slice(Math.floor(panel.dates.length / 2));
    if (frequency === undefined || frequency === 'daily') return [];
    if (dating === 'start') {
      return `${label} names its ${frequency} rows by their first days, such as ${date}. Each is taken to close at its period's end. If it closes on the day written, it does not line up with ${rest.label}: use daily data.`;
    }
    return dating === 'close' && rest.frequency !== 'daily'
      ? `The ${frequency} rows of ${label} close on other days than those of ${rest.label}, so their returns overlap only in part and the later one looks ahead. Use daily data for one of them.`
      : [];
  });
  return messages.map((message) => ({ level: 'warning', kind: 'dating', message, severe: true }));
}
