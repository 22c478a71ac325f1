import { range, sort } from 'd3-array';
import type { Resampled } from './bootstrap.ts';

export interface Difference extends Resampled {
  /** As each resample would estimate it. */
  standardErrors: Float64Array;
}

/** In yearly Sharpe ratios. Two solves of one problem differ by rounding, which studentising would make a finding. */
const NEGLIGIBLE = 1e-4;

/**
 * Where two strategies differ on a few rows only, a resample that misses those rows sees no error at all. Its statistic
 * would hide every other strategy's, so a resample's standard error is at least this share of the history's.
 */
const LEAST_SHARE = 0.5;

/**
 * Romano and Wolf's stepdown p-values, two-sided. Calling every difference with a p-value up to α real makes
 * any false call with a chance of about α, however many there are. Each is studentised, in every resample too, and
 * compared with the largest in each resample among itself and those less significant. So twins cost nothing.
 */
export function stepdownPValues(differences: readonly Difference[]): number[] {
  const studentised = differences.map(studentise);
  const resamples = differences[0]?.draws.length ?? 0;
  const largest = new Float64Array(resamples);
  const leastFirst = sort(range(differences.length), (index) => studentised[index].statistic);
  const pValues = new Array<number>(differences.length);
  for (const index of leastFirst) {
    const { statistic, underNull } = studentised[index];
    let asLarge = 0;
    for (let draw = 0; draw < resamples; draw++) {
      largest[draw] = Math.max(largest[draw], underNull[draw]);
      if (largest[draw] >= statistic) asLarge++;
    }
    pValues[index] = (asLarge + 1) / (resamples + 1);
  }
  // A hypothesis is rejected only after all the more significant ones.
  let floor = 0;
  for (const index of leastFirst.toReversed()) pValues[index] = floor = Math.max(floor, pValues[index]);
  return pValues;
}

function studentise({ estimate, draws, standardErrors }: Difference): { statistic: number; underNull: Float64Array } {
  const errors = draws.map((draw) => Math.abs(draw - estimate));
  const standardError = Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length);
  if (Math.max(standardError, Math.abs(estimate)) < NEGLIGIBLE) return { statistic: 0, underNull: errors.fill(0) };
  return {
    statistic: Math.abs(estimate) / standardError,
    underNull: errors.map(
      (error, draw) => error && error / Math.max(standardErrors[draw], LEAST_SHARE * standardError),
    ),
  };
}
