import { type InputFile, type Note, type Role, type Source, setting } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { filesAt } from '../files/paths.ts';
import { allRows, filledCount, type Row, type Table, textOf } from '../files/table.ts';
import { rowFilter } from '../layouts/row-filter.ts';
import { ASSET_WORDS, findHeading } from '../layouts/vocabulary.ts';
import { joinedNotes } from './notes.ts';
import { openFile } from './shelf.ts';

export interface ListRow {
  line: number;
  cells: Row;
}

export interface List {
  table: Table;
  /** The rows that are neither blank nor Markdown's fences. */
  rows: ListRow[];
  notes: Note[];
  input: InputFile;
}

export type ListSource = Pick<Source, 'sheet' | 'encoding' | 'dateFormat' | 'assetColumn' | 'where'> & { path: string };

/** A small table, such as holdings or members, read whole. `fits` tells its sheet from a workbook's others. */
export async function readList(
  { path, ...source }: ListSource,
  role: Role | undefined,
  folder: string,
  fits: (rows: Row[]) => boolean,
): Promise<List> {
  const files = await filesAt(path, folder);
  const { tables, input } = await openFile(files[0], { ...source, role, fits });
  if (files.length > 1 || tables.length > 1) throw new InputError(`${path} holds several files. Name the one to read.`);
  const [table] = tables;
  const all = await allRows(table);
  const rows = all
    .map((cells, index) => ({ line: index + 1, cells }))
    .filter(({ cells }) => filledCount(cells) > 0 && !textOf(cells[0]).startsWith('```'));
  return { table, rows, notes: joinedNotes([table]), input };
}

/** The headings of a list of assets, its column of names, and the rows below that `where` keeps. */
export function byAsset(
  { table: { label }, rows }: List,
  { assetColumn, where }: ListSource,
  role: Role,
): { headings: string[]; asset: number; body: ListRow[] } {
  const columnIn = (cells: Row): number =>
    assetColumn === undefined ? findHeading(cells, ASSET_WORDS) : cells.map(textOf).indexOf(assetColumn);
  const candidates = rows.slice(0, 50).filter(({ cells }) => cells.length > 1);
  // pandas leaves the heading of its index empty.
  const unheaded = assetColumn === undefined && textOf(candidates[0]?.cells[0]) === '' ? candidates[0] : undefined;
  const top = candidates.find(({ cells }) => columnIn(cells) >= 0) ?? unheaded;
  if (!top) {
    const first = candidates[0]?.cells.map(textOf) ?? [];
    const lacks = assetColumn === undefined ? '"asset" or "ticker"' : `"${assetColumn}"`;
    throw new InputError(
      `${label} has no column ${lacks} with others beside it.${didYouMean(assetColumn ?? 'asset', first)} Its first row is ${listSome(first) || 'empty'}. Name the column of assets, as in ${setting(role, 'assetColumn', first[0] ?? 'Name')}.`,
    );
  }
  const headings = top.cells.map(textOf);
  const keeps = rowFilter(where, headings, label);
  const body = rows.filter(({ line, cells }) => line > top.line && keeps(cells));
  const asset = Math.max(0, columnIn(top.cells));
  if (body.every(({ cells }) => textOf(cells[asset]) === ''))
    throw new InputError(`${label} lists no assets. Add a row for each.`);
  return { headings, asset, body };
}
