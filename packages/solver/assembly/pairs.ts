/** Arithmetic on two doubles at once. A comparison gives a mask, which has all of a lane's bits set where it holds. */

export const INFINITY: f64 = f64.POSITIVE_INFINITY;

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function over(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** sum + a·b, rounded twice on every processor. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** `a`, if either is NaN. */
export function lesser(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

/** `a`, if either is NaN. */
export function greater(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

export function below(a: v128, b: v128): v128 {
  return f64x2.lt(a, b);
}

export function atMost(a: v128, b: v128): v128 {
  return f64x2.le(a, b);
}

/** `values` where the mask holds, and 0 elsewhere. */
export function only(mask: v128, values: v128): v128 {
  return v128.and(mask, values);
}

/** 0 where the mask holds, and `values` elsewhere. */
export function except(mask: v128, values: v128): v128 {
  return v128.andnot(values, mask);
}

/** NaN where the mask holds, which `lesser` and `greater` pass over as their second argument. */
export function voided(mask: v128, values: v128): v128 {
  return v128.or(mask, values);
}

export function choose(mask: v128, ifSo: v128, ifNot: v128): v128 {
  return v128.bitselect(ifSo, ifNot, mask);
}

export function negatedWhere(mask: v128, values: v128): v128 {
  return v128.xor(values, i64x2.shl(mask, 63));
}

export function total(values: v128): f64 {
  return f64x2.extract_lane(values, 0) + f64x2.extract_lane(values, 1);
}

/** The pair total(a), total(b). */
export function totals(a: v128, b: v128): v128 {
  return plus(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

export function least(values: v128): f64 {
  return f64x2.extract_lane(lesser(values, v128.shuffle<f64>(values, values, 1, 0)), 0);
}

export function greatest(values: v128): f64 {
  return f64x2.extract_lane(greater(values, v128.shuffle<f64>(values, values, 1, 0)), 0);
}

/** The built-in `min` branches to tell −0 from 0, which is slow where the outcome cannot be foreseen. */
export function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(lesser(both(a), both(b)), 0);
}

export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(greater(both(a), both(b)), 0);
}
