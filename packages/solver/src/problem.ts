import type { Constraints } from './limits/constraints.ts';

export type { Constraints, Exposure, Group } from './limits/constraints.ts';

/** What every objective takes. */
export interface Mandate {
  constraints?: Constraints;
  /** The current weights, which `maxTurnover` counts from. */
  holdings?: ArrayLike<number>;
  /** A benchmark's weights. Mean and variance are those of the portfolio less these; limits apply to the portfolio. */
  relativeTo?: ArrayLike<number>;
  /** What cash earns in a row: the mean gains (1 − Σφ) times this. */
  cashReturn?: number;
  /** The most nodes that a search under `maxAssets` or `minPosition` visits. The default is 10,000. */
  nodeLimit?: number;
}

/** (22) on a joint set, (20) on the others: the best worst case of mean − θ·variance. */
export interface RiskAdjusted extends Mandate {
  objective?: 'risk-adjusted';
  /** θ ≥ 0 */
  riskAversion: number;
  /** Takes `rate × Σ|weight − holding|` off the objective. */
  tradePenalty?: { rate: number; holdings: ArrayLike<number> };
}

/** (17): the best worst mean, with the worst variance at most `maxVariance`. */
export interface MaxReturn extends Mandate {
  objective: 'max-return';
  maxVariance: number;
}

/** (18): the least worst variance, with the worst mean at least `minReturn`. */
export interface MinVariance extends Mandate {
  objective: 'min-variance';
  minReturn?: number;
}

/** The best worst case of (mean − r̄)/sd. It needs one `netExposure` other than 0. */
export interface MaxSharpe extends Mandate {
  objective: 'max-sharpe';
  /** r̄, the risk-free return of one row. The default is 0, and with `relativeTo` it plays no part. */
  riskFree?: number;
}

/** The least worst case of z·sd − mean, where z is the normal quantile of `level`. */
export interface MinValueAtRisk extends Mandate {
  objective: 'min-value-at-risk';
  /** Above 0.5 and below 1. The default is 0.95. */
  level?: number;
}

export type Problem = RiskAdjusted | MaxReturn | MinVariance | MaxSharpe | MinValueAtRisk;

/** The limits hold to 1e-9, and `gap` is at most 1e-8 of the problem's scale. */
export interface Optimal {
  status: 'optimal';
  weights: Float64Array;
  /** The worst case of what was optimised, trade penalty included. */
  objective: number;
  /** A proven bound on the distance from `objective` to the optimum. */
  gap: number;
  /** The mean and variance in that worst case. */
  mean: number;
  variance: number;
  /** Says that `maxTurnover` was raised, if it was. */
  reason?: string;
}

/** A search under `maxAssets` or `minPosition` that ended with its gap open. The limits hold, and `gap` is proven. */
export interface Feasible extends Omit<Optimal, 'status' | 'reason'> {
  status: 'feasible';
  reason: string;
}

export interface Infeasible {
  status: 'infeasible';
  reason: string;
  /** The limit that cannot be met: a key such as `maxWeight`, `minReturn` or `radiusScale`, or as in `groups[0].min`. */
  limit: string;
  /** The nearest value of it that can. */
  nearest: number;
}

/** No answer could be proven. */
export interface Failed {
  status: 'failed';
  reason: string;
}

export type Solution = Optimal | Feasible | Infeasible | Failed;

export const LIMIT_TOLERANCE = 1e-9;
export const GAP_TOLERANCE = 1e-8;
