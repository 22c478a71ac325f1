import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type CheckedConfig, parseConfig } from '@robustfolio/backtest';
import { didYouMean, InputError } from '@robustfolio/core';
import { bundledPath } from '../installation.ts';
import { filesAt } from '../read/files/paths.ts';
import { textBlocks } from '../read/files/text.ts';
import { type ParsedYaml, parseYaml } from './document.ts';
import { applyOverride, stepsOf } from './overrides.ts';

const MOST_BYTES = 20_000_000;

export interface LoadedConfig extends CheckedConfig {
  /** What the config's paths are relative to. */
  folder: string;
}

/** Looks where the user stands, and then among the bundled configs. */
function findConfig(name: string): string {
  const found = [resolve(name), resolve(bundledPath('configs'), name)].find(
    (path) => existsSync(path) && statSync(path).isFile(),
  );
  if (found) return found;
  const configsIn = (folder: string): string[] => readdirSync(folder).filter((file) => /\.ya?ml$/i.test(file));
  const bundled = configsIn(bundledPath('configs'));
  throw new InputError(
    `There is no config file "${name}".${didYouMean(name, [...configsIn('.'), ...bundled])} ` +
      `Give its path, or one of the bundled ${bundled.join(', ')}.`,
  );
}

async function textOf(path: string, label: string): Promise<string> {
  const [bytes] = await filesAt(path, '.');
  let text = '';
  for await (const block of textBlocks({ ...bytes, label }, () => undefined)) text += block;
  return text;
}

export async function loadConfig(name: string, settings: readonly string[] = []): Promise<LoadedConfig> {
  const path = findConfig(name);
  if (statSync(path).size > MOST_BYTES) {
    throw new InputError(`${name} is over ${MOST_BYTES / 1e6} MB, too large for a config. Is it a data file?`);
  }
  const { value, lineOf } = parseYaml(await textOf(path, name), name);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`${name} is not a config: it has no keys such as data and strategies. "init" writes one.`);
  }
  try {
    return checkedWith(value, settings, dirname(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.message.split('\n').map((fault) => located(fault, name, lineOf, settings));
    throw new InputError(faults.join('\n'));
  }
}

export function checkedWith(config: object, settings: readonly string[], folder: string): LoadedConfig {
  for (const setting of settings) applyOverride(config as Record<string, unknown>, setting, folder);
  return { ...parseConfig(config), folder };
}

/** A fault begins with its key, which leads to the line or the setting that it came from. */
function located(fault: string, name: string, lineOf: ParsedYaml['lineOf'], settings: readonly string[]): string {
  if (fault.startsWith('--set')) return fault;
  const [, key = '', unknown] = /^(?:The config|(\S+))(?: has no key "(.*?)")?/.exec(fault) ?? [];
  const path = [...stepsOf(key), ...(unknown === undefined ? [] : [unknown])];
  const setting = settings.find((each) => stepsOf(each.split('=')[0]).at(-1) === path.at(-1));
  if (setting) return `--set ${setting}: ${fault}`;
  const line = lineOf(path);
  return `${name}${line ? `, line ${line}` : ''}: ${fault}`;
}
