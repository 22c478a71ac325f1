import { type Role, setting } from '@robustfolio/backtest';
import { InputError, isoDate } from '@robustfolio/core';
import { pairs } from 'd3-array';
import { type DayKey, fullYear } from './date-text.ts';
import { AmbiguityError } from './number-reader.ts';

export type DateOrder = 'dmy' | 'mdy';

const isOpen = (key: DayKey): boolean => key.includes('/');
const fieldsOf = (key: DayKey): number[] => key.split('/').map(Number);

export function needsOrder(keys: readonly DayKey[]): boolean {
  return keys.some((key) => isOpen(key) && fieldsOf(key)[0] !== fieldsOf(key)[1]);
}

/** The order that a field above 12 proves, if there is one. */
export function provenOrder(keys: readonly DayKey[], label: string): DateOrder | undefined {
  const open = keys.filter(isOpen);
  const [dayFirst, monthFirst] = [0, 1].map((field) => open.find((key) => fieldsOf(key)[field] > 12));
  if (dayFirst && monthFirst) {
    throw new InputError(
      `${label} has both ${dayFirst}, day first, and ${monthFirst}, month first. Write all dates one way, best as YYYY-MM-DD.`,
    );
  }
  return dayFirst ? 'dmy' : monthFirst ? 'mdy' : undefined;
}

/** Dates over several years with one field always 1 are the first days of months, not the first days of Januaries. */
export function firstOfMonthOrder(keys: readonly DayKey[]): DateOrder | undefined {
  const dates = keys.filter(isOpen).map(fieldsOf);
  if (new Set(dates.map(([, , year]) => year)).size < 2) return undefined;
  const [firstIsOne, secondIsOne] = [0, 1].map((field) => dates.every((date) => date[field] === 1));
  if (firstIsOne === secondIsOne) return undefined;
  return firstIsOne ? 'dmy' : 'mdy';
}

export function isoDates(
  keys: readonly DayKey[],
  order: DateOrder | undefined,
  label: string,
  role: Role | undefined,
): string[] {
  const remedy = role
    ? `Set ${setting(role, 'dateFormat', 'dmy')} or ${setting(role, 'dateFormat', 'mdy')}.`
    : 'Write dates as YYYY-MM-DD.';
  const dates = keys.map((key) => {
    if (!isOpen(key)) return key;
    const [first, second] = fieldsOf(key);
    if (!order && first !== second) {
      throw new AmbiguityError(`${label}: no date shows whether ${key} has the day or the month first. ${remedy}`);
    }
    const year = fullYear(key.split('/')[2]);
    const date = order === 'dmy' ? isoDate(year, second, first) : isoDate(year, first, second);
    if (!date)
      throw new InputError(`${label}: ${key} is no date under "dateFormat: ${order}". Correct or remove that key.`);
    return date;
  });
  checkNotHalfConverted(keys, label);
  checkYearIsLast(keys, dates, label);
  return dates;
}

/** A spreadsheet of the other convention swaps day and month where it can, and leaves the rest as text. */
function checkNotHalfConverted(keys: readonly DayKey[], label: string): void {
  const [open, settled] = [keys.filter(isOpen), keys.filter((key) => !isOpen(key))];
  const unswappable = (key: DayKey): boolean =>
    fieldsOf(key)
      .slice(0, 2)
      .some((field) => field > 12);
  if (
    open.length > 1 &&
    settled.length > 1 &&
    open.every(unswappable) &&
    settled.every((key) => key.slice(8) <= '12')
  ) {
    throw new InputError(
      `${label} mixes dates like ${settled[0]} and ${open[0]}, so a spreadsheet has probably swapped day and month in the first kind. Use the file as it was before.`,
    );
  }
}

/** 21/01/04 might also start with the year, which shows in the order of the rows. */
function checkYearIsLast(keys: readonly DayKey[], dates: readonly string[], label: string): void {
  if (!keys.every((key) => /\/\d\d$/.test(key))) return;
  const yearFirst = keys.map(fieldsOf).map(([year, month, day]) => isoDate(fullYear(String(year)), month, day) ?? '');
  const sorted = (days: readonly string[]): boolean => new Set(pairs(days, (a, b) => a < b)).size === 1;
  if (!yearFirst.includes('') && sorted(yearFirst) && !sorted(dates)) {
    throw new InputError(
      `${label}: dates like ${keys[0]} seem to start with the year. Write the year with four digits.`,
    );
  }
}
