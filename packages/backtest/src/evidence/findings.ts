/** The shapes of what the evidence finds. results.json stores them as they are. */

/** In the order of summary.csv's columns. */
export const METRICS = [
  'totalReturn',
  'cagr',
  'volatility',
  'sharpe',
  'sortino',
  'maxDrawdown',
  'turnover',
  'targetTurnover',
  'costs',
  'diversification',
  'effectiveAssets',
  'coverage',
  'calmar',
  'valueAtRisk',
  'conditionalValueAtRisk',
  'beta',
  'trackingError',
  'informationRatio',
  'borrowCosts',
  'infeasibleWindows',
  'failedWindows',
  'grossExposure',
] as const;
export type Metric = (typeof METRICS)[number];
/** null where a metric is not defined. VaR and CVaR are the losses of one row, at 95%. */
export type Metrics = Record<Metric, number | null>;

/** An estimate and its 95% interval. */
export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

export interface Luck {
  baseline: string;
  resamples: number;
  blockLength: number;
  /** In the order of the results' strategies. The differences are null for the baseline. */
  strategies: {
    name: string;
    sharpe: Interval | null;
    cagr: Interval | null;
    sharpeDifference: Interval | null;
    cagrDifference: Interval | null;
    /** Romano and Wolf's two-sided stepdown p-value of the Sharpe difference, over all the run's strategies. */
    adjustedP: number | null;
  }[];
  grids: {
    family: string;
    trials: number;
    /** The member with the highest Sharpe ratio. */
    best: string;
    /** The probability that its true Sharpe ratio beats the best of as many worthless trials. */
    deflatedSharpe: number | null;
    /** How often the best member on half the history is in the worse half of the grid on the rest. */
    overfitProbability: number | null;
  }[];
}

/** Over a study's replications. `low` and `high` are the 10th and 90th percentiles. */
export interface Spread {
  mean: number;
  median: number;
  low: number;
  high: number;
}

export type Verdict = 'holds' | 'does not hold' | 'inconclusive';

export interface Comparison {
  /** Paired within replications, and signed so that a positive difference favours the claim. */
  difference: Interval | null;
  shareWon: number | null;
  verdict: Verdict;
}

export interface Claim extends Comparison {
  id: 'confidence' | 'diversification' | 'cost' | 'wealth';
  statement: string;
  metric: Metric;
  /** What the difference is, in words. */
  measure: string;
  /** How the verdict is reached, in words. */
  rule: string;
  /** The same at each setting that a joint and a separable strategy share. */
  cells: (Comparison & { riskAversion: number | null; confidence: number })[];
}

export interface Study {
  replications: number;
  /** Fresh simulated markets, or draws of assets from one history. */
  kind: 'simulated' | 'sampled';
  /** In the order of the results' strategies. */
  spreads: Record<Metric, Spread | null>[];
  /** Claimed against real coverage. Empty on real data. */
  coverage: { family: string; model: string; confidence: number; radiusScale: number; coverage: Interval }[];
  /** Empty unless a joint and a separable strategy share their settings. */
  claims: Claim[];
}

export interface Attribution {
  /** `alpha`, which is of one row, and then each factor's loading. Contributions add up to the mean excess return. */
  terms: { term: string; coefficient: number; standardError: number; contribution: number }[];
  /** Null if the excess return does not vary. */
  rSquared: number | null;
}

export interface Year {
  year: number;
  /** How many returns fall in it. A first or last year may have few. */
  rows: number;
  /** Over those rows, and not annualised. */
  return: number;
  volatility: number | null;
  sharpe: number | null;
  /** Within the year, whose opening value is a peak. */
  maxDrawdown: number;
}
