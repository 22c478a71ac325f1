import type { Market } from '../market/index.ts';
import type { CarryRates, TradingCost } from './costs.ts';
import { NO_WEIGHTS, type SparseWeights } from './weights.ts';

/** Less growth than this is what rounding leaves of a total loss. */
const RUIN = 1e-14;

/** One strategy's money, as plain data. What the weights leave of 1 is cash. */
export interface Ledger {
  wealth: number;
  holdings: SparseWeights;
  /** Whether anything has been bought yet. */
  invested: boolean;
  /** Fees on short sales, and the spread on borrowed cash. */
  borrowCosts: number;
}

export function openLedger(holdings: SparseWeights = NO_WEIGHTS): Ledger {
  return { wealth: 1, holdings, invested: holdings.columns.length > 0, borrowCosts: 0 };
}

/** The share of wealth that a trade costs, and the part of it that is market impact. */
export function costShare({ spread, impact }: TradingCost, money: number): { total: number; impact: number } {
  const total = Math.min(1, spread + impact * Math.sqrt(money));
  return { total, impact: Math.max(0, total - spread) };
}

/** Moves to the target, and pays. Returns what was paid, in units of the starting wealth. */
export function trade(
  ledger: Ledger,
  target: SparseWeights,
  price: TradingCost,
  capital: number,
): { cost: number; impactCost: number } {
  const { wealth } = ledger;
  const { total, impact } = costShare(price, wealth * capital);
  ledger.wealth = 1 - total > RUIN ? wealth * (1 - total) : 0;
  ledger.holdings = ledger.wealth > 0 ? target : NO_WEIGHTS;
  ledger.invested ||= price.turnover > 0;
  return { cost: wealth * total, impactCost: wealth * impact };
}

/** Takes, for each row, the wealth at its close and what the holdings earned before any fee. */
export interface Log {
  /** The market's row that the arrays begin with. */
  firstRow: number;
  wealth: Float64Array;
  earned: Float64Array;
}

/** Lets the holdings drift from the close of `from` to that of `to`, or until the wealth is gone. */
export function hold(
  ledger: Ledger,
  { assets: { returns, names }, riskFree }: Market,
  [from, to]: [number, number],
  rates: CarryRates & { cashInterest: boolean },
  log?: Log,
): void {
  const { wealth: opening, holdings } = ledger;
  if (opening === 0) return;
  // Positions, cash and equity are in units of the opening wealth, so that no row has to rescale them.
  const [columns, positions] = [holdings.columns, holdings.weights.slice()];
  let [cash, equity] = [1, 1];
  for (let i = 0; i < positions.length; i++) cash -= positions[i];
  // A fee on short sales needs the positions of every row.
  const gains = rates.borrow > 0 ? undefined : gainsOver(positions, columns, returns, names.length, [from, to]);
  for (let row = from + 1; row <= to && equity > 0; row++) {
    const short = gains ? 0 : shortValue(positions);
    const interest = rates.cashInterest ? cash * riskFree[row] : 0;
    const fees = short * rates.borrow + (rates.cashInterest && cash < -RUIN ? -cash * rates.margin : 0);
    const gain = (gains?.[row - from - 1] ?? drift(positions, columns, returns, row * names.length)) + interest;
    const before = equity;
    ledger.borrowCosts += opening * fees;
    cash += interest - fees;
    equity = before + gain - fees > RUIN * before ? before + gain - fees : 0;
    if (!log) continue;
    log.earned[row - log.firstRow] = gain / before;
    log.wealth[row - log.firstRow] = opening * equity;
  }
  for (let i = 0; i < positions.length; i++) positions[i] /= equity;
  ledger.wealth = opening * equity;
  ledger.holdings = ledger.wealth > 0 ? { columns, weights: positions } : NO_WEIGHTS;
}

/** Grows each position by its return, and returns the total gain. */
function drift(positions: Float64Array, columns: Int32Array, returns: Float64Array, offset: number): number {
  let total = 0;
  for (let i = 0; i < positions.length; i++) {
    const gain = positions[i] * returns[offset + columns[i]];
    positions[i] += gain;
    total += gain;
  }
  return total;
}

/** `drift` for each row after `from`. Three rows in one pass give the same bits in half the time. */
function gainsOver(
  positions: Float64Array,
  columns: Int32Array,
  returns: Float64Array,
  width: number,
  [from, to]: [number, number],
): number[] {
  const gains: number[] = [];
  let row = from + 1;
  for (; row + 2 <= to; row += 3) {
    let first = 0;
    let second = 0;
    let third = 0;
    for (let i = 0; i < positions.length; i++) {
      const cell = row * width + columns[i];
      let position = positions[i];
      let gain = position * returns[cell];
      first += gain;
      position += gain;
      gain = position * returns[cell + width];
      second += gain;
      position += gain;
      gain = position * returns[cell + 2 * width];
      third += gain;
      positions[i] = position + gain;
    }
    gains.push(first, second, third);
  }
  for (; row <= to; row++) gains.push(drift(positions, columns, returns, row * width));
  return gains;
}

function shortValue(positions: Float64Array): number {
  let total = 0;
  for (let i = 0; i < positions.length; i++) if (positions[i] < 0) total -= positions[i];
  return total;
}
