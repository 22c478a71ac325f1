/** What any model's covariance Σ = Yᵀ·diag(λ)·Y + D gives. */
import { cholesky, whiten } from './cholesky.ts';
import { gram, withMatrices } from './dense.ts';
import { dot } from './factor-basis.ts';
import type { FactorModel, Whitened } from './factor-model.ts';

/** Remembers a value for as long as the covariance lives, whichever mean or set is put around it. */
function perCovariance<Value>(compute: (model: FactorModel) => Value): (model: FactorModel) => Value {
  const known = new WeakMap<Whitened, { diagonal: Float64Array; value: Value }>();
  return (model) => {
    let entry = known.get(model.whitened);
    if (entry?.diagonal !== model.specificVariance) {
      entry = { diagonal: model.specificVariance, value: compute(model) };
      known.set(model.whitened, entry);
    }
    return entry.value;
  };
}

/** Σᵢᵢ. The array is shared: do not change it. */
export const variancesOf = perCovariance(({ assets: n, specificVariance, whitened }) =>
  withMatrices({ variances: [1, n], exposures: [1, n] }, ({ variances, exposures }) => {
    variances.load(specificVariance);
    for (const [j, variance] of whitened.factorVariance.entries()) {
      variances.addSquares(variance, exposures.load(whitened.exposures.subarray(j * n)));
    }
    return variances.copy();
  }),
);

/** diag(√λ)·Y with a row for each asset, so that Σ − D holds the products of the rows. */
function rootByAsset({ assets: n, factors: m, whitened }: FactorModel): Float64Array {
  const { exposures, factorVariance } = whitened;
  const root = new Float64Array(n * m);
  factorVariance.forEach((variance, j) => {
    const sd = Math.sqrt(variance);
    for (let i = 0; i < n; i++) root[i * m + j] = sd * exposures[j * n + i];
  });
  return root;
}

/** Σ, row after row. The array is shared: do not change it. */
export const covarianceMatrix = perCovariance((model) => {
  const n = model.assets;
  const matrix = gram(rootByAsset(model), n, model.factors);
  for (let i = 0; i < n; i++) matrix[i * n + i] += model.specificVariance[i];
  return matrix;
});

/** Lends `use` the product x ↦ Σx, which costs O(n·m). */
export function withCovarianceProduct<Result>(
  { assets: n, factors: m, specificVariance, whitened }: FactorModel,
  use: (times: (x: Float64Array) => Float64Array) => Result,
): Result {
  return withMatrices({ exposures: [m, n], byAsset: [1, n], byFactor: [1, m] }, ({ exposures, byAsset, byFactor }) => {
    exposures.load(whitened.exposures);
    return use((x) => {
      byFactor.setProducts(byAsset.load(x), exposures);
      for (let j = 0; j < m; j++) byFactor.values[j] *= whitened.factorVariance[j];
      for (let i = 0; i < n; i++) byAsset.values[i] *= specificVariance[i];
      return byAsset.addProduct(byFactor, exposures).copy();
    });
  });
}

/** Dividing by a smaller share of an asset's variance would cost Woodbury's identity too many digits. */
const LEAST_SPECIFIC_SHARE = 1e-5;

/**
 * The form xᵀΣ⁻¹y, or nothing if Σ is singular. Woodbury's identity serves the assets that have a variance of their own,
 * and the Schur complement the rest, so a factor model never needs its n × n matrix.
 */
export function precisionForm(model: FactorModel): ((x: Float64Array, y: Float64Array) => number) | undefined {
  const { assets: n, factors: m, specificVariance, whitened } = model;
  if (specificVariance.filter((variance) => variance === 0).length > m) return undefined;
  const variances = variancesOf(model);
  const scales = specificVariance.map((own, i) => (own > LEAST_SPECIFIC_SHARE * variances[i] ? own ** -0.5 : 0));
  const others = [...scales.keys()].filter((i) => scales[i] === 0);

  const sds = whitened.factorVariance.map(Math.sqrt);
  const scaled = new Float64Array(m * n);
  for (let j = 0; j < m; j++) {
    for (let i = 0; i < n; i++) scaled[j * n + i] = sds[j] * whitened.exposures[j * n + i] * scales[i];
  }
  const capacitance = gram(scaled, m, n);
  for (let j = 0; j < m; j++) capacitance[j * m + j] += 1;
  const inner = cholesky(capacitance, m);

  const otherRoots = new Float64Array(others.length * m);
  others.forEach((asset, k) => {
    const column = Float64Array.from(sds, (sd, j) => sd * whitened.exposures[j * n + asset]);
    otherRoots.set(whiten(inner, column), k * m);
  });
  const complement = gram(otherRoots, others.length, m);
  for (const [k, asset] of others.entries()) complement[k * others.length + k] += specificVariance[asset];
  const outer = cholesky(complement, others.length);
  if (inner.pivots.length < m || outer.pivots.length < others.length) return undefined;

  const partsOf = (x: Float64Array): Float64Array[] => {
    const own = x.map((value, i) => value * scales[i]);
    const common = whiten(
      inner,
      Float64Array.from(sds, (_, j) => dot(own, scaled.subarray(j * n))),
    );
    const rest = Float64Array.from(others, (asset, k) => x[asset] - dot(common, otherRoots.subarray(k * m)));
    return [own, common, whiten(outer, rest)];
  };
  return (x, y) => {
    const [left, right] = [partsOf(x), partsOf(y)];
    return dot(left[0], right[0]) - dot(left[1], right[1]) + dot(left[2], right[2]);
  };
}
