import { InputError, listSome } from '@robustfolio/core';
import type { NumberReader } from '../cells/number-reader.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, quoted, type Row, textOf } from '../files/table.ts';
import { isTotal, nameOf, wordOf } from '../layouts/vocabulary.ts';
import type { HoldingColumns } from './holding-columns.ts';
import type { ListRow } from './list.ts';

/** How far rounded amounts may add up from their total. */
export const ROUNDING = 0.01;

const MONEY = 'usd|eur|gbp|chf|cad|aud|jpy';
const CASH_NAME = new RegExp(
  `^((futures|total|${MONEY})?cash(${MONEY}|balance)?|cash(and)?(cash|money|sweep)\\w+|pending(activity)?|${MONEY}|现金|現金|현금)$`,
);
/** Fidelity stars its core position, and the tickers of money market funds end in XX. */
const CASH_FUND = /\*\*$|^[A-Z]{3}XX$/;
const CASH_DESCRIPTION = /money market|\bsweep\b|pending activity|^cash$|\bcash (account|balance|reserves)/i;

export interface Position {
  /** A weight or a value. NaN where shares come without a price. */
  amount: number;
  /** NaN where the table does not say. */
  shares: number;
}

export interface Positions {
  held: Map<string, Position>;
  /** In the unit of the amounts. */
  cash: number;
  cashNames: string[];
}

export function isCashName(name: string): boolean {
  return CASH_NAME.test(wordOf(name));
}

/** Sorts the rows into assets, cash and totals. A name that the data has is an asset, whatever else it may mean. */
export function readPositions(
  rows: ListRow[],
  columns: HoldingColumns,
  assets: ReadonlySet<string>,
  numbers: NumberReader,
  label: string,
): Positions {
  const positions: Positions = { held: new Map(), cash: 0, cashNames: [] };
  // A total closes one account, or all of them.
  const sums = { account: 0, all: 0 };
  const currencies = new Set<string>();
  for (const { cells, line } of rows) {
    const name = nameOf(cells[columns.asset]);
    const kind = assets.has(name) ? 'asset' : kindOfRow(name, cells, columns);
    const where = `${label}, line ${line}:`;
    const cell = cells[columns.amount] ?? '';
    if (kind === 'total' && (kindOf(cell) !== 'number' || columns.holds === 'shares')) continue;
    const read = (given: Cell | undefined = ''): number => {
      const number = numbers.read(given);
      if (number === undefined)
        throw new InputError(`${where} ${name} is ${quoted(given)}, ${numbers.faultOf(given)}.`);
      return number;
    };
    const written = read(kind === 'cash' ? cashCell(cells, columns) : cell);
    const shares = kind === 'asset' ? read(cells[columns.shares]) : Number.NaN;
    if (Number.isNaN(written) && !(shares === 0)) {
      throw new InputError(`${where} ${name} has no number. Write 0 if you hold none.`);
    }
    let amount = written || 0;
    if (columns.holds === 'shares' && kind === 'asset')
      amount *= read(cells[columns.price]) * (read(cells[columns.multiplier]) || 1);
    if (columns.holds !== 'weights') {
      const rate = read(cells[columns.rate]);
      if (rate > 0) amount *= rate;
      else if (textOf(cells[columns.currency])) currencies.add(textOf(cells[columns.currency]));
    }
    if (kind === 'total') {
      if (!Object.values(sums).some((sum) => Math.abs(sum - amount) <= ROUNDING * Math.abs(amount))) {
        throw new InputError(
          `${where} ${quoted(cell)} is neither an asset's nor the total of the rows above. Name the asset, or remove the row.`,
        );
      }
      sums.account = 0;
      continue;
    }
    sums.account += amount;
    sums.all += amount;
    if (kind === 'cash') {
      positions.cash += amount;
      if (!positions.cashNames.includes(name || 'cash')) positions.cashNames.push(name || 'cash');
      continue;
    }
    // Values and shares may come in several lots or accounts.
    const before = positions.held.get(name);
    if (before && columns.holds === 'weights') throw new InputError(`${where} ${name} has a second weight. Keep one.`);
    positions.held.set(name, { amount: amount + (before?.amount ?? 0), shares: shares + (before?.shares ?? 0) });
  }
  if (currencies.size > 1) {
    throw new InputError(
      `${label} has positions in ${listSome([...currencies])}, which cannot be added up. Give their values in one currency.`,
    );
  }
  if (positions.held.size + positions.cashNames.length === 0)
    throw new InputError(`${label} lists no holdings. To start from cash, leave the file out.`);
  return positions;
}

function kindOfRow(name: string, cells: Row, { descriptions }: HoldingColumns): 'asset' | 'cash' | 'total' {
  const described = descriptions.some((index) => CASH_DESCRIPTION.test(textOf(cells[index])));
  if (isCashName(name) || CASH_FUND.test(name) || described) return 'cash';
  // SUM is a ticker.
  const total = name === '' || name === '--' || (isTotal(name) && name !== 'SUM') || /market value$/i.test(name);
  return total ? 'total' : 'asset';
}

/** Fidelity sets the amount that is pending in whichever column, and leaves it out if there is none. */
function cashCell(cells: Row, { amount, asset, holds }: HoldingColumns): Cell {
  if (kindOf(cells[amount]) !== 'missing' || holds === 'weights') return cells[amount] ?? '';
  const numbers = cells.slice(asset + 1).filter((cell) => kindOf(cell) === 'number');
  return numbers.length > 1 ? '' : (numbers[0] ?? 0);
}
