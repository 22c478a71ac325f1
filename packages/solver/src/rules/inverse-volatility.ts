import { EstimationError, type FactorModel, InputError, variancesOf } from '@robustfolio/core';

/** Σᵢᵢ, for a rule that divides by it. `names` are the assets', for the message. */
export function positiveVariances(model: FactorModel, rule: string, names?: readonly string[]): Float64Array {
  if (!model?.whitened) throw new InputError(`${rule} takes a model. Make one with estimate.`);
  const variances = variancesOf(model);
  const still = variances.findIndex((variance) => !(variance > 0));
  if (still < 0) return variances;
  const asset = names ? `"${names[still]}"` : `Asset ${still}`;
  throw new EstimationError(`${asset} does not vary in the window, and ${rule} divides by its variance. Leave it out.`);
}

export function fullyInvested(sizes: Float64Array): Float64Array {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return sizes.map((size) => size / total);
}

/** φᵢ ∝ 1/√Σᵢᵢ */
export function inverseVolatility(model: FactorModel, names?: readonly string[]): Float64Array {
  return fullyInvested(
    positiveVariances(model, 'inverse-volatility', names).map((variance) => 1 / Math.sqrt(variance)),
  );
}
