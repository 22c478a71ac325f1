import { asAssetsSpell, type InputFile, type Note } from '@robustfolio/backtest';
import { InputError, listSome } from '@robustfolio/core';
import { sum } from 'd3-array';
import { withDecimalMark } from '../cells/number-reader.ts';
import { quoted } from '../files/table.ts';
import { isTotal } from '../layouts/vocabulary.ts';
import { findHoldingColumns, type HoldingColumns } from './holding-columns.ts';
import { currentRows, type Say } from './holding-rows.ts';
import { readList } from './list.ts';
import { isCashName, type Position, ROUNDING, readPositions } from './positions.ts';
import { positionsOfStatement } from './statement.ts';

/** At least one of `holdings` and `shares` is there. A broker's export gives both. */
export interface HeldPortfolio {
  /** Fractions of the whole portfolio. What they leave of 1 is cash. Left out if some shares have no price. */
  holdings?: Map<string, number>;
  /** Left out unless the file counts every asset's shares. `cash` and `prices` come with it. */
  shares?: Map<string, number>;
  /** In money. */
  cash?: number;
  /** Those that the file gives or implies. */
  prices?: Map<string, number>;
  notes: Note[];
  input: InputFile;
}

/** `assets` are the data's names. `strategy` picks one from a file that has several. */
export async function readHoldings(
  path: string,
  { strategy, assets }: { strategy?: string; assets: readonly string[] },
): Promise<HeldPortfolio> {
  const list = await readList({ path }, undefined, '.', (rows) => findHoldingColumns(rows) !== undefined);
  const { table, notes, input } = list;
  const { label } = table;
  const say: Say = (message, level = 'info') =>
    notes.push({ level, kind: 'holdings', message: `${label}: ${message}` });
  const all = positionsOfStatement(list.rows);
  const columns = findHoldingColumns(all.map(({ cells }) => cells));
  if (!columns) throw new InputError(`${label} needs the heading asset, and one of weight, value and shares.`);
  const rows = currentRows(all, columns, strategy, label, say);
  const known = new Set(assets);
  const { held, cash, cashNames, percent } = await withDecimalMark(undefined, (numbers) => {
    const positions = readPositions(rows, columns, known, numbers, label);
    numbers.checkSettled(
      table,
      rows.map(({ cells }) => cells),
      undefined,
    );
    return { ...positions, percent: numbers.inPercent(label) };
  });
  for (const name of held.keys()) {
    if (known.has(name) && (isCashName(name) || isTotal(name)))
      say(`"${name}" is taken as the asset of that name in the data. Call a row of money "Cash balance".`, 'warning');
  }
  const spelt = asAssetsSpell(held.keys(), assets, label, notes);
  const positions = [...held].map(([name, position]) => ({ name: spelt(name), ...position }));
  const counted = columns.shares >= 0 && !percent ? sharesOf(positions, cash) : undefined;
  if (positions.some(({ amount }) => Number.isNaN(amount))) return { ...counted, notes, input };

  const total = cash + sum(positions, ({ amount }) => amount);
  const whole = wholeOf(total, { ...columns, percent, hasCash: cashNames.length > 0 }, label, say);
  const holdings = new Map(positions.map(({ name, amount }) => [name, amount / whole]));
  const left = 1 - sum(holdings.values());
  if (cashNames.length > 0)
    say(`${listSome(cashNames.map(quoted))} is taken as cash, ${percentage(left)} of the portfolio.`);
  else if (left > 1e-6)
    say(`the weights leave ${percentage(left)}, which is taken as cash.`, left > ROUNDING ? 'warning' : 'info');
  return { holdings, ...counted, notes, input };
}

function sharesOf(
  positions: (Position & { name: string })[],
  cash: number,
): Pick<HeldPortfolio, 'shares' | 'cash' | 'prices'> | undefined {
  if (positions.some(({ shares }) => Number.isNaN(shares))) return undefined;
  const prices = positions.map(
    ({ name, amount, shares }) => [name, Number((amount / shares).toPrecision(14))] as const,
  );
  return {
    shares: new Map(positions.map(({ name, shares }) => [name, shares])),
    cash,
    prices: new Map(prices.filter(([, price]) => price > 0 && Number.isFinite(price))),
  };
}

/** What the amounts are divided by. */
function wholeOf(
  total: number,
  { holds, heading, percent, hasCash }: HoldingColumns & { percent: boolean; hasCash: boolean },
  label: string,
  say: Say,
): number {
  if (holds !== 'weights' && !percent) {
    if (!(total > 0))
      throw new InputError(
        `${label}: the values add up to ${total}. Add a cash row, so that they make the portfolio's worth.`,
      );
    say(
      `turned "${heading}"${holds === 'shares' ? ' times the price' : ''} into weights by dividing by its sum, ${Number(total.toPrecision(12))}.`,
    );
    return total;
  }
  const near = (whole: number): boolean => Math.abs(total / whole - 1) <= ROUNDING;
  // A workbook stores 25% as 0.25, so a heading's % sign does not say which is meant.
  const headedPercent = /%|percent|pct/i.test(heading);
  const whole = percent || near(100) || (headedPercent && total > 1 + ROUNDING) ? 100 : 1;
  const unclear = headedPercent && whole === 1;
  if (!near(whole) && (total > whole || hasCash || unclear)) {
    throw new InputError(
      `${label}: the weights add up to ${Number(total.toPrecision(6))}${percent ? '%' : ''}, not to 1 or 100%. Make them add up with a cash row, which may be negative, or head the column "value" if they are amounts of money.`,
    );
  }
  if (whole === 100 && !percent) say('read the weights as per cent.');
  if (total <= whole * (1 + 1e-9)) return whole;
  say(`the weights add up to ${percentage(total / whole)}, and were scaled down to 100%.`);
  return total;
}

function percentage(share: number): string {
  return `${Number((100 * share).toFixed(2))}%`;
}
