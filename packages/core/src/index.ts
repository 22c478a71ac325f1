export { checkKeys } from './arguments.ts';
export type { ReturnBlock } from './block.ts';
export { compoundTo, droppedDates, resample, sharedRows } from './calendar.ts';
export { cholesky } from './cholesky.ts';
export { COVARIANCES, type Covariance, covarianceModel } from './covariance.ts';
export { leastSingularValue } from './covariance-bounds.ts';
export { CONFIDENCE_RANGE, CRITICAL_VALUE_METHODS, type CriticalValueMethod } from './critical-values.ts';
export {
  DAY_MS,
  dateOfDay,
  dayNumber,
  daysInMonth,
  isIsoDate,
  isoDate,
  nearestWorkday,
  type Period,
  periodEnds,
  periodNumber,
  weekday,
} from './dates.ts';
export { withMatrices } from './dense.ts';
export { normalCdf, normalQuantile, studentQuantile } from './distributions.ts';
export { EstimationError, InputError } from './errors.ts';
export { type EstimateOptions, estimate, type Rows, returnBlock } from './estimate.ts';
export { dot, factorBasis } from './factor-basis.ts';
export {
  assembleModel,
  type FactorModel,
  loadingRow,
  loadingsOf,
  regressionOf,
  withRegression,
} from './factor-model.ts';
export { type Frequency, frequencyOf, isFiner, periodsPerYearOf, ROWS_A_YEAR, typicalSpacing } from './frequency.ts';
export { bayesSteinMean, sampleMean } from './means.ts';
export { covarianceMatrix, variancesOf, withCovarianceProduct } from './moments.ts';
export {
  type DatedTable,
  keepColumns,
  keepRows,
  type Panel,
  panelFromPrices,
  panelFromReturns,
  sliceRows,
} from './panel.ts';
export { PrincipalComponents, principalFactors } from './principal-components.ts';
export { interceptVariance, type Parameters, radiiToReach } from './radii.ts';
export { type Random, randomStream } from './random.ts';
export { regress } from './regression.ts';
export {
  checkSet,
  contains,
  realConfidence,
  SET_KINDS,
  type SetKind,
  type SetOptions,
  type UncertaintySet,
  uncertaintySet,
} from './sets.ts';
export { simulateMarket } from './simulate.ts';
export { SlidingRegression } from './sliding-regression.ts';
export { growTo, roomyMemory } from './wasm-memory.ts';
export { countOf, didYouMean, firstRepeated, listSome } from './wording.ts';
