import type { InputFile, Note } from '@robustfolio/backtest';
import { InputError, listSome } from '@robustfolio/core';
import { sum } from 'd3-array';
import { type NumberReader, withDecimalMark } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { quoted } from '../files/table.ts';
import { isTotal, nameOf, wordOf } from '../layouts/vocabulary.ts';
import { findHoldingColumns, type HoldingColumns } from './holding-columns.ts';
import { currentRows, type Say } from './holding-rows.ts';
import { type List, readList } from './list.ts';

/** How far rounded weights may add up from 1. */
const ROUNDING = 0.01;
const CASH = /^(cash|cashandcash\w+|cashcash\w+|cash(usd|eur|gbp|balance)|(usd|eur|gbp)cash)$/;

/** Weights by asset, as fractions of the whole portfolio. What they leave of 1 is cash. */
export async function readHoldings(
  path: string,
  strategy?: string,
): Promise<{ holdings: Map<string, number>; notes: Note[]; input: InputFile }> {
  const list = await readList(path, '.', { fits: (rows) => findHoldingColumns(rows) !== undefined });
  const { table, notes, input } = list;
  const say: Say = (message, level = 'info') =>
    notes.push({ level, kind: 'holdings', message: `${table.label}: ${message}` });
  const columns = findHoldingColumns(list.rows.map(({ cells }) => cells));
  if (!columns) {
    throw new InputError(
      `${table.label} needs the headings asset and weight, or asset and value. A number of shares is not enough: give their value.`,
    );
  }
  const rows = currentRows(list.rows, columns, strategy, table.label, say);
  const { amounts, percent } = await withDecimalMark(undefined, (numbers) => {
    const amounts = readAmounts(rows, columns, numbers, table.label);
    numbers.checkSettled(
      table,
      rows.map(({ cells }) => cells),
      'Write the numbers without thousands separators, and with other than three decimals.',
    );
    if (numbers.percentCell !== undefined && numbers.sawBareNumber) {
      throw new InputError(`${table.label} has per cent signs on some numbers only. Write all alike.`);
    }
    return { amounts, percent: numbers.percentCell !== undefined };
  });
  const cashNames = [...amounts.keys()].filter((name) => CASH.test(wordOf(name)));
  const whole = wholeOf(
    sum(amounts.values()),
    { ...columns, percent, hasCash: cashNames.length > 0 },
    table.label,
    say,
  );
  for (const name of cashNames) amounts.delete(name);
  const holdings = new Map([...amounts].map(([name, amount]) => [name, amount / whole]));
  const cash = 1 - sum(holdings.values());
  if (cashNames.length > 0)
    say(`${listSome(cashNames.map(quoted))} is taken as cash, ${percentage(cash)} of the portfolio.`);
  else if (cash > 1e-6)
    say(`the weights leave ${percentage(cash)}, which is taken as cash.`, cash > ROUNDING ? 'warning' : 'info');
  return { holdings, notes, input };
}

function readAmounts(
  rows: List['rows'],
  columns: HoldingColumns,
  numbers: NumberReader,
  label: string,
): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const { cells, line } of rows) {
    const [name, cell] = [nameOf(cells[columns.asset]), cells[columns.amount] ?? ''];
    const where = `${label}, line ${line}:`;
    // SUM is a ticker.
    const total = name === '' || (isTotal(name) && name !== 'SUM');
    if (total && kindOf(cell) !== 'number') continue;
    const amount = numbers.read(cell);
    if (amount === undefined) throw new InputError(`${where} ${name} is ${quoted(cell)}, ${numbers.faultOf(cell)}.`);
    if (Number.isNaN(amount)) throw new InputError(`${where} ${name} has no number. Write 0 if you hold none.`);
    if (total) {
      if (Math.abs(sum(amounts.values()) - amount) <= ROUNDING * Math.abs(amount)) continue;
      throw new InputError(
        `${where} ${quoted(cell)} is neither an asset's nor the total of the rows above. Name the asset, or remove the row.`,
      );
    }
    // Values may come in several lots or accounts.
    if (amounts.has(name) && columns.holds === 'weights')
      throw new InputError(`${where} ${name} has a second weight. Keep one.`);
    amounts.set(name, (amounts.get(name) ?? 0) + amount);
  }
  if (amounts.size === 0) throw new InputError(`${label} lists no holdings. To start from cash, leave the file out.`);
  return amounts;
}

/** What the amounts are divided by. */
function wholeOf(
  total: number,
  { holds, heading, percent, hasCash }: HoldingColumns & { percent: boolean; hasCash: boolean },
  label: string,
  say: Say,
): number {
  if (holds === 'values' && !percent) {
    if (!(total > 0))
      throw new InputError(
        `${label}: the values add up to ${total}. Add a cash row, so that they make the portfolio's worth.`,
      );
    say(`turned "${heading}" into weights by dividing by its sum, ${Number(total.toPrecision(12))}.`);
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
