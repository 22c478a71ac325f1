import { METRICS, type Metric, type Metrics, type StrategyLabel } from '../../results/format.ts';

/** A row of summary.csv. */
export type SummaryRow = Pick<StrategyLabel, 'model' | 'riskAversion' | 'confidence'> & {
  strategy: string;
  /** From 1. */
  replication: number;
} & Metrics;

/** One replication's metrics as plain numbers, strategy after strategy. NaN stands for null. */
export function packMetrics(strategies: readonly Metrics[]): number[] {
  return strategies.flatMap((metrics) => METRICS.map((metric) => metrics[metric] ?? Number.NaN));
}

/** Every replication's metrics, which is all that a study keeps of them. */
export class SummaryTable {
  private readonly values: Float64Array;
  private readonly stride: number;

  constructor(
    readonly labels: readonly StrategyLabel[],
    readonly replications: number,
  ) {
    this.stride = labels.length * METRICS.length;
    this.values = new Float64Array(replications * this.stride).fill(Number.NaN);
  }

  /** Stores the packed metrics of consecutive replications. */
  put(first: number, packed: ArrayLike<number>): void {
    this.values.set(packed, (first - 1) * this.stride);
  }

  /** One strategy's metric in each replication. */
  column(strategy: number, metric: Metric): Float64Array {
    const offset = strategy * METRICS.length + METRICS.indexOf(metric);
    return new Float64Array(this.replications).map((_, index) => this.values[index * this.stride + offset]);
  }

  *rows(): Generator<SummaryRow> {
    for (let replication = 1, cell = 0; replication <= this.replications; replication++) {
      for (const { name, model, riskAversion, confidence } of this.labels) {
        const row = { strategy: name, model, riskAversion, confidence, replication } as SummaryRow;
        for (const metric of METRICS) {
          const value = this.values[cell++];
          row[metric] = Number.isNaN(value) ? null : value;
        }
        yield row;
      }
    }
  }
}
