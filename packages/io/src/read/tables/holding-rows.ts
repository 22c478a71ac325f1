import type { Note } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { isoDates, provenOrder } from '../cells/date-order.ts';
import { dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { type Cell, filledCount, quoted, type Row, textOf } from '../files/table.ts';
import { nameOf } from '../layouts/vocabulary.ts';
import type { HoldingColumns } from './holding-columns.ts';
import type { List } from './list.ts';

export type Say = (message: string, level?: Note['level']) => void;

/** The rows of one portfolio: those of one strategy, on its last date. */
export function currentRows(
  rows: List['rows'],
  columns: HoldingColumns,
  strategy: string | undefined,
  label: string,
  say: Say,
): List['rows'] {
  const body = ofOneTable(rows, columns);
  const overlong = body.find(({ cells }) => cells.slice(columns.width).some((cell) => kindOf(cell) === 'number'));
  if (overlong) {
    throw new InputError(
      `${label}, line ${overlong.line} has more cells than headings. A number with a comma in it needs quotation marks.`,
    );
  }
  if (strategy !== undefined && columns.strategy < 0)
    say(`it has no column of strategies, so --holdings-of picks nothing and all of it is taken.`, 'warning');
  return ofLastDate(ofOneStrategy(body, columns, strategy, label), columns, label, say);
}

/** Brokers repeat the headings under each account's title, and may add a table of transactions. */
function ofOneTable(rows: List['rows'], { headerRows, asset }: HoldingColumns): List['rows'] {
  const spelling = (cells: Row = []): string => cells.map(textOf).filter(Boolean).join();
  const headings = rows[headerRows - 1]?.cells;
  let inside = true;
  return rows.slice(headerRows).filter(({ cells }, index, below) => {
    if (filledCount(cells) === 1) {
      const isTitle = spelling(below[index + 1]?.cells) === spelling(headings);
      return inside && !isTitle && !/\s/.test(textOf(cells[0]));
    }
    const headsAssets = (cell: Cell): boolean => textOf(cell) !== '' && textOf(cell) === textOf(headings?.[asset]);
    if (!cells.some(headsAssets) || cells.some((cell) => kindOf(cell) === 'number')) return inside;
    inside = spelling(cells) === spelling(headings);
    return false;
  });
}

function ofOneStrategy(
  rows: List['rows'],
  columns: HoldingColumns,
  wanted: string | undefined,
  label: string,
): List['rows'] {
  const strategies = [...new Set(rows.map(({ cells }) => nameOf(cells[columns.strategy])))];
  if (columns.strategy < 0 || (strategies.length < 2 && wanted === undefined)) return rows;
  if (wanted !== undefined && strategies.includes(wanted))
    return rows.filter(({ cells }) => nameOf(cells[columns.strategy]) === wanted);
  const lacks = wanted === undefined ? '' : ` None is "${wanted}".${didYouMean(wanted, strategies)}`;
  throw new InputError(
    `${label} holds the weights of ${listSome(strategies)}.${lacks} Name the one you hold with --holdings-of.`,
  );
}

/** Beside values, dates may be those of purchases, so only a table of weights is read as a history. */
function ofLastDate(rows: List['rows'], { date, holds }: HoldingColumns, label: string, say: Say): List['rows'] {
  if (date < 0 || new Set(rows.map(({ cells }) => textOf(cells[date]))).size < 2) return rows;
  if (holds !== 'weights') {
    throw new InputError(
      `${label} has ${holds} on several dates. Keep the rows you hold now, and remove the column of dates.`,
    );
  }
  const keys = rows.map(({ cells, line }) => {
    const key = dayKeyOf(cells[date], numericStyleOf(cells[date]));
    if (key === undefined)
      throw new InputError(`${label}, line ${line}: ${quoted(cells[date])} is not a date. Write it as YYYY-MM-DD.`);
    return key;
  });
  const dates = isoDates(keys, provenOrder(keys, label), label, undefined);
  const last = dates.toSorted().at(-1);
  say(`took the weights of its last date, ${last}, as they stand: they have not drifted with prices since.`, 'warning');
  return rows.filter((_, row) => dates[row] === last);
}
