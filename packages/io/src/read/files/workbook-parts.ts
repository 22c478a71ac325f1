import { buffer } from 'node:stream/consumers';
import type { Zip } from './archives.ts';

/** Valid spellings that the workbook reader gets wrong, and the equal ones that it gets right. */
const MENDS: [RegExp, string][] = [
  // LibreOffice's way to say that dates count from 1904. They would come out four years early.
  [/\bdate1904=["']true["']/g, 'date1904="1"'],
  // A time without a zone would be read in the machine's own, and could change the day.
  [/(\bt=["']d["'][^>]*>\s*<(?:\w+:)?v>\s*\d{4}-\d\d-\d\d)T[^<]*/g, '$1'],
];
const UNCALCULATED = /<\/(?:\w+:)?f>\s*(?:<(?:\w+:)?v\s*\/>|<(?:\w+:)?v><\/(?:\w+:)?v>|<\/(?:\w+:)?c>)/;
/** A formula whose result is text may well give the empty text. */
const TEXT_FORMULAS = /<(?:\w+:)?c [^>]*\bt="str"[^>]*[^/]>.*?<\/(?:\w+:)?c>/gs;

/**
 * A workbook's bytes, fit for the reader. The reader unpacks without a limit or a checksum, so every part passes through
 * ours first.
 */
export async function checkedWorkbook(zip: Zip): Promise<{ content: Buffer; hasUncalculated: boolean }> {
  const parts: Record<string, Buffer> = {};
  let [isMended, hasUncalculated] = [false, false];
  for (const entry of zip.entries) {
    parts[entry.fileName] = await buffer(entry.open());
    if (!/^xl\/(workbook|worksheets\/[^/]+)\.xml$/.test(entry.fileName)) continue;
    // Latin-1 keeps every byte as it is.
    const xml = parts[entry.fileName].toString('latin1');
    const mended = MENDS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), xml);
    hasUncalculated ||= UNCALCULATED.test(xml) && UNCALCULATED.test(xml.replace(TEXT_FORMULAS, ''));
    if (mended === xml) continue;
    parts[entry.fileName] = Buffer.from(mended, 'latin1');
    isMended = true;
  }
  if (!isMended) return { content: zip.content, hasUncalculated };
  const { zipSync } = await import('fflate');
  return { content: Buffer.from(zipSync(parts, { level: 0 })), hasUncalculated };
}
