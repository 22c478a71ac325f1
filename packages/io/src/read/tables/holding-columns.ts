import { kindOf } from '../cells/numbers.ts';
import { filledCount, type Row, textOf } from '../files/table.ts';
import { ASSET_WORDS, findHeading, wordOf } from '../layouts/vocabulary.ts';

const WEIGHT_WORDS = [
  'weight',
  'weights',
  'weighting',
  'currentweight',
  'portfolioweight',
  'weightpct',
  'allocation',
  'gewicht',
  'percent',
  'pct',
  'fraction',
  'w',
];
/** Brokers round these, so a column of values is better. */
const SHARE_WORDS = ['percentofaccount', 'ofaccount', 'ofportfolio', 'ofnetassets', 'oftotal'];
const VALUE_WORDS = ['marketvalue', 'currentvalue', 'positionvalue', 'mktval', 'value', 'amount', 'balance', 'wert'];

export interface HoldingColumns {
  /** How many rows come before the first holding. */
  headerRows: number;
  width: number;
  asset: number;
  amount: number;
  heading: string;
  holds: 'weights' | 'values';
  /** −1 where the table has no such column. */
  date: number;
  strategy: number;
}

export function findHoldingColumns(rows: Row[]): HoldingColumns | undefined {
  for (const [index, row] of rows.slice(0, 50).entries()) {
    const amount = findAmount(row);
    if (amount < 0 || row.length < 2) continue;
    const named = findHeading(row, [...ASSET_WORDS, 'holdings', 'position']);
    // pandas leaves the heading of its index empty.
    const asset = named >= 0 ? named : filledCount(rows[index + 1] ?? []) === 2 && row.length === 2 ? 1 - amount : -1;
    if (asset < 0) continue;
    return {
      headerRows: index + 1,
      width: row.length,
      asset,
      amount,
      heading: textOf(row[amount]),
      holds: VALUE_WORDS.includes(wordOf(row[amount])) ? 'values' : 'weights',
      date: findHeading(row, ['date']),
      strategy: findHeading(row, ['strategy']),
    };
  }
  return barePairs(rows);
}

function findAmount(row: Row): number {
  const found = findHeading(row, [...WEIGHT_WORDS, ...VALUE_WORDS, ...SHARE_WORDS]);
  const amount = found >= 0 ? found : row.findIndex((cell) => textOf(cell) === '%');
  // "Value, 1000" above the table is a summary, and "W, 0.1" is a holding.
  return row.some((cell) => kindOf(cell) === 'number') ? -1 : amount;
}

/** Names and weights with no headings, or with pandas' ",0". */
function barePairs([first]: Row[]): HoldingColumns | undefined {
  if (first?.length !== 2 || kindOf(first[1]) !== 'number') return undefined;
  const headerRows = textOf(first[0]) === '' ? 1 : 0;
  return { headerRows, width: 2, asset: 0, amount: 1, heading: '', holds: 'weights', date: -1, strategy: -1 };
}
