/** Passes over the portfolio in `weights`. */
import { multiply } from './dense';
import {
  assets,
  benchmark,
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
import { atMost, below, both, lesser, minus, only, plus, plusProduct, times, total } from './pairs';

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

/** Whether any weight is within `dust` of a bound, 0, 1 or a kink, and on none of those. */
export function hasDust(kinks: i32, dust: f64): bool {
  weights[assets] = 0;
  let isDusty = both(0);
  for (let i = 0, end = assets; i < end; i += 2) {
    const weight = weights.pair(i);
    let nearest = lesser(minus(weight, lower.pair(i)), minus(upper.pair(i), weight));
    nearest = lesser(nearest, lesser(f64x2.abs(weight), f64x2.abs(minus(weight, both(1)))));
    for (let kink = 0; kink < kinks; kink++)
      nearest = lesser(nearest, f64x2.abs(minus(weight, centreOf(kink).pair(i))));
    isDusty = v128.or(isDusty, only(below(nearest, both(dust)), f64x2.ne(nearest, both(0))));
  }
  return v128.any_true(isDusty);
}

/** Never true of NaN. */
export function isWithinBounds(): bool {
  let isWithin = atMost(both(0), both(0));
  for (let i = 0, end = assets; i < end; i += 2) {
    const weight = weights.pair(i);
    isWithin = only(isWithin, only(atMost(lower.pair(i), weight), atMost(weight, upper.pair(i))));
  }
  return i64x2.all_true(isWithin);
}
