import type { InputFile } from '@robustfolio/backtest';
import { tablesIn } from '../files/formats.ts';
import { type Bytes, fetched, fingerprint } from '../files/paths.ts';
import type { OpenOptions, Table } from '../files/table.ts';
import { isKnownHeading } from '../layouts/vocabulary.ts';

export interface OpenFile {
  tables: Table[];
  input: InputFile;
}

/** The files that several roles read, so that each is fetched, unpacked and fingerprinted once. */
export type Shelf = Map<string, OpenFile>;

export async function openFile(file: Bytes, options: OpenOptions, shelf?: Shelf): Promise<OpenFile> {
  const key = JSON.stringify([file.label, options.sheet, options.encoding]);
  const known = shelf?.get(key);
  if (known) return known;
  const bytes = fetched(file);
  const tables: Table[] = [];
  for await (const table of tablesIn(bytes, { ...options, isHeading: isKnownHeading })) tables.push(table);
  const opened = { tables, input: await fingerprint(bytes) };
  shelf?.set(key, opened);
  return opened;
}
