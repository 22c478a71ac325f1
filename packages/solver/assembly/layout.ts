/** The loops of src/layout.ts, which says how a portfolio problem becomes the program. */
import { readValues } from './active-set';
import { Doubles, Ints, ints, unset } from './arrays';
import {
  assets,
  benchmark,
  byAsset,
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
} from './model';
import { below, both, lesser, minus, negatedWhere, plus, smaller, times, total } from './pairs';
import { costDrop } from './plan';
import {
  budgetRow,
  columns,
  curvature,
  groupOf,
  groups,
  high,
  low,
  origin,
  reducedCost,
  ridgeWeight,
  rows,
  setLinear,
  setShape,
  slackOf,
  table,
} from './program';

/** Each asset's group, or `groups` if it has none. */
export let groupOfAsset = unset<Ints>();

/** Each piece's asset. An asset's pieces lie together, from the lowest up. */
let owner = unset<Ints>();
let pieces = 0;

export function reserveLayout(mostVariables: i32): void {
  groupOfAsset = ints(mostVariables);
  owner = ints(mostVariables);
}

/** Cuts each asset's range, up to `width` above its lower bound, at the kinks. Returns how many pieces that makes. */
export function cutPieces(kinks: i32, width: f64): i32 {
  pieces = kinks === 0 ? keepWhole(width) : cutAtKinks(kinks, width);
  owner[pieces] = 0;
  return pieces;
}

function keepWhole(width: f64): i32 {
  origin.fill(0, assets);
  for (let i = 0, end = assets, owners = owner; i < end; i++) owners[i] = i;
  for (let i = 0; i < assets; i += 2) {
    const bottom = minus(lower.pair(i), benchmark.pair(i));
    low.setPair(i, bottom);
    high.setPair(i, lesser(minus(upper.pair(i), benchmark.pair(i)), plus(bottom, both(width))));
  }
  return assets;
}

function cutAtKinks(kinks: i32, width: f64): i32 {
  let piece = 0;
  for (let i = 0; i < assets; i++) {
    let bottom = lower[i] - benchmark[i];
    const end = smaller(upper[i] - benchmark[i], bottom + width);
    let start: f64 = 0;
    do {
      let cut = end;
      for (let kink = 0; kink < kinks; kink++) {
        const at = centreOf(kink)[i] - benchmark[i];
        if (at > bottom && at < cut) cut = at;
      }
      owner[piece] = i;
      low[piece] = bottom;
      high[piece] = cut;
      // Pieces count outwards from the one nearest to 0, so that an asset which is not held adds exactly nothing.
      origin[piece++] = cut < 0 && cut < end ? cut : start;
      start = cut > 0 ? cut : 0;
      bottom = cut;
    } while (bottom < end);
  }
  return piece;
}

/**
 * Fixes the program's shape, and writes the budget and the groups. Returns whether the factors' rows are there too:
 * with a column for each asset and a row for each factor, the table can begin with the model's own exposures.
 */
export function shapeProgram(
  hasCash: bool,
  factorRows: i32,
  hasRadiusRow: bool,
  denseLimits: i32,
  groupCount: i32,
): bool {
  const isShared = pieces === assets && !hasCash && factorRows === factors;
  const cells = isShared ? exposures : exposures.from(factors * assets);
  setShape(cells, pieces + i32(hasCash), factorRows + i32(hasRadiusRow), denseLimits, groupCount);
  rowAt(budgetRow).fill(1, columns);
  for (let k = 0; groups > 0 && k <= columns; k++) groupOf[k] = k < pieces ? groupOfAsset[owner[k]] : groups;
  return isShared;
}

function rowAt(row: i32): Doubles {
  return table.from(row * columns);
}

function ofOwners(values: Doubles, k: i32): v128 {
  return values.gather(owner[k], owner[k + 1]);
}

/** `values` for pieces above the centre, and their negatives for those below it. */
function signed(values: v128, k: i32, centre: v128): v128 {
  return negatedWhere(below(low.pair(k), centre), values);
}

