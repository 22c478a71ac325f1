import { setting } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { AmbiguityError } from '../cells/number-reader.ts';
import type { Column } from './columns.ts';
import { holdsPlainNumbers, type ReadOptions } from './options.ts';
import {
  ADJUSTED_WORDS,
  CLOSE_WORDS,
  FIELD_WORDS,
  findHeading,
  isField,
  LOG_RETURN_WORDS,
  RAW_PRICE_WORDS,
  RETURN_WORDS,
  TICKER_LIKE_WORDS,
  TOTAL_RETURN_WORDS,
  VALUE_WORDS,
  wordOf,
} from './vocabulary.ts';

const PRICE_WORDS = [...ADJUSTED_WORDS, ...CLOSE_WORDS];
const READABLE_WORDS = [...PRICE_WORDS, ...RETURN_WORDS, ...LOG_RETURN_WORDS];
const READABLE = new Set(READABLE_WORDS);

/** Whether the headings are fields of one series (Open, Close, Volume) rather than the names of several. */
export function areFields(headings: string[], { role }: ReadOptions): boolean {
  const words = headings.map(wordOf);
  if (
    headings.length === 1 &&
    [...VALUE_WORDS, ...(holdsPlainNumbers(role) ? FIELD_WORDS[role] : [])].includes(words[0])
  )
    return true;
  const readable = words.filter((word) => READABLE.has(word));
  // No ticker is this long, or in another script.
  if (readable.some((word) => word.length > 4 || /\P{ASCII}/u.test(word))) return true;
  const fields = words.filter(isField);
  if (fields.length <= words.length / 2) return false;
  const hasRange = words.includes('high') && words.includes('low');
  const noTickers =
    fields.some((word) => !TICKER_LIKE_WORDS.includes(word)) && (words.length > 1 || readable.length > 0);
  return hasRange || noTickers || (readable.length > 0 && fields.length === words.length);
}

/** Splits headings such as AAPL.Close or Close_AAPL, if all split and they hold more than one field. */
export function splitHeadings(columns: Column[]): Column[] | undefined {
  const split: Column[] = [];
  for (const column of columns) {
    // PX_LAST is a field, and not the LAST of a series PX.
    const parts = isField(column.heading) ? undefined : splitHeading(column.heading);
    if (!parts) return undefined;
    split.push({ ...column, ...parts });
  }
  const fields = new Set(split.map(({ heading }) => wordOf(heading)));
  const shared = new Set(split.map(({ series }) => series)).size < split.length;
  return shared && READABLE_WORDS.some((word) => fields.has(word)) && fields.size > 1 ? split : undefined;
}

function splitHeading(heading: string): { series: string; heading: string } | undefined {
  const text = heading.replace(/^\('(.*)', '(.*)'\)$/, '$1|$2').slice(0, 100);
  const cuts = [...text.matchAll(/[._ |:]/g)].map(({ index }) => [
    text.slice(0, index).trim(),
    text.slice(index + 1).trim(),
  ]);
  // The longest field wins, so that "Adj Close" is not cut in two.
  const [series, field] =
    cuts.find(([, after]) => isField(after)) ?? cuts.findLast(([before]) => isField(before))?.reverse() ?? [];
  return series ? { series, heading: field } : undefined;
}

/** The field to read: the one asked for, or else an adjusted close before a close. */
export function chooseField(headings: string[], options: ReadOptions, label: string): string {
  const { field, role } = options;
  if (field !== undefined) {
    const asked = headings.find((heading) => heading === field) ?? headings[findHeading(headings, [wordOf(field)])];
    if (asked !== undefined) return asked;
    throw new InputError(
      `${label} has no field "${field}".${didYouMean(field, headings)} Its fields are ${listSome(headings, 12)}.`,
    );
  }
  const best = headings[findHeading(headings, preference(headings, options))];
  if (best !== undefined) return best;
  if (headings.length === 1 && !(holdsPlainNumbers(role) && PRICE_WORDS.includes(wordOf(headings[0]))))
    return headings[0];
  const wanted = holdsPlainNumbers(role) ? `a column of ${role}` : 'a closing price or a return';
  throw new AmbiguityError(
    `${label}: none of ${listSome(headings, 12)} is known as ${wanted}. Name the one to read, as in ${setting(role, 'field', headings[0])}.`,
  );
}

function preference(headings: string[], { values, role, unadjusted }: ReadOptions): string[] {
  if (holdsPlainNumbers(role)) return [...FIELD_WORDS[role], ...VALUE_WORDS];
  const returns = values === 'log' ? [...LOG_RETURN_WORDS, ...RETURN_WORDS] : [...RETURN_WORDS, ...LOG_RETURN_WORDS];
  if (values === 'returns' || values === 'percent' || values === 'log') {
    const change = headings.filter((heading) => /^change.*%/i.test(heading)).map(wordOf);
    return [...returns, ...change, ...VALUE_WORDS, ...PRICE_WORDS];
  }
  if (unadjusted && findHeading(headings, ADJUSTED_WORDS) >= 0) return [...CLOSE_WORDS, ...ADJUSTED_WORDS];
  const raw = values === undefined && findHeading(headings, RAW_PRICE_WORDS) >= 0;
  return [...ADJUSTED_WORDS, ...(raw ? TOTAL_RETURN_WORDS : []), ...CLOSE_WORDS, ...returns, ...VALUE_WORDS];
}
