import type { Role } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { damaged, megabytes, type Zip } from './archives.ts';
import { LIMITS } from './limits.ts';
import type { Cell, Row, Table } from './table.ts';
import { checkedWorkbook } from './workbook-parts.ts';

export interface SheetChoice {
  /** The key of `data` that names the file, for the remedies in messages. Holdings have none. */
  role?: Role;
  sheet?: string | number;
  /** Tells the wanted kind of table from a sheet of notes. */
  fits(rows: Row[]): boolean;
}

export function isWorkbook({ entries }: Zip): boolean {
  return entries.some(({ fileName }) => fileName === 'xl/workbook.xml');
}

export async function workbookTable(
  label: string,
  stem: string,
  zip: Zip,
  { sheet, fits }: SheetChoice,
): Promise<Table> {
  if (zip.unpackedSize > LIMITS.workbookBytes) {
    throw new InputError(
      `${label} unpacks to over ${megabytes(LIMITS.workbookBytes)}, the limit for a workbook. Save it as CSV.`,
    );
  }
  const { content, hasUncalculated } = await checkedWorkbook(zip);
  const sheets = await readSheets(label, content);
  const names = sheets.map(({ name }) => name);
  const fitting = sheet === undefined ? sheets.filter(({ rows }) => fits(rows)) : [];
  // A sheet named 2024 is a number to YAML.
  const named = sheets.find(({ name }) => name === String(sheet));
  const chosen = sheet === undefined ? (fitting[0] ?? sheets[0]) : (named ?? sheets[Number(sheet) - 1]);
  if (!chosen) {
    const hint = typeof sheet === 'string' ? didYouMean(sheet, names) : '';
    throw new InputError(`${label} has no sheet "${sheet ?? 1}".${hint} Its sheets are ${listSome(names, 20)}.`);
  }
  const table: Table = {
    label: sheets.length > 1 ? `${label} (sheet ${chosen.name})` : label,
    stem,
    notes: [],
    batches: () => [chosen.rows],
  };
  if (fitting.length > 1) {
    const others = listSome(fitting.slice(1).map(({ name }) => name));
    const message = `the first of several sheets with a table. Set "sheet" to confirm it, or to read ${others}.`;
    table.notes.push({ level: 'warning', kind: 'sheet', message });
  }
  if (hasUncalculated) {
    const message = 'some formulas have no stored result, and count as missing. Open the workbook and save it again.';
    table.notes.push({ level: 'warning', kind: 'formulas', message });
  }
  return table;
}

async function readSheets(label: string, content: Buffer): Promise<{ name: string; rows: Row[] }[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    const sheets = await readWorkbook(content);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellOf)) }));
  } catch (error) {
    throw damaged(label, error);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  // A workbook's dates have no zone, and are handed over as UTC. The second absorbs rounding just before midnight.
  if (value instanceof Date) return new Date(value.getTime() + 500).toJSON()?.slice(0, 10) ?? 'not a date';
  return String(value ?? '');
}
