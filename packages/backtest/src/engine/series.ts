/** Arithmetic on series of returns. */

/** With 1 in place of the first value, so that the first return bears the opening cost. They end at a ruin. */
export function returnsOf(wealth: ArrayLike<number>): Float64Array {
  const returns = new Float64Array(wealth.length - 1);
  for (let row = 1; row < wealth.length; row++) {
    returns[row - 1] = wealth[row] / (row === 1 ? 1 : wealth[row - 1]) - 1;
    if (wealth[row] === 0) return returns.subarray(0, row);
  }
  return returns;
}

export function minus(series: Float64Array, other: Float64Array): Float64Array {
  const differences = new Float64Array(series.length);
  for (let row = 0; row < series.length; row++) differences[row] = series[row] - other[row];
  return differences;
}

/** A study takes these of millions of rows, where d3's iterators cost five times as much. */
export function average(series: Float64Array): number {
  let total = 0;
  for (let row = 0; row < series.length; row++) total += series[row];
  return total / series.length;
}

export function covariance(one: Float64Array, other: Float64Array): number {
  const [oneMean, otherMean] = [average(one), average(other)];
  let total = 0;
  for (let row = 0; row < one.length; row++) total += (one[row] - oneMean) * (other[row] - otherMean);
  return total / (one.length - 1);
}

/** The sample sd. Below 1e-14 it is the rounding of a constant return, and a ratio over it would be noise. */
export function deviationOf(series: Float64Array): number {
  const deviation = Math.sqrt(covariance(series, series));
  return deviation < 1e-14 ? 0 : deviation;
}

export function definedOrNull(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}
