import type { Answer } from './answer.ts';
import type { TradingCost } from './costs.ts';
import { type Ledger, type Log, openLedger } from './ledger.ts';
import type { Execution } from './rebalance.ts';
import type { Rebalance } from './records.ts';
import { Counter } from './tally.ts';
import { distance, type SparseWeights } from './weights.ts';

class RunningMean {
  private total = 0;
  private count = 0;

  add(value: number | null): void {
    if (value === null) return;
    this.total += value;
    this.count++;
  }

  /** NaN of nothing. */
  get value(): number {
    return this.total / this.count;
  }
}

const AVERAGED = [
  'turnover',
  'targetTurnover',
  'diversification',
  'effectiveAssets',
  'grossExposure',
  'coverage',
] as const;

/** Every how-manyth rebalance is kept for the report, and every how-manyth's holdings. 0 keeps none. */
export interface Strides {
  records: number;
  holdings: number;
}

/** What one strategy did. The series begin on the first rebalance. Nothing here grows with rebalances × assets. */
export class Track implements Log {
  readonly ledger: Ledger = openLedger();
  readonly wealth: Float64Array;
  readonly earned: Float64Array;
  readonly counter = new Counter();
  readonly means = Object.fromEntries(AVERAGED.map((name) => [name, new RunningMean()])) as Record<
    (typeof AVERAGED)[number],
    RunningMean
  >;
  readonly rebalances: Rebalance[] = [];
  readonly holdings: { date: string; weights: SparseWeights }[] = [];
  /** With market impact: each trade's price, and what wealth grew by until the next. */
  readonly legs: { price: TradingCost; growth: number }[] = [];
  costs = 0;
  /** How many rebalances it has made. */
  made = 0;
  private lastTarget?: SparseWeights;
  private hasBought = false;

  constructor(
    readonly firstRow: number,
    length: number,
    readonly strides: Strides,
  ) {
    this.wealth = new Float64Array(length);
    this.earned = new Float64Array(length);
  }

  add({ record, holdings }: Execution, { weights, covered }: Answer): void {
    const { means, strides } = this;
    if (this.made % strides.records === 0) this.rebalances.push(record);
    if (this.made % strides.holdings === 0) this.holdings.push({ date: record.date, weights: holdings });
    this.made++;
    this.costs += record.cost;
    this.counter.add(record);
    if (this.hasBought) means.turnover.add(record.turnover);
    this.hasBought ||= record.turnover > 0;
    means.coverage.add(covered === null ? null : Number(covered));
    if (!weights) return;
    means.diversification.add(record.diversification);
    means.effectiveAssets.add(record.effectiveAssets);
    means.grossExposure.add(record.grossExposure);
    if (this.lastTarget) means.targetTurnover.add(distance(holdings, this.lastTarget));
    this.lastTarget = holdings;
  }
}
