import { isMember } from '../config/grid.ts';
import type { Field } from './field.ts';
import { rebalanceRows } from './schedule.ts';

/** A span's targets are all in memory at once, and travel between threads together. */
const MOST_WEIGHTS_IN_A_SPAN = 4_000_000;
const MOST_TRADES_IN_A_SPAN = 10_000;
/** Estimates start afresh in each span, which costs a window's rows. */
const LEAST_SPAN_ROWS = 250;

/** A row of the market, and the places of the strategies that trade on it, in rising order. */
export interface TradingDay {
  row: number;
  due: number[];
}

export interface Timetable {
  /** Each strategy's rows. All begin with the same one. */
  rows: number[][];
  /** All the trading days, cut into consecutive parts by the config and the data's size alone. */
  spans: TradingDay[][];
}

export function timetableOf({ entrants, market, config }: Field): Timetable {
  const { dates, names } = market.assets;
  const timings = entrants.map((entrant) => {
    const member = isMember(entrant) ? entrant : entrants[entrant.among[0]];
    return { ...entrant.rebalance, window: isMember(member) ? member.estimation.window : 0 };
  });
  const rows = rebalanceRows(dates, timings, config.rebalance.start);
  const dueOn: number[][] = [];
  rows.forEach((own, place) => {
    for (const row of own) {
      dueOn[row] ??= [];
      dueOn[row].push(place);
    }
  });

  const length = Math.max(LEAST_SPAN_ROWS, ...timings.map(({ window }) => window));
  const mostTrades = Math.min(MOST_TRADES_IN_A_SPAN, MOST_WEIGHTS_IN_A_SPAN / names.length);
  const spans: TradingDay[][] = [];
  let trades = 0;
  dueOn.forEach((due, row) => {
    const span = spans.at(-1);
    trades += due.length;
    if (span && row - span[0].row < length && trades <= mostTrades) span.push({ row, due });
    else {
      spans.push([{ row, due }]);
      trades = due.length;
    }
  });
  return { rows, spans };
}
