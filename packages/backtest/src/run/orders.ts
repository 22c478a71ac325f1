import { sum } from 'd3-array';
import type { Field } from '../engine/field.ts';
import { costShare } from '../engine/ledger.ts';
import { dense, type SparseWeights } from '../engine/weights.ts';
import { type Lot, wholeShares } from '../engine/whole-shares.ts';
import type { Sample } from '../engine/windows.ts';
import type { Orders } from '../results/format.ts';
import type { Account } from './holdings.ts';

/** What to buy and sell for a target, largest position first. */
export function ordersOf(target: SparseWeights, account: Account, { market, costs }: Field, sample: Sample): Orders {
  const { capital, prices, shares: held } = account;
  const { names } = market.assets;
  const weights = dense(target, Int32Array.from(names.keys()));
  const columns = [...names.keys()].filter((column) => weights[column] !== 0 || held[column] !== 0);
  const lots = columns.map((column): Lot => {
    const price = prices[column];
    const costOf = (shares: number): number => {
      const size = (Math.abs(shares - held[column]) * price) / capital;
      const { spread, impact } = costs.ofAsset(column, size, sample);
      return capital * costShare({ turnover: size, spread, impact: impact || 0 }, capital).total;
    };
    return { price, target: weights[column] * capital, costOf };
  });
  const counts = wholeShares(lots);
  const rows = columns.map((column, lot) => {
    const [price, heldShares, shares] = [prices[column], held[column], counts[lot]];
    return { asset: names[column], price, heldShares, shares, order: shares - heldShares, value: shares * price };
  });
  const paid = sum(lots, ({ costOf }, lot) => costOf(counts[lot]));
  return {
    capital,
    costs: paid,
    cashLeft: capital - paid - sum(rows, ({ value }) => value),
    roundingDistance: sum(rows, ({ value }, lot) => Math.abs(value - lots[lot].target)) / capital,
    rows: rows
      .filter(({ shares, heldShares }) => shares !== 0 || heldShares !== 0)
      .sort((one, other) => other.value - one.value),
  };
}
