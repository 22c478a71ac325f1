import type { InputFile, Note } from '@robustfolio/backtest';
import { countOf, InputError } from '@robustfolio/core';
import { tablesIn } from '../files/formats.ts';
import { LIMITS } from '../files/limits.ts';
import { filesAt, fingerprint } from '../files/paths.ts';
import { filledCount, firstRows, type Row, type Table } from '../files/table.ts';
import type { SheetChoice } from '../files/workbook.ts';
import { joinedNotes } from './source.ts';

export interface List {
  table: Table;
  /** The rows that are not blank. */
  rows: { line: number; cells: Row }[];
  notes: Note[];
  input: InputFile;
}

/** A small table, such as holdings or members, read whole. */
export async function readList(path: string, folder: string, choice: SheetChoice): Promise<List> {
  const files = await filesAt(path, folder);
  const tables: Table[] = [];
  for await (const table of tablesIn(files[0], choice)) tables.push(table);
  if (files.length > 1 || tables.length > 1) throw new InputError(`${path} holds several files. Name the one to read.`);
  const [table] = tables;
  const all = await firstRows(table, LIMITS.listRows + 1);
  if (all.length > LIMITS.listRows) {
    throw new InputError(
      `${table.label} has over ${countOf(LIMITS.listRows, 'row')}, the limit for such a list. Cut it.`,
    );
  }
  const rows = all.map((cells, index) => ({ line: index + 1, cells })).filter(({ cells }) => filledCount(cells) > 0);
  return { table, rows, notes: joinedNotes([table]), input: await fingerprint(files[0]) };
}
