import type { Note } from '@robustfolio/backtest';
import { didYouMean, InputError, listSome } from '@robustfolio/core';
import { isoDates, provenOrder } from '../cells/date-order.ts';
import { dayKeyOf, numericStyleOf } from '../cells/date-text.ts';
import { kindOf } from '../cells/numbers.ts';
import { filledCount, quoted, textOf } from '../files/table.ts';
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
  const isRemark = ({ cells }: List['rows'][number]): boolean =>
    filledCount(cells) === 1 && /\s|^`/.test(textOf(cells[0]));
  const overlong = rows
    .slice(columns.headerRows)
    .find(({ cells }) => cells.slice(columns.width).some((cell) => kindOf(cell) === 'number'));
  if (overlong) {
    throw new InputError(
      `${label}, line ${overlong.line} has more cells than headings. A number with a comma in it needs quotation marks.`,
    );
  }
  const body = rows.slice(columns.headerRows).filter((row) => !isRemark(row));
  return ofLastDate(ofOneStrategy(body, columns, strategy, label), columns, label, say);
}

function ofOneStrategy(
  rows: List['rows'],
  columns: HoldingColumns,
  wanted: string | undefined,
  label: string,
): List['rows'] {
  const strategies = [...new Set(rows.map(({ cells }) => nameOf(cells[columns.strategy])))];
  if (strategies.length < 2) return rows;
  if (wanted !== undefined && strategies.includes(wanted))
    return rows.filter(({ cells }) => nameOf(cells[columns.strategy]) === wanted);
  const lacks = wanted === undefined ? '' : ` None is "${wanted}".${didYouMean(wanted, strategies)}`;
  throw new InputError(
    `${label} holds the weights of several strategies: ${listSome(strategies)}.${lacks} Name the one you hold with --holdings-of.`,
  );
}

/** Beside values, dates may be those of purchases, so only a table of weights is read as a history. */
function ofLastDate(rows: List['rows'], { date, holds }: HoldingColumns, label: string, say: Say): List['rows'] {
  if (date < 0 || new Set(rows.map(({ cells }) => textOf(cells[date]))).size < 2) return rows;
  if (holds === 'values') {
    throw new InputError(
      `${label} has values on several dates. Keep the rows you hold now, and remove the column of dates.`,
    );
  }
  const keys = rows.map(({ cells, line }) => {
    const key = dayKeyOf(cells[date], numericStyleOf(cells[date]));
    if (key === undefined)
      throw new InputError(`${label}, line ${line}: ${quoted(cells[date])} is not a date. Write it as YYYY-MM-DD.`);
    return key;
  });
  const dates = isoDates(keys, provenOrder(keys, label), label, 'Write dates as YYYY-MM-DD.');
  const last = dates.toSorted().at(-1);
  say(`took the weights of its last date, ${last}, as they stand: they have not drifted with prices since.`, 'warning');
  return rows.filter((_, row) => dates[row] === last);
}
