import type { CellObject, WorkBook } from '@e965/xlsx';
import { setting } from '@robustfolio/backtest';
import { DAY_MS, didYouMean, InputError, listSome } from '@robustfolio/core';
import { sum } from 'd3-array';
import { damaged } from './archives.ts';
import { type Cell, HEAD, type OpenOptions, type Row, type Table, timestampText } from './table.ts';
import { checkCellCount, type Formulas } from './workbook-parts.ts';

/** 1970-01-01 as spreadsheets count, from 1900 and from 1904. */
export const UNIX_EPOCH_SERIAL = 25_569;
const UNIX_EPOCH_SERIAL_1904 = 24_107;
const BLANK: Row = [];

interface Sheet {
  name: string;
  hidden: boolean;
  /** The first `count` rows, or else all. */
  rows(count?: number): Row[];
}

/** One sheet of an .xlsx, .xls or .ods file. `content` is text where a web page or XML poses as a workbook. */
export async function workbookTable(
  { label, stem }: Pick<Table, 'label' | 'stem'>,
  content: Buffer | string,
  { role, sheet, fits }: OpenOptions,
  formulas?: Formulas,
): Promise<Table> {
  const sheets = await readSheets(label, content, formulas);
  const names = sheets.map(({ name }) => name);
  const shownFirst = sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden));
  const fitting = sheet === undefined ? shownFirst.filter(({ rows }) => fits(rows(HEAD.rows))) : [];
  // A sheet named 2024 is a number to YAML.
  const named = sheets.find(({ name }) => name === String(sheet));
  const chosen = sheet === undefined ? (fitting[0] ?? sheets[0]) : (named ?? sheets[Number(sheet) - 1]);
  if (!chosen) {
    const hint = typeof sheet === 'string' ? didYouMean(sheet, names) : '';
    throw new InputError(`${label} has no sheet "${sheet ?? 1}".${hint} Its sheets are ${listSome(names, 20)}.`);
  }
  const rows = chosen.rows();
  const table: Table = {
    label: sheets.length > 1 ? `${label} (sheet ${chosen.name})` : label,
    stem,
    notes: [],
    batches: () => [rows],
  };
  if (fitting.length > 1) {
    const others = listSome(fitting.slice(1).map(({ name }) => name));
    const remedy = role ? `Confirm it with ${setting(role, 'sheet', chosen.name)}, or name another` : 'It leaves out';
    const message = `the first of several sheets with a table. ${remedy}: ${others}.`;
    table.notes.push({ level: 'warning', kind: 'sheet', message });
  }
  return table;
}

async function readSheets(label: string, content: Buffer | string, formulas?: Formulas): Promise<Sheet[]> {
  const { read, set_cptable, SSF } = await import('@e965/xlsx');
  // Workbooks from before Unicode name a code page.
  if (content[0] === 0xd0) set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs' as string));
  const { zeroed = false, mayHideErrors = false } = formulas ?? {};
  let book: WorkBook;
  try {
    const type = typeof content === 'string' ? 'string' : 'buffer';
    // With formulas, one that has no stored result would be read as 0.
    const without = { cellFormula: zeroed, cellHTML: false, cellText: mayHideErrors };
    const options = { type, dense: true, raw: true, cellNF: true, UTC: true, WTF: false, ...without } as const;
    book = read(content, options);
    // East Asian date formats have a number but no pattern, and show only in a cell's text, which is slow to make.
    // As bare serials, their dates count from 1900.
    if (book.Workbook?.WBProps?.date1904 && !options.cellText) book = read(content, { ...options, cellText: true });
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw damaged(label, error);
    throw new InputError(`${label} has a password. Save it without one.`);
  }
  const epoch = book.Workbook?.WBProps?.date1904 ? UNIX_EPOCH_SERIAL_1904 : UNIX_EPOCH_SERIAL;
  const showsDate = new Map<unknown, boolean>();
  const cellOf = (cell: CellObject | undefined): Cell => {
    if (cell?.v === undefined) return '';
    if (cell.v === 0 && (cell.f ?? cell.F) !== undefined && zeroed) return '';
    if (cell.t === 'e' || (cell.v === 0 && /^(#[^#]|Err:)/.test(cell.w ?? ''))) return '#N/A';
    if (cell.v instanceof Date) return timestampText(cell.v.getTime());
    if (typeof cell.v !== 'number') return String(cell.v);
    if (!showsDate.has(cell.z)) showsDate.set(cell.z, typeof cell.z === 'string' && SSF.is_date(cell.z));
    const isDate = showsDate.get(cell.z) || (cell.z === undefined && /^\d+\/\d+\/\d+$/.test(cell.w ?? ''));
    return isDate && cell.v >= 1 ? timestampText((cell.v - epoch) * DAY_MS) : cell.v;
  };
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    if (sheet?.['!type'] === 'chart') return [];
    const rows = (count?: number): Row[] => {
      if (!sheet) throw damaged(label, new Error(`the sheet ${name} cannot be read`));
      // Both the rows and their cells are sparse arrays.
      const all: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
      const stored = count === undefined ? all : all.slice(0, count);
      checkCellCount(
        Math.max(
          stored.length,
          sum(Object.values(stored), (row) => row?.length),
        ),
        label,
      );
      return Array.from(stored, (row) => (row ? Array.from(row, cellOf) : BLANK));
    };
    return { name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), rows };
  });
}
