import { asAssetsSpell, type InputFile, type Membership, type Note } from '@robustfolio/backtest';
import { countOf, InputError } from '@robustfolio/core';
import { isoDates, provenOrder } from '../cells/date-order.ts';
import { type DayKey, dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, quoted, type Row, textOf } from '../files/table.ts';
import { rowFilter } from '../layouts/row-filter.ts';
import { nameOf, wordOf } from '../layouts/vocabulary.ts';
import { type ListRow, type ListSource, readList } from './list.ts';
import { type Change, type Snapshot, spellsOfChanges, spellsOfSnapshots } from './member-spells.ts';
import { ACTIONS, FLAGS, findMembershipLayout, type MembershipLayout } from './membership-layouts.ts';

const OPEN_END = /^(present|current|now|99991231|9999-12-31.*)$/i;

/** When each asset is a member: from spells, from snapshots of the members, or from a log of changes. */
export async function readMembership(
  source: ListSource,
  assets: readonly string[],
  folder: string,
): Promise<{ membership: Membership[]; notes: Note[]; inputs: InputFile[] }> {
  const layoutIn = (rows: Row[]): MembershipLayout | undefined => findMembershipLayout(rows, source.assetColumn);
  const { table, rows, notes, input } = await readList(source, 'membership', folder, (all) => Boolean(layoutIn(all)));
  const { label } = table;
  const layout = layoutIn(rows.map(({ cells }) => cells));
  if (!layout) {
    throw new InputError(
      `${label} needs the headings asset, from and to; or date and tickers; or date, added and removed. Add them, even if a column is empty.`,
    );
  }
  const headings = rows[layout.top].cells.map(nameOf);
  const keeps = rowFilter(source.where, headings, label);
  const [firstDates] = layout.dates;
  // A second row of headings repeats the first one's word for the dates.
  const body = rows
    .slice(layout.top + 1)
    .filter(({ cells }) => keeps(cells) && nameOf(cells[firstDates]) !== (headings[firstDates] || undefined));
  const dateOf = dateReader(body, layout.dates, source, label);
  const refuse = (line: number, fault: string): never => {
    throw new InputError(`${label}, line ${line}: ${fault}`);
  };
  const dayOf = ({ cells, line }: ListRow): string =>
    dateOf(cells[firstDates]) ?? refuse(line, 'the date is missing. Fill it in, or remove the row.');
  const meaning = <Value>(words: Map<string, Value>, cell: Cell | undefined, line: number): Value =>
    words.get(wordOf(textOf(cell).replace(/\.0$/, ''))) ??
    refuse(line, `${quoted(cell)} is none of ${[...words.keys()].filter(Boolean).join(', ')}. Correct it.`);
  const known = new Set(assets);
  const namesIn = (cell: Cell | undefined): string[] => listedNames(cell, known);
  const found = (membership: Membership[], how?: string): Awaited<ReturnType<typeof readMembership>> => {
    if (how) notes.push({ level: 'info', kind: 'membership', message: `${label}: read as ${how}.` });
    return { membership, notes, inputs: [input] };
  };

  if (layout.kind === 'spells') {
    return found(
      body.map(({ cells, line }) => ({
        asset: nameOf(cells[layout.asset]) || refuse(line, 'the asset is missing. Name it, or remove the row.'),
        from: dateOf(cells[firstDates]),
        to: dateOf(cells[layout.dates[1]]),
      })),
    );
  }
  if (layout.kind === 'snapshots' || layout.kind === 'flags') {
    const membersOf = ({ cells, line }: ListRow): string[] => {
      const isIn = (index: number): boolean => index < 0 || meaning(FLAGS, cells[index], line);
      if (layout.kind === 'flags') return headings.filter((name, index) => index !== firstDates && name && isIn(index));
      // A list that was saved without quotation marks runs on beyond the headings.
      const beyond = layout.members === headings.length - 1 ? cells.slice(headings.length) : [];
      return isIn(layout.flag) ? [cells[layout.members], ...beyond].flatMap(namesIn) : [];
    };
    const snapshots: Snapshot[] = body.map((row) => ({ date: dayOf(row), members: membersOf(row) }));
    return found(spellsOfSnapshots(snapshots), 'snapshots, each of which holds until the next');
  }
  const changes = body.flatMap((row): Change[] => {
    const { cells, line } = row;
    const of = (index: number, joins: boolean): Change[] =>
      namesIn(cells[index]).map((asset) => ({ asset, joins, date: dayOf(row) }));
    if (layout.kind === 'actions') return of(layout.asset, meaning(ACTIONS, cells[layout.action], line));
    return [...of(layout.added, true), ...of(layout.removed, false)];
  });
  const { spells, isComplete } = spellsOfChanges(changes);
  const named = spells.map(({ asset }) => asset);
  const logged = new Set(named.map(asAssetsSpell(named, assets, label, [])));
  const always = isComplete ? [] : assets.filter((asset) => !logged.has(asset));
  if (always.length > 0) {
    const message = `${label} does not begin with a list of the members, so the ${countOf(always.length, 'asset')} that it never names count as members throughout. Leave out those that were not.`;
    notes.push({ level: 'warning', kind: 'membership', message, details: always });
  }
  return found(
    [...spells, ...always.map((asset) => ({ asset }))],
    'a log of changes, each of which holds from its date on',
  );
}

/** Settles the order of day and month over all the columns of dates. It gives undefined for an open end. */
function dateReader(
  body: ListRow[],
  columns: number[],
  { dateFormat }: ListSource,
  label: string,
): (cell: Cell | undefined) => string | undefined {
  const keyOfText = new Map<string, DayKey>();
  for (const { cells, line } of body) {
    for (const text of columns.map((index) => textOf(cells[index]))) {
      if (keyOfText.has(text) || kindOf(text) === 'missing' || OPEN_END.test(text)) continue;
      const key = dayKeyOf(text, numericStyleOf(text));
      if (key === undefined)
        throw new InputError(`${label}, line ${line}: ${quoted(text)} is not a date. Write it as YYYY-MM-DD.`);
      keyOfText.set(text, key);
    }
  }
  const keys = [...keyOfText.values()];
  const dates = isoDates(keys, dateFormat ?? provenOrder(keys, label), label, 'membership');
  const dateOfText = new Map([...keyOfText.keys()].map((text, index) => [text, dates[index]]));
  return (cell) => dateOfText.get(textOf(cell));
}

/** The names in "A,B", "A B" or Python's "['A', 'B']". */
function listedNames(cell: Cell | undefined, assets: ReadonlySet<string>): string[] {
  const text = nameOf(cell);
  if (assets.has(text)) return [text];
  if (/^(-+|nan|none|null|n\/a)$/i.test(text)) return [];
  const parts = text.replace(/^[[{(]|[\]})]$/g, '').split(/[,;|\n]/);
  const bySpaces = text.split(/\s+/);
  const names = parts.length === 1 && bySpaces.filter((name) => assets.has(name)).length > 1 ? bySpaces : parts;
  return names.map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2')).filter(Boolean);
}
