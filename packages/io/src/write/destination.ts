import { realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@robustfolio/core';
import { isDataFile } from '../read/files/paths.ts';
import { claimFolder, entryAt, headOf, REPORT_FILE, RESULTS_FILE } from './ownership.ts';
import { checkWritable } from './staging.ts';

/** Checks of where a command is to write, made before its work. `inputs` are the files and folders that it reads. */

const EXPORTED_PROGRAM = /^\* Program \(33\) of Lu/;

export interface Destination {
  /** The CSV files that the run will write. */
  tables: readonly string[];
  figures?: boolean;
  inputs: readonly string[];
}

export function checkFolder(folder: string, { tables, figures, inputs }: Destination): void {
  const names = [
    RESULTS_FILE,
    REPORT_FILE,
    ...tables,
    ...(figures ? ['figures/metrics.md', 'figures/metrics.tex'] : []),
  ];
  const isInput = inputTest(inputs);
  if (isInput(folder) && statSync(folder).isDirectory()) {
    throw new InputError(
      `${folder} is a folder of this run's data, so the next run would read the results as data. ` +
        `Choose another --out, such as ${join(folder, 'results')}.`,
    );
  }
  const earlier = claimFolder(folder, []);
  const read = [...names, ...earlier].find((name) => isInput(join(folder, name)));
  if (read) {
    throw new InputError(
      `This run reads ${join(folder, read)}, and its results would replace that file. ` +
        'Choose another --out, or read a copy that is kept elsewhere.',
    );
  }
  claimFolder(folder, names);
  checkWritable(folder);
  if (figures) checkWritable(join(folder, 'figures'));
}

/** An exported program may replace an earlier one, or an empty file. */
export function checkProgramFile(path: string, inputs: readonly string[]): void {
  const remedy = 'Give another name, such as program.dat-s.';
  const isInput = inputTest(inputs);
  if (entryAt(path)?.isFile() === false) throw new InputError(`--out ${path} is not a plain file. ${remedy}`);
  if (isInput(path)) throw new InputError(`--out ${path} is a file that this run reads. ${remedy}`);
  if (isInput(dirname(path)) && isDataFile(path)) {
    throw new InputError(`--out ${path} lies among this run's data, and the next run would read it. ${remedy}`);
  }
  const head = headOf(path);
  if (entryAt(path) && head !== '' && !EXPORTED_PROGRAM.test(head ?? '')) {
    throw new InputError(`--out ${path} exists, and export did not write it. ${remedy}`);
  }
  checkWritable(dirname(path));
}

/** It sees through links, and through case where the system ignores that. */
function inputTest(inputs: readonly string[]): (path: string) => boolean {
  const realPath = (path: string): string => {
    try {
      return realpathSync.native(path);
    } catch {
      return '';
    }
  };
  const known = new Set(inputs.map(realPath).filter(Boolean));
  return (path) => known.has(realPath(path));
}
