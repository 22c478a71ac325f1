import type { Source } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { type Cell, type Row, textOf } from '../files/table.ts';
import { wordOf } from './vocabulary.ts';

/** The position of a heading that the user named: as it is written, or else in any case. */
export function namedColumn(name: string, headings: readonly string[], key: string, label: string): number {
  const exact = headings.indexOf(name);
  const index = exact >= 0 ? exact : headings.findIndex((heading) => heading && wordOf(heading) === wordOf(name));
  if (index >= 0) return index;
  const known = headings.filter(Boolean);
  throw new InputError(
    `"${key}" names the column "${name}", which ${label} lacks.${didYouMean(name, known)} Its columns are ${listSome(known, 12)}.`,
  );
}

/** Whether a row meets `where`. Numbers match by value, so that 1 finds 01 and 1.0. */
export function rowFilter(where: Source['where'], headings: readonly string[], label: string): (row: Row) => boolean {
  const keyOf = (cell: Cell | undefined): Cell => {
    const text = textOf(cell);
    return /^-?[\d.]{1,15}$/.test(text) && !Number.isNaN(Number(text)) ? Number(text) : text;
  };
  const tests = Object.entries(where ?? {}).map(([heading, values]) => ({
    index: namedColumn(heading, headings, 'where', label),
    wanted: new Set([values].flat().map(keyOf)),
  }));
  return tests.length === 0 ? () => true : (row) => tests.every(({ index, wanted }) => wanted.has(keyOf(row[index])));
}
