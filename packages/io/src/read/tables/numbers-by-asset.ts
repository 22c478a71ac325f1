import {
  type InputFile,
  type NamedTable,
  type Note,
  type NumberRole,
  type Source,
  setting,
} from '@robustfolio/backtest';
import { type DatedTable, InputError, listSome } from '@robustfolio/core';
import { withDecimalMark } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { quoted } from '../files/table.ts';
import { UndatedError } from '../layouts/frame.ts';
import { namedColumn } from '../layouts/row-filter.ts';
import { FIELD_WORDS, findHeading, nameOf } from '../layouts/vocabulary.ts';
import { Exclusion } from './exclusion.ts';
import { byAsset, readList } from './list.ts';
import type { Shelf } from './shelf.ts';
import { readSource } from './source.ts';

interface Loaded extends NamedTable {
  notes: Note[];
  inputs: InputFile[];
}

/** Forecasts, index weights or volumes: plain numbers by date and asset. The first two may lack dates. */
export async function readNumbers(source: Source, role: NumberRole, folder: string, shelf?: Shelf): Promise<Loaded> {
  const { path } = source;
  try {
    const { series, notes, inputs } = await readSource(source, role, folder, shelf);
    const { label, table, checkValues, values } = series;
    return { label, table: values === 'percent' ? asFractions(table) : table, checkValues, notes, inputs };
  } catch (error) {
    if (!(error instanceof UndatedError) || role === 'volumes' || typeof path !== 'string') throw error;
    return readUndated({ ...source, path }, role, folder);
  }
}

function asFractions(table: DatedTable): DatedTable {
  return { ...table, rows: table.rows.map((row) => row.map((value) => value / 100)) };
}

async function readUndated(source: Source & { path: string }, role: NumberRole, folder: string): Promise<Loaded> {
  const list = await readList(source, role, folder, (rows) => rows.flat().some((cell) => kindOf(cell) === 'number'));
  const { label } = list.table;
  const { headings, asset, body } = byAsset(list, source, role);
  const numeric = [...headings.keys()].filter(
    (index) => index !== asset && body.some(({ cells }) => kindOf(cells[index]) === 'number'),
  );
  const known =
    source.field === undefined
      ? findHeading(headings, FIELD_WORDS[role])
      : namedColumn(source.field, headings, 'field', label);
  if (known < 0 && numeric.length !== 1) {
    throw new InputError(
      `${label} has the columns ${listSome(headings)}. Name the one with the numbers, as in ${setting(role, 'field', headings.at(-1) ?? '')}.`,
    );
  }
  const column = known < 0 ? numeric[0] : known;
  const excluded = new Exclusion(source.exclude);
  const wanted = source.columns === undefined ? undefined : new Set([source.columns].flat());
  const rows = body
    .map(({ cells, line }) => ({ name: nameOf(cells[asset]), cell: cells[column] ?? '', line }))
    .filter(({ name }) => name !== '' && !excluded.has(name) && (wanted?.has(name) ?? true));
  const table = await withDecimalMark(source.decimal, (numbers) => {
    const values = Float64Array.from(rows, ({ name, cell, line }) => {
      const value = numbers.read(cell);
      if (value !== undefined) return value;
      throw new InputError(`${label}, line ${line}: ${name} is ${quoted(cell)}, ${numbers.faultOf(cell)}.`);
    });
    numbers.checkSettled(list.table, [], role);
    const read = { dates: [], names: rows.map(({ name }) => name), rows: [values] };
    return numbers.inPercent(label) ? asFractions(read) : read;
  });
  return { label, table, checkValues: source.checkValues, notes: list.notes, inputs: [list.input] };
}
