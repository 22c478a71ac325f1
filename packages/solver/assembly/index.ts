/**
 * The solver's loops, in AssemblyScript: TypeScript's syntax with machine types, compiled to WebAssembly by
 * `pnpm build:kernel`. src/kernel/exports.ts declares this module to the rest of the solver.
 */
import { reserveActiveSet } from './active-set';
import { bytesUsed, releaseAll } from './arrays';
import { reserveCertificate } from './certificate';
import { reserveDense } from './dense';
import { reserveGram } from './gram';
import { reserveHessian } from './hessian';
import { reserveLayout } from './layout';
import { reserveLdl } from './ldl';
import { reserveLineSearch } from './line-search';
import { reserveKinks, reserveModel } from './model';
import { reservePlan } from './plan';
import { reserveProgram } from './program';
import { reserveProximal } from './proximal';
import { reserveStep } from './step';
import { reserveTrial } from './trial';

export { rebuild, rebuildGram } from './active-set';
export { chargeSpecificRisk, chargeTangent, gainWithinReach, marginals, priceAssets } from './certificate';
export {
  addCash,
  chargeKink,
  cutPieces,
  fillDistanceRow,
  fillFactorRow,
  fillLinearRow,
  fillRadiusRow,
  groupOfAsset,
  pricePieces,
  readPosition,
  setLimit,
  shapeProgram,
} from './layout';
export { heights, slopes, starts, stepFor } from './line-search';
export {
  averageResidualSd,
  benchmark,
  byAsset,
  byFactor,
  centres,
  exposures,
  kinkPrices,
  lower,
  maySellShort,
  mean,
  position,
  residualVariance,
  results,
  secondMoments,
  setModel,
  setRegion,
  specificVariance,
  squaredExposures,
  totalPrecision,
  upper,
  weights,
} from './model';
export { dearestEquation, isBalanced, multipliers, plan, shortfall } from './plan';
export { hasDust, isWithinBounds, summarise } from './portfolio';
export { offset, setSize } from './program';
export { recentre } from './proximal';
export { start } from './start';
export { step } from './step';
export { aim, riskTolerance, shift, startTrials, tryA } from './trial';

/** Gives every array its address, and returns the bytes that they need. Touches no memory. */
export function reserve(assets: i32, factors: i32, kinks: i32, variables: i32, rows: i32, groups: i32): usize {
  releaseAll();
  reserveModel(assets, factors, rows * variables);
  reserveCertificate(assets);
  reserveLayout(variables);
  reserveProgram(variables, rows + groups);
  reserveHessian(variables);
  reserveActiveSet(variables, rows + groups);
  reservePlan(variables, rows + groups);
  reserveStep(variables);
  reserveProximal(variables);
  reserveLineSearch(variables);
  reserveGram(rows, groups);
  reserveLdl(rows, groups);
  reserveDense(rows);
  reserveTrial(rows);
  // Last, so that room for more of them moves nothing else.
  reserveKinks(assets, kinks);
  return bytesUsed();
}
