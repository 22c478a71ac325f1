import type { Note, Series } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { type NumberReader, withDecimalMark } from '../cells/number-reader.ts';
import { firstRows, quoted, type Table } from '../files/table.ts';
import { BodyReader } from './body.ts';
import { findFrame, HEAD_ROWS, noFrameError } from './frame.ts';
import type { Grid } from './grid.ts';
import { type Layout, layoutOf, type ReadOptions } from './layout.ts';

/** One table's share of a source. */
export interface Part {
  label: string;
  /** Its dates are day keys. */
  grid: Grid;
  /** Undefined if neither the config nor the table says. */
  values: Series['values'] | undefined;
  /** Whether its names came from its rows, in no order worth keeping. */
  long: boolean;
  offered: string[];
  notes: Note[];
}

export async function readPart(table: Table, options: ReadOptions): Promise<Part> {
  const head = await firstRows(table, HEAD_ROWS);
  const frame = findFrame(head);
  if (!frame) throw noFrameError(head, table.label);
  const layout = layoutOf(table, frame, options);
  return withDecimalMark(options.decimal, async (numbers) => {
    const body = new BodyReader(table, layout, numbers, options.columns);
    const notes = [...layout.notes, ...(await body.read()), ...table.notes];
    numbers.checkSettled(table, frame.sample);
    if (frame.dateStyle === 'unix') {
      notes.push({
        level: 'warning',
        kind: 'dates',
        message: 'Unix times name no zone, so each is taken as its day in UTC.',
      });
    }
    return {
      label: table.label,
      grid: body.grid,
      values: meaningOf(layout, numbers, options.values, table.label, notes),
      long: layout.nameColumn !== undefined,
      offered: [...layout.offered, ...body.unwanted],
      notes,
    };
  });
}

/** `values` decides, unless the cells carry per cent signs. Without it, the layout may. */
function meaningOf(
  { convention, field }: Layout,
  numbers: NumberReader,
  given: Part['values'],
  label: string,
  notes: Note[],
): Part['values'] {
  const { percentCell, sawBareNumber } = numbers;
  if (percentCell !== undefined) {
    const sign = `${label} has per cent signs, as in ${quoted(percentCell)},`;
    if (sawBareNumber)
      throw new InputError(`${sign} on some numbers only. Write all alike, or pick some series with "columns".`);
    if (given === 'prices') throw new InputError(`${sign} but "values" is prices. Set "values: percent".`);
    if ((given ?? convention.values) === 'yield') return 'yield';
    if (given !== 'percent')
      notes.push({ level: 'info', kind: 'values', message: 'read as returns in per cent, as its % signs say.' });
    return 'percent';
  }
  if (given === undefined && convention.values !== undefined) {
    const meaning = {
      prices: 'prices',
      returns: 'returns',
      log: 'logarithmic returns',
      percent: 'returns in per cent',
      yield: 'yields in per cent a year',
    };
    const reason =
      field === undefined
        ? `it has the layout of ${convention.publisher === 'FRED' ? 'FRED' : 'the Kenneth French library'}`
        : `the column is "${field}"`;
    notes.push({ level: 'info', kind: 'values', message: `read as ${meaning[convention.values]}, because ${reason}.` });
  }
  return given ?? convention.values;
}
