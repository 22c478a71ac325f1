import { countOf, InputError, listSome, type Panel } from '@robustfolio/core';
import { bisectLeft, bisectRight, group } from 'd3-array';
import type { History } from './history.ts';
import type { Membership, Note } from './market.ts';
import { asAssetsSpell } from './spelling.ts';

/** Below this share of the index, members without prices are a routine fact. */
const NOTABLE_SHARE = 0.01;

/** The spells under the assets' spelling of their names, compared with the assets. */
export function checkedMembership(given: Membership[], { label, panel }: History, notes: Note[]): Membership[] {
  const backwards = given.find(({ from, to }) => from && to && from > to);
  if (backwards) {
    throw new InputError(
      `data.membership: ${backwards.asset} runs from ${backwards.from} back to ${backwards.to}. Swap the dates.`,
    );
  }
  const { names } = panel;
  const spelt = asAssetsSpell(
    given.map(({ asset }) => asset),
    names,
    'data.membership',
    notes,
  );
  const membership = given.map((spell) => ({ ...spell, asset: spelt(spell.asset) }));
  const spells = group(membership, ({ asset }) => asset);
  const unlisted = names.filter((name) => !spells.has(name));
  if (unlisted.length === names.length) {
    throw new InputError(
      `data.membership names none of the assets of ${label} (${listSome(names, 3)}). Spell them the same way.`,
    );
  }
  const { lacking, share } = unpricedMembers(spells, panel);
  if (unlisted.length > 0) {
    const message = `Never eligible, because data.membership does not list them: ${listSome(unlisted)}.`;
    const routine = countOf(unlisted.length, 'non-member');
    notes.push({ level: 'info', kind: 'membership', message, details: unlisted, routine });
  }
  if (share > 0) {
    const percent = share < NOTABLE_SHARE ? 'under 1%' : `${Math.round(100 * share)}%`;
    const absent =
      lacking.length > 0 ? ` It lacks ${countOf(lacking.length, 'member')} altogether: ${listSome(lacking, 4)}.` : '';
    const message = `${label} has no price for ${percent} of the index, counted in member-days, which may bias results towards survivors.${absent}`;
    const note: Note = { level: 'warning', kind: 'membership', message, details: lacking };
    notes.push(share < NOTABLE_SHARE ? { ...note, level: 'info', routine: 'under 1% of the index unpriced' } : note);
  }
  return membership;
}

/** The members in the panel's time that it lacks, and the share of member-rows outside their asset's history. */
function unpricedMembers(
  spells: Map<string, Membership[]>,
  { dates, names, priced }: Panel,
): { lacking: string[]; share: number } {
  const columnOf = new Map(names.map((name, column) => [name, column]));
  const lacking: string[] = [];
  let [memberRows, pricedRows] = [0, 0];
  for (const [asset, own] of spells) {
    const column = columnOf.get(asset);
    const hasPrice = (row: number): boolean => column !== undefined && priced[row * names.length + column] === 1;
    let [first, end] = [0, column === undefined ? 0 : dates.length];
    while (first < end && !hasPrice(first)) first++;
    while (end > first && !hasPrice(end - 1)) end--;
    const before = memberRows;
    for (const { from, to } of own) {
      const [start, stop] = [from ? bisectLeft(dates, from) : 0, to ? bisectRight(dates, to) : dates.length];
      memberRows += stop - start;
      pricedRows += Math.max(0, Math.min(stop, end) - Math.max(start, first));
    }
    if (column === undefined && memberRows > before) lacking.push(asset);
  }
  return { lacking, share: memberRows > 0 ? 1 - pricedRows / memberRows : 0 };
}
