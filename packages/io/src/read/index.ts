export { describeFiles } from './tables/describe-files.ts';
export { type HeldPortfolio, readHoldings } from './tables/holdings.ts';
export { loadMarket } from './tables/load-market.ts';
