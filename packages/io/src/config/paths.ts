import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, relative, resolve } from 'node:path';
import { ROLES } from '@robustfolio/backtest';
import type { LoadedConfig } from './load-config.ts';

/** The files and folders that a config names: where each is, by how the config spells it. */
function locationsIn({ config, folder }: LoadedConfig): Map<string, string> {
  const sources = ROLES.map((role) => config.data[role]).map((source) =>
    typeof source === 'object' && 'path' in source ? source.path : source,
  );
  const labels = [...sources, ...config.strategies.map(({ module }) => module)]
    .flat()
    .filter((path) => typeof path === 'string')
    .map((path) => path.replaceAll('\\', '/').replace(/(?<=.)\/+$/, ''));
  return new Map(labels.map((label) => [label, resolve(folder, label.replace(/^~(?=\/)/, homedir))]));
}

/** The files and folders that a run of a config reads, its own file included. */
export function pathsRead(loaded: LoadedConfig): string[] {
  return [...locationsIn(loaded).values(), ...(loaded.path ? [loaded.path] : [])];
}

/** Respells the paths in a message, which are relative to the config, as they would be typed where the user stands. */
export function asTyped(loaded: LoadedConfig): (message: string) => string {
  const locations = locationsIn(loaded);
  const typed = (label: string): string | undefined => {
    const location = locations.get(label);
    if (!location || isAbsolute(label) || label.startsWith('~/') || !existsSync(location)) return undefined;
    const fromHere = relative('.', location) || '.';
    return fromHere.startsWith('..') && location.length < fromHere.length ? location : fromHere;
  };
  if (resolve(loaded.folder) === process.cwd()) return (message) => message;
  // A folder may be called "prices", so a bare word is a path only where a file's name follows it.
  const spellings = [...locations.keys()].map(
    (label) => `${label.replace(/\W/g, '\\$&')}(?=/${/\w[./]|[./]\w/.test(label) ? '|[,:;.)]?(?:\\s|$)' : ''})`,
  );
  const pattern = new RegExp(`(?<=^|[\\s(])(?:${spellings.join('|') || '(?!)'})`, 'g');
  return (message) => message.replace(pattern, (label) => typed(label) ?? label);
}
