import type { Cell } from '../files/table.ts';
import { POINT, plainNumber } from './plain-numbers.ts';

export type DecimalMark = '.' | ',';

export interface WrittenNumber {
  /** As written: 1.5% is 1.5. NaN for a word that means "missing". */
  value: number;
  percent: boolean;
  /** The digits and the marks between them. */
  digits: string;
}

const MISSING =
  /^(|[-–—]+|\.+|\?|n\.?\/?a\.?|<na>|-?nan|nat|n\.?d\.?|k\.a\.|null|\\n|none|nil|missing|#n\/?a\b.*|#nv|#[\p{L}/0]+[!?])$/iu;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GB[PXp]|JPY|CHF|CAD|AUD|NZD|CNY|HKD|SGD|INR|KRW|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|TRY|kr\.?|円|元|원|руб\.?|zł|Kč|Rs\.?)`;
const CURRENCY_AT_AN_END = new RegExp(`^([-+(]?) ?${CURRENCY} ?| ?${CURRENCY}(?=\\)?$)`, 'u');
const GRAMMAR = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };

function grammar(mark: string, group: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?:[${group} '’]\d{3})+`;
  const lakhs = String.raw`[1-9]\d?(?:${group}\d\d)+${group}\d{3}`;
  return new RegExp(String.raw`^([-+]?) ?((${thousands}|${lakhs}|\d*)(?:${mark}(\d*))?(e[-+]?\d+)?) ?(%?)$`, 'i');
}

/** Undefined if the cell is neither a number under this decimal mark nor a word for a missing one. */
export function writtenNumber(cell: Cell, mark: DecimalMark): WrittenNumber | undefined {
  if (typeof cell === 'number') return { value: cell, percent: false, digits: '' };
  if (cell.length > 100) return cell.trim() === '' ? writtenNumber('', mark) : undefined;
  const text = cell
    .normalize('NFKC')
    .trim()
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[−–]/, '-')
    .replace(CURRENCY_AT_AN_END, '$1')
    .replace(/^\((.*)\)(%?)$/, '-$1$2')
    .replace(/^([\d.,]+)-$/, '-$1');
  // A currency's code alone is a word, and may be a ticker.
  if (text === '' && /[a-z]/i.test(cell)) return undefined;
  if (MISSING.test(text)) return { value: Number.NaN, percent: false, digits: '' };
  const [, sign, digits, whole, fraction = '', exponent = '', percent] = GRAMMAR[mark].exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  return Number.isFinite(value) ? { value, percent: percent === '%', digits } : undefined;
}

/** What a cell holds, under either decimal mark. */
export function kindOf(cell: Cell | undefined): 'missing' | 'number' | 'text' {
  if (cell === undefined || cell === '') return 'missing';
  if (typeof cell === 'number' || !Number.isNaN(plainNumber(cell, 0, cell.length, POINT))) return 'number';
  // Most headings are tickers, which need no grammar.
  if (/^[A-Z]{1,5}$/.test(cell)) return MISSING.test(cell) ? 'missing' : 'text';
  const written = writtenNumber(cell, '.') ?? writtenNumber(cell, ',');
  if (!written) return 'text';
  return Number.isNaN(written.value) ? 'missing' : 'number';
}
