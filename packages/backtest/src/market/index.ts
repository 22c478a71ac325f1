export { assembleMarket } from './assemble.ts';
export type { InputFile, Labels, LoadedMarket, Market, Membership, Note } from './market.ts';
export { riskFreeRows } from './risk-free.ts';
export {
  type MarketSettings,
  type MarketSources,
  type NamedTable,
  type NumberRole,
  ROLES,
  type Role,
  type Series,
  type SeriesRole,
  setting,
} from './series.ts';
export { asAssetsSpell } from './spelling.ts';
export { likelyValues } from './value-checks.ts';