/** Each piece earns ofMean·μᵢ less margin·sᵢ·|x|, and has the curvature θ·Dᵢ and the ridge weight κ·sᵢ². */
export function pricePieces(ofMean: f64, margin: f64, theta: f64, kappa: f64): void {
  scaleOwners(mean, ofMean, reducedCost);
  scaleOwners(specificVariance, theta, curvature);
  scaleOwners(residualVariance, kappa, ridgeWeight);
  for (let k = 0, end = margin === 0 ? 0 : pieces; k < end; k += 2) {
    const doubt = signed(times(both(margin), ofOwners(residualSd, k)), k, both(0));
    reducedCost.setPair(k, minus(reducedCost.pair(k), doubt));
  }
}

function scaleOwners(values: Doubles, factor: f64, out: Doubles): void {
  const scale = both(factor);
  const end = pieces;
  if (end === assets) for (let k = 0; k < end; k += 2) out.setPair(k, times(scale, values.pair(k)));
  else for (let k = 0; k < end; k += 2) out.setPair(k, times(scale, ofOwners(values, k)));
}

export function chargeKink(kink: i32, price: f64): void {
  for (let k = 0; k < pieces; k += 2) {
    const centre = minus(ofOwners(centreOf(kink), k), ofOwners(benchmark, k));
    reducedCost.setPair(k, minus(reducedCost.pair(k), signed(both(price), k, centre)));
  }
}

/** The column after the pieces, which is in the budget alone. */
export function addCash(min: f64, max: f64, interest: f64): void {
  setLinear(pieces, min, max);
  reducedCost[pieces] = interest;
  for (let row = 0; row < rows; row++) rowAt(row)[pieces] = row === budgetRow ? 1 : 0;
}

export function setLimit(row: i32, min: f64, max: f64): void {
  setLinear(slackOf(row), min, max);
}

export function fillFactorRow(row: i32, factor: i32): void {
  fillRow(row, exposures.from(factor * assets));
}

/** From `byAsset`. */
export function fillLinearRow(row: i32): void {
  fillRow(row, byAsset);
}

function fillRow(row: i32, slopes: Doubles): void {
  const out = rowAt(row);
  const next = out[pieces];
  scaleOwners(slopes, 1, out);
  out[pieces] = next;
}

/** Σ scale·sᵢ·|xᵢ| */
export function fillRadiusRow(row: i32, scale: f64): void {
  const out = rowAt(row);
  const next = out[pieces];
  for (let k = 0; k < pieces; k += 2) out.setPair(k, signed(times(both(scale), ofOwners(residualSd, k)), k, both(0)));
  out[pieces] = next;
}

/** Σ|φᵢ − centreᵢ|. Returns the part of it that no piece carries. */
export function fillDistanceRow(row: i32, kink: i32): f64 {
  const out = rowAt(row);
  let constant: f64 = 0;
  for (let k = 0, counted = -1; k < pieces; k++) {
    const i = owner[k];
    const centre = centreOf(kink)[i] - benchmark[i];
    const sign = f64(1 - 2 * i32(low[k] < centre));
    out[k] = sign;
    if (origin[k] !== 0 || i === counted) continue;
    counted = i;
    constant -= sign * centre;
  }
  return constant;
}

/** Puts the kernel's present point in `position`, and its sum and the sum of its sizes in `results`. */
export function readPosition(): void {
  if (pieces === assets) readValues(position);
  else {
    // The next step finds its own cost drops.
    const values = costDrop;
    readValues(values);
    for (let i = 0, k = 0; i < assets; i++) {
      let x = values[k++];
      for (; k < pieces && owner[k] === i; k++) x = x === low[k] ? values[k] : x + (values[k] - low[k]);
      position[i] = x;
    }
  }
  position[assets] = 0;
  let net = both(0);
  let gross = both(0);
  for (let i = 0; i < assets; i += 2) {
    net = plus(net, position.pair(i));
    gross = plus(gross, f64x2.abs(position.pair(i)));
  }
  results[0] = total(net);
  results[1] = total(gross);
}
