import type { InputFile, Membership, Note } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { isoDates, provenOrder } from '../cells/date-order.ts';
import { type DayKey, dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, quoted, type Row, textOf } from '../files/table.ts';
import { ASSET_WORDS, findHeading, nameOf } from '../layouts/vocabulary.ts';
import { type ListSource, readList } from './list.ts';

const FROM_WORDS = ['from', 'fromdate', 'start', 'startdate', 'mbrstartdt', 'added', 'dateadded', 'begin', 'since'];
const TO_WORDS = ['to', 'todate', 'end', 'enddate', 'mbrenddt', 'ending', 'thru', 'removed', 'dateremoved', 'until'];

function columnsOf(row: Row): number[] {
  return [ASSET_WORDS, FROM_WORDS, TO_WORDS].map((words) => findHeading(row, words));
}

export function isMembershipHeader(row: Row): boolean {
  return !columnsOf(row).includes(-1);
}

/** A table of asset, from, to. An asset may have several rows, and an empty end is open. */
export async function readMembership(
  source: ListSource,
  folder: string,
): Promise<{ membership: Membership[]; notes: Note[]; inputs: InputFile[] }> {
  const { dateFormat } = source;
  const { table, rows, notes, input } = await readList(source, 'membership', folder, (all) =>
    all.some(isMembershipHeader),
  );
  const top = rows.findIndex(({ cells }) => isMembershipHeader(cells));
  if (top < 0)
    throw new InputError(`${table.label} needs the headings asset, from and to. Add them, even if a column is empty.`);
  const [asset, from, to] = columnsOf(rows[top].cells);

  const keyOf = (cell: Cell | undefined, line: number): DayKey | undefined => {
    if (kindOf(cell) === 'missing' || /^(present|current|now|99991231)$/i.test(textOf(cell))) return undefined;
    const key = dayKeyOf(cell, numericStyleOf(cell));
    if (key === undefined)
      throw new InputError(`${table.label}, line ${line}: ${quoted(cell)} is not a date. Write it as YYYY-MM-DD.`);
    return key;
  };
  const spells = rows.slice(top + 1).map(({ cells, line }) => {
    if (nameOf(cells[asset]) === '')
      throw new InputError(`${table.label}, line ${line}: the asset is missing. Name it, or remove the row.`);
    return { asset: nameOf(cells[asset]), from: keyOf(cells[from], line), to: keyOf(cells[to], line) };
  });
  const keys = [...new Set(spells.flatMap(({ from, to }) => [from, to]))].filter((key) => key !== undefined);
  const dates = isoDates(keys, dateFormat ?? provenOrder(keys, table.label), table.label);
  const dateOf = new Map<DayKey | undefined, string>(keys.map((key, index) => [key, dates[index]]));
  const membership = spells.map(({ asset, from, to }) => ({ asset, from: dateOf.get(from), to: dateOf.get(to) }));
  return { membership, notes, inputs: [input] };
}
