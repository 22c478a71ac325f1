import { basename } from 'node:path';
import { likelyValues, type Role, type Source } from '@robustfolio/backtest';
import { countOf, type DatedTable, frequencyOf, listSome } from '@robustfolio/core';
import { greatest } from 'd3-array';
import { AmbiguityError } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { filesAt } from '../files/paths.ts';
import { headOf, type Row } from '../files/table.ts';
import { holdsPlainNumbers } from '../layouts/options.ts';
import { MEANINGS } from '../layouts/part.ts';
import { FRED_RATES } from '../layouts/publishers.ts';
import { ASSET_WORDS, DATE_WORDS, FACTOR_WORDS, findHeading, RATE_WORDS, wordOf } from '../layouts/vocabulary.ts';
import { holdsMembership } from './membership-layouts.ts';
import { readNumbers } from './numbers-by-asset.ts';
import { openFile } from './shelf.ts';
import { readSource } from './source.ts';

/** What one path seems to hold. */
export interface Survey {
  path: string;
  /** Undefined if neither its name nor its content says. */
  role: Role | undefined;
  /** Those of its series. */
  names: string[];
  /** Its series, dates and units, in words. */
  content?: string;
  /** Set where the config has to state it. */
  values?: Source['values'];
  hasBillRate?: boolean;
}

const ROLE_BY_NAME: [Role, RegExp][] = [
  ['riskFree', /risk.?free|t.?bills?|(^|[^a-z])irx|^rf[._-]|^yields?\./i],
  ['factors', /factor/i],
  ['forecasts', /forecast|expected/i],
  ['indexWeights', /(index|benchmark).?weights/i],
  ['volumes', /^volumes?\b/i],
  ['benchmark', /benchmark/i],
];
const UNITS = { forecasts: 'fractions a year', indexWeights: 'weights', volumes: 'shares' };

export async function survey(path: string, folder: string, remarks: string[]): Promise<Survey> {
  const list = await surveyList(path, folder);
  if (list) return list;
  const named = ROLE_BY_NAME.find(([, pattern]) => pattern.test(basename(path)))?.[0];
  try {
    if (named && holdsPlainNumbers(named)) {
      const { table } = await readNumbers({ path }, named, folder);
      return { path, role: named, names: table.names, content: described(table, UNITS[named]) };
    }
    const { series, offered } = await readSource({ path }, named ?? 'factors', folder);
    const { table, assumed } = series;
    const { names } = table;
    if (names.length === 1 && FRED_RATES.test(wordOf(names[0])))
      return { path, role: 'riskFree', names, content: described(table, MEANINGS.yield) };
    const isFactors = names.some((name) => FACTOR_WORDS.includes(wordOf(name)) && (name.length > 3 || !assumed));
    const hasBillRate = offered.some((name) => RATE_WORDS.includes(wordOf(name)) && !names.includes(name));
    const likely = (): NonNullable<Source['values']> =>
      named === 'riskFree' ? likelyRate(table.rows) : likelyValues(table);
    const values = assumed ? likely() : series.values;
    const role = named ?? (isFactors ? 'factors' : undefined);
    const found = { path, role, names, hasBillRate, content: described(table, MEANINGS[values]) };
    if (!assumed || values === 'prices') return found;
    const isLog = values === 'returns' && /(?<![a-z])log/i.test(basename(path));
    remarks.push(
      `The numbers in ${path} look like "values: ${isLog ? 'log' : values}". Check that: the file does not say.`,
    );
    return isLog ? { ...found, values: 'log', content: described(table, MEANINGS.log) } : { ...found, values };
  } catch (error) {
    if (!(error instanceof AmbiguityError)) throw error;
    remarks.push(named ? error.message : error.message.replaceAll('data.factors.', 'data.assets.'));
    return { path, role: named, names: [] };
  }
}

function described({ dates, names }: DatedTable, units: string): string {
  const rows = countOf(dates.length, `${frequencyOf(dates) ?? 'dated'} row`);
  const when = dates.length === 0 ? 'no dates' : `${rows} from ${dates[0]} to ${dates.at(-1)}`;
  return `${countOf(names.length, 'series', 'series')} (${listSome(names, 4)}), ${when}, ${units}`;
}

function likelyRate(rows: Float64Array[]): NonNullable<Source['values']> {
  const largest = greatest(rows, ([rate]) => rate)?.[0] ?? 0;
  return largest > 30 ? 'prices' : largest > 0.5 ? 'yield' : largest > 0.005 ? 'percent' : 'returns';
}

/** Membership and labels are lists, and hold no series. */
async function surveyList(path: string, folder: string): Promise<Survey | undefined> {
  const files = await filesAt(path, folder);
  if (files.length > 1) return undefined;
  const { tables } = await openFile(files[0], { fits: holdsMembership });
  if (tables.length > 1) return undefined;
  const rows = await headOf(tables[0]);
  if (holdsMembership(rows)) return { path, role: 'membership', names: [], content: 'when each asset is a member' };
  const [headings = [], ...below] = rows;
  const asset = findHeading(headings, ASSET_WORDS);
  const isText = (_: unknown, index: number): boolean =>
    index !== asset && below.some((row: Row) => kindOf(row[index]) === 'text');
  const columns = headings.filter(isText).map(String);
  if (asset < 0 || columns.length === 0 || findHeading(headings, DATE_WORDS) >= 0) return undefined;
  const numbers = below[0].filter((cell) => kindOf(cell) === 'number').length;
  return numbers > 2 ? undefined : { path, role: 'labels', names: [], content: `each asset's ${listSome(columns)}` };
}
