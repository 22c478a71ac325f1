export { type LoadedConfig, loadConfig } from './config/load-config.ts';
export { loadPlan, loadStrategies } from './config/load-plan.ts';
export { relativePath } from './config/overrides.ts';
export { starterConfig, starterText } from './config/starter.ts';
export { contentOfFrame, type DataFrameLike, frameMaker } from './danfo.ts';
export { loadHighsNow } from './highs.ts';
export { bundledPath } from './installation.ts';
export * from './read/index.ts';
export { replaceFiles } from './write/replace-files.ts';
export {
  type AnyOutcome,
  checkFolder,
  redrawReport,
  reportPage,
  type WriteOptions,
  writeOutcome,
} from './write/result-files.ts';
