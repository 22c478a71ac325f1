import type { Role, Series } from '@robustfolio/backtest';
import { textOf } from '../files/table.ts';
import type { Header } from './columns.ts';
import type { Frame } from './frame.ts';
import { CRSP_PRICE_WORDS, CRSP_RETURN_WORDS, RETURN_WORDS, wordOf } from './vocabulary.ts';

/** What a publisher's files mean without saying it in their cells. */
export interface Convention {
  publisher?: 'French' | 'CRSP' | 'FRED';
  values?: Series['values'];
  /** Numbers and words that stand for a missing value. */
  missingNumbers?: readonly number[];
  missingText?: RegExp;
  /** A minus sign flags an estimate, and is no part of the number. */
  unsigned?: boolean;
  /** Other tables may follow the first, and are not read. */
  firstTableOnly?: boolean;
}

const FRENCH_FACTORS = ['mktrf', 'smb', 'hml', 'rmw', 'cma', 'mom', 'wml', 'strev', 'ltrev'];
const FRENCH_PREAMBLE = /This file was created|indicated by -99\.99|Kenneth R/i;
const FRED_RATES = /^(DGS\d+(MO)?|GS\d+M?|[DW]?TB\d+(WK|MS|YR)?|WGS\d+(MO|YR)|DFF|FEDFUNDS|EFFR|SOFR)$/i;

export function isFrenchFactor(name: string): boolean {
  return FRENCH_FACTORS.includes(wordOf(name));
}

export function isFredRate(name: string): boolean {
  return FRED_RATES.test(name);
}

/** `field` is the heading of the column that is read, where the table has several for each series. */
export function conventionOf(
  frame: Frame,
  header: Header,
  field: string | undefined,
  given: { role: Role; values?: Series['values'] },
): Convention {
  const headings = header.columns.map(({ heading }) => heading);
  const word = wordOf(field);
  if (field !== undefined && CRSP_PRICE_WORDS.includes(word)) {
    return { publisher: 'CRSP', missingNumbers: [0], unsigned: true };
  }
  if (RETURN_WORDS.includes(word)) {
    const crsp = [...CRSP_RETURN_WORDS, 'retx'].includes(word) && !field?.includes('%') && given.values !== 'percent';
    if (!crsp) return { values: field?.includes('%') ? 'percent' : 'returns' };
    return {
      publisher: 'CRSP',
      values: 'returns',
      missingNumbers: [-44, -55, -66, -77, -88, -99],
      missingText: /^\.?[A-Z]$/,
    };
  }
  const asPublished = frame.dateStyle === 'compact' && headings.some(isFrenchFactor);
  // A spreadsheet may have rewritten the dates, but then the preamble is still there.
  const introduced = FRENCH_PREAMBLE.test(frame.preamble) && textOf(header.dateHeading) === '';
  if (field === undefined && (asPublished || introduced)) {
    return { publisher: 'French', values: 'percent', missingNumbers: [-99.99, -999], firstTableOnly: true };
  }
  // FRED also publishes prices, so its numbers are yields only where a rate is asked for.
  const fred = wordOf(header.dateHeading) === 'observationdate' || headings.some(isFredRate);
  return fred && given.role === 'riskFree' ? { publisher: 'FRED', values: 'yield' } : {};
}
