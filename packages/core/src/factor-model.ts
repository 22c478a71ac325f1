import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { InputError } from './errors.ts';
import { backSubstitute, type FactorBasis, subtractMultiple } from './factor-basis.ts';

/**
 * The factors in coordinates where their scatter G is the identity and their covariance F is diagonal:
 * QᵀGQ = I and QᵀFQ = diag(λ). Sets and solver work in these.
 */
export interface Whitened {
  /** Y = Q⁻¹V̄: each factor's exposures over all assets, one factor after another. */
  exposures: Float64Array;
  /** b = Qᵀf̄, or 0 if the factors were centred. */
  factorMean: number[];
  /** λ */
  factorVariance: number[];
  /** Q, which takes exposures to loadings. */
  toLoadings: number[][];
  /** Q⁻¹ */
  toExposures: number[][];
}

/** The estimate of model (1), r = μ + Vᵀf + ε. Returns are per row, as fractions. */
export interface FactorModel {
  /** n */
  assets: number;
  /** m, or the rank of a sample or Ledoit–Wolf covariance's scatter. */
  factors: number;
  /** p */
  rows: number;
  /** μ̄ of (7): the intercept, which is the sample mean only if the factors were centred. */
  mean: Float64Array;
  /** s² of (8), which sizes the uncertainty sets. Σᵢᵢ where there are no factors, and in a `mean-ellipsoid` set. */
  residualVariance: Float64Array;
  /** D's diagonal: s² unless it was given. */
  specificVariance: Float64Array;
  /** Set where the covariance is not the factor model's. */
  covariance?: 'sample' | 'ledoit-wolf';
  /** Beside such a covariance, the factor model whose loadings `exposures` limits refer to. */
  regression?: FactorModel;
  /** @internal */
  whitened: Whitened;
}

/** What a regression finds for each asset. */
export interface Fit {
  sampleMean: Float64Array;
  /** R·V̄, which is Qᵀr. */
  exposures: Float64Array;
  residualVariance: Float64Array;
}

export function inverseTriangle({ triangle }: FactorBasis): number[][] {
  const columns = triangle.map((_, j) =>
    backSubstitute(
      triangle,
      triangle.map((_, i) => Number(i === j)),
    ),
  );
  return columns.map((_, i) => columns.map((column) => column[i]));
}

/** The model with the default F = G/(p−1) and D = diag(s²). */
export function assembleModel(basis: FactorBasis, fit: Fit, centerFactors: boolean): FactorModel {
  const [n, m] = [fit.sampleMean.length, basis.mean.length];
  const toLoadings = inverseTriangle(basis);
  const factorMean = basis.mean.map((_, j) =>
    centerFactors ? 0 : basis.mean.reduce((sum, value, i) => sum + toLoadings[i][j] * value, 0),
  );
  const { sampleMean: mean, exposures, residualVariance } = fit;
  for (let j = 0; j < m && !centerFactors; j++) subtractMultiple(mean, factorMean[j], exposures.subarray(j * n));
  // An index fund that is also a factor has an intercept of exactly 0, which rounding must not rank.
  for (let i = 0; i < n; i++) {
    if (residualVariance[i] > 0) continue;
    let size = 0;
    for (let j = 0; j < m; j++) size += Math.abs(factorMean[j] * exposures[j * n + i]);
    if (Math.abs(mean[i]) < 1e-11 * size) mean[i] = 0;
  }
  return {
    assets: n,
    factors: m,
    rows: basis.rows,
    mean,
    residualVariance,
    specificVariance: residualVariance,
    whitened: {
      exposures,
      factorMean,
      factorVariance: factorMean.map(() => 1 / (basis.rows - 1)),
      toLoadings,
      toExposures: basis.triangle,
    },
  };
}

function exposureMatrix({ factors, assets, whitened }: FactorModel): Matrix {
  return Matrix.from1DArray(factors, assets, whitened.exposures);
}

/** Gives a sample or Ledoit–Wolf model the loadings of a regression on the same window. */
export function withRegression(model: FactorModel, regression: FactorModel): FactorModel {
  return model.covariance ? { ...model, regression } : model;
}

/** The model whose factors are real ones, if there is one. */
export function regressionOf(model: FactorModel): FactorModel | undefined {
  return model.covariance ? model.regression : model;
}

/** Every asset's loading on one factor: a row of V̄. */
export function loadingRow(model: FactorModel, factor: number): Float64Array {
  const regression = regressionOf(model);
  if (!regression) throw new InputError('This model has no loadings. Give estimate its factors.');
  const { assets: n, factors: m, whitened } = regression;
  if (!(Number.isInteger(factor) && factor >= 0 && factor < m)) {
    throw new InputError(`There is no factor ${factor}. Use column numbers from 0 to ${m - 1}.`);
  }
  const { exposures, toLoadings } = whitened;
  const row = new Float64Array(n);
  for (let j = 0; j < m; j++) subtractMultiple(row, -toLoadings[factor][j], exposures.subarray(j * n));
  return row;
}

/** V̄ of (7): a row for each factor, a column for each asset. A model without factors has no rows. */
export function loadingsOf(model: FactorModel): number[][] {
  return Array.from({ length: regressionOf(model)?.factors ?? 0 }, (_, factor) =>
    Array.from(loadingRow(model, factor)),
  );
}

/** The paper takes F as given. Any positive semidefinite matrix will do. */
export function withFactorCovariance(model: FactorModel, covariance: readonly ArrayLike<number>[]): FactorModel {
  const m = model.factors;
  const given = Array.from(covariance, (row) => Array.from(row));
  const largest = given.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isSquare = given.length === m && given.every((row) => row.length === m);
  if (!isSquare || !given.every((row, i) => row.every((x, j) => Math.abs(x - given[j][i]) <= 1e-10 * largest))) {
    throw new InputError(`factorCovariance must be a symmetric ${m} × ${m} matrix of finite numbers.`);
  }
  if (Math.min(...symmetricEigen(new Matrix(given)).realEigenvalues) < -1e-10 * largest) {
    throw new InputError('factorCovariance has a negative eigenvalue. Give a positive semidefinite matrix.');
  }
  const q = new Matrix(model.whitened.toLoadings);
  const { realEigenvalues, eigenvectorMatrix } = symmetricEigen(q.transpose().mmul(new Matrix(given)).mmul(q));
  const rotation = eigenvectorMatrix.transpose();
  const noise = 1e-14 * Math.max(...realEigenvalues);
  return {
    ...model,
    whitened: {
      exposures: Float64Array.from(rotation.mmul(exposureMatrix(model)).to1DArray()),
      factorMean: rotation.mmul(Matrix.columnVector(model.whitened.factorMean)).to1DArray(),
      factorVariance: realEigenvalues.map((value) => (value > noise ? value : 0)),
      toLoadings: q.mmul(eigenvectorMatrix).to2DArray(),
      toExposures: rotation.mmul(new Matrix(model.whitened.toExposures)).to2DArray(),
    },
  };
}

export function withSpecificVariance(model: FactorModel, variances: ArrayLike<number>): FactorModel {
  const specificVariance = Float64Array.from(variances);
  if (specificVariance.length !== model.assets || !specificVariance.every((x) => x >= 0 && Number.isFinite(x))) {
    throw new InputError(`specificVariance must hold ${model.assets} finite numbers, none of them negative.`);
  }
  return { ...model, specificVariance };
}

export function symmetricEigen(matrix: Matrix): EigenvalueDecomposition {
  return new EigenvalueDecomposition(Matrix.add(matrix, matrix.transpose()).mul(0.5), { assumeSymmetric: true });
}
