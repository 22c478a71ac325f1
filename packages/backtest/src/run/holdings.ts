/** What the user holds now, and what it is worth. */
import { didYouMean, InputError } from '@robustfolio/core';
import { bisectRight, sum } from 'd3-array';
import type { Field } from '../engine/field.ts';
import { NO_WEIGHTS, type SparseWeights, sparse } from '../engine/weights.ts';
import type { Note } from '../market/index.ts';

export interface HeldShares {
  shares: ReadonlyMap<string, number>;
  /** In money. */
  cash: number;
  /** They are used in place of the data's. */
  prices?: ReadonlyMap<string, number>;
}

export interface Portfolio {
  /** Current weights, by asset. */
  holdings?: ReadonlyMap<string, number>;
  shares?: HeldShares;
  /** In the prices' money. It asks for orders in whole shares. */
  capital?: number;
}

/** By column of the market. */
export interface Account {
  capital: number;
  prices: Float64Array;
  shares: Float64Array;
}

/** Weights may add up to this by rounding, and to this many times as much where a strategy borrows. */
const MOST_INVESTED = { own: 1.01, borrowed: 10 };

/** The weights held on a row, and the account that orders are written for, if there is money to speak of. */
export function valuePortfolio(
  given: Portfolio,
  field: Field,
  row: number,
  notes: Note[],
): { held: SparseWeights; account?: Account } {
  const { names } = field.market.assets;
  const all = Int32Array.from(names.keys());
  const weights = given.holdings && byColumn(given.holdings, names, 'weight');
  if (weights) checkTotal(weights, field);
  const stated = given.capital ?? field.config.capital;
  if (given.capital !== undefined && !(given.capital > 0 && given.capital <= 1e15)) {
    throw new InputError(`The capital is ${given.capital}. Give a sum of money above 0.`);
  }
  const prices = pricesOn(field, row, given.shares?.prices);
  // A broker's file has weights of its own, which serve even where the data has no prices.
  if (!given.shares || (weights && !field.market.prices && stated === undefined)) {
    const held = weights ? sparse(all, weights) : NO_WEIGHTS;
    const wantsOrders = given.capital !== undefined || (stated !== undefined && field.market.prices);
    if (stated === undefined || !wantsOrders) return { held };
    if (!field.market.prices) throw noPrices('Orders in whole shares');
    const shares = prices.map((price, column) => (weights?.[column] ? sharesFor(weights[column] * stated, price) : 0));
    checkPriced(shares, names);
    if (!shares.every(Number.isInteger)) {
      const message =
        'The holdings are weights, which come to fractions of a share, and so do the orders. For whole orders, give ' +
        'the holdings as shares.';
      notes.push({ level: 'warning', kind: 'capital', message });
    }
    return { held, account: { capital: stated, prices, shares } };
  }

  const shares = byColumn(given.shares.shares, names, 'number of shares');
  const values = shares.map((count, column) => (count === 0 ? 0 : count * prices[column]));
  if (!field.market.prices) throw noPrices('Holdings in shares');
  checkPriced(values, names);
  const capital = sum(values) + given.shares.cash;
  if (!(capital > 0))
    throw new InputError(`The holdings are worth ${capital} in all. Check their shares and their cash.`);
  if (stated !== undefined && Math.abs(stated / capital - 1) > 1e-9) {
    const message = `The holdings are in shares, so the capital is their value, ${capital.toFixed(2)}, and not ${stated}. To add money, add it to their cash.`;
    notes.push({ level: 'warning', kind: 'capital', message, ...(given.capital !== undefined && { severe: true }) });
  }
  return { held: sparse(all, weights ?? values.map((value) => value / capital)), account: { capital, prices, shares } };
}

/** A count that is whole but for its last bits is whole. */
function sharesFor(money: number, price: number): number {
  const count = money / price;
  return Math.abs(count - Math.round(count)) <= 1e-12 * Math.abs(count) ? Math.round(count) : count;
}

function checkPriced(amounts: Float64Array, names: readonly string[]): void {
  const unpriced = amounts.findIndex((amount) => !Number.isFinite(amount));
  if (unpriced < 0) return;
  throw new InputError(`The holdings list "${names[unpriced]}", which has no price by that date. Remove it.`);
}

function noPrices(what: string): InputError {
  return new InputError(`${what} need prices, and data.assets holds returns. Give it prices, or keep to weights.`);
}

/** Each asset's last known price, or NaN before its first. */
function pricesOn({ market }: Field, row: number, own?: HeldShares['prices']): Float64Array {
  const { names, dates } = market.assets;
  const known = market.prices?.rows.slice(0, bisectRight(market.prices.dates, dates[row])) ?? [];
  const last = (column: number): number => known.findLast((quoted) => quoted[column] > 0)?.[column] ?? Number.NaN;
  return Float64Array.from(names, (name, column) => own?.get(name) ?? last(column));
}

function byColumn(holdings: ReadonlyMap<string, number>, names: readonly string[], unit: string): Float64Array {
  const known = new Set(names);
  for (const [asset, amount] of holdings) {
    if (!Number.isFinite(amount))
      throw new InputError(`The holding of "${asset}" is ${amount}. Give a finite ${unit}.`);
    if (known.has(asset) || amount === 0) continue;
    const remedy = didYouMean(asset, names) || ' Add its prices, or take it out of the holdings.';
    throw new InputError(`The holdings list "${asset}", which the data lacks.${remedy}`);
  }
  return Float64Array.from(names, (name) => holdings.get(name) ?? 0);
}

function checkTotal(weights: Float64Array, field: Field): void {
  const borrows = field.members.some((member) => field.strategy(member).borrows);
  const total = sum(weights);
  if (total <= (borrows ? MOST_INVESTED.borrowed : MOST_INVESTED.own)) return;
  throw new InputError(
    `The holdings add up to ${total}. Give fractions${borrows ? ' of the capital' : ' that add up to at most 1'}.`,
  );
}
