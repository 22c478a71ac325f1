import { loadHighsNow } from '@robustfolio/io';
import { provideLinearSolver } from '@robustfolio/solver';

export * from './browser.ts';
export { fromDataFrame, toDataFrames } from './data-frames.ts';
export { backtestFile, renderReport, writeResults } from './files.ts';

// Nothing is loaded until a min-cvar strategy is solved.
provideLinearSolver(loadHighsNow);
