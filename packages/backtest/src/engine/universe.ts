import type { Market, Membership } from '../market/market.ts';
import type { Exclusion, ExclusionReason } from '../results/format.ts';

export interface UniverseRules {
  window: number;
  maxMissing: number;
  maxUnchanged: number;
}

/** Decides which assets are eligible as a window moves forward, and remembers why the others were not. */
export class Universe {
  readonly exclusions: Exclusion[] = [];
  private readonly unlisted: Int32Array;
  private readonly unpriced: Int32Array;
  private readonly unchanged: Int32Array;
  private readonly spans?: Membership[][];
  private readonly current: (Exclusion | undefined)[] = [];
  private from = 0;
  private to = 0;

  constructor(
    private readonly market: Market,
    private readonly rules: UniverseRules,
  ) {
    const { names } = market.assets;
    [this.unlisted, this.unpriced, this.unchanged] = [0, 0, 0].map(() => new Int32Array(names.length));
    if (!market.membership) return;
    const spans = new Map<string, Membership[]>(names.map((name) => [name, []]));
    for (const span of market.membership) spans.get(span.asset)?.push(span);
    this.spans = [...spans.values()];
  }

  /** The columns that can be traded on `row`, judged by the window that begins on `start`. Call it in order. */
  eligible(row: number, start: number): Int32Array {
    if (start >= this.to) {
      for (const counts of [this.unlisted, this.unpriced, this.unchanged]) counts.fill(0);
      this.from = this.to = start;
    }
    while (this.from < start) this.count(this.from++, -1);
    while (this.to < start + this.rules.window) this.count(this.to++, 1);

    const { names, dates } = this.market.assets;
    const columns = new Int32Array(names.length);
    let size = 0;
    for (let column = 0; column < names.length; column++) {
      const reason = this.reasonAgainst(column, row);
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
    return columns.subarray(0, size);
  }

  private reasonAgainst(column: number, row: number): ExclusionReason | undefined {
    const { names, dates, priced } = this.market.assets;
    const { window, maxMissing, maxUnchanged } = this.rules;
    const date = dates[row];
    if (this.spans && !this.spans[column].some(({ from = date, to = date }) => from <= date && date <= to)) {
      return 'not-a-member';
    }
    if (!priced[row * names.length + column]) return 'no-price';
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
