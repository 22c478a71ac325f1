import jStat from 'jstat';

export const normalCdf = (x: number): number => jStat.normal.cdf(x, 0, 1);
export const normalQuantile = (probability: number): number => jStat.normal.inv(probability, 0, 1);
export const studentQuantile = (probability: number, degrees: number): number =>
  jStat.studentt.inv(probability, degrees);

export const fCdf = (x: number, d1: number, d2: number): number =>
  jStat.ibeta((d1 * x) / (d2 + d1 * x), d1 / 2, d2 / 2);

/** Far in the upper tail jstat's continued fraction overflows, and the answer rounds to 1. */
export const chiSquareCdf = (x: number, degrees: number): number =>
  x > 4 * degrees + 200 ? 1 : jStat.lowRegGamma(degrees / 2, x / 2);

/** The x that F(d1, d2) exceeds with probability `tail`. jstat's own quantile is wrong far in the tail. */
export function upperFQuantile(tail: number, d1: number, d2: number): number {
  if (tail >= 0.5) return boundary((x) => fCdf(x, d1, d2) < 1 - tail);
  return boundary((x) => jStat.ibeta(d2 / (d2 + d1 * x), d2 / 2, d1 / 2) > tail);
}

export function chiSquareQuantile(probability: number, degrees: number): number {
  return boundary((x) => chiSquareCdf(x, degrees) < probability);
}

/** The positive x at which `isBelow` turns false. */
function boundary(isBelow: (x: number) => boolean): number {
  let [low, high] = [-150, 150];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (isBelow(Math.exp(middle))) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}
