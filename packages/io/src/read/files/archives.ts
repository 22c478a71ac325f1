import { pipeline } from 'node:stream';
import { crc32, createGunzip, gunzipSync } from 'node:zlib';
import { InputError } from '@robustfolio/core';
import type { Entry } from 'yauzl';
import { LIMITS } from './limits.ts';
import { type Bytes, inMemory } from './paths.ts';

export interface Zip {
  content: Buffer;
  unpackedSize: number;
  entries: Bytes[];
}

export function gunzipped(packed: Bytes): Bytes {
  const streamed = gunzipStream(packed);
  if (!packed.content) return streamed;
  try {
    // The last four bytes give the unpacked size, unless the file is damaged or has several members.
    const size = packed.content.readUInt32LE(packed.content.length - 4);
    if (size > LIMITS.harmlessBytes) return streamed;
    return inMemory(
      streamed,
      gunzipSync(packed.content, { chunkSize: size + 64, maxOutputLength: LIMITS.harmlessBytes }),
    );
  } catch {
    // The stream names the fault.
    return streamed;
  }
}

function gunzipStream(packed: Bytes): Bytes {
  return {
    label: packed.label,
    fileName: packed.fileName.replace(/\.gz$/i, ''),
    async *open() {
      const gunzip = createGunzip({ chunkSize: 2 ** 17 });
      let size = 0;
      try {
        // A failure anywhere in the pipeline surfaces in this loop.
        for await (const chunk of pipeline(packed.open(), gunzip, () => {})) {
          size += chunk.length;
          checkGrowth(packed.label, gunzip.bytesWritten, size);
          yield chunk;
        }
      } catch (error) {
        throw damaged(packed.label, error);
      }
    },
  };
}

export async function unzipped(packed: Bytes): Promise<Zip> {
  const { label } = packed;
  const content = await readWhole(packed, 'a zip file');
  const { default: yauzl } = await import('yauzl');
  const found: Entry[] = [];
  try {
    const zip = await yauzl.fromBufferPromise(content, { lazyEntries: true });
    await new Promise((resolve, reject) => {
      zip.on('end', resolve).on('error', reject);
      zip.on('entry', (entry) => {
        found.push(entry);
        zip.readEntry();
      });
      zip.readEntry();
    });
    if (found.some((entry) => entry.isEncrypted())) throw new InputError(`${label} has a password. Unpack it first.`);
    // yauzl fails an entry that outgrows its declared size, so these sizes can be trusted.
    const unpackedSize = found.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    checkGrowth(label, content.length, unpackedSize);
    const entries = found.map((entry) => ({
      label: `${label}/${entry.fileName}`,
      fileName: entry.fileName,
      async *open(): AsyncIterable<Buffer> {
        try {
          // yauzl leaves the checksum to its callers.
          let checksum = 0;
          for await (const chunk of await zip.openReadStreamPromise(entry)) {
            checksum = crc32(chunk, checksum);
            yield chunk;
          }
          if (checksum !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`);
        } catch (error) {
          throw damaged(label, error);
        }
      },
    }));
    return { content, unpackedSize, entries };
  } catch (error) {
    throw damaged(label, error);
  }
}

/** For the formats that cannot be streamed. `kind` names the format in the refusal. */
export async function readWhole(bytes: Bytes, kind: string, limit: number = LIMITS.wholeFileBytes): Promise<Buffer> {
  const tooLarge = (): InputError =>
    new InputError(`${bytes.label} is over ${megabytes(limit)}, the limit for ${kind}. Save its tables as CSV files.`);
  if ((bytes.size ?? 0) > limit) throw tooLarge();
  if (bytes.content) return bytes.content;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bytes.open()) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkGrowth(label: string, packed: number, unpacked: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    throw new InputError(
      `${label} unpacks to over ${megabytes(LIMITS.unpackedBytes)}, the limit. Use fewer assets or dates.`,
    );
  }
  if (unpacked > LIMITS.harmlessBytes && unpacked > LIMITS.packingRatio * packed) {
    throw new InputError(
      `${label} unpacks to over ${LIMITS.packingRatio} times its size, the limit for an archive. If it is real data, unpack it first.`,
    );
  }
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20)} MB`;
}

export function damaged(label: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${label} is damaged or cut short (${(error as Error).message}). Download or save it again.`);
}
