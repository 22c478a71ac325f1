/** Nearly every cell is like -123.45. Reading these in place takes a third of the time of cutting them out first. */

export const POINT = 46;
const [MINUS, ZERO, NINE] = [45, 48, 57];
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** NaN unless the text from `from` up to `to` is a plain number. `mark` is the decimal mark's character code. */
export function plainNumber(text: string, from: number, to: number, mark: number): number {
  const start = text.charCodeAt(from) === MINUS ? from + 1 : from;
  let whole = 0;
  let markAt = -1;
  for (let at = start; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) whole = whole * 10 + (code - ZERO);
    else if (code === mark && markAt < 0) markAt = at;
    else return Number.NaN;
  }
  const digits = to - start - (markAt < 0 ? 0 : 1);
  if (digits <= 0 || digits > 100) return Number.NaN;
  if (digits > EXACT_DIGITS)
    return Number(mark === POINT ? text.slice(from, to) : text.slice(from, to).replace(',', '.'));
  // Both numbers are exact in a double, so their quotient is rounded correctly.
  const size = markAt < 0 ? whole : whole / POWERS_OF_TEN[to - 1 - markAt];
  return start > from ? -size : size;
}

/** A line's bytes. A loop over them is several times faster than one over a string that was cut from another. */
let scratch = Buffer.allocUnsafe(2 ** 16);

/** Fills `values` from the cells after a line's first. False unless they are as many, and all plain or empty. */
export function plainCells(line: string, delimiter: string, mark: number, values: Float64Array): boolean {
  if (scratch.length <= 3 * line.length) scratch = Buffer.allocUnsafe(6 * line.length);
  const bytes = scratch;
  const length = bytes.write(line);
  const stop = delimiter.charCodeAt(0);
  // Each character must be one byte, so that positions in the bytes are positions in the line.
  if (length !== line.length) return false;
  bytes[length] = stop;
  let at = line.indexOf(delimiter);
  if (at < 0) return false;
  for (let cell = 0; cell < values.length; cell++) {
    if (at === length) return false;
    const start = ++at;
    const isNegative = bytes[at] === MINUS;
    if (isNegative) at++;
    const first = at;
    let whole = 0;
    let markAt = -1;
    for (let code = bytes[at]; code !== stop; code = bytes[++at]) {
      if (code >= ZERO && code <= NINE) whole = whole * 10 + (code - ZERO);
      else if (code === mark && markAt < 0) markAt = at;
      else return false;
    }
    const digits = at - first - (markAt < 0 ? 0 : 1);
    if (digits > 0 && digits <= EXACT_DIGITS) {
      const size = whole / POWERS_OF_TEN[markAt < 0 ? 0 : at - 1 - markAt];
      values[cell] = isNegative ? -size : size;
    } else {
      values[cell] = at === start ? Number.NaN : plainNumber(line, start, at, mark);
      if (at > start && Number.isNaN(values[cell])) return false;
    }
  }
  return at === length;
}
