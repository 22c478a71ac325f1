/**
 * The problem's data, asset by asset, as the caller copies it in. Each vector has a 0 after its last value, so that
 * loops over pairs need no special end.
 */
import { Doubles, doubles, unset } from './arrays';
import { multiply } from './dense';
import { below, both, only, over, plus, plusProduct, times, total } from './pairs';

export let assets = 0;
export let factors = 0;

export let mean = unset<Doubles>();
/** s², and s */
export let residualVariance = unset<Doubles>();
export let residualSd = unset<Doubles>();
/** D */
export let specificVariance = unset<Doubles>();
/** Y, one factor after another. The program's table comes straight after it, and may begin with it. */
export let exposures = unset<Doubles>();

export let lower = unset<Doubles>();
export let upper = unset<Doubles>();
/** All 0 if there is none. */
export let benchmark = unset<Doubles>();
/** The weights at which each kink lies, `assets + 1` apart, and the price of each unit of distance from there. */
export let centres = unset<Doubles>();
export let kinkPrices = unset<Doubles>();

/** The portfolio in hand, φ, and φ − benchmark. */
export let weights = unset<Doubles>();
export let position = unset<Doubles>();
/** Arguments and results that have a value for each asset, or for each factor. */
export let byAsset = unset<Doubles>();
export let byFactor = unset<Doubles>();
/** For a function that has several results. */
export let results = unset<Doubles>();

let totalSd: f64 = 0;

/** The model and the region stay in place as long as `mostAssets` does. */
export function reserveModel(mostAssets: i32, mostFactors: i32, tableCells: i32): void {
  mean = doubles(mostAssets);
  residualVariance = doubles(mostAssets);
  residualSd = doubles(mostAssets);
  specificVariance = doubles(mostAssets);
  lower = doubles(mostAssets);
  upper = doubles(mostAssets);
  benchmark = doubles(mostAssets);
  exposures = doubles(mostFactors * mostAssets + tableCells);
  weights = doubles(mostAssets);
  position = doubles(mostAssets);
  byAsset = doubles(mostAssets);
  byFactor = doubles(mostFactors);
  results = doubles(8);
}

export function reserveKinks(mostAssets: i32, mostKinks: i32): void {
  centres = doubles(mostKinks * (mostAssets + 1));
  kinkPrices = doubles(mostKinks);
}

export function setModel(assetCount: i32, factorCount: i32): void {
  assets = assetCount;
  factors = factorCount;
  mean[assets] = 0;
  residualVariance[assets] = 0;
  specificVariance[assets] = 0;
  let sum = both(0);
  for (let i = 0; i < assetCount; i += 2) {
    const sd = f64x2.sqrt(residualVariance.pair(i));
    residualSd.setPair(i, sd);
    sum = plus(sum, sd);
  }
  totalSd = total(sum);
}

export function averageResidualSd(): f64 {
  return totalSd / assets;
}

export function maySellShort(): bool {
  let isShort = both(0);
  for (let i = 0, end = assets, bounds = lower; i < end; i += 2)
    isShort = v128.or(isShort, below(bounds.pair(i), both(0)));
  return v128.any_true(isShort);
}

export function setRegion(hasBenchmark: bool): void {
  if (!hasBenchmark) benchmark.fill(0, assets);
  benchmark[assets] = 0;
  lower[assets] = 0;
  upper[assets] = 0;
}

export function centreOf(kink: i32): Doubles {
  return centres.from(kink * (assets + 1));
}

/** Σ(μᵢ² + sᵢ²) */
export function secondMoments(): f64 {
  let sum = both(0);
  for (let i = 0; i < assets; i += 2)
    sum = plus(sum, plusProduct(residualVariance.pair(i), mean.pair(i), mean.pair(i)));
  return total(sum);
}

/** Σ 1/(ofSpecific·Dᵢ + ofResidual·sᵢ²), over the assets for which that is finite. */
export function totalPrecision(ofSpecific: f64, ofResidual: f64): f64 {
  let sum = both(0);
  for (let i = 0; i < assets; i += 2) {
    const specific = times(both(ofSpecific), specificVariance.pair(i));
    const variance = plusProduct(specific, both(ofResidual), residualVariance.pair(i));
    sum = plus(sum, only(below(both(0), variance), over(both(1), variance)));
  }
  return total(sum);
}

/** Σᵢ Yⱼᵢ² */
export function squaredExposures(factor: i32): f64 {
  const row = exposures.from(factor * assets);
  multiply(row, assets, 1, assets, row, results);
  return results[0];
}
