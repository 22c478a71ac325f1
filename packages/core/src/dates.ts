/** Dates are ISO strings, which sort as they should. Arithmetic is in UTC, so the machine's time zone plays no part. */

export type Period = 'weekly' | 'monthly' | 'quarterly' | 'yearly';

export const DAY_MS = 86_400_000;

const MOST_KEPT_DAYS = 250_000;
const dayNumbers = new Map<string, number>();

/** Days since 1970-01-01. */
export function dayNumber(date: string): number {
  // Calendars ask for the same few thousand days again and again, and Date.parse is slow.
  let day = dayNumbers.get(date);
  if (day === undefined) {
    if (dayNumbers.size > MOST_KEPT_DAYS) dayNumbers.clear();
    day = Date.parse(date) / DAY_MS;
    dayNumbers.set(date, day);
  }
  return day;
}

export function dateOfDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** The ISO spelling of a day, or undefined if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  if (!(month >= 1 && month <= 12 && day >= 1 && year >= 1000 && year <= 9999)) return undefined;
  if (day > 28 && day > daysInMonth(year, month)) return undefined;
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export function isIsoDate(text: string): boolean {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  const day = Number(text.slice(8));
  return day <= 28 || day <= daysInMonth(Number(text.slice(0, 4)), Number(text.slice(5, 7)));
}

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** 0 is Monday. */
export function weekday(date: string): number {
  return (((dayNumber(date) + 3) % 7) + 7) % 7;
}

/** The weekday before (−1) or after (1) a date. New Year's Day is the one holiday that all markets keep. */
export function nearestWorkday(date: string, step: -1 | 1): string {
  const next = dateOfDay(dayNumber(date) + step);
  return weekday(next) > 4 || next.endsWith('-01-01') ? nearestWorkday(next, step) : next;
}

/** Consecutive periods have consecutive numbers. Weeks end on Sunday. */
export function periodNumber(date: string, period: Period): number {
  if (period === 'weekly') return Math.floor((dayNumber(date) + 3) / 7);
  const month = Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
  return Math.floor(month / { monthly: 1, quarterly: 3, yearly: 12 }[period]);
}

/** The rows that are the last of their period. */
export function periodEnds(dates: readonly string[], period: Period): number[] {
  const numbers = dates.map((date) => periodNumber(date, period));
  return [...numbers.keys()].filter((row) => numbers[row] !== numbers[row + 1]);
}
