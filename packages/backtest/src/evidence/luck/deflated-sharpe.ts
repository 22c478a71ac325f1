import { normalCdf, normalQuantile } from '@robustfolio/core';
import { average } from '../../engine/series.ts';

const EULER = 0.5772156649015329;

/** Sharpe ratios are of one row. */
export interface Selection {
  sharpe: number;
  rows: number;
  skewness: number;
  /** 3 for normal returns. */
  kurtosis: number;
  trials: number;
  /** Of the trials' Sharpe ratios. */
  trialVariance: number;
}

/** Bailey and López de Prado's probability that the best of some trials beats the best of as many worthless ones. */
export function deflatedSharpe({ sharpe, rows, skewness, kurtosis, trials, trialVariance }: Selection): number {
  const expectedBest = (1 - EULER) * normalQuantile(1 - 1 / trials) + EULER * normalQuantile(1 - 1 / (trials * Math.E));
  const error = Math.sqrt((1 - skewness * sharpe + ((kurtosis - 1) / 4) * sharpe ** 2) / (rows - 1));
  return normalCdf((sharpe - Math.sqrt(trialVariance) * expectedBest) / error);
}

export function shapeOf(returns: Float64Array): Pick<Selection, 'skewness' | 'kurtosis'> {
  const centre = average(returns);
  const moment = (power: number): number => average(returns.map((value) => (value - centre) ** power));
  return { skewness: moment(3) / moment(2) ** 1.5, kurtosis: moment(4) / moment(2) ** 2 };
}
