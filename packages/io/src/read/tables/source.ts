import { basename } from 'node:path';
import { type InputFile, type Note, type Role, type Series, type Source, setting } from '@robustfolio/backtest';
import { countOf, didYouMean, firstRepeated, InputError, listSome } from '@robustfolio/core';
import { groups } from 'd3-array';
import { UnsettledMarkError } from '../cells/number-reader.ts';
import { type Bytes, filesAt } from '../files/paths.ts';
import type { Row, Table } from '../files/table.ts';
import { NoDataError, UndatedError } from '../layouts/frame.ts';
import type { ReadOptions } from '../layouts/options.ts';
import { holdsSeries, type Part, readPart } from '../layouts/part.ts';
import { Exclusion } from './exclusion.ts';
import { Merger } from './merge.ts';
import { joinedNotes } from './notes.ts';
import { openFile, type Shelf } from './shelf.ts';

export interface LoadedSeries {
  series: Series;
  /** Every name in the files, whether kept or not. */
  offered: string[];
  notes: Note[];
  inputs: InputFile[];
  /** Whether a reading with `unadjusted` would give other prices. */
  isAdjusted: boolean;
}

type Parts = Omit<Part, 'grid'>[];

const SKIPPED: Note = {
  level: 'warning',
  kind: 'empty-file',
  message: 'left out, for holding no dated numbers.',
  severe: true,
};

/** Paths → files → tables (bytes, text, cells) → a layout for each → one table of numbers by date and name. */
export async function readSource(
  source: Source & Pick<ReadOptions, 'unadjusted'>,
  role: Role,
  folder: string,
  shelf?: Shelf,
): Promise<LoadedSeries> {
  const paths = [source.path].flat();
  const label = listSome(paths, 3);
  const files = (await Promise.all(paths.map((path) => filesAt(path, folder)))).flat();
  const exclusion = new Exclusion(source.exclude);
  const columns = source.columns === undefined ? undefined : [source.columns].flat();
  const options: ReadOptions = { ...source, role, columns, excludes: (name) => exclusion.has(name) };
  const merger = new Merger(label, options);
  // What `exclude` leaves of an archive is not what another role needs.
  const { parts, skipped, inputs } = await readParts(
    files,
    options,
    exclusion,
    merger,
    source.exclude ? undefined : shelf,
  );
  const { grid, dates } = merger.finish();
  const offered = [...new Set([...parts.flatMap((part) => part.offered), ...grid.names, ...exclusion.matched])];
  exclusion.checkUsed([...offered, ...files.map(({ fileName }) => fileName)], label);
  if (columns) checkColumns(columns, offered, label);
  const rank = new Map(offered.map((name, index) => [name, index]));
  const inFileOrder = parts.some(({ long }) => long)
    ? grid.names.toSorted()
    : grid.names.toSorted((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
  const names = columns?.filter((name) => !exclusion.has(name)) ?? inFileOrder;
  if (names.length === 0 || dates.length === 0) {
    const key = source.where && dates.length === 0 ? 'where' : 'exclude';
    throw new InputError(
      source[key] ? `"${key}" leaves nothing of ${label}. Correct or remove it.` : `${label} holds no numbers.`,
    );
  }
  const values = sharedMeaning(parts);
  const notes = joinedNotes([...parts, ...skipped.map((each) => ({ label: each, notes: [SKIPPED] }))]);
  if (grid.repeats > 0) {
    const message = `${label}: ${countOf(grid.repeats, 'value')} came twice for the same day, unchanged, and counted once.`;
    notes.push({ level: 'info', kind: 'repeats', message, routine: countOf(grid.repeats, 'repeated value') });
  }
  if (parts.length > 1 || parts[0].long) notes.push(...lookAlikes(names, label));
  const series: Series = {
    label,
    table: grid.toTable(dates, names),
    values: values ?? 'prices',
    assumed: values === undefined,
    checkValues: source.checkValues,
    weekDate: source.weekDate ?? parts.find(({ weekDate }) => weekDate)?.weekDate,
  };
  return { series, offered, notes, inputs, isAdjusted: parts.some(({ adjusted }) => adjusted) };
}

/** Reads each table into `merger`. Among several, one that holds no series is `skipped`. */
async function readParts(
  files: Bytes[],
  options: ReadOptions,
  exclusion: Exclusion,
  merger: Merger,
  shelf: Shelf | undefined,
): Promise<{ parts: Parts; skipped: string[]; inputs: InputFile[] }> {
  const parts: Parts = [];
  const inputs: InputFile[] = [];
  const skipped: { label: string; error: InputError }[] = [];
  const unsettled: { table: Table; error: InputError; position: number }[] = [];
  const read = async (table: Table, decimal = options.decimal): Promise<Parts[number]> => {
    const part = await readPart(table, { ...options, decimal });
    merger.add(part);
    const { grid: _, ...rest } = part;
    return rest;
  };
  const leavesOut = (file: Bytes): boolean => exclusion.hasFile(file);
  const opening = { ...options, leavesOut, fits: (rows: Row[]) => holdsSeries(rows, options) };
  const withRemedy = (error: unknown, label: string, isOneOfMany: boolean): unknown => {
    if (isOneOfMany && error instanceof InputError && !error.message.includes('.exclude='))
      error.message += ` To go on without this file, set ${setting(options.role, 'exclude', basename(label))}.`;
    return error;
  };
  for (const file of files) {
    if (files.length > 1 && leavesOut(file)) continue;
    const { tables, input } = await openFile(file, opening, shelf).catch((error) => {
      throw withRemedy(error, file.label, files.length > 1);
    });
    inputs.push(input);
    for (const table of tables) {
      try {
        parts.push(await read(table));
      } catch (error) {
        if (error instanceof UnsettledMarkError)
          unsettled.push({ table, error, position: parts.length + unsettled.length });
        else if (error instanceof NoDataError || (error instanceof UndatedError && error.isStray))
          skipped.push({ label: table.label, error });
        else throw withRemedy(error, tables.length > 1 ? table.label : file.label, files.length + tables.length > 2);
      }
    }
  }
  const marks = new Set(parts.flatMap(({ mark }) => mark ?? []));
  for (const { table, error, position } of unsettled) {
    if (marks.size !== 1) throw error;
    const [mark] = marks;
    const part = await read(table, mark);
    part.notes.push({
      level: 'info',
      kind: 'decimal',
      message: `its decimal mark is "${mark}", as in the other files.`,
    });
    parts.splice(position, 0, part);
  }
  if (parts.length === 0) throw skipped[0]?.error ?? new InputError('"exclude" leaves no file. Correct or remove it.');
  return { parts, skipped: skipped.map(({ label }) => label), inputs };
}

function checkColumns(columns: string[], offered: string[], label: string): void {
  const repeated = firstRepeated(columns);
  if (repeated !== undefined) throw new InputError(`"columns" lists "${repeated}" twice for ${label}. Remove one.`);
  const known = new Set(offered);
  const unknown = columns.find((name) => !known.has(name));
  if (unknown === undefined) return;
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
