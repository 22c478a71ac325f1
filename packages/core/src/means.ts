import type { ReturnBlock } from './block.ts';
import { EstimationError } from './errors.ts';
import type { FactorModel } from './factor-model.ts';
import { precisionForm, variancesOf } from './moments.ts';

/** x̄ */
export function sampleMean({ values, width, columns }: ReturnBlock, rows: number): Float64Array {
  const sums = new Float64Array(columns.length);
  let row = 0;
  // Four rows in one pass give the same bits in half the time.
  for (; row + 4 <= rows; row += 4) {
    for (let i = 0; i < sums.length; i++) {
      const cell = row * width + columns[i];
      sums[i] = sums[i] + values[cell] + values[cell + width] + values[cell + 2 * width] + values[cell + 3 * width];
    }
  }
  for (; row < rows; row++) for (let i = 0; i < sums.length; i++) sums[i] += values[row * width + columns[i]];
  return sums.map((sum) => sum / rows);
}

/** Jorion (1986): x̄, shrunk towards the mean of the portfolio that has the least variance under the model's covariance. */
export function bayesSteinMean(sample: Float64Array, model: FactorModel): Float64Array {
  const form = precisionForm(model);
  if (!form) throw new EstimationError(`mean: bayes-stein inverts the covariance, which is singular: ${cause(model)}.`);
  const ones = sample.map(() => 1);
  const target = form(ones, sample) / form(ones, ones);
  const excess = sample.map((mean) => mean - target);
  const shrinkage = (model.assets + 2) / (model.assets + 2 + model.rows * form(excess, excess));
  return excess.map((value) => target + (1 - shrinkage) * value);
}

function cause(model: FactorModel): string {
  const { assets, rows, covariance } = model;
  if (covariance === 'ledoit-wolf') return 'the window has too little variation. Lengthen it, or use mean: sample';
  const remedy = 'or set covariance: ledoit-wolf';
  if (covariance && assets >= rows)
    return `${assets} assets need more than ${rows} rows. Lengthen the window, ${remedy}`;
  const fault = variancesOf(model).includes(0) ? 'does not vary' : 'is a mix of the others';
  return `an asset's return ${fault}. Leave it out, ${remedy}`;
}
