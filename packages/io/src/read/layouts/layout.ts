import { type Note, type Role, setting } from '@robustfolio/backtest';
import { firstRepeated, InputError, listSome } from '@robustfolio/core';
import { writtenNumber } from '../cells/numbers.ts';
import type { Row, Table } from '../files/table.ts';
import { type Arrangement, arrangementOf, type Evidence } from './arrangements.ts';
import { type Column, type Header, readHeader } from './columns.ts';
import { type Reading, readingOf } from './convention.ts';
import { type Frame, NoDataError } from './frame.ts';
import type { ReadOptions } from './options.ts';
import { CLOSE_WORDS, FACTOR_WORDS, RATE_WORDS, wordOf } from './vocabulary.ts';

export interface Layout extends Arrangement {
  frame: Frame;
  header: Header;
  reading: Reading;
  options: ReadOptions;
  /** Every name on offer, before `columns` and `exclude` are applied. */
  offered: string[];
  wants(name: string): boolean;
  /** Columns left out for what their first rows hold. A later row may prove that wrong. */
  watched: Column[];
  notes: Note[];
}

export function layoutOf(table: Table, frame: Frame, options: ReadOptions): Layout {
  const header = readHeader(frame, options, table.label);
  const filters = Object.keys(options.where ?? {}).map(wordOf);
  const numeric = header.columns.filter(
    ({ heading, word, holds }) =>
      holds === 'numbers' && heading !== '' && (!filters.includes(word) || heading === options.assetColumn),
  );
  if (numeric.length === 0) {
    const Fault = header.columns.some(({ holds }) => holds === 'numbers') ? InputError : NoDataError;
    throw new Fault(`${table.label} has no column of numbers under a heading. Name each column.`);
  }
  const evidence = { table, frame, header, numeric, options };
  const arrangement = arrangementOf(evidence);
  const { series, nameColumn, field } = arrangement;
  const notes: Note[] = [];
  const reading = readingOf({ frame, header, field }, options, table, notes);
  notes.unshift(...fieldNotes(arrangement, reading, options));

  const listed = options.columns ?? (nameColumn ? undefined : defaultNames(series, frame.sample, options.role, notes));
  const wanted = listed && new Set(listed);
  const wants = (name: string): boolean => !options.excludes?.(name) && (wanted?.has(name) ?? true);
  const kept = nameColumn ? series : series.filter(({ name }) => wants(name));
  const repeated = firstRepeated(kept.map(({ name }) => name));
  if (repeated !== undefined)
    throw new InputError(`${table.label} has two columns for "${repeated}". Rename or remove one.`);
  const offered = nameColumn ? [] : series.map(({ name }) => name);
  const watched = field === undefined ? watchedColumns(evidence, kept, notes) : [];
  return { ...arrangement, series: kept, frame, header, reading, options, offered, wants, watched, notes };
}

/** Beside factors RF is the bill rate. Anywhere else it is a bank's ticker. */
function defaultNames(series: Arrangement['series'], sample: Row[], role: Role, notes: Note[]): string[] | undefined {
  const rate = series.find(({ name }) => RATE_WORDS.includes(wordOf(name)));
  if (rate === undefined || series.length === 1) return undefined;
  if (role === 'riskFree') {
    notes.push({ level: 'info', kind: 'field', message: `took the column "${rate.name}" as the risk-free rate.` });
    return [rate.name];
  }
  // MOM, CMA and SMB are tickers too, so one of them is not enough.
  const factors = series.filter(({ name }) => FACTOR_WORDS.includes(wordOf(name)));
  const besideFactors = factors.length > 1 || factors.some(({ name }) => name.length > 3);
  const numbers = sample.map((row) => writtenNumber(row[rate.index] ?? '', '.')?.value ?? Number.NaN);
  const isSteady = numbers.filter((value) => value >= 0 && value < 2).length > 0.9 * numbers.length;
  if (!besideFactors && !(role === 'factors' && isSteady)) return undefined;
  const message = `left "${rate.name}" out of the ${role}. The file can serve as data.riskFree.`;
  notes.push({ level: 'info', kind: 'unused-rate', message });
  return series.filter((each) => each !== rate).map(({ name }) => name);
}

function fieldNotes({ field, nameColumn }: Arrangement, { over, times }: Reading, options: ReadOptions): Note[] {
  if (field === undefined || (options.field !== undefined && options.assetColumn !== undefined)) return [];
  const named = nameColumn ? `, with names from "${nameColumn.heading}"` : '';
  const unadjusted = options.field === undefined && !over && !times && CLOSE_WORDS.includes(wordOf(field));
  const caution = unadjusted && options.role === 'assets' ? ' Check that it is adjusted for splits and dividends.' : '';
  return [{ level: 'info', kind: 'field', message: `took the column "${field}"${named}.${caution}` }];
}

function watchedColumns({ header, frame, options }: Evidence, kept: Arrangement['series'], notes: Note[]): Column[] {
  const columns = header.columns.filter(({ heading }) => heading === '' || !options.excludes?.(heading));
  const lastKept = kept.at(-1)?.index ?? -1;
  const otherDates = columns.filter(
    ({ holds, index }) => holds === 'dates' && index > frame.dateColumn && index < lastKept,
  );
  const isWanted = (heading: string): boolean =>
    (options.columns?.includes(heading) ?? true) && !Object.hasOwn(options.where ?? {}, heading);
  const text = columns.filter(({ holds, heading }) => holds === 'text' && isWanted(heading));
  const named = text.filter(({ heading }) => heading !== '');
  if (named.length > 0) {
    const message = `left out columns that hold no numbers: ${listSome(named.map(({ heading }) => `"${heading}"`))}. If one names the assets, set ${setting(options.role, 'assetColumn', named[0].heading)}.`;
    notes.push({ level: 'warning', kind: 'columns', message });
  }
  const unnamed = options.columns ? [] : columns.filter(({ holds, heading }) => holds === 'numbers' && heading === '');
  return [...otherDates, ...text, ...unnamed];
}
