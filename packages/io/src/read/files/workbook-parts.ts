import { buffer } from 'node:stream/consumers';
import { countOf, InputError } from '@robustfolio/core';
import { megabytes, type Zip } from './archives.ts';
import { LIMITS } from './limits.ts';

const MAIN_PARTS = /^(xl\/workbook\.(xml|bin)|content\.xml)$/;
const UNCALCULATED = /<\/(?:\w+:)?f>\s*(?:<(?:\w+:)?v\s*\/>|<(?:\w+:)?v><\/(?:\w+:)?v>|<\/(?:\w+:)?c>)/;
/** A formula whose result is text may well give the empty text. */
const TEXT_FORMULAS = /<(?:\w+:)?c [^>]*\bt="str"[^>]*[^/]>.*?<\/(?:\w+:)?c>/gs;

const RECALCULATES = /<(?:\w+:)?calcPr [^>]*\bfullCalcOnLoad="(1|true)"/;
/** The end of a formula, and a result of 0 or any other. */
const ZERO_RESULT = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f [^<>]*\/>)\s*<(?:\w+:)?v>0</;
const OTHER_RESULT = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f [^<>]*\/>)\s*<(?:\w+:)?v>(?!0?<)/;

export interface Formulas {
  /** Whether some have no stored result. */
  uncalculated: boolean;
  /** Whether a 0 stands in for every result, as XlsxWriter saves them. */
  zeroed: boolean;
  /** Whether a 0 may stand for an error that only the cell's text shows, as OpenOffice saves them. */
  mayHideErrors: boolean;
}

export function isWorkbook({ entries }: Zip): boolean {
  return entries.some(({ fileName }) => MAIN_PARTS.test(fileName));
}

/** The workbook reader unpacks without a limit or a checksum, so every part passes through ours first. */
export async function checkParts(zip: Zip, label: string): Promise<Formulas> {
  if (zip.unpackedSize > LIMITS.workbookBytes) throw workbookTooLarge(label);
  let [cells, uncalculated, recalculates, hasZero, hasOther] = [0, false, false, false, false];
  for (const entry of zip.entries) {
    const xml = (await buffer(entry.open())).toString('latin1');
    if (entry.fileName === 'content.xml') checkCellCount(repeatedCells(xml), label);
    if (entry.fileName === 'xl/workbook.xml') recalculates = RECALCULATES.test(xml);
    if (!entry.fileName.startsWith('xl/worksheets/')) continue;
    for (const _ of xml.matchAll(/<\/(?:\w+:)?c>/g)) cells++;
    checkCellCount(cells, label);
    uncalculated ||= UNCALCULATED.test(xml) && UNCALCULATED.test(xml.replace(TEXT_FORMULAS, ''));
    hasZero ||= ZERO_RESULT.test(xml);
    hasOther ||= OTHER_RESULT.test(xml);
  }
  const zeroed = recalculates && hasZero && !hasOther;
  const mayHideErrors = zip.entries.some(({ fileName }) => fileName === 'content.xml');
  return { uncalculated: uncalculated || zeroed, zeroed, mayHideErrors };
}

export function workbookTooLarge(label: string): InputError {
  return new InputError(
    `${label} unpacks to over ${megabytes(LIMITS.workbookBytes)}, the limit for a workbook. Save it as CSV.`,
  );
}

export function checkCellCount(count: number, label: string): void {
  if (count <= LIMITS.workbookCells) return;
  throw new InputError(
    `${label} spans over ${countOf(LIMITS.workbookCells, 'cell')}, the limit for a workbook. Delete stray cells far from the table, or save it as CSV.`,
  );
}

/** OpenDocument writes a run of like cells or rows once, so a small file may stand for billions of values. */
function repeatedCells(xml: string): number {
  let [rows, cells] = [1, 0];
  for (const [, kind, attributes] of xml.matchAll(/<table:table-(row|cell)\s?([^<>]*)>/g)) {
    const repeats = Number(/number-(?:rows|columns)-repeated=["'](\d+)/.exec(attributes)?.[1] ?? 1);
    if (kind === 'row') rows = repeats;
    else if (!attributes.endsWith('/') || attributes.includes('value')) cells += rows * repeats;
  }
  return cells;
}
