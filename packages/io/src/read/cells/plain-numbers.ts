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

/** Fills `values` from the cells after a line's first. False unless they are as many, and all plain or empty. */
export function plainCells(line: string, delimiter: string, mark: number, values: Float64Array): boolean {
  const stop = delimiter.charCodeAt(0);
  const { length } = line;
  let end = line.indexOf(delimiter);
  if (end < 0) return false;
  for (let cell = 0; cell < values.length; cell++) {
    if (end === length) return false;
    const start = ++end;
    while (end < length && line.charCodeAt(end) !== stop) end++;
    const value = end === start ? Number.NaN : plainNumber(line, start, end, mark);
    if (end > start && Number.isNaN(value)) return false;
    values[cell] = value;
  }
  return end === length;
}
