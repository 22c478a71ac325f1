import type { FactorModel } from '@robustfolio/core';
import { defineModel, type Model } from '../model.ts';
import { COVARIANCE, covarianceOf } from './estimates.ts';

/** A model whose weights follow from the covariance alone, so that it has no objective and no gap. */
export function ruleModel<const Word extends string>(
  word: Word,
  weightsOf: (covariance: FactorModel, assets: readonly string[]) => Float64Array,
): Model<{ covariance: typeof COVARIANCE }, Word> {
  return defineModel({
    word,
    keys: { covariance: COVARIANCE },
    build: ({ covariance }) => ({
      needsFactors: covariance === 'factor-model',
      decide: (window) => ({ status: 'optimal', weights: weightsOf(covarianceOf(window, covariance), window.assets) }),
    }),
  });
}
