import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { ROLES } from '@robustfolio/backtest';
import { didYouMean, InputError } from '@robustfolio/core';
import { parseYaml } from './document.ts';
import { isByName, type Kind, kindOf } from './key-kinds.ts';
import { put } from './plain-value.ts';

type Branch = Record<string, unknown>;

/** What follows a map by name is one name, which may hold dots, brackets and spaces. */
const MAP_AND_NAME =
  /^(costs\.bps|data\.\w+\.where|strategies(?:\.[^.]+|\[[^.]+\])\.(?:targets|constraints\.m(?:in|ax)Weight))\.(.+)$/s;
const MOST_STEPS = 100;

/** `a.b[0].c` and `a.b.0.c` name the same key. */
export function stepsOf(key: string): string[] {
  const [, path, name] = MAP_AND_NAME.exec(key) ?? [key, key];
  return [...path.split(/[.[\]]+/), name?.replace(/^"(.*)"$/s, '$1')].filter(Boolean);
}

/** The steps to the key, and the text of the value. A name that holds = is put in double quotes. */
export function partsOf(setting: string): { steps: string[]; text: string } {
  const [, key = '', text = ''] = /^([^="]*\."[^"]*"|[^=]+)=(.*)$/s.exec(setting) ?? [];
  return { steps: stepsOf(key.trim()), text };
}

/** Applies `key=value` to a config that has not been checked yet. `folder` is what its paths are relative to. */
export function applyOverride(config: Branch, setting: string, folder: string): void {
  const { steps, text } = partsOf(setting);
  const malformed = new InputError(`--set ${setting} is not of the form key=value. Write it as in --set costs.bps=5.`);
  if (steps.length === 0 || steps.length > MOST_STEPS) throw malformed;
  let branch = config;
  let kind: Kind = 'settings';
  for (const [depth, step] of steps.entries()) {
    const place = placeIn(branch, step, setting);
    if (place === '__proto__' && kind !== 'plain' && !isByName(kind)) throw malformed;
    const isSource = depth === 1 && steps[0] === 'data' && ROLES.some((role) => role === step);
    if (!Array.isArray(branch)) kind = kindOf(step, kind);
    if (depth < steps.length - 1) {
      const child = Object.hasOwn(branch, place) ? branch[place] : undefined;
      put(branch, place, isSource ? openedSource(child, steps[depth + 1]) : opened(child, kind));
      branch = branch[place] as Branch;
      continue;
    }
    const value = settingValue(setting, text, kind);
    const holdsPath = isSource || step === 'module' || (steps[0] === 'data' && depth === 2 && step === 'path');
    if (value === null && Array.isArray(branch)) branch.splice(Number(place), 1);
    else if (value === null) delete branch[place];
    else put(branch, place, holdsPath ? fromHere(value, folder) : value);
  }
}

/** A value in the form that has keys of its own. */
function opened(value: unknown, kind: Kind): object {
  if (kind === 'numbers by name' && typeof value === 'number') return { default: value };
  return typeof value === 'object' && value !== null ? value : {};
}

function openedSource(source: unknown, next: string): object {
  if (next === 'pca') return {};
  const isShort = typeof source === 'string' || (Array.isArray(source) && !/^\d+$/.test(next));
  return isShort ? { path: source } : opened(source, 'settings');
}

/** The value is YAML, read as it would be in the file. */
function settingValue(setting: string, text: string, kind: Kind): unknown {
  const key = setting.slice(0, -text.length - 1);
  const isBare = !/^\s*['"[{]/.test(text);
  if (isBare && /(^|\s)#/.test(text)) {
    throw new InputError(
      `--set ${setting}: YAML would take the # for a comment. Put the value in quotes: ${key}='"…"'.`,
    );
  }
  // On one line these would start YAML's other forms, but they are meant as text: a decimal comma, a dash, *.txt.
  const isText = /^\s*([,*&%@`|>\]}]|!(?!!)|[-?:](\s|$)|---|\.\.\.)|:(\s|$)/.test(text);
  if (isBare && isText && !text.includes('\n')) return text.trim();
  return parseYaml(text, `--set ${key}`, kind).value;
}

/** An entry of a list is chosen by its number from 0, or by its name. */
function placeIn(branch: Branch, step: string, setting: string): string {
  if (!Array.isArray(branch)) return step;
  if (/^\d+$/.test(step) && Number(step) <= branch.length) return step;
  const names = branch.map((entry) => String(entry?.name ?? entry?.model ?? ''));
  if (names.includes(step)) return String(names.indexOf(step));
  throw new InputError(
    `--set ${setting}: the list has no entry "${step}".${didYouMean(step, names.filter(Boolean))} ` +
      `Give a name, or a number from 0 to ${branch.length - 1}.`,
  );
}

/** A path on the command line is looked up where the user stands, and then beside the config. */
function fromHere(value: unknown, folder: string): unknown {
  if (Array.isArray(value)) return value.map((item) => fromHere(item, folder));
  if (typeof value === 'string') return existsSync(value) ? relativePath(folder, value) : value;
  const isSource = typeof value === 'object' && value !== null && 'path' in value;
  return isSource ? { ...value, path: fromHere(value.path, folder) } : value;
}

/** With forward slashes, which work on every system. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll('\\', '/') || '.';
}
