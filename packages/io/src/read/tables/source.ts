import type { InputFile, Note, Role, Series, Source } from '@robustfolio/backtest';
import { countOf, didYouMean, firstRepeated, InputError, listSome } from '@robustfolio/core';
import { groups } from 'd3-array';
import { tablesIn } from '../files/formats.ts';
import { filesAt, fingerprint } from '../files/paths.ts';
import type { Row } from '../files/table.ts';
import { findFrame, HEAD_ROWS, NoDataError } from '../layouts/frame.ts';
import { type Part, readPart } from '../layouts/part.ts';
import { Merger } from './merge.ts';
import { joinedNotes } from './notes.ts';

export interface LoadedSeries {
  series: Series;
  /** Whether the config or the layout says what the numbers are. If not, they count as prices. */
  valuesKnown: boolean;
  /** Every name in the files, whether kept or not. */
  offered: string[];
  notes: Note[];
  inputs: InputFile[];
}

const SKIPPED: Note = { level: 'warning', kind: 'empty-file', message: 'left out, for holding no numbers.' };

/** Paths → files → tables (bytes, text, cells) → a layout for each → one table of numbers by date and name. */
export async function readSource(source: Source, role: Role, folder: string): Promise<LoadedSeries> {
  const paths = [source.path].flat();
  const label = listSome(paths, 3);
  const files = (await Promise.all(paths.map((path) => filesAt(path, folder)))).flat();
  const merger = new Merger(label, source.dateFormat);
  const parts: Omit<Part, 'grid'>[] = [];
  const inputs: InputFile[] = [];
  const empty: { label: string; error: NoDataError }[] = [];
  const fits = (rows: Row[]): boolean => (findFrame(rows.slice(0, HEAD_ROWS))?.sample.length ?? 0) > 1;
  for (const file of files) {
    for await (const table of tablesIn(file, { sheet: source.sheet, fits })) {
      try {
        const { grid, ...part } = await readPart(table, { ...source, role });
        merger.add(part.label, grid, part.notes);
        parts.push(part);
      } catch (error) {
        if (!(error instanceof NoDataError)) throw error;
        empty.push({ label: table.label, error });
      }
    }
    inputs.push(await fingerprint(file));
  }
  if (parts.length === 0) throw empty[0].error;
  const { grid, dates } = merger.finish();
  const offered = [...new Set([...parts.flatMap((part) => part.offered), ...grid.names])];
  const inFileOrder = parts.some(({ long }) => long) ? grid.names.toSorted() : grid.names;
  const names = source.columns ? checkedColumns(source.columns, offered, label) : inFileOrder;
  const values = sharedMeaning(parts);
  const notes = joinedNotes([...parts, ...empty.map(({ label }) => ({ label, notes: [SKIPPED] }))]);
  if (grid.repeats > 0) {
    const message = `${label}: ${countOf(grid.repeats, 'value')} came twice for the same day, unchanged, and counted once.`;
    notes.push({ level: 'info', kind: 'repeats', message });
  }
  if (parts.length > 1 || parts[0].long) notes.push(...lookAlikes(names, label));
  const series = {
    label,
    table: grid.toTable(dates, names),
    values: values ?? 'prices',
    checkValues: source.checkValues,
  };
  return { series, valuesKnown: values !== undefined, offered, notes, inputs };
}

function checkedColumns(columns: string[], offered: string[], label: string): string[] {
  const repeated = firstRepeated(columns);
  if (repeated !== undefined) throw new InputError(`"columns" lists "${repeated}" twice for ${label}. Remove one.`);
  const known = new Set(offered);
  const unknown = columns.find((name) => !known.has(name));
  if (unknown === undefined) return columns;
  throw new InputError(
    `"columns" asks for "${unknown}", which ${label} lacks.${didYouMean(unknown, offered)} It has ${listSome(offered, 12)}.`,
  );
}

/** Rows or files that spell one asset in two ways would split it in two. Case may matter, so they are not joined. */
function lookAlikes(names: string[], label: string): Note[] {
  const details = groups(names, (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
    .filter(([, alike]) => alike.length > 1)
    .map(([, alike]) => `"${alike.join('" and "')}"`);
  const message = `${label}: ${listSome(details, 3)} count as different series. If they are one, spell it one way.`;
  return details.length > 0 ? [{ level: 'warning', kind: 'names', message, details }] : [];
}

function sharedMeaning([first, ...others]: Pick<Part, 'label' | 'values'>[]): Part['values'] {
  const odd = others.find(({ values }) => values !== first.values);
  if (!odd) return first.values;
  throw new InputError(
    `${first.label} is read as ${first.values ?? 'prices'}, but ${odd.label} as ${odd.values ?? 'prices'}. The files of one source must hold the same kind of "values".`,
  );
}
