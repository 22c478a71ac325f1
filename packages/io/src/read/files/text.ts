import { isUtf8 } from 'node:buffer';
import { InputError } from '@robustfolio/core';
import { LIMITS } from './limits.ts';
import type { Bytes } from './paths.ts';

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const WINDOWS_1252 = new TextDecoder('windows-1252');

/** The text in blocks of whole lines, each ended by "\n". What is not UTF-8 or UTF-16 is read as Windows-1252. */
export async function* textBlocks(bytes: Bytes, onLegacyEncoding: () => void): AsyncGenerator<string> {
  const decode = (block: Buffer): string => {
    if (block.includes(0)) throw new InputError(`${bytes.label} is not a text file. Save it as CSV or .xlsx.`);
    const utf8 = isUtf8(block);
    if (!utf8) onLegacyEncoding();
    const text = utf8 ? block.toString() : block.toString('latin1').replace(/[\x80-\xFF]+/g, decodeRun);
    return (block.includes(CARRIAGE_RETURN) ? text.replace(/\r\r?\n|\r/g, '\n') : text).replaceAll('\uFEFF', '');
  };
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of withoutUtf16(bytes.open())) {
    const pending = Buffer.concat([rest, chunk]);
    const lineFeed = pending.lastIndexOf(LINE_FEED);
    // A carriage return at the very end may be the first half of a Windows line end.
    const end = 1 + (lineFeed >= 0 ? lineFeed : pending.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN));
    rest = pending.subarray(end);
    if (rest.length > LIMITS.lineLength) throw endlessLine(bytes.label);
    if (end > 0) yield decode(pending.subarray(0, end));
  }
  if (rest.length > 0) yield `${decode(rest)}\n`;
}

/** Run by run, so that one stray byte does not spoil the UTF-8 around it. */
function decodeRun(run: string): string {
  const bytes = Buffer.from(run, 'latin1');
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, which lacks the euro sign.
  return isUtf8(bytes) ? bytes.toString() : WINDOWS_1252.decode(bytes, { stream: true });
}

export function endlessLine(label: string): InputError {
  return new InputError(
    `${label} has a line of over ${LIMITS.lineLength} characters, the limit. Check that it is a table, and that every quotation mark is closed.`,
  );
}

async function* withoutUtf16(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | null | undefined;
  for await (const chunk of chunks) {
    decoder = decoder === undefined ? utf16Decoder(chunk) : decoder;
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero that pads each ASCII character. */
function utf16Decoder([a, b, c, d]: Buffer): TextDecoder | null {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return new TextDecoder('utf-16le');
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return new TextDecoder('utf-16be');
  return null;
}
