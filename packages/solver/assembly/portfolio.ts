/** Passes over the portfolio in `weights`. */
import { multiply } from './dense';
import {
  assets,
  benchmark,
  byAsset,
  byFactor,
  centreOf,
  exposures,
  factors,
  lower,
  mean,
  position,
  residualSd,
  residualVariance,
  results,
  specificVariance,
  upper,
  weights,
} from './model';
import { below, both, choose, minus, plus, plusProduct, times, total } from './pairs';

/** With x = φ − benchmark, puts x in `position`, Yx in `byFactor`, and μᵀx, xᵀDx, Σsᵢ²xᵢ², Σsᵢ|xᵢ| and Σφ in `results`. */
export function summarise(): void {
  weights[assets] = 0;
  let means = both(0);
  let variances = both(0);
  let squares = both(0);
  let sizes = both(0);
  let invested = both(0);
  for (let i = 0; i < assets; i += 2) {
    const x = minus(weights.pair(i), benchmark.pair(i));
    position.setPair(i, x);
    means = plusProduct(means, mean.pair(i), x);
    variances = plusProduct(variances, times(specificVariance.pair(i), x), x);
    squares = plusProduct(squares, times(residualVariance.pair(i), x), x);
    sizes = plusProduct(sizes, residualSd.pair(i), f64x2.abs(x));
    invested = plus(invested, weights.pair(i));
  }
  results[0] = total(means);
  results[1] = total(variances);
  results[2] = total(squares);
  results[3] = total(sizes);
  results[4] = total(invested);
  multiply(exposures, assets, factors, assets, position, byFactor);
}

/**
 * Puts in `byAsset` what each weight is within `dust` of, or else NaN: by preference a bound, 0, 1, or a kink.
 * Returns whether any weight is near to one of those but not on it.
 */
export function findRests(kinks: i32, dust: f64): bool {
  weights[assets] = 0;
  const near = both(dust);
  let isDusty = both(0);
  for (let i = 0; i < assets; i += 2) {
    const weight = weights.pair(i);
    let rest = both(f64.NaN);
    for (let kink = 0; kink < kinks; kink++) rest = ifNear(weight, centreOf(kink).pair(i), near, rest);
    rest = ifNear(weight, both(0), near, ifNear(weight, both(1), near, rest));
    rest = choose(below(minus(upper.pair(i), weight), near), upper.pair(i), rest);
    rest = choose(below(minus(weight, lower.pair(i)), near), lower.pair(i), rest);
    byAsset.setPair(i, rest);
    isDusty = v128.or(isDusty, below(both(0), f64x2.abs(minus(rest, weight))));
  }
  return v128.any_true(isDusty);
}

function ifNear(weight: v128, target: v128, near: v128, otherwise: v128): v128 {
  return choose(below(f64x2.abs(minus(weight, target)), near), target, otherwise);
}
