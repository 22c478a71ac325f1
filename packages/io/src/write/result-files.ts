import {
  type AllocationResults,
  type BacktestOutcome,
  type Outcome,
  type Results,
  rebalancesTable,
  summaryTable,
  tradesTable,
  wealthTable,
  weightsTable,
} from '@robustfolio/backtest';
import { figuresOf, metricsLatex, metricsMarkdown, reportHtml } from '@robustfolio/reports';
import { pageScripts } from '../installation.ts';
import { csvChunks } from './csv.ts';
import { type Files, replaceFiles } from './replace-files.ts';
import { claimFolder, RESULTS_FILE, readResults } from './stored-results.ts';

export type AnyOutcome = BacktestOutcome | Outcome<AllocationResults>;

export interface WriteOptions {
  /** Also writes each chart as SVG and as its Vega-Lite spec, and the table as Markdown and LaTeX, in figures/. */
  figures?: boolean;
}

/** Refuses a folder in which results would overwrite the user's files, before a long run rather than after it. */
export function checkFolder(folder: string, kind: Results['kind']): void {
  const ofKind = kind === 'backtest' ? ['summary.csv', 'wealth.csv'] : [];
  claimFolder(folder, [RESULTS_FILE, 'report.html', 'weights.csv', 'rebalances.csv', ...ofKind]);
}

export function reportPage(results: Results): string {
  return reportHtml(results, pageScripts());
}

async function drawnFiles(results: Results, { figures }: WriteOptions): Promise<Files> {
  const files: Files = { 'report.html': reportPage(results) };
  if (!figures) return files;
  for (const { name, svg, spec } of await figuresOf(results)) {
    files[`figures/${name}.svg`] = svg;
    files[`figures/${name}.vl.json`] = JSON.stringify(spec);
  }
  return { ...files, 'figures/metrics.md': metricsMarkdown(results), 'figures/metrics.tex': metricsLatex(results) };
}

function csvFiles(outcome: AnyOutcome): Files {
  const files: Files = {
    'weights.csv': csvChunks(weightsTable(outcome)),
    'rebalances.csv': csvChunks(rebalancesTable(outcome)),
  };
  if ('summary' in outcome) {
    files['summary.csv'] = csvChunks(summaryTable(outcome));
    files['wealth.csv'] = csvChunks(wealthTable(outcome.results));
  } else if (outcome.results.hasHoldings) {
    files['trades.csv'] = csvChunks(tradesTable(outcome.results));
  }
  return files;
}

/** Replaces the results in a folder. An earlier run's files that this one lacks are removed, lest they mislead. */
export async function writeOutcome(outcome: AnyOutcome, folder: string, options: WriteOptions = {}): Promise<void> {
  const files = { ...csvFiles(outcome), ...(await drawnFiles(outcome.results, options)) };
  const names = [RESULTS_FILE, ...Object.keys(files)];
  const obsolete = claimFolder(folder, names).filter((name) => !names.includes(name));
  const stored = JSON.stringify({ ...outcome.results, files: names });
  await replaceFiles(folder, { [RESULTS_FILE]: stored, ...files }, obsolete);
}

/** Draws the report again from results.json, which changes only if it has new figures to list. */
export async function redrawReport(folder: string, options: WriteOptions = {}): Promise<Results> {
  const { files: listed, ...results } = readResults(folder);
  const files = await drawnFiles(results, options);
  claimFolder(folder, Object.keys(files));
  const names = [...new Set([...listed, ...Object.keys(files)])];
  if (names.length > listed.length) files[RESULTS_FILE] = JSON.stringify({ ...results, files: names });
  await replaceFiles(folder, files);
  return results;
}
