import { type Cell, textOf } from '../files/table.ts';

/** The headings that layouts are known by. Each list runs from the most telling word to the least. */

export const words = (list: string): string[] => list.trim().split(/\s+/).map(wordOf);

export const DATE_WORDS =
  words(`date dates observationdate tradedate tradingdate pricedate datadate dlycaldt mthcaldt caldt
  asofdate effectivedate traddt trddt trdmnt date1 datetime timestamp opentime datum fecha data dato dtyyyymmdd
  日期 交易日期 交易日 日付 日付け データ日付 年月日 基準日 净值日期 날짜 일자 기준일 기준일자 거래일 дата tarih yyyymmdd yyyymm yearmonth period
  交易月份 月份 年月 时间 day tag jour time unix month year`);

/** A PERMNO stays with its company, where a ticker may pass to another. */
export const ASSET_WORDS =
  words(`permno ticker tickers symbol symbols tickersymbol tckrsymb tic asset assets ric isin cusip
  sedol secid securityid assetid stockid stkcd tscode gvkey 股票代码 证券代码 基金代码 代码 證券代號 股票代號 銘柄コード 証券コード コード
  종목코드 티커 코드 тикер код code id security instrument stock fund holding factor series seriesid variable company name
  股票名称 证券简称 名称 銘柄名 銘柄 종목명 инструмент название`);

/** Under "series", India's exchanges give the segment of the market, which names no asset. */
export const SEGMENT_CODES = ['EQ', 'BE'];

export const ADJUSTED_WORDS = words(`adjclose adjustedclose adjusted closeadj closeadjusted adjclosingprice
  adjustedclosingprice adjcloseprice adjustedcloseprice adjustmentclose adjprice adjustedprice adjprc adjprcwd
  totalreturnindex totreturnindexgrossdvds 后复权收盘价 收盘价后复权 复权收盘价 前复权收盘价 收盘价前复权 复权单位净值 調整後終値 終値調整値
  修正終値 基準価額分配金再投資 分配金再投資基準価額 調整済み終値 수정종가 수정주가`);
export const CLOSE_WORDS =
  words(`close closelast closeprice closingprice closing priceclose pxlast trdprc1 clspric clsprc
  mclsprc lastprice price prices last nav prc dlyprc mthprc prccd prccm schluss schlusskurs kurs zuletzt cloture dernier
  cierre ultimo fechamento chiusura slot zamkniecie preis prix precio 收盘价 收盘 收盤價 收盤 收市 日收盘价 月收盘价 单位净值 終値 基準価額
  종가 현재가 기준가 ценазакрытия закрытие цена последняя`);
/** Prices that are known to ignore splits. Beside them, returns are the better choice. */
export const RAW_PRICE_WORDS = words('prc dlyprc mthprc clsprc mclsprc prccd prccm');
export const TOTAL_RETURN_WORDS = words('ret dlyret mthret dretwd wretwd mretwd trt1m');
export const RETURN_WORDS = [
  ...TOTAL_RETURN_WORDS,
  ...words('return returns totalreturn dailyreturn monthlyreturn simplereturn retx 收益率 수익률 доходность'),
];
export const LOG_RETURN_WORDS = words('logreturn logreturns logret logrets lnreturn lnret dailylogreturn 对数收益率');
/** Says nothing about what the numbers are. */
export const VALUE_WORDS = words('value values obsvalue');

/** The column to read for each role that holds plain numbers. */
export const FIELD_WORDS = {
  volumes: words(
    `volume vol pxvolume cshtrd dlyvol tottrdqty volumen wolumen 成交量 交易量 成交股數 出来高 売買高 거래량 объём`,
  ),
  forecasts: words('forecast forecasts expectedreturn expectedreturns expected alpha mu'),
  indexWeights: words('weight weights indexweight weighting gewicht 权重'),
};

/** Fields that come beside a price, and are never read unless `field` names them. */
const OTHER_FIELD_WORDS = words(`open high low change changepercent dividends dividend stocksplits splits capitalgains
  adjopen adjhigh adjlow adjvolume openint openinterest vwap turnover bid ask pxopen pxhigh pxlow openprice highprice
  lowprice shrout eroffnung hoch tief otwarcie najwyzszy najnizszy 开盘价 开盘 最高价 最高 高 最低价 最低 低 涨跌幅 成交额 開盤價 最高價
  最低價 始値 高値 安値 前日比 変化率 시가 오픈 고가 저가 등락률 변동 откр открытие макс максимум мин минимум изм`);
/** Fields that are tickers too, and so settle nothing alone. */
export const TICKER_LIKE_WORDS = words('open high low last nav vol bid ask slot');

export const ROW_NUMBER_WORDS = ['', ...words('unnamed0 index row rownumber n no nr obs 1')];
export const YEAR_WORDS = words('year yr yyyy jahr ano annee 年 年份 년 연도 год');
export const MONTH_WORDS = words('month mon mo mm monat mes mois 月 月份 월 месяц');
export const QUARTER_WORDS = words('quarter qtr quartal 季度 분기 квартал');
export const DAY_WORDS = words('day dd tag dia jour 日 일 день');

/** Beside factors, these head the bill rate. */
export const RATE_WORDS = words('rf rfr riskfree riskfreerate rfrate tbill');
export const FACTOR_WORDS = words('mktrf rmrf smb hml rmw cma mom umd wml strev ltrev rmkt rme ria rroe');

const FIELDS = new Set([
  ...[...ADJUSTED_WORDS, ...CLOSE_WORDS, ...RETURN_WORDS, ...LOG_RETURN_WORDS],
  ...[...FIELD_WORDS.volumes, ...OTHER_FIELD_WORDS],
]);
const KNOWN = new Set([...FIELDS, ...DATE_WORDS, ...ASSET_WORDS]);

/** A heading without its case, accents, punctuation and bracketed unit: "Adj. Close ($)" is "adjclose". */
export function wordOf(heading: Cell | undefined): string {
  const text = textOf(heading).slice(0, 100).toLowerCase();
  if (/^[a-z\d]*$/.test(text)) return text;
  return text
    .normalize('NFKD')
    .replace(/(?<=\S)\s*[([](?!adj|.?复权|分配金再投資).*[)\]]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function isKnownHeading(heading: Cell | undefined): boolean {
  return KNOWN.has(wordOf(heading));
}

export function isField(heading: Cell | undefined): boolean {
  return FIELDS.has(wordOf(heading));
}

/** The position of the heading that comes first in `wanted`, or −1. */
export function findHeading(headings: readonly Cell[], wanted: readonly string[]): number {
  const found = headings.map(wordOf);
  return found.indexOf(wanted.find((word) => found.includes(word)) as string);
}

/** Gives accents and full-width letters one spelling, and undoes what keeps "=A" or "007" text in a spreadsheet. */
export function nameOf(cell: Cell | undefined): string {
  return textOf(cell)
    .normalize()
    .replace(/[！-～]/g, (letter) => letter.normalize('NFKC'))
    .replace(/^'(?=[-=+@]|\d+$)|^="(.*)"$/, '$1');
}

export function isTotal(cell: Cell | undefined): boolean {
  return /^(grand|sub|account|portfolio|positions)?(totals?|sum|summe|gesamt)$/.test(wordOf(cell));
}
