import type { Note, Role, Source } from '@robustfolio/backtest';
import { firstRepeated, InputError, listSome } from '@robustfolio/core';
import { groups } from 'd3-array';
import { AmbiguityError } from '../cells/number-reader.ts';
import { type Table, textOf } from '../files/table.ts';
import { type Column, type Header, isMeasurement, readHeader } from './columns.ts';
import { type Convention, conventionOf, isFrenchFactor } from './conventions.ts';
import { areFields, chooseField, splitHeadings } from './fields.ts';
import type { Frame } from './frame.ts';
import { looksLikeQuotes } from './quote-shape.ts';
import { ASSET_WORDS, CLOSE_WORDS, findHeading, isField, VALUE_WORDS, wordOf } from './vocabulary.ts';

export type ReadOptions = Omit<Source, 'path'> & { role: Role };

/** Which cells of a row are whose numbers. Every layout comes down to this. */
interface Arrangement {
  series: { index: number; name: string }[];
  /** In a long table, the column that names each row's series. `series` then has one entry. */
  nameColumn?: Column;
  /** The heading that was chosen, where a series has several columns. */
  field?: string;
}

export interface Layout extends Arrangement {
  frame: Frame;
  header: Header;
  convention: Convention;
  /** Every name on offer, before `columns` is applied. */
  offered: string[];
  /** Columns left out for what their first rows hold. A later row may prove that wrong. */
  watched: Column[];
  notes: Note[];
}

export function layoutOf(table: Table, frame: Frame, options: ReadOptions): Layout {
  const header = readHeader(frame, table.label);
  const numeric = header.columns.filter(({ heading, holds }) => holds === 'numbers' && heading !== '');
  if (numeric.length === 0)
    throw new InputError(`${table.label} has no column of numbers under a heading. Name each column.`);
  const arrangement =
    long(header.columns, numeric, frame, options, table) ??
    seriesByFields(numeric, options, table) ??
    oneSeries(numeric, options, table) ??
    wide(numeric, frame, options, table);
  const { series, nameColumn, field } = arrangement;
  const repeated = firstRepeated(series.map(({ name }) => name));
  if (repeated !== undefined)
    throw new InputError(`${table.label} has two columns for "${repeated}". Rename or remove one.`);

  const convention = conventionOf(frame, header, field, options);
  const notes = fieldNotes(arrangement, header, options);
  const offered = nameColumn ? [] : series.map(({ name }) => name);
  const wanted = new Set(options.columns ?? defaultNames(offered, convention, options.role, notes));
  const kept = nameColumn ? series : series.filter(({ name }) => wanted.has(name));
  const watched = field === undefined ? watchedColumns(header, frame, kept, options, notes) : [];
  return { ...arrangement, series: kept, frame, header, convention, offered, watched, notes };
}

/** One row for each date and series. */
function long(
  columns: Column[],
  numeric: Column[],
  { sample, datesRepeat }: Frame,
  options: ReadOptions,
  { label }: Table,
): Arrangement | undefined {
  if (columns.some(({ series }) => series !== undefined)) return undefined;
  const hasField = numeric.some(({ heading }) => isField(heading) || VALUE_WORDS.includes(wordOf(heading)));

  // Under a heading such as ID or CODE, whole numbers are names, but prices are the prices of that ticker.
  const holdsNames = ({ holds, index }: Column): boolean =>
    holds === 'text' ||
    (holds === 'numbers' &&
      (hasField || datesRepeat || options.field !== undefined) &&
      sample.every((row) => textOf(row[index]) !== '' && !isMeasurement(row[index])));
  const candidates = columns.filter(holdsNames);
  const varied = ({ holds, index }: Column): boolean =>
    holds === 'text' && new Set(sample.map((row) => row[index])).size > 1;
  const nameColumn =
    candidates[
      findHeading(
        candidates.map(({ heading }) => heading),
        ASSET_WORDS,
      )
    ] ?? (datesRepeat ? candidates.find(varied) : undefined);
  const fields = numeric.filter((column) => column !== nameColumn);
  if (!nameColumn || fields.length === 0) return undefined;
  const field = chooseField(
    fields.map(({ heading }) => heading),
    options,
    label,
  );
  const series = fields.filter(({ heading }) => heading === field).map(({ index }) => ({ index, name: field }));
  return { series, nameColumn, field };
}

