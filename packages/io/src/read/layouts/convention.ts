import { type Note, type Series, setting } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { type Table, textOf } from '../files/table.ts';
import type { Column, Header } from './columns.ts';
import type { Frame } from './frame.ts';
import { holdsPlainNumbers, type ReadOptions } from './options.ts';
import { type Convention, PUBLISHERS, type Sign } from './publishers.ts';
import { LOG_RETURN_WORDS, RETURN_WORDS, wordOf } from './vocabulary.ts';

const SAYS_LOG_RETURNS = /(?<![a-z])(log|ln)[ _.-]?ret/i;

/** How one table's numbers are to be taken. */
export interface Reading extends Omit<Convention, 'over' | 'times' | 'delisting'> {
  /** Why `values` is what it is. */
  reason?: string;
  over?: Column;
  times?: Column;
  delisting?: Column;
}

interface Evidence {
  frame: Frame;
  header: Header;
  /** The heading of the column that is read, where the table has several for each series. */
  field: string | undefined;
}

/** What the publisher's convention, or else the heading of the field, says about the numbers. */
export function readingOf(evidence: Evidence, options: ReadOptions, table: Table, notes: Note[]): Reading {
  if (holdsPlainNumbers(options.role)) return {};
  checkNotLogarithms(evidence, options, table);
  const { field, header } = evidence;
  const inPercent = field?.includes('%') || options.values === 'percent';
  const publisher = PUBLISHERS.find(
    ({ signs, values }) => !(inPercent && values === 'returns') && signs.some((sign) => shows(sign, evidence, options)),
  );
  const reason = field === undefined ? `it has the layout of ${publisher?.name}` : `the column is "${field}"`;
  const values = publisher?.values ?? valuesOfField(field);
  if (!publisher) return { values, reason };

  const columnOf = (wanted: string[] = []): Column | undefined =>
    options.unadjusted ? undefined : header.columns.find(({ word }) => wanted.includes(word));
  const [over, times, delisting] = [publisher.over, publisher.times, publisher.delisting].map(columnOf);
  const steps = [
    over && `divided by "${over.heading}"`,
    times && `multiplied by "${times.heading}"`,
    delisting && `compounded with the delisting returns in "${delisting.heading}"`,
  ].filter(Boolean);
  if (steps.length > 0) notes.push({ level: 'info', kind: 'field', message: `"${field}" is ${steps.join(' and ')}.` });
  if (publisher.over && !over) {
    const message = `${publisher.name} does not adjust "${field}" for splits, so each split counts as a loss. Download ${publisher.over[0]} with it.`;
    notes.push({ level: 'warning', kind: 'field', message, severe: true });
  }
  return { ...publisher, values, reason, over, times, delisting };
}

function shows(sign: Sign, { frame, header, field }: Evidence, { role }: ReadOptions): boolean {
  const { heading, allHeadings, dateHeading, dateStyle, preamble, cell } = sign;
  const isHeading = (word: string): boolean =>
    heading instanceof RegExp ? heading.test(word) : Boolean(heading?.includes(word));
  return (
    (!sign.field || (sign.field === 'none' ? field === undefined : sign.field.includes(wordOf(field)))) &&
    (!sign.role || sign.role === role) &&
    (!dateStyle || dateStyle === frame.dateStyle) &&
    (!dateHeading || dateHeading.includes(wordOf(header.dateHeading))) &&
    (!preamble || preamble.test(frame.preamble)) &&
    (!heading || header.columns.some(({ word }) => isHeading(word))) &&
    (!allHeadings || allHeadings.every((wanted) => header.columns.some(({ word }) => word === wanted))) &&
    (!cell || frame.sample.some((row) => row.some((each) => textOf(each) === cell)))
  );
}

function valuesOfField(field: string | undefined): Series['values'] | undefined {
  const word = wordOf(field);
  if (LOG_RETURN_WORDS.includes(word)) return 'log';
  if (!RETURN_WORDS.includes(word)) return undefined;
  return field?.includes('%') ? 'percent' : 'returns';
}

/** The numbers cannot tell logarithmic returns from simple ones, but their name may. */
function checkNotLogarithms({ field, header }: Evidence, options: ReadOptions, { label, stem }: Table): void {
  const { values, role, checkValues } = options;
  if ((values !== 'returns' && values !== 'percent') || checkValues === false) return;
  const names = field === undefined ? [...header.columns.map(({ heading }) => heading), stem] : [field];
  const telling = names.find((name) => SAYS_LOG_RETURNS.test(name) || LOG_RETURN_WORDS.includes(wordOf(name)));
  if (telling === undefined) return;
  throw new InputError(
    `${label} is read as "values: ${values}", but "${telling}" says that it holds logarithmic returns. Set ${setting(role, 'values', 'log')}, with the numbers as fractions. If they are simple returns, set ${setting(role, 'checkValues', false)}.`,
  );
}
