import { join } from 'node:path';
import {
  type AllocationResults,
  type BacktestOutcome,
  type Outcome,
  type Results,
  tablesOf,
} from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { figuresOf, metricsLatex, metricsMarkdown, reportHtml } from '@robustfolio/reports';
import { pageScripts } from '../installation.ts';
import { writeTable } from './csv.ts';
import { claimFolder, entryAt, REPORT_FILE, RESULTS_FILE } from './ownership.ts';
import { type Files, type Staging, withStaging } from './staging.ts';
import { damaged, readResults, stageResults } from './stored-results.ts';

export type AnyOutcome = BacktestOutcome | Outcome<AllocationResults>;

export interface WriteOptions {
  /** Also writes each chart as SVG and as its Vega-Lite spec, and the table as Markdown and LaTeX, in figures/. */
  figures?: boolean;
}

export function reportPage(results: Results): string {
  return reportHtml(results, pageScripts());
}

async function drawnFiles(results: Results, scripts: string[], { figures }: WriteOptions): Promise<Files> {
  const files: Files = { [REPORT_FILE]: reportHtml(results, scripts) };
  if (!figures) return files;
  for (const { name, svg, spec } of await figuresOf(results)) {
    files[`figures/${name}.svg`] = svg;
    files[`figures/${name}.vl.json`] = JSON.stringify(spec);
  }
  return { ...files, 'figures/metrics.md': metricsMarkdown(results), 'figures/metrics.tex': metricsLatex(results) };
}

/**
 * Replaces the results in a folder, together with what is staged for it already. An earlier run's files that this one
 * lacks are removed, lest they mislead.
 */
export async function writeOutcome(
  outcome: AnyOutcome,
  staging: Staging | string,
  options: WriteOptions = {},
): Promise<void> {
  if (typeof staging === 'string') return withStaging(staging, (opened) => writeOutcome(outcome, opened, options));
  for (const [name, table] of Object.entries(tablesOf(outcome)))
    writeTable(table, (text) => staging.append(name, text));
  staging.appendAll(await drawnFiles(outcome.results, pageScripts(), options));
  const names = [RESULTS_FILE, ...staging.names.sort()];
  stageResults(staging, outcome.results, names);
  await staging.commit(() => claimFolder(staging.folder, names).filter((name) => !names.includes(name)));
}

/**
 * Draws the report again from results.json, which changes only if it has new figures to list. `describe` says what
 * the caller wants of the results. It runs first, so that damage which shows only there changes nothing either.
 */
export async function redrawReport<Description>(
  staging: Staging,
  options: WriteOptions,
  describe: (results: Results) => Description,
): Promise<Description> {
  const { folder } = staging;
  const stamp = (): string => {
    const entry = entryAt(join(folder, RESULTS_FILE));
    return `${entry?.ino} ${entry?.mtimeMs}`;
  };
  const [before, scripts] = [stamp(), pageScripts()];
  const { results, content, files: listed, isVerified } = readResults(folder);
  const drawing = async (): Promise<[Description, Files]> => [
    describe(results),
    await drawnFiles(results, scripts, options),
  ];
  const [description, files] = await drawing().catch((cause: Error) => {
    throw isVerified ? cause : damaged(folder, `it cannot be drawn (${cause.message})`);
  });
  staging.appendAll(files);
  const names = [...new Set([...listed, ...Object.keys(files)])];
  if (names.length > listed.length) stageResults(staging, content, names);
  await staging.commit(() => {
    if (stamp() !== before) throw new InputError(`Another run has just written to ${folder}. Run report again.`);
    claimFolder(folder, Object.keys(files));
    return [];
  });
  return description;
}
