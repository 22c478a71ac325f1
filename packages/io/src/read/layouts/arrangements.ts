import { setting } from '@robustfolio/backtest';
import { InputError, listSome } from '@robustfolio/core';
import { groups } from 'd3-array';
import { AmbiguityError } from '../cells/number-reader.ts';
import { type Table, textOf } from '../files/table.ts';
import { type Column, type Header, isMeasurement } from './columns.ts';
import { areFields, chooseField, splitHeadings } from './fields.ts';
import type { Frame } from './frame.ts';
import { holdsPlainNumbers, type ReadOptions } from './options.ts';
import { looksLikeQuotes } from './quote-shape.ts';
import { namedColumn } from './row-filter.ts';
import { ASSET_WORDS, FIELD_WORDS, isField, SEGMENT_CODES, TICKER_LIKE_WORDS, VALUE_WORDS } from './vocabulary.ts';

/** Which cells of a row are whose numbers. Every layout comes down to this. */
export interface Arrangement {
  /** `dateColumn` is set where a series has other dates than the table's first column of them. */
  series: { index: number; name: string; dateColumn?: number }[];
  /** In a long table, the column that names each row's series. `series` then has one entry. */
  nameColumn?: Column;
  /** The heading that was chosen, where a series has several columns. */
  field?: string;
}

export interface Evidence {
  table: Table;
  frame: Frame;
  header: Header;
  /** The columns of numbers that have a heading. */
  numeric: Column[];
  options: ReadOptions;
}

export function arrangementOf(evidence: Evidence): Arrangement {
  return long(evidence) ?? seriesByFields(evidence) ?? oneSeries(evidence) ?? wide(evidence);
}

const headingsOf = (columns: Column[]): string[] => columns.map(({ heading }) => heading);

/** One row for each date and series. */
function long(evidence: Evidence): Arrangement | undefined {
  const { numeric, options, table } = evidence;
  const nameColumn = nameColumnOf(evidence);
  const fields = numeric.filter((column) => column !== nameColumn);
  if (!nameColumn || fields.length === 0) return undefined;
  const field = chooseField(headingsOf(fields), options, table.label);
  const series = fields.filter(({ heading }) => heading === field).map(({ index }) => ({ index, name: field }));
  return { series, nameColumn, field };
}

function nameColumnOf({ frame, header, numeric, options, table }: Evidence): Column | undefined {
  const { columns } = header;
  if (options.assetColumn !== undefined)
    return columns[namedColumn(options.assetColumn, headingsOf(columns), 'assetColumn', table.label)];
  if (columns.some(({ series }) => series !== undefined)) return undefined;
  const { sample, datesRepeat } = frame;
  const hasField = numeric.some(({ heading, word }) => isField(heading) || VALUE_WORDS.includes(word));
  // Under a heading such as ID or CODE, whole numbers are names, but prices are the prices of that ticker.
  const holdsNames = ({ holds, index }: Column): boolean =>
    holds === 'text' ||
    (holds === 'numbers' &&
      (hasField || datesRepeat || options.field !== undefined) &&
      sample.every((row) => textOf(row[index]) !== '' && !isMeasurement(row[index])));
  const varied = ({ holds, index }: Column): boolean =>
    holds === 'text' && new Set(sample.map((row) => row[index])).size > 1;
  const isSegment = ({ word, index }: Column): boolean =>
    word === 'series' && sample.some((row) => SEGMENT_CODES.includes(textOf(row[index])));
  const candidates = columns.filter((column) => !isSegment(column));
  const headed = candidates.filter((column) => ASSET_WORDS.includes(column.word) && holdsNames(column));
  const [best] = headed.sort((a, b) => ASSET_WORDS.indexOf(a.word) - ASSET_WORDS.indexOf(b.word));
  return best ?? (datesRepeat ? candidates.find(varied) : undefined);
}

/** One column for each series and field. */
function seriesByFields({ numeric, options, table: { label } }: Evidence): Arrangement | undefined {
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
    .map(({ index, series = '', dateColumn }) => ({ index, name: series, dateColumn }));
  const names = new Set(series.map(({ name }) => name));
  const lacking = columns.find(({ series = '' }) => !names.has(series) && !options.excludes?.(series));
  if (lacking) {
    throw new InputError(
      `${label}: ${lacking.series} has no "${field}" column, as ${listSome([...names], 3)} do. Name a field that all have, as in ${setting(options.role, 'field', lacking.heading)}.`,
    );
  }
  return { series, field };
}

/** One column for each field of a series that is named by its file. */
function oneSeries({ numeric, options, table: { label, stem } }: Evidence): Arrangement | undefined {
  const headings = headingsOf(numeric);
  const known = new Set(headings);
  const pickedByHeading = options.columns?.every((name) => known.has(name));
  if (options.field === undefined && (pickedByHeading || !areFields(headings, options))) return undefined;
  const field = chooseField(headings, options, label);
  return {
    series: numeric.filter(({ heading }) => heading === field).map(({ index }) => ({ index, name: stem })),
    field,
  };
}

/** One column for each series. */
function wide({ numeric, frame, options, table: { label } }: Evidence): Arrangement {
  const { role, columns, excludes } = options;
  const series = numeric.map(({ index, heading, dateColumn }) => ({ index, name: heading, dateColumn }));
  if (columns || holdsPlainNumbers(role)) return { series };
  const kept = numeric.filter(({ heading }) => !excludes?.(heading));
  const volume = kept.find(({ word }) => FIELD_WORDS.volumes.includes(word) && !TICKER_LIKE_WORDS.includes(word));
  const fault = looksLikeQuotes(kept, frame.sample)
    ? `: ${listSome(headingsOf(kept))} look like one asset's open, high, low and close.`
    : volume && ` has a "${volume.heading}" column, but no known close.`;
  if (!fault) return { series };
  const [first, second = first] = headingsOf(kept);
  throw new AmbiguityError(
    `${label}${fault} Name the column of the close, as in ${setting(role, 'field', first)}. If they are different series, list them, as in ${setting(role, 'columns', [first, second])}.`,
  );
}
