/**
 * Series of numbers as short text. A number keeps the first bits of its mantissa, so its error is relative, and zero, NaN
 * and small whole numbers stay exact. Neighbours share most bits, so what is written is the difference of their bit
 * patterns, as a source map writes its integers: five bits to a letter, and a sixth that says whether more follow.
 */
const LETTERS = new TextEncoder().encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => LETTERS.indexOf(code));
const MORE = 32;
const MOST_LETTERS = 7;

/** The bits of a double's mantissa that lie in its upper word. */
export const MOST_BITS = 20;

const double = new DataView(new ArrayBuffer(8));

export function packSeries(values: ArrayLike<number>, bits: number): string {
  const text = new Uint8Array(MOST_LETTERS * values.length);
  const dropped = MOST_BITS - bits;
  let [length, previous] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    double.setFloat64(0, values[i]);
    // Machines differ in the sign of a NaN, and the page must have the same bytes on all.
    if (Number.isNaN(values[i])) double.setUint32(0, 0x7ff80000);
    const upper = double.getInt32(0);
    const firstDropped = dropped > 0 ? (upper >> (dropped - 1)) & 1 : double.getUint32(4) >>> 31;
    const pattern = (upper >> dropped) + firstDropped;
    const difference = (pattern - previous) | 0;
    previous = pattern;
    let rest = ((difference << 1) ^ (difference >> 31)) >>> 0;
    for (; rest >= MORE; rest >>>= 5) text[length++] = LETTERS[MORE + (rest & 31)];
    text[length++] = LETTERS[rest];
  }
  return new TextDecoder().decode(text.subarray(0, length));
}

export function unpackSeries(text: string, bits: number): Float64Array {
  const values = new Float64Array(text.length);
  let [length, pattern, zigzag, shift] = [0, 0, 0, 0];
  double.setUint32(4, 0);
  for (let i = 0; i < text.length; i++) {
    const digit = DIGITS[text.charCodeAt(i)];
    zigzag |= (digit & 31) << shift;
    shift += 5;
    if (digit >= MORE) continue;
    pattern = (pattern + ((zigzag >>> 1) ^ -(zigzag & 1))) | 0;
    double.setInt32(0, pattern << (MOST_BITS - bits));
    values[length++] = double.getFloat64(0);
    zigzag = 0;
    shift = 0;
  }
  return values.slice(0, length);
}
