export { type LoadedConfig, loadConfig } from './config/load-config.ts';
export { loadPlan, loadStrategies } from './config/load-plan.ts';
export { relativePath } from './config/overrides.ts';
export { asTyped, pathsRead } from './config/paths.ts';
export { starterConfig, starterText } from './config/starter.ts';
export { contentOfFrame, type DataFrameLike, frameMaker } from './danfo.ts';
export { loadHighsNow } from './highs.ts';
export { bundledPath } from './installation.ts';
export * from './read/index.ts';
export { checkFolder, checkProgramFile } from './write/destination.ts';
export {
  type AnyOutcome,
  redrawReport,
  reportPage,
  type WriteOptions,
  writeOutcome,
} from './write/result-files.ts';
export { replaceFiles, type Staging, withStaging } from './write/staging.ts';
export { TradeFiles } from './write/trade-files.ts';
