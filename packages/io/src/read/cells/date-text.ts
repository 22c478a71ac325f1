import { DAY_MS, dateOfDay, daysInMonth, isIsoDate, isoDate } from '@robustfolio/core';
import { type Cell, textOf } from '../files/table.ts';
import { UNIX_EPOCH_SERIAL } from '../files/workbook.ts';

/**
 * A day key is an ISO date, or "first/second/year" while the column has yet to show which field is the day.
 * A month, quarter or year stands for its last day.
 */
export type DayKey = string;

/** Ways to write a date as a bare number. Any of them might be an ordinary number too. */
export type NumericStyle = 'compact' | 'year' | 'serial' | 'unix';

const NUMERIC_STYLES: [NumericStyle, RegExp][] = [
  ['compact', /^(1[6-9]|2[01])\d\d(0[1-9]|1[0-2])(\d\d)?(\.0+)?$/],
  ['year', /^(1[6-9]|2[01])\d\d$/],
  ['serial', /^[1-7]\d{4}([.,]\d+)?$/],
  ['unix', /^\d{9,10}(\d{3}){0,3}(\.0+)?$/],
];
const TIME_OF_DAY = /(?:t|,? |_|:(?=\d\d:))\d{1,2}:\d\d.*$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
/** A weekday, as in 2021/03/04(木) or 2021-03-04,四, or the Russian word for year. */
const SUFFIX = / ?(\(\p{L}+\)|,[一二三四五六日]|г\.?)$/u;
const MONTH_LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'ru'];
const ENGLISH_MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

export function numericStyleOf(cell: Cell | undefined): NumericStyle | undefined {
  const text = textOf(cell);
  return NUMERIC_STYLES.find(([, pattern]) => pattern.test(text))?.[0];
}

/** The calendar day as written: a time and its zone are ignored. A bare number counts only in the given style. */
export function dayKeyOf(cell: Cell | undefined, style?: NumericStyle): DayKey | undefined {
  const text = textOf(cell);
  if (text.length < 4 || text.length > 64) return undefined;
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return isIsoDate(text) ? text : undefined;
  if (style && numericStyleOf(text) === style) return numericDay(text.replace(',', '.'), style);
  const day = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^'/, '')
    .replace(TIME_OF_DAY, '')
    .replace(WEEKDAY, '')
    .replace(SUFFIX, '');
  if (/^\d{8}$/.test(day) && day !== text) return numericDay(day, 'compact');
  return /[a-z]{3}|[à-üа-я]/.test(day) ? dayWithMonthName(day) : dayInDigits(day);
}

/** Milliseconds, from seconds or from their thousandths, millionths or billionths. */
export function unixTime(digits: string): number {
  const whole = digits.replace(/\..*/, '');
  return Number(`${whole}e${3 - 3 * Math.floor((whole.length - 9) / 3)}`);
}

function numericDay(text: string, style: NumericStyle): DayKey | undefined {
  const number = Number(text);
  if (style === 'year') return isoDate(number, 12, 31);
  if (style === 'serial') return dateOfDay(Math.floor(number + 1e-6) - UNIX_EPOCH_SERIAL);
  if (style === 'unix') return dateOfDay(Math.floor(unixTime(text) / DAY_MS));
  const [year, month, day] = /^(\d{4})(\d\d)(\d*)/.exec(text)?.slice(1) ?? [];
  return day ? isoDate(+year, +month, +day) : monthEnd(+year, +month);
}

function dayInDigits(text: string): DayKey | undefined {
  let match = /^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[日일.z]?$/.exec(text);
  if (match) return isoDate(+match[1], +match[2], +match[3]);
  // Taiwan counts its years from 1911.
  match = /^(1[0-4]\d)\/(\d\d)\/(\d\d)$/.exec(text);
  if (match) return isoDate(1911 + +match[1], +match[2], +match[3]);
  match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (match) {
    const [first, second] = [+match[1], +match[3]];
    const year = fullYear(match[4]);
    return isoDate(year, first, second) || isoDate(year, second, first) ? `${first}/${second}/${match[4]}` : undefined;
  }
  match =
    /^(?<year>\d{4})[-/m年년] ?(?<month>\d\d?)[月월]?$/.exec(text) ?? /^(?<month>\d\d?)[-/](?<year>\d{4})$/.exec(text);
  if (match?.groups) return monthEnd(+match.groups.year, +match.groups.month);
  match = /^(?<year>\d{4})[- ]?q(?<quarter>[1-4])$/.exec(text) ?? /^q(?<quarter>[1-4])[- /]?(?<year>\d{4})$/.exec(text);
  return match?.groups && monthEnd(+match.groups.year, 3 * +match.groups.quarter);
}

function dayWithMonthName(text: string): DayKey | undefined {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b| de\b/g, '').match(/\d+|\p{L}+/gu) ?? [];
  const [word, ...otherWords] = parts.filter((part) => !/^\d/.test(part));
  const numbers = parts.filter((part) => /^\d/.test(part));
  if (!word || otherWords.length > 0 || numbers.length === 0 || numbers.length > 2) return undefined;
  if (numbers[0].length === 4) numbers.reverse();
  const year = numbers[numbers.length - 1];
  const month = year.length === 2 || year.length === 4 ? monthNamed(word) : 0;
  if (numbers.length === 2) return isoDate(fullYear(year), month, +numbers[0]);
  // "12 Jan" lacks its year, where "Jan-12" is a spreadsheet's way to write a month.
  return year.length === 2 && parts[0] !== word ? undefined : monthEnd(fullYear(year), month);
}

let foreignMonths: string[] | undefined;

/** 0 if the word names no month, or several. */
function monthNamed(word: string): number {
  const among = (names: string[]): number[] => [
    ...new Set(names.flatMap((name, index) => (word.length > 2 && name.startsWith(word) ? [(index % 12) + 1] : []))),
  ];
  const [english] = among(ENGLISH_MONTHS);
  if (english) return english;
  foreignMonths ??= MONTH_LANGUAGES.flatMap((language) => {
    // Russian declines a month's name after a day.
    return [undefined, 'numeric' as const].flatMap((day) => {
      const format = new Intl.DateTimeFormat(language, { day, month: 'long', timeZone: 'UTC' });
      const nameOf = (month: number): string =>
        format.formatToParts(Date.UTC(2000, month)).find(({ type }) => type === 'month')?.value ?? '';
      return ENGLISH_MONTHS.map((_, month) => nameOf(month).toLowerCase());
    });
  });
  const found = among(foreignMonths);
  return found.length === 1 ? found[0] : word === 'mrz' || word === 'mrt' ? 3 : 0;
}

/** Prices lie in the past, so two digits mean the latest such year up to next year. */
export function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const year = 2000 + Number(digits);
  return year > new Date().getUTCFullYear() + 1 ? year - 100 : year;
}

function monthEnd(year: number, month: number): DayKey | undefined {
  return isoDate(year, month, daysInMonth(year, month));
}
