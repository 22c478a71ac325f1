import type { FactorModel } from '@robustfolio/core';
import type { WindowSnapshot } from './format.ts';

export function snapshotOfModel({ rows, mean, residualVariance, whitened }: FactorModel): WindowSnapshot['model'] {
  const { exposures, factorMean, toLoadings, toExposures } = whitened;
  return {
    rows,
    mean: [...mean],
    residualVariance: [...residualVariance],
    exposures: [...exposures],
    factorMean,
    toLoadings,
    toExposures,
  };
}

export function modelOfSnapshot({ model }: WindowSnapshot): FactorModel {
  const { rows, factorMean, toLoadings, toExposures } = model;
  const residualVariance = Float64Array.from(model.residualVariance);
  return {
    assets: model.mean.length,
    factors: factorMean.length,
    rows,
    mean: Float64Array.from(model.mean),
    residualVariance,
    specificVariance: residualVariance,
    whitened: {
      exposures: Float64Array.from(model.exposures),
      factorMean,
      factorVariance: factorMean.map(() => 1 / (rows - 1)),
      toLoadings,
      toExposures,
    },
  };
}
