import type { Role, Source } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { AmbiguityError } from '../cells/number-reader.ts';
import type { Column } from './columns.ts';
import {
  ADJUSTED_WORDS,
  CLOSE_WORDS,
  CRSP_PRICE_WORDS,
  CRSP_RETURN_WORDS,
  FIELD_WORDS,
  findHeading,
  isField,
  RETURN_WORDS,
  VALUE_WORDS,
  wordOf,
} from './vocabulary.ts';

const PRICE_WORDS = [...ADJUSTED_WORDS, ...CLOSE_WORDS];
const READABLE_WORDS = [...PRICE_WORDS, ...RETURN_WORDS];

/** Whether the headings are fields of one series (Open, Close, Volume) rather than the names of several. */
export function areFields(headings: string[]): boolean {
  const words = headings.map(wordOf);
  if (headings.length === 1 && VALUE_WORDS.includes(words[0])) return true;
  // NAV, LOW and OPEN are tickers too, so a short word settles nothing alone.
  const telling = words.some((word) => word.length > 4 && READABLE_WORDS.includes(word));
  const mostlyFields = headings.filter(isField).length > headings.length / 2;
  return telling || (mostlyFields && (headings.length > 1 || READABLE_WORDS.includes(words[0])));
}

/** Splits headings such as AAPL.Close or Close_AAPL, if all split and they hold more than one field. */
export function splitHeadings(columns: Column[]): Column[] | undefined {
  const split: Column[] = [];
  for (const column of columns) {
    const parts = splitHeading(column.heading);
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
export function chooseField(
  headings: string[],
  { field, values, role }: Pick<Source, 'field' | 'values'> & { role: Role },
  label: string,
): string {
  if (field !== undefined) {
    const asked = headings.find((heading) => heading === field) ?? headings[findHeading(headings, [wordOf(field)])];
    if (asked !== undefined) return asked;
    throw new InputError(
      `${label} has no field "${field}".${didYouMean(field, headings)} Its fields are ${listSome(headings, 12)}.`,
    );
  }
  const best = headings[findHeading(headings, preference(headings, values, role))];
  if (best !== undefined) return best;
  if (headings.length === 1) return headings[0];
  throw new AmbiguityError(
    `${label}: none of ${listSome(headings, 12)} is known as a closing price or a return. Name the one to read with "field".`,
  );
}

function preference(headings: string[], values: Source['values'], role: Role): string[] {
  if (role === 'volumes' || role === 'forecasts' || role === 'indexWeights') return FIELD_WORDS[role];
  if (values === 'returns' || values === 'percent') {
    const change = headings.filter((heading) => /^change.*%/i.test(heading)).map(wordOf);
    return [...RETURN_WORDS, ...change, ...VALUE_WORDS, ...PRICE_WORDS];
  }
  // CRSP's prices are not adjusted for splits, but its returns are.
  const crsp = values === undefined && findHeading(headings, CRSP_PRICE_WORDS) >= 0;
  return [...ADJUSTED_WORDS, ...(crsp ? CRSP_RETURN_WORDS : []), ...CLOSE_WORDS, ...RETURN_WORDS, ...VALUE_WORDS];
}
