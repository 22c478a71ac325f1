import { listSome } from '@robustfolio/core';
import { group } from 'd3-array';
import type { Note } from './market.ts';

/** Vendors mark a share class as BRK.B, BRK-B, BRK/B or BRK B, and spreadsheets drop the zeros that lead a code. */
function plainSpelling(name: string): string {
  return name
    .toUpperCase()
    .replace(/[-./_ ]+/g, '.')
    .replace(/^0+(?=\d+$)/, '');
}

/**
 * The asset that each of `names` stands for, where it is spelt otherwise than in `assets`. A name is matched only if it
 * alone fits one asset alone.
 */
function respellings(names: Iterable<string>, assets: readonly string[]): Map<string, string> {
  const [given, known] = [new Set(names), new Set(assets)];
  const unmatched = group(
    assets.filter((asset) => !given.has(asset)),
    plainSpelling,
  );
  const unknown = group(
    [...given].filter((name) => !known.has(name)),
    plainSpelling,
  );
  const found = new Map<string, string>();
  for (const [key, spellings] of unknown) {
    const fitting = unmatched.get(key);
    if (spellings.length === 1 && fitting?.length === 1) found.set(spellings[0], fitting[0]);
  }
  return found;
}

/** Gives a function from a name to the assets' spelling of it, and notes the names that it changes. */
export function asAssetsSpell(
  names: Iterable<string>,
  assets: readonly string[],
  label: string,
  notes: Note[],
): (name: string) => string {
  const found = respellings(names, assets);
  const details = [...found].map(([name, asset]) => `${name} as ${asset}`);
  if (details.length > 0) {
    const message = `${label}: took the assets' spelling of some names: ${listSome(details, 3)}.`;
    notes.push({ level: 'info', kind: 'names', message, details });
  }
  return (name) => found.get(name) ?? name;
}
