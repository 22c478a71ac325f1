/** The loops of src/lagrangian.ts and src/certificate.ts. They read the model, and nothing of the program. */
import { Doubles, doubles, unset } from './arrays';
import { combineRows } from './dense';
import {
  assets,
  byAsset,
  byFactor,
  centreOf,
  exposures,
  factors,
  kinkPrices,
  lower,
  mean,
  position,
  residualSd,
  residualVariance,
  specificVariance,
  upper,
  weights,
} from './model';
import {
  atMost,
  below,
  both,
  choose,
  except,
  greater,
  greatest,
  lesser,
  minus,
  negatedWhere,
  only,
  over,
  plus,
  plusProduct,
  times,
  total,
} from './pairs';

/** The upper function's slope in each asset's position. */
export let marginals = unset<Doubles>();

export function reserveCertificate(mostAssets: i32): void {
  marginals = doubles(mostAssets);
}

/** marginals = ofMean·μ − budget − Yᵀw, with w in `byFactor`. Returns the sum of `weights`. */
export function priceAssets(ofMean: f64, budget: f64): f64 {
  combineRows(exposures, assets, factors, assets, byFactor, marginals);
  weights[assets] = 0;
  let invested = both(0);
  for (let i = 0; i < assets; i += 2) {
    marginals.setPair(i, minus(minus(times(both(ofMean), mean.pair(i)), both(budget)), marginals.pair(i)));
    invested = plus(invested, weights.pair(i));
  }
  marginals[assets] = 0;
  return total(invested);
}

/** Takes the slope of θ·xᵀDx at `position` off the marginals. */
export function chargeSpecificRisk(theta: f64): void {
  for (let i = 0; i < assets; i += 2) {
    const slope = times(times(both(2 * theta), specificVariance.pair(i)), position.pair(i));
    marginals.setPair(i, minus(marginals.pair(i), slope));
  }
}

/** Takes price × ρ's tangent at the point in `byAsset` off the marginals, and returns its value at `position`. */
export function chargeTangent(price: f64, kappa: f64): f64 {
  const point = byAsset;
  point[assets] = 0;
  let squares = both(0);
  for (let i = 0; i < assets; i += 2) {
    squares = plusProduct(squares, times(residualVariance.pair(i), point.pair(i)), point.pair(i));
  }
  if (total(squares) === 0) return 0;
  const scale = both(price * sqrt(kappa / total(squares)));
  let charge = both(0);
  for (let i = 0; i < assets; i += 2) {
    const slope = times(times(scale, residualVariance.pair(i)), point.pair(i));
    marginals.setPair(i, minus(marginals.pair(i), slope));
    charge = plusProduct(charge, slope, position.pair(i));
  }
  return total(charge);
}

/**
 * The most that the upper function gains by any move within the bounds. It is a sum of concave terms, one for each
 * asset, so one-sided slopes bound it, and the kinks stay exact. Each sᵢ|xᵢ| costs `sizePrice`, and `idlePrice` more if
 * the asset is not held. No more than `movable` is bought, or sold.
 */
export function gainWithinReach(theta: f64, kinks: i32, sizePrice: f64, idlePrice: f64, movable: f64): f64 {
  const zero = both(0);
  let upToKinks = zero;
  let oneByOne = zero;
  let steepestUp = zero;
  let steepestDown = zero;
  for (let i = 0; i < assets; i += 2) {
    const weight = weights.pair(i);
    const held = position.pair(i);
    const price = plus(both(sizePrice), only(f64x2.eq(held, zero), both(idlePrice)));
    const sizeSlope = times(greater(price, zero), residualSd.pair(i));
    let up = minus(marginals.pair(i), negatedWhere(below(held, zero), sizeSlope));
    let down = minus(f64x2.neg(marginals.pair(i)), negatedWhere(below(zero, held), sizeSlope));
    for (let kink = 0; kink < kinks; kink++) {
      const centre = centreOf(kink).pair(i);
      up = minus(up, negatedWhere(below(weight, centre), both(kinkPrices[kink])));
      down = minus(down, negatedWhere(below(centre, weight), both(kinkPrices[kink])));
    }
    const rises = below(zero, up);
    const slope = choose(rises, up, down);
    const open = lesser(choose(rises, minus(upper.pair(i), weight), minus(weight, lower.pair(i))), both(movable));
    // A slope that is NaN counts, and so spoils the bound as it should.
    const isStill = v128.or(atMost(slope, zero), atMost(open, zero));
    if (i64x2.all_true(isStill)) continue;

    let room = shortened(open, negatedWhere(rises, held), sizeSlope, slope);
    for (let kink = 0; kink < kinks; kink++) {
      room = shortened(room, negatedWhere(rises, minus(weight, centreOf(kink).pair(i))), both(kinkPrices[kink]), slope);
    }
    const curvature = times(both(2 * theta), specificVariance.pair(i));
    const atPeak = over(times(slope, slope), plus(curvature, curvature));
    const gain = except(isStill, choose(atMost(times(curvature, room), slope), times(slope, room), atPeak));
    const meetsKink = below(room, open);
    upToKinks = plus(upToKinks, only(meetsKink, gain));
    oneByOne = plus(oneByOne, except(meetsKink, gain));
    const steepness = except(v128.or(isStill, meetsKink), slope);
    steepestUp = greater(steepestUp, only(rises, steepness));
    steepestDown = greater(steepestDown, except(rises, steepness));
  }
  return total(upToKinks) + Math.min(total(oneByOne), (greatest(steepestUp) + greatest(steepestDown)) * movable);
}

/** Past a kink that lies `ahead` and is sharp enough, the term only falls. */
function shortened(room: v128, ahead: v128, price: v128, slope: v128): v128 {
  const stops = only(below(both(0), ahead), atMost(slope, plus(price, price)));
  return choose(stops, lesser(room, ahead), room);
}
