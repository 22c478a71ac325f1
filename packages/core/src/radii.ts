/** How far given parameters lie from an estimate, as each kind of set measures it. */
import { withMatrices } from './dense.ts';
import { InputError } from './errors.ts';
import type { FactorModel } from './factor-model.ts';
import { variancesOf } from './moments.ts';
import type { SetKind } from './sets.ts';

/** One value of (μ, V). `loadings` has a row for each factor and a column for each asset. */
export interface Parameters {
  mean: ArrayLike<number>;
  loadings: readonly ArrayLike<number>[];
}

/** M⁻¹₁₁ = 1/p + ‖b‖²: the variance of an intercept, per unit of residual variance. */
export function interceptVariance({ rows, whitened }: FactorModel): number {
  let variance = 1 / rows;
  for (const value of whitened.factorMean) variance += value * value;
  return variance;
}

/**
 * The least `radiusSquared` at which each kind of set around `model` holds the parameters. A `mean-ellipsoid` set says
 * nothing of loadings, and nor does any set around a sample or Ledoit–Wolf covariance.
 */
export function radiiToReach(model: FactorModel, parameters: Parameters): Record<SetKind, number> {
  const radii = model.covariance ? undefined : factorRadii(model, parameters);
  const meanRadius = radiusToMean(model, parameters.mean);
  if (radii) return { ...radii, 'mean-ellipsoid': meanRadius };
  const never = Number.POSITIVE_INFINITY;
  const nominal = meanRadius > 0 ? never : 0;
  return { joint: never, separable: never, projected: never, nominal, 'mean-ellipsoid': meanRadius };
}

function radiusToMean(model: FactorModel, mean: Parameters['mean']): number {
  if (mean.length !== model.assets) throw new InputError(`Give a mean for each of the ${model.assets} assets.`);
  const variances = variancesOf(model);
  let radius = 0;
  for (let i = 0; i < variances.length; i++) {
    const shift = mean[i] - model.mean[i];
    if (!(Math.abs(shift) <= 1e-12 * Math.abs(model.mean[i]))) radius += (shift * shift) / variances[i];
  }
  return radius;
}

function factorRadii(
  model: FactorModel,
  { mean, loadings }: Parameters,
): Omit<Record<SetKind, number>, 'mean-ellipsoid'> {
  const { assets: n, factors: m, whitened } = model;
  if (mean.length !== n || loadings.length !== m || loadings.some((row) => row.length !== n)) {
    throw new InputError(`Give a mean for each of the ${n} assets, and ${m} rows of ${n} loadings.`);
  }
  const shapes = { given: [m, n], errors: [m, n], change: [m + 1, m], sums: [3, n] } as const;
  return withMatrices(shapes, ({ given, errors, change, sums }) => {
    for (let j = 0; j < m; j++) {
      given.row(j).set(loadings[j]);
      change.row(j).set(whitened.toExposures[j].map((value) => -value));
    }
    change.row(m).set(whitened.factorMean);
    const sizes = sums.part(0, 1).addSquares(1, errors.load(whitened.exposures));
    // Y − Q⁻¹V
    errors.addProduct(change, given);
    const squares = sums.part(1, 2).addSquares(1, errors);
    const atFactorMean = sums.part(2, 3).addProduct(change.part(m, m + 1), errors);
    return summed(model, mean, { sizes: sizes.values, squares: squares.values, atFactorMean: atFactorMean.values });
  });
}

/** From each asset's ‖Yᵢ‖², the squared length of the error in Yᵢ, and that error's product with b. */
function summed(
  model: FactorModel,
  mean: Parameters['mean'],
  errors: Record<'sizes' | 'squares' | 'atFactorMean', Float64Array>,
) {
  const { assets, rows, mean: estimated, residualVariance } = model;
  const { sizes, squares, atFactorMean } = errors;
  const meanScale = interceptVariance(model);
  let [joint, separable, meanSum, loadingSum, nominal] = [0, 0, 0, 0, 0];
  for (let i = 0; i < assets; i++) {
    const meanError = estimated[i] - mean[i];
    // An asset without residual risk, like any asset of the nominal set, may differ by rounding alone.
    if (meanError * meanError + squares[i] <= 1e-24 * (estimated[i] * estimated[i] + sizes[i])) continue;
    const meanPart = (meanError * meanError) / (meanScale * residualVariance[i]);
    const loadingPart = squares[i] / residualVariance[i];
    joint += (rows * (meanError + atFactorMean[i]) ** 2) / residualVariance[i] + loadingPart;
    separable = Math.max(separable, meanPart, loadingPart);
    meanSum += meanPart;
    loadingSum += loadingPart;
    nominal = Number.POSITIVE_INFINITY;
  }
  return { joint, separable, projected: Math.max(meanSum, loadingSum), nominal };
}
