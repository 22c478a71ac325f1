import { dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { type Row, textOf } from '../files/table.ts';
import { ASSET_WORDS, DATE_WORDS, findHeading, isField, wordOf, words } from '../layouts/vocabulary.ts';

const HEADINGS = {
  from: words('from fromdate start startdate mbrstartdt added dateadded begin since indate 纳入日期'),
  to: words('to todate end enddate mbrenddt ending thru removed dateremoved until outdate 剔除日期'),
  members: words('tickers symbols constituents members components assets con_code 成分券代码'),
  added: words('added add adds additions addition addedticker addedtickers addedsymbol tickeradded in joiners'),
  removed:
    words(`removed remove removes removals removal removedticker removedtickers removedsymbol tickerremoved deleted
    deletions deletion dropped out leavers`),
  action: words('action event change changetype variable operation type status'),
  flag: words('member ismember inindex flag'),
};

const meanings = (yes: string, no: string): [string, boolean][] => [
  ...words(yes).map((word): [string, boolean] => [word, true]),
  ...words(no).map((word): [string, boolean] => [word, false]),
];
/** Whether the asset joins. */
export const ACTIONS = new Map(
  meanings(
    'add added addition addedticker in join',
    'remove removed removal removedticker out delete deleted deletion drop dropped leave',
  ),
);
/** Whether the asset is a member. */
export const FLAGS = new Map([...meanings('1 true yes x', '0 false no nan'), ['', false]]);

/** `top` is the row of headings, and `dates` the columns of dates. The other numbers are columns too, −1 for none. */
export type MembershipLayout = { top: number; dates: number[] } & (
  | { kind: 'spells'; asset: number }
  | { kind: 'snapshots'; members: number; flag: number }
  | { kind: 'flags' }
  | { kind: 'changes'; added: number; removed: number }
  | { kind: 'actions'; asset: number; action: number }
);

export function findMembershipLayout(rows: Row[], assetColumn?: string): MembershipLayout | undefined {
  for (const [top, row] of rows.slice(0, 50).entries()) {
    const layout = layoutUnder(row, top, rows.slice(top + 1, top + 20), assetColumn);
    if (layout) return layout;
  }
  return undefined;
}

function layoutUnder(row: Row, top: number, below: Row[], assetColumn?: string): MembershipLayout | undefined {
  const find = (key: keyof typeof HEADINGS): number => findHeading(row, HEADINGS[key]);
  const asset = findHeading(row, assetColumn === undefined ? ASSET_WORDS : [wordOf(assetColumn)]);
  const isDate = (cell: Row[number]): boolean => dayKeyOf(cell, numericStyleOf(cell)) !== undefined;
  const [from, to, added, removed, action] = [find('from'), find('to'), find('added'), find('removed'), find('action')];
  const date = findHeading(row, [...DATE_WORDS, '']);
  // "Added" heads either the day on which an asset joined, or the asset that joined on a day.
  const addsNames =
    date >= 0 &&
    from === added &&
    below.some((cells) => textOf(cells[from]) !== '' && !dayKeyOf(cells[from]) && isDate(cells[date]));
  if (asset >= 0 && from >= 0 && to >= 0 && !addsNames) return { kind: 'spells', top, dates: [from, to], asset };
  if (date < 0 || !below.some((cells) => isDate(cells[date]))) return undefined;
  const found = { top, dates: [date] };
  const listed = assetColumn === undefined ? find('members') : -1;
  const members = listed >= 0 ? listed : asset;
  if (members >= 0 && action >= 0 && below.some((cells) => ACTIONS.has(wordOf(cells[action]))))
    return { ...found, kind: 'actions', asset: members, action };
  // The full list says more than the changes beside it.
  if (listed < 0 && added >= 0 && removed >= 0) return { ...found, kind: 'changes', added, removed };
  if ((members >= 0 && from < 0) || listed >= 0) return { ...found, kind: 'snapshots', members, flag: find('flag') };
  const isFlag = (cell: Row[number], index: number): boolean =>
    index === date || FLAGS.has(wordOf(textOf(cell).replace(/\.0$/, '')));
  return row.length > 1 && below.every((cells) => cells.every(isFlag)) ? { ...found, kind: 'flags' } : undefined;
}

/** Whether a table is one of members and not of their prices, which may be headed alike. */
export function holdsMembership(rows: Row[]): boolean {
  const layout = findMembershipLayout(rows);
  if (layout?.kind !== 'snapshots') return layout !== undefined;
  const isOther = (cell: Row[number], index: number): boolean =>
    ![layout.members, layout.flag, ...layout.dates].includes(index) && /^-?[\d.,]+$/.test(textOf(cell));
  return !rows[layout.top].some(isField) && !rows.slice(layout.top + 1).some((cells) => cells.some(isOther));
}
