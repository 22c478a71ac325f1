import { bisectRight } from 'd3-array';
import type { ResolvedConfig } from '../config/schema.ts';
import type { Market } from '../market/index.ts';
import { BASIS_POINT, valueFor } from '../strategies/fields.ts';
import type { Assumption } from '../strategies/strategy.ts';
import { deviationOf } from './series.ts';
import { dense, distance, type SparseWeights } from './weights.ts';
import type { Sample } from './windows.ts';

/** What holding costs over one row, as fractions: of the value held short, and of the cash borrowed. */
export interface CarryRates {
  borrow: number;
  margin: number;
}

/** A trade made with M in money costs `spread + impact·√M` of the wealth. */
export interface TradingCost {
  turnover: number;
  spread: number;
  impact: number;
  assumption?: Assumption;
}

const NO_VOLUME = 'data.volumes has no value in some windows, so these traded without market impact';

/** The config's costs, for one market. */
export class Costs {
  readonly carry: CarryRates;
  /** By column, or one for all. */
  private readonly spreads: Float64Array | number;
  private readonly impact: number;

  constructor(
    private readonly market: Market,
    { costs: { bps, impact, borrowBpsPerYear, marginBpsPerYear } }: ResolvedConfig,
  ) {
    const perRow = BASIS_POINT / market.periodsPerYear;
    this.carry = { borrow: borrowBpsPerYear * perRow, margin: marginBpsPerYear * perRow };
    this.impact = impact;
    this.spreads =
      typeof bps === 'number'
        ? bps * BASIS_POINT
        : Float64Array.from(market.assets.names, (name) => valueFor(name, bps, 0) * BASIS_POINT);
  }

  of(target: SparseWeights, held: SparseWeights, sample: Sample): TradingCost {
    const turnover = distance(target, held);
    if (typeof this.spreads === 'number' && this.impact === 0) {
      return { turnover, spread: turnover * this.spreads, impact: 0 };
    }
    const cost: TradingCost = { turnover, spread: 0, impact: 0 };
    const { names } = this.market.assets;
    const all = Int32Array.from(names.keys());
    const [after, before] = [dense(target, all), dense(held, all)];
    for (const column of all) {
      if (after[column] === before[column]) continue;
      const { spread, impact } = this.ofAsset(column, Math.abs(after[column] - before[column]), sample);
      cost.spread += spread;
      cost.impact += impact || 0;
      if (!Number.isNaN(impact)) continue;
      cost.assumption ??= { message: NO_VOLUME, assets: [] };
      cost.assumption.assets.push(names[column]);
    }
    return cost;
  }

  /** For a trade of this share of the wealth. `impact` is NaN for an eligible asset without volume. */
  ofAsset(column: number, size: number, sample: Sample): Pick<TradingCost, 'spread' | 'impact'> {
    const spread = size * (typeof this.spreads === 'number' ? this.spreads : this.spreads[column]);
    if (this.impact === 0) return { spread, impact: 0 };
    const illiquidity = sample.once('illiquidity', () => this.illiquidity(sample));
    return { spread, impact: this.impact * illiquidity[column] * size ** 1.5 };
  }

  /** σ/√value, by column of the market. It is 0 for an asset that is not eligible. */
  private illiquidity({ start, rows, columns }: Sample): Float64Array {
    const { assets, tradedValue = { dates: [], rows: [] } } = this.market;
    const [first, last] = [assets.dates[start], assets.dates[start + rows - 1]];
    const from = bisectRight(tradedValue.dates, assets.dates[start - 1] ?? first);
    const days = tradedValue.rows.slice(
      start === 0 && tradedValue.dates[from - 1] === first ? from - 1 : from,
      bisectRight(tradedValue.dates, last),
    );
    const [result, returns] = [new Float64Array(assets.names.length), new Float64Array(rows)];
    for (const column of columns) {
      let [total, count] = [0, 0];
      for (const day of days) {
        if (Number.isNaN(day[column])) continue;
        total += day[column];
        count++;
      }
      for (let row = 0; row < rows; row++) returns[row] = assets.returns[(start + row) * result.length + column];
      result[column] = total > 0 ? deviationOf(returns) / Math.sqrt(total / count) : Number.NaN;
    }
    return result;
  }
}