/** One column for each series and field. */
function seriesByFields(numeric: Column[], options: ReadOptions, { label }: Table): Arrangement | undefined {
  const columns = numeric[0].series === undefined ? splitHeadings(numeric) : numeric;
  if (!columns) return undefined;
  const seriesCount = new Set(columns.map(({ series }) => series)).size;
  const fields = groups(columns, ({ heading }) => heading);
  // yfinance gives an "Adj Close" to a ticker that it failed to fetch, and to no other.
  const common = fields.filter(([, having]) => having.length >= seriesCount);
  const offered = common.length > 0 && options.field === undefined ? common : fields;
  const field = chooseField(
    offered.map(([heading]) => heading),
    options,
    label,
  );
  const series = columns
    .filter(({ heading }) => heading === field)
    .map(({ index, series = '' }) => ({ index, name: series }));
  const names = new Set(series.map(({ name }) => name));
  const lacking = columns.find(({ series = '' }) => !names.has(series));
  if (lacking) {
    throw new InputError(
      `${label}: ${lacking.series} has no "${field}" column, as ${listSome([...names], 3)} do. Set "field" to one that all have.`,
    );
  }
  return { series, field };
}

/** One column for each field of a series that is named by its file. */
function oneSeries(numeric: Column[], options: ReadOptions, { label, stem }: Table): Arrangement | undefined {
  const headings = numeric.map(({ heading }) => heading);
  const pickedByHeading = options.columns?.every((name) => headings.includes(name));
  if (options.field === undefined && (pickedByHeading || !areFields(headings))) return undefined;
  const field = chooseField(headings, options, label);
  return {
    series: numeric.filter(({ heading }) => heading === field).map(({ index }) => ({ index, name: stem })),
    field,
  };
}

/** One column for each series. */
function wide(numeric: Column[], { sample }: Frame, { columns }: ReadOptions, { label }: Table): Arrangement {
  if (!columns && looksLikeQuotes(numeric, sample)) {
    throw new AmbiguityError(
      `${label}: ${listSome(numeric.map(({ heading }) => heading))} look like one asset's open, high, low and close. Name the close with "field". If they are different series, list them in "columns".`,
    );
  }
  const volume = numeric.find(({ heading }) => wordOf(heading) === 'volume');
  if (volume && !columns) {
    throw new AmbiguityError(
      `${label} has a "${volume.heading}" column, but no known close. Name the close with "field", or list the series in "columns".`,
    );
  }
  return { series: numeric.map(({ index, heading }) => ({ index, name: heading })) };
}

/** Beside French's factors RF is the bill rate. Anywhere else it is a bank's ticker. */
function defaultNames(names: string[], { publisher }: Convention, role: Role, notes: Note[]): string[] {
  const rate = names.find((name) => wordOf(name) === 'rf');
  if (rate === undefined || names.length === 1) return names;
  if (role === 'riskFree') {
    notes.push({ level: 'info', kind: 'field', message: `took the column "${rate}" as the risk-free rate.` });
    return [rate];
  }
  if (publisher !== 'French' && !names.some((name) => name.length > 3 && isFrenchFactor(name))) return names;
  notes.push({
    level: 'info',
    kind: 'columns',
    message: `left "${rate}" out of the ${role}. The file can serve as data.riskFree.`,
  });
  return names.filter((name) => name !== rate);
}

function fieldNotes({ field, nameColumn }: Arrangement, { columns }: Header, options: ReadOptions): Note[] {
  if (field === undefined) return [];
  const named = nameColumn ? `, with names from "${nameColumn.heading}"` : '';
  const unadjusted = options.field === undefined && options.role === 'assets' && CLOSE_WORDS.includes(wordOf(field));
  const caution = unadjusted ? ' Check that it is adjusted for splits and dividends.' : '';
  const notes: Note[] = [{ level: 'info', kind: 'field', message: `took the column "${field}"${named}.${caution}` }];
  if (columns.some(({ heading }) => wordOf(heading) === 'dlret')) {
    notes.push({
      level: 'warning',
      kind: 'field',
      message: `the delisting returns in DLRET are not added to "${field}".`,
    });
  }
  return notes;
}

function watchedColumns(
  { columns }: Header,
  { dateColumn }: Frame,
  kept: Arrangement['series'],
  options: ReadOptions,
  notes: Note[],
): Column[] {
  const lastKept = kept.at(-1)?.index ?? -1;
  const otherDates = columns.filter(({ holds, index }) => holds === 'dates' && index > dateColumn && index < lastKept);
  const text = columns.filter(({ holds, heading }) => holds === 'text' && (options.columns?.includes(heading) ?? true));
  if (text.length > 0) {
    const message = `left out columns that hold no numbers: ${listSome(text.map(({ heading }) => `"${heading}"`))}.`;
    notes.push({ level: 'warning', kind: 'columns', message });
  }
  const unnamed = options.columns ? [] : columns.filter(({ holds, heading }) => holds === 'numbers' && heading === '');
  return [...otherDates, ...text, ...unnamed];
}
