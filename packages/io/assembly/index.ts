/** The rows of weights.csv as bytes. src/write/weight-rows.ts lays out the memory. */
import { copy, writeNumber } from './number-text';

const LINE_FEED: u8 = 10;

/**
 * Writes `count` rows: the prefix, an asset's cell, its weight. Returns where they end.
 * The cell of asset i, with its comma, runs from address cells[i] to cells[i + 1].
 */
export function writeRows(
  start: usize,
  prefix: usize,
  prefixLength: usize,
  cells: usize,
  columns: usize,
  weights: usize,
  count: usize,
  powers: usize,
  scratch: usize,
): usize {
  let out = start;
  for (let row: usize = 0; row < count; row++) {
    const cell = cells + 4 * usize(load<i32>(columns + 4 * row));
    out = copy(out, prefix, prefixLength);
    out = copy(out, load<u32>(cell), load<u32>(cell, 4) - load<u32>(cell));
    out = writeNumber(out, load<f64>(weights + 8 * row), powers, scratch);
    store<u8>(out++, LINE_FEED);
  }
  return out;
}
