import type { FactorModel } from '@robustfolio/core';
import { ABSOLUTE } from './region.ts';
import { summarise } from './worst-case.ts';

/** y = Yφ */
export function exposuresOf(model: FactorModel, weights: Float64Array): number[] {
  return summarise({ kind: 'nominal', model, radiusSquared: 0 }, weights, ABSOLUTE).exposures;
}
