import { dayNumber, type Panel } from '@robustfolio/core';
import type { Market, Membership } from '../market/index.ts';
import type { Exclusion, ExclusionReason } from './records.ts';

export interface UniverseRules {
  maxStaleDays: number;
  maxMissing: number;
  maxUnchanged: number;
}

/** Decides which assets are eligible as a window moves forward, and remembers why the others were not. */
export class Universe {
  readonly exclusions: Exclusion[] = [];
  /** The first and last dates on which it has judged. */
  readonly judged = { from: '', to: '' };
  readonly assets: number;
  private readonly unlisted: Int32Array;
  private readonly unpriced: Int32Array;
  private readonly unchanged: Int32Array;
  private readonly spans?: Membership[][];
  private readonly current: (Exclusion | undefined)[] = [];
  private readonly lostOn: Int32Array;
  private last: Int32Array = new Int32Array(0);
  private from = 0;
  private to = 0;

  constructor(
    private readonly market: Market,
    private readonly rules: UniverseRules,
  ) {
    const { names } = market.assets;
    [this.unlisted, this.unpriced, this.unchanged] = [0, 0, 0].map(() => new Int32Array(names.length));
    this.assets = names.length;
    this.lostOn = totalLosses(market.assets);
    if (!market.membership) return;
    const spans = new Map<string, Membership[]>(names.map((name) => [name, []]));
    for (const span of market.membership) spans.get(span.asset)?.push(span);
    this.spans = [...spans.values()];
  }

  /** The columns that can be traded on `row`, judged by a window. Call it in order. It returns the same array until they change. */
  eligible(row: number, start: number, rows: number): Int32Array {
    if (start >= this.to) {
      for (const counts of [this.unlisted, this.unpriced, this.unchanged]) counts.fill(0);
      this.from = this.to = start;
    }
    while (this.from < start) this.count(this.from++, -1);
    while (this.to < start + rows) this.count(this.to++, 1);

    const { names, dates } = this.market.assets;
    this.judged.from ||= dates[row];
    this.judged.to = dates[row];
    const columns = new Int32Array(names.length);
    let [size, oldestPrice] = [0, row];
    const oldestDay = dayNumber(dates[row]) - this.rules.maxStaleDays;
    while (oldestPrice > 0 && dayNumber(dates[oldestPrice - 1]) >= oldestDay) oldestPrice--;
    for (let column = 0; column < names.length; column++) {
      const reason = this.reasonAgainst(column, row, oldestPrice);
      const running = this.current[column];
      if (!reason) {
        columns[size++] = column;
        this.current[column] = undefined;
      } else if (running?.reason === reason) {
        running.to = dates[row];
      } else {
        const exclusion = { asset: names[column], reason, from: dates[row], to: dates[row] };
        this.current[column] = exclusion;
        this.exclusions.push(exclusion);
      }
    }
    if (size !== this.last.length || this.last.some((column, index) => column !== columns[index])) {
      this.last = columns.subarray(0, size);
    }
    return this.last;
  }

  /** A price from `oldestPrice` on still serves: a holiday on one exchange sells nothing. */
  private reasonAgainst(column: number, row: number, oldestPrice: number): ExclusionReason | undefined {
    const { names, dates, priced } = this.market.assets;
    const { maxMissing, maxUnchanged } = this.rules;
    const window = this.to - this.from;
    const date = dates[row];
    if (this.spans && !this.spans[column].some(({ from = date, to = date }) => from <= date && date <= to)) {
      return 'not-a-member';
    }
    if (this.lostOn[column] <= row) return 'total-loss';
    let pricedOn = row;
    while (pricedOn >= oldestPrice && !priced[pricedOn * names.length + column]) pricedOn--;
    if (pricedOn < oldestPrice) return 'no-price';
    if (this.unlisted[column] > 0) return 'short-history';
    // Dividing, not multiplying, keeps a share that is met exactly from failing by rounding.
    if (this.unpriced[column] / window > maxMissing) return 'missing-prices';
    return this.unchanged[column] / window > maxUnchanged ? 'unchanged-prices' : undefined;
  }

  private count(row: number, sign: 1 | -1): void {
    const { returns, priced } = this.market.assets;
    const { unlisted, unpriced, unchanged } = this;
    for (let column = 0, cell = row * unlisted.length; column < unlisted.length; column++, cell++) {
      if (returns[cell] === 0) unchanged[column] += sign;
      else if (Number.isNaN(returns[cell])) unlisted[column] += sign;
      if (priced[cell] === 0) unpriced[column] += sign;
    }
  }
}

const knownLosses = new WeakMap<Float64Array, Int32Array>();

/** For each asset, the first row on which it lost 100%, or a row past the end. */
function totalLosses({ dates, names, returns }: Panel): Int32Array {
  let rows = knownLosses.get(returns);
  if (rows) return rows;
  rows = new Int32Array(names.length).fill(dates.length);
  for (let cell = returns.length - 1; cell >= 0; cell--) {
    if (returns[cell] <= -1) rows[cell % names.length] = Math.floor(cell / names.length);
  }
  knownLosses.set(returns, rows);
  return rows;
}
