import { basename } from 'node:path';
import { InputError } from '@robustfolio/core';
import { gunzipped, readWhole, unzipped } from './archives.ts';
import { delimitedTable } from './delimited.ts';
import { LIMITS } from './limits.ts';
import { parquetTable } from './parquet.ts';
import { type Bytes, DATA_FILE_ENDINGS, isDataFile } from './paths.ts';
import type { OpenOptions, Table } from './table.ts';
import { textBlocks } from './text.ts';
import { workbookTable } from './workbook.ts';
import { checkCellCount, checkParts, isWorkbook, workbookTooLarge } from './workbook-parts.ts';

/** Formats by their first bytes, as Latin-1. */
const GZIP = '\x1F\x8B';
const ZIP = ['PK\x03\x04', 'PK\x05\x06'];
const OLD_WORKBOOK = '\xD0\xCF\x11\xE0';
const MARKUP = /^(\xEF\xBB\xBF)?\s*<(!doctype|html|\?xml|table|meta|(ss:)?workbook)/i;
const MARKUP_CELL = /<(?:t[dh]|(?:ss:)?Cell)[\s>]/gi;
const FOREIGN_FORMATS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF file'],
  [/^(BZh\d1AY|\xFD7zXZ|7z\xBC\xAF|Rar!|\(\xB5\/\xFD|.{257}ustar)/s, 'an archive other than gzip or zip'],
  [/^(ARROW1|\x89HDF|SQLite format|<stata_dta>)/, "another program's own format"],
  [MARKUP, 'a web page or XML, as a failed download often is'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data itself'],
];
/** What vendors add to the name of a series to make that of its file. */
const DOWNLOAD_SUFFIX =
  / (Stock Price History|Historical Data|과거 데이터|過去データ)$|历史数据$|^Прошлые данные - |-\d+(d|w|mo)-\d{4}-\d\d(-\d\d)?$/;

/** The tables in a file. Its content decides how it is unpacked, whatever its name. */
export async function* tablesIn(bytes: Bytes, options: OpenOptions, around: string[] = []): AsyncGenerator<Table> {
  const { label } = bytes;
  const named = { label, stem: stemOf(bytes) };
  const start = await firstBytes(bytes);
  const nested = (): InputError => new InputError(`${label} is an archive within an archive. Unpack it first.`);
  if (start.startsWith(GZIP)) {
    if (around.includes('gzip')) throw nested();
    yield* tablesIn(gunzipped(bytes), options, [...around, 'gzip']);
  } else if (ZIP.includes(start.slice(0, 4))) {
    const zip = await unzipped(bytes);
    if (isWorkbook(zip)) {
      const formulas = await checkParts(zip, label);
      const table = await workbookTable(named, zip.content, options, formulas);
      const message = 'some formulas have no stored result, and count as missing. Open the workbook and save it again.';
      if (formulas.uncalculated) table.notes.push({ level: 'warning', kind: 'formulas', message, severe: true });
      return yield table;
    }
    if (around.length > 0) throw nested();
    const entries = zip.entries.filter(({ fileName }) => isDataFile(fileName));
    if (entries.length === 0) throw new InputError(`${label} holds no ${DATA_FILE_ENDINGS} file.`);
    for (const entry of entries) if (!options.leavesOut?.(entry)) yield* tablesIn(entry, options, ['zip']);
  } else if (start.startsWith('PAR1')) {
    yield await parquetTable(named, await readWhole(bytes, 'a Parquet file'));
  } else if (start.startsWith(OLD_WORKBOOK)) {
    yield await workbookTable(named, await readWhole(bytes, 'an .xls file', LIMITS.oldWorkbookBytes), options);
  } else if (MARKUP.test(start) && /\.xls$/i.test(bytes.fileName)) {
    yield await workbookTable(named, await markupOf(bytes, options), options);
  } else {
    const foreign = FOREIGN_FORMATS.find(([pattern]) => pattern.test(start));
    if (foreign) throw new InputError(`${label} is ${foreign[1]}. Save the table as CSV or .xlsx.`);
    yield delimitedTable(bytes, named.stem, options);
  }
}

/** Many sites serve a web page's table, or Excel's XML of 2003, under the name .xls. */
async function markupOf(bytes: Bytes, options: OpenOptions): Promise<string> {
  let [text, cells] = ['', 0];
  for await (const block of textBlocks(bytes, () => {}, options)) {
    text += block;
    for (const _ of block.matchAll(MARKUP_CELL)) cells++;
    checkCellCount(cells, bytes.label);
    if (text.length > LIMITS.workbookBytes) throw workbookTooLarge(bytes.label);
  }
  return text.trimStart();
}

async function firstBytes(bytes: Bytes): Promise<string> {
  for await (const chunk of bytes.open()) return chunk.toString('latin1', 0, 300);
  return '';
}

export function stemOf({ fileName }: Bytes): string {
  const stem = basename(fileName).replace(/\.(csv|tsv|txt|xls[xmb]?|ods|parquet|pq)(\.gz)?$/i, '');
  // macOS stores accents apart from their letters.
  return stem.normalize().replace(DOWNLOAD_SUFFIX, '');
}
