import { type Note, type Role, setting } from '@robustfolio/backtest';
import { DAY_MS, dateOfDay, InputError, isIsoDate, weekday } from '@robustfolio/core';
import { type Cell, quoted, textOf } from '../files/table.ts';
import { type DayKey, dayKeyOf, type NumericStyle, numericStyleOf, unixTime } from './date-text.ts';
import { AmbiguityError } from './number-reader.ts';

const HOUR_MS = 3_600_000;
const TIMESTAMP =
  /^[12]\d{3}[-/]\d\d[-/]\d\d[T ]([0-2]\d):([0-5]\d)(?::(\d\d))?(?:\.\d+)? ?(?:(Z|UTC|GMT)|([-+])(\d\d):?(\d\d)?)?$/i;
/** The hour in UTC from which it is midnight in each zone, in summer or in winter. */
const MIDNIGHTS: [number, string][] = [
  [10, 'Pacific/Auckland'],
  [13, 'Australia/Sydney'],
  [15, 'Asia/Tokyo'],
  [16, 'Asia/Shanghai'],
  [17, 'Asia/Bangkok'],
  [18, 'Asia/Kolkata'],
  [20, 'Asia/Dubai'],
  [21, 'Europe/Moscow'],
  [22, 'Europe/Berlin'],
  [23, 'Europe/London'],
];

interface Instant {
  time: number;
  /** `none`: no zone is written, and `time` takes it for UTC. */
  zone: 'utc' | 'other' | 'none';
}

/** Reads one table's dates. A timestamp keeps the day that is written, unless a zone is given. */
export class DayReader {
  private readonly style: NumericStyle | undefined;
  private readonly clock: Intl.DateTimeFormat | undefined;
  /** The timestamps that are a midnight east of Greenwich, if they are in UTC. */
  private readonly late: { day: string; hour: number; zoned: boolean; cell: string }[] = [];
  private midnights = 0;

  constructor(style: NumericStyle | undefined, timeZone: string | undefined) {
    this.style = style;
    this.clock = timeZone === undefined ? undefined : clockIn(timeZone);
  }

  keyOf(cell: Cell | undefined): DayKey | undefined {
    const written = dayKeyOf(cell, this.style);
    const instant = written === undefined ? undefined : instantOf(textOf(cell), written, this.style);
    if (written === undefined || !instant) return written;
    if (this.clock) {
      const [day, time] = this.clock.format(instant.time).split(' ');
      if (!isIsoDate(day)) return undefined;
      // A time without a zone is local already, unless UTC makes it a local midnight.
      return instant.zone !== 'none' || time === '00:00' ? day : written;
    }
    const hour = (instant.time - Date.parse(written)) / HOUR_MS;
    if (instant.zone === 'other') return written;
    if (hour === 0) this.midnights++;
    else if (hour >= MIDNIGHTS[0][0] && hour % 0.5 === 0)
      this.late.push({ day: written, hour, zoned: instant.zone === 'utc', cell: textOf(cell) });
    return written;
  }

  /** Stops where the timestamps are local midnights written in UTC, which fall a day early. */
  check(label: string, role: Role): Note[] {
    const { late } = this;
    if (late.length < 3) return [];
    const share = (test: (day: string) => boolean): number => late.filter(({ day }) => test(day)).length / late.length;
    const on = (day: number): number => share((date) => weekday(date) === day);
    const [friday, saturday, sunday] = [on(4), on(5), on(6)];
    const beforeFirsts = share((day) => dateOfDay(Date.parse(day) / DAY_MS + 1).endsWith('-01')) === 1;
    const withSummerTime = this.midnights >= 3 && late.every(({ hour }) => hour === 23);
    const [{ hour, zoned, cell }] = late;
    const zone = MIDNIGHTS.findLast(([from]) => from <= hour)?.[1] ?? 'UTC';
    const remedy = `Name the exchange's zone, as in ${setting(role, 'timeZone', zone)}, or keep the days as they are written with ${setting(role, 'timeZone', 'UTC')}.`;
    if ((sunday > 0.1 && friday < sunday / 4) || (beforeFirsts && zoned) || withSummerTime) {
      throw new AmbiguityError(
        `${label}: times such as ${quoted(cell)} look like local midnights written in UTC, which fall a day early. ${remedy}`,
      );
    }
    // A market that trades every day has no weekend to show it.
    if (!zoned || saturday < 0.1 || sunday < 0.1) return [];
    const message = `times such as ${quoted(cell)} are taken on their day in UTC. If they are local midnights, that is a day early. ${remedy}`;
    return [{ level: 'warning', kind: 'dates', message, details: [], severe: true }];
  }
}

function instantOf(text: string, written: DayKey, style: NumericStyle | undefined): Instant | undefined {
  if (text.length <= 10 && style !== 'unix') return undefined;
  if (style === 'unix' && numericStyleOf(text) === style) return { time: unixTime(text), zone: 'utc' };
  const [match, hours, minutes, seconds = 0, utc, sign, aheadHours = 0, aheadMinutes = 0] = TIMESTAMP.exec(text) ?? [];
  if (!match) return undefined;
  const ahead = (sign === '-' ? -1 : 1) * (+aheadHours + +aheadMinutes / 60);
  const time = Date.parse(written) + Math.round((+hours + +minutes / 60 + +seconds / 3600 - ahead) * HOUR_MS);
  return { time, zone: ahead !== 0 ? 'other' : utc || sign ? 'utc' : 'none' };
}

/** Swedish writes dates as ISO does. */
function clockIn(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  } catch {
    throw new InputError(`timeZone is "${timeZone}", which is no known zone. Write it as in Europe/London or UTC.`);
  }
}
