import { checkKeys, type FactorModel, InputError } from '@robustfolio/core';
import { type Box, boundsOf, boxOf, type Net } from './limits/bounds.ts';
import { type Known, measure, type Row } from './limits/row.ts';
import { CONSTRAINT_KEYS, LIMITS } from './limits/table.ts';
import { type Constraints, LIMIT_TOLERANCE, type Mandate, type RiskAdjusted } from './problem.ts';

/** What a portfolio is measured against. */
export interface Yardstick {
  /** The position that has a mean and a variance is φ less these weights. */
  benchmark: Float64Array | undefined;
  cashReturn: number;
}

/** The feasible weights (16), with a mandate's limits. Never changed once built. */
export interface Region extends Box, Yardstick {
  net: Net;
  rows: (Row & { noun: string })[];
  /** False while the rows may yet conflict. */
  isNonEmpty: boolean;
}

export const ABSOLUTE: Yardstick = { benchmark: undefined, cashReturn: 0 };

export function regionOf(model: FactorModel, mandate: Mandate & Pick<RiskAdjusted, 'tradePenalty'>): Region {
  const { assets } = model;
  const { constraints = {}, tradePenalty } = mandate;
  const [key, given] =
    mandate.holdings === undefined && constraints?.maxTurnover !== undefined
      ? ['tradePenalty.holdings', tradePenalty?.holdings]
      : ['holdings', mandate.holdings];
  const holdings = given === undefined ? undefined : checkedWeights(key, given, assets);
  return regionKnowing({ assets, model, holdings }, constraints ?? {}, yardstickOf(assets, mandate));
}

export function regionKnowing(known: Known, constraints: Constraints, yardstick = ABSOLUTE): Region {
  checkKeys(constraints, CONSTRAINT_KEYS, 'constraints');
  const { box, net } = boundsOf(known.assets, constraints);
  const invested = net.min === net.max ? net.min : undefined;
  const rows: Region['rows'] = [];
  for (const limit of LIMITS) {
    if (constraints[limit.key] === undefined) continue;
    for (const row of limit.rows(constraints, { ...known, invested })) rows.push({ ...row, noun: limit.noun });
  }
  return assembled(box, net, rows, yardstick);
}

/** The same limits, with other bounds on each asset. */
export function withBounds(region: Region, lower: Float64Array, upper: Float64Array): Region {
  return assembled(boxOf(lower, upper), region.net, region.rows, region);
}

function assembled(box: Box, net: Net, rows: Region['rows'], { benchmark, cashReturn }: Yardstick): Region {
  const { lower, upper, lowerSum, upperSum } = box;
  return { lower, upper, lowerSum, upperSum, net, rows, benchmark, cashReturn, isNonEmpty: rows.length === 0 };
}

export function yardstickOf(assets: number, { relativeTo, cashReturn = 0 }: Mandate): Yardstick {
  if (!Number.isFinite(cashReturn)) throw new InputError(`cashReturn is ${cashReturn}. Give a finite number.`);
  const benchmark = relativeTo === undefined ? undefined : checkedWeights('relativeTo', relativeTo, assets);
  return { benchmark, cashReturn };
}

export function checkedWeights(key: string, given: ArrayLike<number>, assets: number): Float64Array {
  let isValid = given?.length === assets;
  for (let i = 0; isValid && i < assets; i++) isValid = Number.isFinite(given[i]);
  if (!isValid) throw new InputError(`${key} must hold ${assets} finite weights.`);
  return given instanceof Float64Array ? given : Float64Array.from(given);
}

/** φ − benchmark. Without a benchmark it is `weights` itself, not a copy. */
export function positionOf({ benchmark }: Yardstick, weights: Float64Array): Float64Array {
  if (!benchmark) return weights;
  const position = new Float64Array(weights.length);
  for (let i = 0; i < weights.length; i++) position[i] = weights[i] - benchmark[i];
  return position;
}

export function isInside(region: Region, weights: Float64Array, tolerance?: number): boolean {
  const { lower, upper } = region;
  let invested = 0;
  for (let i = 0; i < weights.length; i++) {
    if (!(weights[i] >= lower[i] && weights[i] <= upper[i])) return false;
    invested += weights[i];
  }
  return meetsSums(region, weights, invested, tolerance);
}

/** Every limit but the weight bounds. `invested` is Σφ. */
export function meetsSums(
  { net, rows }: Region,
  weights: Float64Array,
  invested: number,
  tolerance = LIMIT_TOLERANCE / 2,
): boolean {
  for (const { sum, min, max } of rows) {
    const value = measure(sum, weights);
    if (value < min - tolerance || value > max + tolerance) return false;
  }
  return invested >= net.min - tolerance && invested <= net.max + tolerance;
}
