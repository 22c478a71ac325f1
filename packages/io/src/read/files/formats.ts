import { basename } from 'node:path';
import { InputError } from '@robustfolio/core';
import { gunzipped, unzipped } from './archives.ts';
import { delimitedTable } from './delimited.ts';
import { type Bytes, isDataFile } from './paths.ts';
import type { Table } from './table.ts';
import { isWorkbook, type SheetChoice, workbookTable } from './workbook.ts';

/** By their first bytes, as Latin-1. */
const FOREIGN_FORMATS: [RegExp, string][] = [
  [/^\xD0\xCF.\xE0/, 'an old .xls workbook, or one with a password'],
  [/^PAR1/, 'a Parquet file'],
  [/^%PDF/, 'a PDF file'],
  [/^(BZh\d1AY|\xFD7zXZ|7z\xBC\xAF|Rar!|\(\xB5\/\xFD|.{257}ustar)/s, 'an archive other than gzip or zip'],
  [/^\s*<(!doctype|html|\?xml|table)/i, 'a web page or XML, as a failed download often is'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data itself'],
];

/** The tables in a file. Its content decides how it is unpacked, whatever its name. */
export async function* tablesIn(bytes: Bytes, choice: SheetChoice, around: string[] = []): AsyncGenerator<Table> {
  const { label } = bytes;
  const start = await firstBytes(bytes);
  const foreign = FOREIGN_FORMATS.find(([pattern]) => pattern.test(start));
  if (foreign) throw new InputError(`${label} is ${foreign[1]}. Save the table as CSV or .xlsx.`);
  const nested = new InputError(`${label} is an archive within an archive. Unpack it first.`);
  if (start.startsWith('\x1F\x8B')) {
    if (around.includes('gzip')) throw nested;
    yield* tablesIn(gunzipped(bytes), choice, [...around, 'gzip']);
  } else if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) {
    const zip = await unzipped(bytes);
    if (isWorkbook(zip)) return yield await workbookTable(label, stemOf(bytes), zip, choice);
    if (around.length > 0) throw nested;
    const entries = zip.entries.filter(({ fileName }) => isDataFile(fileName));
    if (entries.length === 0)
      throw new InputError(`${label} holds no .csv, .tsv, .txt or .xlsx file. Save the table as one of these.`);
    for (const entry of entries) yield* tablesIn(entry, choice, ['zip']);
  } else {
    yield delimitedTable(bytes, stemOf(bytes));
  }
}

async function firstBytes(bytes: Bytes): Promise<string> {
  for await (const chunk of bytes.open()) return chunk.toString('latin1', 0, 300);
  return '';
}

function stemOf({ fileName }: Bytes): string {
  const stem = basename(fileName).replace(/\.(csv|tsv|txt|xls[xm]?)$/i, '');
  // macOS stores accents apart from their letters.
  return stem.replace(/ (Stock Price History|Historical Data)$/, '').normalize();
}
