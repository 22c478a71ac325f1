import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '@robustfolio/core';
import { type Detection, decoderFor, detectEncoding, WESTERN } from './encoding.ts';
import { LIMITS } from './limits.ts';
import type { Bytes } from './paths.ts';

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

export interface TextOptions {
  /** Overrides detection, but not a byte-order mark. */
  encoding?: string;
  isHeading?(text: string): boolean;
}

/** The text in blocks of whole lines, each ended by "\n". `onDetected` hears of an encoding other than Unicode's. */
export async function* textBlocks(
  bytes: Bytes,
  onDetected: (detection: Detection) => void,
  { encoding, isHeading = () => false }: TextOptions = {},
): AsyncGenerator<string> {
  let legacy: TextDecoder | undefined;
  const decode = async (block: Buffer): Promise<string> => {
    if (block.includes(0)) throw new InputError(`${bytes.label} is not a text file. Save it as CSV or .xlsx.`);
    if (isAscii(block)) return block.toString('latin1');
    if (!legacy && isUtf8(block)) return block.toString().replaceAll('\uFEFF', '');
    if (!legacy) {
      const detection = await detectEncoding(block, isHeading);
      onDetected(detection);
      legacy = decoderFor(detection.encoding);
    }
    return legacy.encoding === WESTERN ? decodeRuns(block, legacy) : legacy.decode(block);
  };
  const tidy = async (block: Buffer): Promise<string> => {
    const text = await decode(block);
    return block.includes(CARRIAGE_RETURN) ? text.replace(/\r\r?\n|\r/g, '\n') : text;
  };
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of recoded(bytes.open(), encoding)) {
    const pending = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    const lineFeed = pending.lastIndexOf(LINE_FEED);
    // A carriage return at the very end may be the first half of a Windows line end.
    const end = 1 + (lineFeed >= 0 ? lineFeed : pending.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN));
    rest = pending.subarray(end);
    if (rest.length > LIMITS.lineLength) throw endlessLine(bytes.label);
    if (end > 0) yield tidy(pending.subarray(0, end));
  }
  if (rest.length > 0) yield `${await tidy(rest)}\n`;
}

/** Run by run, so that one stray byte does not spoil the UTF-8 around it. */
function decodeRuns(block: Buffer, western: TextDecoder): string {
  return block.toString('latin1').replace(/[\x80-\xFF]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1');
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, which lacks the euro sign.
    return isUtf8(bytes) ? bytes.toString().replaceAll('\uFEFF', '') : western.decode(bytes, { stream: true });
  });
}

export function endlessLine(label: string): InputError {
  return new InputError(
    `${label} has a line of over ${LIMITS.lineLength} characters, the limit. Check that it is a table, and that every quotation mark is closed.`,
  );
}

/** Turns UTF-16, or the encoding that the user named, into UTF-8. */
async function* recoded(chunks: AsyncIterable<Buffer>, given: string | undefined): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | null | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) decoder = firstDecoder(chunk, given === undefined ? null : decoderFor(given));
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero that pads each ASCII character. */
function firstDecoder([a, b, c, d]: Buffer, given: TextDecoder | null): TextDecoder | null {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return new TextDecoder('utf-16le');
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return new TextDecoder('utf-16be');
  return a === 0xef && b === 0xbb && c === 0xbf ? null : given;
}
