import { type Cell, textOf } from '../files/table.ts';

/** The headings that layouts are known by. Each list runs from the most telling word to the least. */

export const words = (list: string): string[] => list.split(/\s+/).map(wordOf);

export const DATE_WORDS =
  words(`date dates observationdate tradedate pricedate datadate dlycaldt mthcaldt caldt asofdate
  datetime timestamp datum fecha data dato 日期 日付 yyyymmdd yyyymm yearmonth period day tag jour time month year`);

/** A PERMNO stays with its company, where a ticker may pass to another. */
export const ASSET_WORDS =
  words(`permno ticker tickers symbol symbols tickersymbol tic asset assets ric isin cusip sedol
  secid securityid assetid stockid gvkey code id security instrument stock fund holding factor series seriesid variable
  company name`);

export const ADJUSTED_WORDS =
  words(`adjclose adjustedclose adjusted closeadj closeadjusted adjclosingprice adjustedclosingprice
  adjcloseprice adjustedcloseprice adjprice adjustedprice adjprc totalreturnindex totreturnindexgrossdvds`);
export const CLOSE_WORDS = words(`close closelast closeprice closingprice closing pxlast lastprice price prices last nav
  prc dlyprc mthprc prccd prccm schluss schlusskurs kurs zuletzt cloture dernier cierre ultimo zamkniecie preis prix precio`);
export const CRSP_PRICE_WORDS = words('prc dlyprc mthprc');
export const CRSP_RETURN_WORDS = words('ret dlyret mthret');
export const RETURN_WORDS = [
  ...CRSP_RETURN_WORDS,
  ...words('return returns totalreturn dailyreturn monthlyreturn simplereturn retx'),
];
/** Fields that come beside a price, and are never read unless `field` names them. */
const OTHER_FIELD_WORDS = words(`open high low volume vol change changepercent dividends dividend stocksplits splits
  capitalgains adjopen adjhigh adjlow adjvolume openint openinterest vwap turnover bid ask pxopen pxhigh pxlow pxvolume
  eroffnung hoch tief volumen otwarcie najwyzszy najnizszy wolumen`);
/** Says nothing about what the numbers are. */
export const VALUE_WORDS = words('value values');

/** The column to read for each role that holds plain numbers. */
export const FIELD_WORDS = {
  volumes: words('volume vol pxvolume cshtrd dlyvol tottrdqty volumen wolumen 成交量 出来高 거래량 объём'),
  forecasts: words('forecast forecasts expectedreturn expectedreturns expected alpha mu'),
  indexWeights: words('weight weights indexweight weighting gewicht 权重'),
};

export const ROW_NUMBER_WORDS = ['', ...words('unnamed0 index row rownumber n no nr obs 1')];

const FIELDS = new Set([...ADJUSTED_WORDS, ...CLOSE_WORDS, ...RETURN_WORDS, ...OTHER_FIELD_WORDS]);

/** A heading without its case, accents, punctuation and bracketed unit: "Adj. Close ($)" is "adjclose". */
export function wordOf(heading: Cell | undefined): string {
  const text = textOf(heading).slice(0, 100).normalize('NFKD').toLowerCase();
  return text.replace(/(?<=\S)\s*[([](?!adj).*[)\]]$/, '').replace(/[^\p{L}\p{N}]/gu, '');
}

export function isField(heading: Cell | undefined): boolean {
  return FIELDS.has(wordOf(heading));
}

/** The position of the heading that comes first in `wanted`, or −1. */
export function findHeading(headings: readonly Cell[], wanted: readonly string[]): number {
  const found = headings.map(wordOf);
  return found.indexOf(wanted.find((word) => found.includes(word)) as string);
}

/** Gives accents and full-width letters one spelling, and undoes the apostrophe that keeps "=A" from being a formula. */
export function nameOf(cell: Cell | undefined): string {
  return textOf(cell)
    .normalize()
    .replace(/[！-～]/g, (letter) => letter.normalize('NFKC'))
    .replace(/^'(?=[-=+@])/, '');
}

export function isTotal(cell: Cell | undefined): boolean {
  return /^(grand|sub|account|portfolio|positions)?(totals?|sum|summe|gesamt)$/.test(wordOf(cell));
}
