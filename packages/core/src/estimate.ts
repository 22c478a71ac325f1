import { deviation, pairs } from 'd3-array';
import { checkKeys } from './arguments.ts';
import type { ReturnBlock } from './block.ts';
import { COVARIANCES, type Covariance, covarianceModel } from './covariance.ts';
import { InputError } from './errors.ts';
import { factorBasis } from './factor-basis.ts';
import {
  assembleModel,
  type FactorModel,
  withFactorCovariance,
  withRegression,
  withSpecificVariance,
} from './factor-model.ts';
import { bayesSteinMean, sampleMean } from './means.ts';
import { principalFactors } from './principal-components.ts';
import { regress } from './regression.ts';

const MEANS = ['regression', 'sample', 'bayes-stein'] as const;

/** A row for each date, oldest first. */
export type Rows = readonly ArrayLike<number>[];

export interface EstimateOptions {
  /** Simple returns as fractions, a column for each asset. */
  returns: Rows;
  /** The factors' returns on the same rows, or how many principal components to use. */
  factors?: Rows | { pca: number };
  /**
   * The centre of every set: μ̄, the sample mean, its Bayes–Stein shrinkage, or each asset's forecast for one row.
   * The default is `regression` where there are factors, and `sample` where there are none.
   */
  mean?: (typeof MEANS)[number] | ArrayLike<number>;
  /** The default is `factor-model`. The others need no factors. */
  covariance?: Covariance;
  /** Whether μ̄ is the sample mean (true) or, as in the paper, the intercept (false, the default). */
  centerFactors?: boolean;
  /** For error messages. */
  factorNames?: readonly string[];
  /** F, in place of the factors' sample covariance. */
  factorCovariance?: Rows;
  /** D's diagonal, in place of s². */
  specificVariance?: ArrayLike<number>;
}

const FACTOR_KEYS = ['factorCovariance', 'specificVariance'] as const;
const KEYS = ['returns', 'factors', 'mean', 'covariance', 'centerFactors', 'factorNames', ...FACTOR_KEYS];

/** A window's mean and covariance: by default from a regression on the factors, equations (7) and (8). */
export function estimate(options: EstimateOptions): FactorModel {
  checkKeys(options, KEYS, 'estimate');
  const block = returnBlock(options.returns);
  const regression = regressed(options, block);
  const model = withCovariance(options, block, regression);
  return { ...model, mean: meanOf(options, block, model, regression) };
}

/** Checks a user's returns, and lays them out for the estimators. */
export function returnBlock(returns: Rows): ReturnBlock {
  const block = packRows(returns, 'returns');
  if (!looksLikePrices(returns)) return block;
  throw new InputError('returns looks like prices. Give simple returns as fractions, so that 0.01 is 1%.');
}

function regressed(options: EstimateOptions, block: ReturnBlock): FactorModel | undefined {
  const { returns, factors, factorCovariance, specificVariance } = options;
  if (!factors) return undefined;
  const columns = factorColumns(factors, block, returns.length);
  const basis = factorBasis(columns, options.factorNames ?? columns.map((_, index) => `factor ${index + 1}`));
  let model = assembleModel(basis, regress(block, basis), options.centerFactors ?? false);
  if (factorCovariance) model = withFactorCovariance(model, factorCovariance);
  return specificVariance ? withSpecificVariance(model, specificVariance) : model;
}

function withCovariance(options: EstimateOptions, block: ReturnBlock, regression?: FactorModel): FactorModel {
  const { covariance = 'factor-model' } = options;
  if (!COVARIANCES.includes(covariance)) {
    throw new InputError(`covariance is "${covariance}". Use one of ${COVARIANCES.join(', ')}.`);
  }
  if (covariance === 'factor-model') {
    if (regression) return regression;
    throw new InputError(
      'factors must be an array of rows, or such as {pca: 5}. To do without, set covariance to sample or ledoit-wolf.',
    );
  }
  const stray = FACTOR_KEYS.find((key) => options[key]);
  if (stray) throw new InputError(`${stray} belongs to the factor model. Leave it out with covariance: ${covariance}.`);
  const model = covarianceModel(block, options.returns.length, covariance);
  return regression ? withRegression(model, regression) : model;
}

function meanOf(
  options: EstimateOptions,
  block: ReturnBlock,
  model: FactorModel,
  regression?: FactorModel,
): Float64Array {
  const { mean = regression ? 'regression' : 'sample' } = options;
  if (mean === 'regression') {
    if (regression) return regression.mean;
    throw new InputError('mean: regression needs factors. Give them, or use mean: sample.');
  }
  if (mean === 'sample') return sampleMean(block, model.rows);
  if (mean === 'bayes-stein') return bayesSteinMean(sampleMean(block, model.rows), model);
  if (typeof mean !== 'object' || mean?.length !== model.assets || !Array.from(mean).every(Number.isFinite)) {
    throw new InputError(
      `mean must be one of ${MEANS.join(', ')}, or ${model.assets} finite numbers: each asset's forecast for one row.`,
    );
  }
  return Float64Array.from(mean);
}

/** Prices are large and wander, so their steps are small beside their spread. Those of returns are 1.4 times it. */
function looksLikePrices(rows: Rows): boolean {
  const first = rows.map((row) => row[0]);
  if (first.length < 20 || first.some((value) => value < 0.5)) return false;
  return Number(deviation(pairs(first, (before, after) => after - before))) < 0.7 * Number(deviation(first));
}

function factorColumns(
  factors: NonNullable<EstimateOptions['factors']>,
  block: ReturnBlock,
  rows: number,
): Float64Array[] {
  if (typeof factors === 'object' && 'pca' in factors) {
    if (Number.isInteger(factors.pca) && factors.pca > 0) return principalFactors(block, rows, factors.pca);
    throw new InputError(`pca is ${factors.pca}. Give a whole number above 0.`);
  }
  const { columns } = packRows(factors, 'factors');
  if (factors.length !== rows) {
    throw new InputError(`returns has ${rows} rows and factors has ${factors.length}. Give both for the same dates.`);
  }
  return Array.from(columns, (factor) => Float64Array.from(factors, (row) => row[factor]));
}

function packRows(rows: Rows, label: string): ReturnBlock {
  const width = rows?.[0]?.length;
  if (!width) throw new InputError(`${label} must be an array of rows, each an array of at least one number.`);
  const values = new Float64Array(rows.length * width);
  rows.forEach((row, index) => {
    if (row.length !== width) {
      throw new InputError(`${label}[${index}] has ${row.length} values, but the first row has ${width}.`);
    }
    for (let column = 0; column < width; column++) {
      if (Number.isFinite(row[column])) continue;
      throw new InputError(`${label}[${index}][${column}] is ${row[column]}. Every value must be a finite number.`);
    }
    values.set(row, index * width);
  });
  return { values, width, columns: Int32Array.from({ length: width }, (_, column) => column) };
}
