import type { Role, Series } from '@robustfolio/backtest';
import type { NumericStyle } from '../cells/date-text.ts';
import { FACTOR_WORDS, words } from './vocabulary.ts';

/** What a table shows of its publisher. Every key that is given must hold. Lists hold words, of which one must match. */
export interface Sign {
  /** The heading of the column that is read. `none` where each column is a series. */
  field?: string[] | 'none';
  heading?: string[] | RegExp;
  allHeadings?: string[];
  dateHeading?: string[];
  dateStyle?: NumericStyle;
  /** The text above the dated rows. */
  preamble?: RegExp;
  /** A cell of the first rows. */
  cell?: string;
  role?: Role;
}

/** What a publisher's files mean without saying it in their cells. */
export interface Convention {
  values?: Series['values'];
  /** Numbers and words that stand for a missing value. */
  missingNumbers?: readonly number[];
  missingText?: RegExp;
  /** A minus sign flags an estimate, and is no part of the number. */
  unsigned?: boolean;
  /** Other tables may follow the first, and are not read. */
  firstTableOnly?: boolean;
  weekDate?: Series['weekDate'];
  /** Headings of the columns that a price is divided by for splits, and multiplied by for dividends. */
  over?: string[];
  times?: string[];
  /** Headings of a column whose return is compounded with the row's. */
  delisting?: string[];
}

export interface Publisher extends Convention {
  name: string;
  /** One of these is enough. */
  signs: Sign[];
}

export const FRED_RATES = /^(dgs\d+(mo)?|gs\d+m?|[dw]?tb\d+(wk|ms|yr)?|wgs\d+(mo|yr)|dff|fedfunds|effr|sofr)$/;
const FRENCH_NAMES = [
  ...FACTOR_WORDS,
  ...words('nodur durbl cnsmr hitec agric enrgy smalllobm smallloprior lo30 lo10 loprior'),
];
const CRSP_RETURNS: Convention = {
  values: 'returns',
  missingNumbers: [-44, -55, -66, -77, -88, -99],
  missingText: /^\.?[A-Z]$/,
};

/** The first that fits is taken. */
export const PUBLISHERS: Publisher[] = [
  { name: 'CRSP', signs: [{ field: words('ret dlyret mthret') }], ...CRSP_RETURNS, delisting: ['dlret'] },
  { name: 'CRSP', signs: [{ field: ['retx'] }], ...CRSP_RETURNS, delisting: ['dlretx'] },
  {
    name: 'CRSP',
    signs: [{ field: words('prc dlyprc mthprc') }],
    missingNumbers: [0],
    unsigned: true,
    over: words('cfacpr dlycumfacpr mthcumfacpr'),
  },
  {
    name: 'Compustat',
    signs: [{ field: words('prccd prccm') }],
    over: words('ajexdi ajexm'),
    times: words('trfd trfm'),
  },
  { name: 'Compustat', signs: [{ field: ['trt1m'] }], values: 'percent' },
  { name: 'Tushare', signs: [{ field: ['close'], allHeadings: words('ts_code adj_factor') }], times: ['adjfactor'] },
  { name: 'the q-factors', signs: [{ field: 'none', allHeadings: words('R_F R_MKT R_ME') }], values: 'percent' },
  {
    name: 'the Kenneth French library',
    signs: [
      { field: 'none', dateStyle: 'compact', heading: FRENCH_NAMES },
      { field: 'none', dateStyle: 'compact', dateHeading: [''], cell: '-99.99' },
      // A spreadsheet may have rewritten the dates.
      { field: 'none', dateHeading: [''], preamble: /This file was created|indicated by -99\.99|Kenneth R/i },
      { field: 'none', preamble: /(Value|Equal) Weight(ed)? Returns\s*-+\s*(Daily|Weekly|Monthly|Annual)/i },
    ],
    values: 'percent',
    missingNumbers: [-99.99, -999],
    firstTableOnly: true,
  },
  {
    name: 'FRED',
    // It also publishes prices, so its numbers are yields only where a rate is asked for.
    signs: [
      { role: 'riskFree', dateHeading: ['observationdate'] },
      { role: 'riskFree', heading: FRED_RATES },
    ],
    values: 'yield',
  },
  {
    name: 'Investing.com',
    signs: [
      'Price Open High Low Change',
      'Цена Откр. Макс. Мин. Изм.',
      '종가 시가 고가 저가 변동',
      '終値 始値 高値 安値 変化率',
      '收盘 开盘 高 低 涨跌幅',
    ].map((headings) => ({ allHeadings: words(headings) })),
    weekDate: 'first',
  },
];

/** Files that come without headings, by what the cells of their first row hold. */
export const IMPLIED_HEADINGS: { name: string; cells: RegExp; headings: string[] }[] = [
  {
    name: "Binance's candles",
    cells: /^unix( \w+){5} unix( \w+){5}$/,
    headings:
      'open_time open high low close volume close_time quote_volume count taker_volume taker_quote ignore'.split(' '),
  },
  {
    name: "Kraken's candles",
    cells: /^unix( number){4}( \w+){2}$/,
    headings: 'timestamp open high low close volume trades'.split(' '),
  },
  {
    name: "MetaTrader's bars",
    cells: /^date time( number){4} \w+$/,
    headings: 'date time open high low close volume'.split(' '),
  },
  { name: 'one series', cells: /^date number$/, headings: ['date', 'value'] },
];
