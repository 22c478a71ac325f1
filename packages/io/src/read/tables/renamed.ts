import { pairs } from 'd3-array';
import { Grid } from '../layouts/grid.ts';
import type { Part } from '../layouts/part.ts';

const MOST_SYMBOLS = 6;
/** A price that moves by more than this factor from one symbol to the next is another company's. */
const LARGEST_STEP = 1.5;

/**
 * A file whose symbols follow each other without overlap holds one asset that was renamed. `dates` are those of the
 * grid's rows. Any other grid is given back as it is.
 */
export function withOneName({ label, stem, grid, values, long, notes }: Part, dates: string[]): Grid {
  if (!long || grid.names.length < 2 || grid.names.length > MOST_SYMBOLS) return grid;
  const order = [...dates.keys()].sort((a, b) => (dates[a] < dates[b] ? -1 : 1));
  const spans = grid.names.map((name, column) => {
    const rows = order.filter((row) => !Number.isNaN(grid.get(row, column)));
    return { name, column, rows, first: rows[0], last: rows[rows.length - 1] };
  });
  if (spans.some(({ rows }) => rows.length < 2)) return grid;
  spans.sort((a, b) => (dates[a.first] < dates[b.first] ? -1 : 1));
  if (pairs(spans).some(([before, after]) => dates[before.last] >= dates[after.first])) return grid;
  const ofFile = spans.find(({ name }) => name.toLowerCase() === stem.toLowerCase());
  const steps = pairs(
    spans,
    (before, after) => grid.get(after.first, after.column) / grid.get(before.last, before.column),
  );
  const joinsUp = (values ?? 'prices') === 'prices' && steps.every((step) => Math.max(step, 1 / step) < LARGEST_STEP);
  if (!ofFile && !joinsUp) return grid;

  const { name } = ofFile ?? spans[spans.length - 1];
  const joined = new Grid(label);
  joined.column(name);
  for (const date of grid.dates) joined.row(date);
  for (const { column, rows } of spans) for (const row of rows) joined.put(row, 0, grid.get(row, column));
  const symbols = spans.map((span) => span.name).join(', then ');
  const message = `its symbols follow each other (${symbols}), so they count as one asset, ${name}.`;
  notes.push({ level: 'info', kind: 'renamed', message, details: [symbols] });
  return joined;
}
