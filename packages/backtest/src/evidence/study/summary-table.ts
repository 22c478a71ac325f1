import type { StrategySettings } from '../../config/strategy-schema.ts';
import type { Scalar, StrategyLabel } from '../../strategies/label.ts';
import { METRICS, type Metric, type Metrics } from '../findings.ts';

const OWN_COLUMNS = ['model', 'riskAversion', 'confidence'] as const;
type OwnColumn = (typeof OWN_COLUMNS)[number];
/** Not just any string, so that a misspelt metric is a type error. */
type AxisColumn = Exclude<keyof StrategySettings, OwnColumn> | `${string}.${string}`;

/** A row of summary.csv. After the metrics it has a field for each further axis of the run's grids, by dotted path. */
export type SummaryRow = Pick<StrategyLabel, OwnColumn> & {
  strategy: string;
  /** From 1. */
  replication: number;
} & Metrics &
  Partial<Record<AxisColumn, Scalar | null>>;

/** One replication's metrics as plain numbers, strategy after strategy. NaN stands for null. */
export function packMetrics(strategies: readonly Metrics[]): number[] {
  return strategies.flatMap((metrics) => METRICS.map((metric) => metrics[metric] ?? Number.NaN));
}

/** Every replication's metrics, which is all that a study keeps of them. */
export class SummaryTable {
  /** The grids' axes that have no column of their own. */
  readonly axes: AxisColumn[];
  private readonly values: Float64Array;
  private readonly stride: number;

  constructor(
    readonly labels: readonly StrategyLabel[],
    readonly replications: number,
  ) {
    const keys = new Set(labels.flatMap(({ axes }) => axes.map(({ key }) => key)));
    this.axes = [...keys].filter((key) => !OWN_COLUMNS.includes(key as OwnColumn)).sort() as AxisColumn[];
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
      for (const label of this.labels) {
        const { name, model, riskAversion, confidence, axes } = label;
        const row = { strategy: name, model, riskAversion, confidence, replication } as SummaryRow;
        for (const metric of METRICS) {
          const value = this.values[cell++];
          row[metric] = Number.isNaN(value) ? null : value;
        }
        for (const key of this.axes) {
          row[key] = axes.find((axis) => axis.key === key)?.value ?? label[key as 'objective' | 'radiusScale'] ?? null;
        }
        yield row;
      }
    }
  }
}
