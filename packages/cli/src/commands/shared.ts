import { constants } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { type Config, type Plan, provideLinearSolver, type Results } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import {
  asTyped,
  type LoadedConfig,
  loadConfig,
  loadHighsNow,
  loadPlan,
  pathsRead,
  type Staging,
  starterConfig,
  withStaging,
} from '@robustfolio/io';
import { troubleOf } from '@robustfolio/reports';
import { printJson } from '../print-json.ts';
import { resultsAsText } from '../print-results.ts';
import { Terminal } from '../terminal.ts';

export interface ConfigArguments {
  config?: string;
  assets?: string[];
  factors?: string[];
  set?: string[];
}

export interface OutputArguments {
  out?: string;
  json?: boolean;
  figures?: boolean;
}

async function configOf({ config, assets, factors, set = [] }: ConfigArguments): Promise<LoadedConfig> {
  const pathOf = (paths: string[]): string | string[] => (paths.length === 1 ? paths[0] : paths);
  if (config === undefined && assets) {
    return starterConfig({ assets: pathOf(assets), ...(factors && { factors: pathOf(factors) }) }, set);
  }
  if (config === undefined)
    throw new InputError('Give --config FILE, as in --config sp500.yaml, or else --assets FILE.');
  const files = Object.entries({ assets, factors }).flatMap(([key, paths]) =>
    paths ? `data.${key}=${JSON.stringify(pathOf(paths))}` : [],
  );
  return loadConfig(config, [...files, ...set]);
}

/**
 * Reads the config and all that it points to. `folder` is what its paths are relative to. `checkOutput` is handed
 * the config and the paths to be read before any of them is.
 */
export async function planOfArguments(
  args: ConfigArguments,
  terminal: Terminal,
  checkOutput: (inputs: string[], config: Config) => void,
  needsOrders?: (config: Config) => boolean,
): Promise<Plan & { folder: string }> {
  provideLinearSolver(loadHighsNow);
  const loaded = await configOf(args);
  checkOutput(pathsRead(loaded), loaded.config);
  terminal.spell = asTyped(loaded);
  try {
    return { ...(await loadPlan(loaded, needsOrders?.(loaded.config))), folder: loaded.folder };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const where = args.config === undefined ? '' : ', or write it in the config';
    const hint = /["']data\.\w[^"'=]*=/.test(error.message)
      ? `\nPaste such a setting after --set, quotes and all${where}.`
      : '';
    throw new InputError(terminal.spell(error.message) + hint);
  }
}

/** The default is named after the config, or after the assets. */
export function folderOf({ out, config, assets }: ConfigArguments & OutputArguments, suffix = ''): string {
  const stem = basename(resolve(config ?? assets?.[0] ?? '')).replace(/(?<=.)\.\w+(\.gz|\.zip)?$/i, '');
  return out ?? join('results', stem + suffix);
}

/**
 * Once files are staged, a signal must end the process through `exit`, which clears them away. Until then it is left
 * to the system, which does not wait for synchronous work.
 */
export function writingTo<Value>(folder: string, work: (staging: Staging) => Promise<Value>): Promise<Value> {
  return withStaging(folder, work, () => {
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    }
  });
}

/** What a command has to say of its results. `forPrograms` gives what --json adds to the folder and the notes. */
export function printerOf(
  results: Results,
  folder: string,
  json: boolean | undefined,
  forPrograms: () => object,
): () => void {
  const alerts = troubleOf(results).map(({ message, details }) =>
    details ? `${message} The first: ${details[0]}` : message,
  );
  const text = json ? undefined : resultsAsText(results, folder);
  return () => {
    for (const alert of alerts) new Terminal().alert(alert);
    if (json) printJson({ out: resolve(folder), ...forPrograms(), notes: results.notes });
    else process.stdout.write(`${text}\n`);
  };
}

export function printResults(...what: Parameters<typeof printerOf>): void {
  printerOf(...what)();
}
