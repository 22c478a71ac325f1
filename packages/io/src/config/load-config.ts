import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type CheckedConfig, parseConfig } from '@robustfolio/backtest';
import { didYouMean, InputError } from '@robustfolio/core';
import { bundledPath } from '../installation.ts';
import { filesAt } from '../read/files/paths.ts';
import { textBlocks } from '../read/files/text.ts';
import { type ParsedYaml, parseYaml, pastingFault } from './document.ts';
import { applyOverride, partsOf, stepsOf } from './overrides.ts';
import { MOST_BYTES } from './plain-value.ts';

export interface LoadedConfig extends CheckedConfig {
  /** What the config's paths are relative to. */
  folder: string;
  /** The config's own file, if it has one. */
  path?: string;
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
  const text = await textOf(path, name);
  try {
    return { ...configOfText(text, name, settings, dirname(path)), path };
  } catch (error) {
    const pasted = error instanceof InputError && !error.message.startsWith('--set') && pastingFault(text, name);
    if (!pasted) throw error;
    // The parser's words would only confuse, but the schema may have found another fault.
    throw new InputError(error.cause ? `${pasted}\n${error.message}` : pasted);
  }
}

function configOfText(text: string, name: string, settings: readonly string[], folder: string): LoadedConfig {
  const { value, lineOf } = parseYaml(text, name);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`${name} is not a config: it has no keys such as data and strategies. "init" writes one.`);
  }
  try {
    return checkedWith(value, settings, folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.message.split('\n').map((fault) => located(fault, name, lineOf, settings));
    throw new InputError(faults.join('\n'), { cause: error });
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
  const setting = settings.find((each) => partsOf(each).steps.at(-1) === path.at(-1));
  if (setting) return `--set ${setting}: ${fault}`;
  const line = lineOf(path);
  return `${name}${line ? `, line ${line}` : ''}: ${fault}`;
}
