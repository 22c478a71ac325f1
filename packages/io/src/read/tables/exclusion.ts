import { basename } from 'node:path';
import type { Source } from '@robustfolio/backtest';
import { didYouMean, InputError } from '@robustfolio/core';
import { stemOf } from '../files/formats.ts';
import type { Bytes } from '../files/paths.ts';

/** A source's `exclude`: names of files or series, in which * stands for any text. */
export class Exclusion {
  /** What has been left out. */
  readonly matched = new Set<string>();
  private readonly names: Set<string>;
  private readonly patterns: string[];
  private readonly unused: Set<string>;

  constructor(exclude: Source['exclude'] = []) {
    const all = [exclude].flat();
    this.names = new Set(all);
    this.patterns = all.filter((name) => name.includes('*'));
    this.unused = new Set(all);
  }

  has(name: string): boolean {
    const fitting = this.patterns.filter((pattern) => fits(name, pattern));
    if (this.names.has(name)) fitting.push(name);
    for (const each of fitting) this.unused.delete(each);
    if (fitting.length > 0) this.matched.add(name);
    return fitting.length > 0;
  }

  /** One file among several is also known by the name of its series. */
  hasFile(file: Bytes): boolean {
    const found = [file.label, basename(file.fileName), stemOf(file)].filter((name) => this.has(name)).length > 0;
    if (found) this.matched.add(stemOf(file));
    return found;
  }

  /** A misspelt name would leave its series in. */
  checkUsed(known: readonly string[], label: string): void {
    for (const name of this.unused)
      throw new InputError(
        `"exclude" names "${name}", which ${label} lacks.${didYouMean(name, known)} Correct or remove it.`,
      );
  }
}

function fits(name: string, pattern: string): boolean {
  const pieces = pattern.split('*');
  let at = 0;
  for (const piece of pieces.slice(0, -1)) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.startsWith(pieces[0]) && name.slice(at).endsWith(pieces[pieces.length - 1]);
}
