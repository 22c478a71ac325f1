/** The portfolios that a mandate allows, spelt out afresh. */
import { type FactorModel, loadingRow } from '@robustfolio/core';
import type { Constraints } from '@robustfolio/solver';
import { range } from 'd3-array';
import { total, type Weights } from './valuation.ts';

/** min ≤ coefficients·φ ≤ max */
export interface Row {
  coefficients: Weights;
  min: number;
  max: number;
}

/** Σ|φ − from| ≤ max */
export interface Distance {
  from: Weights;
  max: number;
}

export interface Region {
  lower: number[];
  upper: number[];
  rows: Row[];
  gross?: Distance;
  turnover?: Distance;
  maxAssets: number;
  minPosition: number;
}

/** Which assets are long (1), short (−1) or left out (0). Without `minPosition`, 1 stands for either side. */
export type Support = number[];

/** Nearly collinear factors have loadings in the millions, so a row is measured in units of its largest coefficient. */
function row(coefficients: Weights, { min = -Infinity, max = Infinity }): Row {
  const unit = Math.max(1, ...Array.from(coefficients, Math.abs));
  return { coefficients: Array.from(coefficients, (value) => value / unit), min: min / unit, max: max / unit };
}

export function regionOf(model: FactorModel, constraints: Constraints = {}, holdings?: Weights): Region {
  const { minWeight = 0, maxWeight = Infinity, netExposure = 1, groups = [], exposures = [] } = constraints;
  const { maxGross, maxTurnover, maxAssets = Infinity, minPosition = 0 } = constraints;
  const assets = range(model.assets);
  const each = (bound: number | Weights): number[] => assets.map((i) => (typeof bound === 'number' ? bound : bound[i]));
  const indicator = (members: readonly number[]): number[] => {
    const coefficients = each(0);
    for (const asset of members) coefficients[asset] = 1;
    return coefficients;
  };
  return {
    lower: each(minWeight),
    upper: each(maxWeight),
    rows: [
      row(each(1), typeof netExposure === 'number' ? { min: netExposure, max: netExposure } : netExposure),
      ...groups.map((group) => row(indicator(group.assets), group)),
      ...exposures.map((exposure) => row(loadingRow(model, exposure.factor), exposure)),
    ],
    gross: maxGross === undefined ? undefined : { from: each(0), max: maxGross },
    turnover: maxTurnover === undefined || !holdings ? undefined : { from: holdings, max: maxTurnover },
    maxAssets,
    minPosition,
  };
}

export function distanceFrom(from: Weights, weights: Weights): number {
  return total(weights.length, (i) => Math.abs(weights[i] - from[i]));
}

/** By how much the weights break their worst limit. NaN if one of them is. */
export function violation(region: Region, weights: Weights): number {
  let [worst, held] = [0, 0];
  for (let i = 0; i < weights.length; i++) {
    worst = Math.max(worst, region.lower[i] - weights[i], weights[i] - region.upper[i]);
    if (weights[i] === 0) continue;
    held++;
    worst = Math.max(worst, region.minPosition - Math.abs(weights[i]));
  }
  for (const { coefficients, min, max } of region.rows) {
    const value = total(weights.length, (i) => coefficients[i] * weights[i]);
    worst = Math.max(worst, min - value, value - max);
  }
  for (const limit of [region.gross, region.turnover])
    if (limit) worst = Math.max(worst, distanceFrom(limit.from, weights) - limit.max);
  return Math.max(worst, held - region.maxAssets);
}

export function isCombinatorial({ lower, maxAssets, minPosition }: Region): boolean {
  return maxAssets < lower.length || minPosition > 0;
}

export function supportOf({ minPosition }: Region, weights: Weights): Support {
  return Array.from(weights, (weight) => (minPosition > 0 ? Math.sign(weight) : Number(weight !== 0)));
}

/** The convex part of the region that has this support. Its bounds may cross. */
export function restricted(region: Region, support: Support): Region {
  const least = region.minPosition || -Infinity;
  return {
    ...region,
    lower: support.map((side, i) => Math.max(region.lower[i], [-Infinity, 0, least][side + 1])),
    upper: support.map((side, i) => Math.min(region.upper[i], [-least, 0, Infinity][side + 1])),
    maxAssets: Infinity,
    minPosition: 0,
  };
}

/** Every support that the bounds and `maxAssets` allow, if there are at most `most`. */
export function allSupports(region: Region, most: number): Support[] | undefined {
  const { lower, upper, maxAssets, minPosition } = region;
  let supports: Support[] = [[]];
  for (let i = 0; i < lower.length; i++) {
    const sides = minPosition > 0 ? [upper[i] >= minPosition && 1, lower[i] <= -minPosition && -1] : [1];
    const choices = [lower[i] <= 0 && upper[i] >= 0 && 0, ...sides].filter((side) => side !== false);
    supports = supports
      .flatMap((support) => choices.map((side) => [...support, side]))
      .filter((support) => total(support.length, (asset) => Math.abs(support[asset])) <= maxAssets);
    if (supports.length > most) return undefined;
  }
  return supports;
}
