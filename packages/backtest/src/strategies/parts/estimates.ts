/** The keys that choose a mean and a covariance, and the estimates that they stand for. */
import {
  bayesSteinMean,
  COVARIANCES,
  type Covariance,
  covarianceModel,
  type FactorModel,
  InputError,
  sampleMean,
} from '@robustfolio/core';
import { oneOf } from '../fields.ts';
import type { Context, Key } from '../model.ts';
import type { Assumption, Window } from '../strategy.ts';

const MEANS = ['regression', 'sample', 'bayes-stein', 'forecast'] as const;
export type Mean = (typeof MEANS)[number];

export const MEAN = {
  schema: oneOf(MEANS),
  description: 'The expected returns: the centre of a set.',
  default: 'regression' as Mean,
} satisfies Key<Mean>;

export const COVARIANCE = {
  schema: oneOf(COVARIANCES),
  description: 'How the covariance is estimated. The joint, separable and projected sets need factor-model.',
  default: 'sample' as Covariance,
  strict: true,
} satisfies Key<Covariance>;

const NO_FORECAST = 'data.forecasts has no value in some windows, and 0 was used';

export function covarianceOf(window: Window, covariance: Covariance): FactorModel {
  if (covariance === 'factor-model') return window.factorModel();
  return window.once(covariance, () => covarianceModel(window.returns, window.rows, covariance));
}

export function checkMean(mean: Mean, { data }: Context): void {
  if (mean !== 'forecast' || data.has('forecasts')) return;
  throw new InputError('mean: forecast needs data.forecasts, a table of expected returns by date and asset.');
}

/** The covariance's model, centred on the mean. What had to be assumed goes into `assumptions`. */
export function estimateOf(
  window: Window,
  { mean, covariance }: { mean: Mean; covariance: Covariance },
  periodsPerYear: number,
  assumptions: Assumption[],
): FactorModel {
  const model = covarianceOf(window, covariance);
  const sample = (): Float64Array =>
    covariance === 'factor-model'
      ? window.fittedMean()
      : window.once('sample mean', () => sampleMean(window.returns, window.rows));
  const centres: Record<Mean, () => Float64Array> = {
    regression: () => window.factorModel().mean,
    sample,
    'bayes-stein': () => window.once(`bayes-stein ${covariance}`, () => bayesSteinMean(sample(), model)),
    forecast: () => {
      const yearly = window.latest('forecasts');
      const assets = window.assets.filter((_, asset) => Number.isNaN(yearly[asset]));
      if (assets.length > 0) assumptions.push({ message: NO_FORECAST, assets });
      return yearly.map((value) => value / periodsPerYear || 0);
    },
  };
  const centre = centres[mean]();
  return centre === model.mean ? model : { ...model, mean: centre };
}
