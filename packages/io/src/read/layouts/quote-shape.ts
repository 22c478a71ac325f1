import { pairs } from 'd3-array';
import { writtenNumber } from '../cells/numbers.ts';
import type { Row } from '../files/table.ts';
import type { Column } from './columns.ts';

const FEWEST_ROWS = 20;
const MOST_FIELDS = 12;
/** Vendors in other languages add more fields, and their headings are unlikely to be tickers. */
const MOST_FOREIGN_FIELDS = 30;

/**
 * Whether some columns behave as one asset's open, high, low and close do, under headings in any language:
 * two keep changing places, inside a narrow band that two others make.
 */
export function looksLikeQuotes(columns: Column[], sample: Row[]): boolean {
  const foreign = columns.some(({ heading }) => /\P{ASCII}/u.test(heading));
  if (sample.length < FEWEST_ROWS || columns.length > (foreign ? MOST_FOREIGN_FIELDS : MOST_FIELDS)) return false;
  const series = columns.map(({ index }) =>
    sample.map((row) => (writtenNumber(row[index] ?? '', '.') ?? writtenNumber(row[index], ','))?.value ?? Number.NaN),
  );
  const justBelow = (low: number[], high: number[]): boolean =>
    low !== high &&
    low.filter((value, row) => value <= high[row] && value > 0.8 * high[row]).length > 0.95 * low.length;
  const inner = series.filter(
    (middle) => series.some((low) => justBelow(low, middle)) && series.some((high) => justBelow(middle, high)),
  );
  const swaps = (one: number[], other: number[]): number =>
    pairs(one.map((value, row) => value > other[row])).filter(([before, after]) => before !== after).length;
  return inner.some((one) => inner.some((other) => swaps(one, other) > sample.length / 4));
}
