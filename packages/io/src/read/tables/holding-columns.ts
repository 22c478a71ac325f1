import { kindOf } from '../cells/numbers.ts';
import { filledCount, type Row, textOf } from '../files/table.ts';
import { ASSET_WORDS, findHeading, wordOf, words } from '../layouts/vocabulary.ts';

/** The headings of a table of positions, from the most telling to the least. */
const HEADINGS = {
  weight:
    words(`weight weights weighting currentweight portfolioweight weightpct allocation gewicht percent pct fraction
    w`),
  value: words(`marketvalue currentvalue positionvalue totalvalue mktval mktvalue endingvalue value amount balance wert
    kurswert marktwert 市值 評価額 평가금액 стоимость`),
  /** Brokers round these, so values and shares are better. */
  share: words('percentofaccount ofaccount ofacct ofportfolio ofnetassets oftotal ofnav percentofnav'),
  shares:
    words(`shares quantity qty sharequantity numberofshares sharesheld units position pos stuck anzahl 数量 持仓数量
    保有数量 수량 количество`),
  price: words('markprice marketprice lastprice shareprice closeprice currentprice price last close kurs'),
  multiplier: words('mult multiplier'),
  currency: words('currency currencyprimary ccy'),
  rate: words('fxratetobase'),
  date: words('date'),
  strategy: words('strategy'),
};
const NAME_WORDS = [...ASSET_WORDS, ...words('financialinstrument holdings position')];
/** Fidelity's "Type" is not among these: its "Cash" is the kind of account. */
const DESCRIPTION_WORDS = words(`description investmentname securityname name fundname securitytype assettype assetclass
  assetcategory sectype`);

/** Each position is −1 where the table has no such column. */
export interface HoldingColumns extends Record<Exclude<keyof typeof HEADINGS, 'weight' | 'value' | 'share'>, number> {
  /** How many rows come before the first holding. */
  headerRows: number;
  width: number;
  asset: number;
  /** The column of whatever the table `holds`. */
  amount: number;
  heading: string;
  holds: 'weights' | 'values' | 'shares';
  descriptions: number[];
}

export function findHoldingColumns(rows: Row[]): HoldingColumns | undefined {
  for (const [index, row] of rows.slice(0, 50).entries()) {
    // "Value, 1000" above the table is a summary, and "W, 0.1" is a holding.
    if (row.length < 2 || row.some((cell) => kindOf(cell) === 'number')) continue;
    const columns = columnsUnder(row, row.length === 2 && filledCount(rows[index + 1] ?? []) === 2);
    if (columns) return { ...columns, headerRows: index + 1 };
  }
  return barePairs(rows);
}

function columnsUnder(row: Row, isPair: boolean): Omit<HoldingColumns, 'headerRows'> | undefined {
  const named = findHeading(row, NAME_WORDS);
  const find = (key: keyof typeof HEADINGS): number =>
    findHeading(named < 0 ? row : row.with(named, ''), HEADINGS[key]);
  const [shares, price] = [find('shares'), find('price')];
  const choices: [HoldingColumns['holds'], number][] = [
    ['weights', find('weight')],
    ['values', find('value')],
    ['shares', price < 0 ? -1 : shares],
    ['weights', find('share')],
    ['weights', row.findIndex((cell) => textOf(cell) === '%')],
    ['shares', shares],
  ];
  const [holds, amount] = choices.find(([, index]) => index >= 0) ?? [];
  // pandas leaves the heading of its index empty.
  if (holds === undefined || amount === undefined || (named < 0 && !isPair)) return undefined;
  return {
    width: row.length,
    asset: named < 0 ? 1 - amount : named,
    amount,
    heading: textOf(row[amount]),
    holds,
    shares: holds === 'weights' ? -1 : shares,
    price,
    multiplier: find('multiplier'),
    currency: find('currency'),
    rate: find('rate'),
    date: find('date'),
    strategy: find('strategy'),
    descriptions: [...row.keys()].filter((index) => DESCRIPTION_WORDS.includes(wordOf(row[index]))),
  };
}

/** Names and weights with no headings, or with pandas' ",0". */
function barePairs([first]: Row[]): HoldingColumns | undefined {
  if (first?.length !== 2 || kindOf(first[1]) !== 'number') return undefined;
  const columns = columnsUnder(['asset', 'weight'], true);
  return columns && { ...columns, heading: '', headerRows: textOf(first[0]) === '' ? 1 : 0 };
}
