/** A fund's limits, drawn around a portfolio that meets them. Many are met exactly, which makes the problem degenerate. */
import { type FactorModel, loadingRow, type Random } from '@robustfolio/core';
import type { Constraints, Problem } from '@robustfolio/solver';
import { max, min, range, shuffler, sum } from 'd3-array';
import { pick, randomPortfolio } from './random-problem.ts';
import { distanceFrom } from './region.ts';

export type Mandate = Pick<Problem, 'holdings' | 'relativeTo' | 'cashReturn' | 'nodeLimit'> & {
  constraints: Constraints;
};

export interface Options {
  /** Whether `netExposure` must be one number other than 0. */
  fixedBudget: boolean;
  /** Whether `maxAssets` and `minPosition` may be drawn. */
  combinatorial: boolean;
}

/** The search's cost grows so fast that larger markets would use up the run. */
const MOST_SEARCHED_ASSETS = 40;

export function randomMandate(
  random: Random,
  model: FactorModel,
  options: Options,
): { mandate: Mandate; witness?: number[] } {
  const n = model.assets;
  const chance = (share: number): boolean => random() < share;
  const shorts = chance(0.4);
  const searched = options.combinatorial && n <= MOST_SEARCHED_ASSETS && chance(0.12);
  const net = chance(0.65)
    ? 1
    : pick(random, [random(), 1 + random(), shorts && !options.fixedBudget ? 0 : 0.5, shorts ? -0.5 : 1]);
  const witness = randomWitness(random, n, { net, shorts, sparse: searched });
  // Limits drawn around one portfolio after another often conflict.
  const anyhow = chance(0.08);
  const centre = (): number[] =>
    anyhow ? randomWitness(random, n, { net: 1.3 * net * random(), shorts, sparse: searched }) : witness;
  const margin = (): number => pick(random, [0, 0.01 * random(), 0.1 * random(), random()]);
  const around = (value: number): { min?: number; max?: number } =>
    pick(random, [
      { min: value - margin() },
      { max: value + margin() },
      { min: value - margin(), max: value + margin() },
    ]);

  const constraints: Constraints = randomBounds(random, centre(), shorts);
  const mandate: Mandate = { constraints };
  if (!options.fixedBudget && chance(0.25)) constraints.netExposure = { ...around(net), max: net + margin() };
  else if (net !== 1) constraints.netExposure = net;
  if (constraints.netExposure !== undefined && chance(0.6))
    mandate.cashReturn = pick(random, [1e-4, 2e-3 * random(), -1e-5]);
  if (chance(shorts ? 0.6 : 0.05)) constraints.maxGross = sum(centre(), Math.abs) + margin() || 1;
  if (chance(0.25)) {
    constraints.groups = range(pick(random, [1, 2, 3, 8])).map(() => {
      const assets = shuffler(random)(range(n)).slice(0, Math.ceil(n * pick(random, [random(), random() / 3, 1])));
      const weights = centre();
      return { assets, ...around(sum(assets, (asset) => weights[asset])) };
    });
  }
  if (chance(0.25)) {
    const factors = shuffler(random)(range((model.regression ?? model).factors)).slice(0, pick(random, [1, 1, 2, 5]));
    constraints.exposures = factors.map((factor) => {
      const weights = centre();
      return { factor, ...around(sum(loadingRow(model, factor), (loading, i) => loading * weights[i])) };
    });
  }
  if (chance(0.3)) {
    const [other, drift] = [randomPortfolio(random, n, shorts), pick(random, [0, 0.02, random(), 1])];
    const holdings = witness.map((weight, i) => weight + drift * (other[i] - weight));
    mandate.holdings = holdings;
    // A share below 1 may make the cap rise, and leaves the witness outside it.
    constraints.maxTurnover = distanceFrom(holdings, witness) * pick(random, [1, 1, random(), 0]) + margin();
  }
  if (chance(0.2))
    mandate.relativeTo = chance(0.7) ? randomPortfolio(random, n, false) : seriesBenchmark(constraints, witness);
  if (searched) {
    const sizes = centre().filter(Boolean).map(Math.abs);
    const style = random();
    if (style < 0.7) constraints.maxAssets = Math.max(1, sizes.length + pick(random, [0, 0, 1]));
    if (style > 0.4) constraints.minPosition = Math.min(1, min(sizes) ?? 1) * pick(random, [1, random()]);
    mandate.nodeLimit = pick(random, [1, 10, 100, 100]);
  }
  return { mandate, witness };
}

function randomWitness(random: Random, n: number, shape: { net: number; shorts: boolean; sparse: boolean }): number[] {
  const count = shape.sparse || random() < 0.3 ? Math.ceil(n * random() ** 2) : n;
  const held = shuffler(random)(range(n)).slice(0, count);
  const sizes = held.map(() => 0.1 + random());
  const tilts = held.map(() => (shape.shorts ? (2 * random() - 1) / Math.sqrt(count) : 0));
  const [total, netTilt] = [sum(sizes), sum(tilts) / count];
  const weights = new Array<number>(n).fill(0);
  held.forEach((asset, index) => {
    weights[asset] = (shape.net * sizes[index]) / total + tilts[index] - netTilt;
  });
  return weights;
}

function randomBounds(random: Random, centre: number[], shorts: boolean): Constraints {
  const n = centre.length;
  const margin = (): number => pick(random, [0, random() / n, random() / n, random()]);
  if (random() < 0.15) {
    const minWeight = centre.map((weight) => Math.max(weight - margin(), shorts ? -Infinity : 0));
    return { minWeight, maxWeight: centre.map((weight) => weight + margin()) };
  }
  return {
    minWeight: shorts ? Math.min(0, min(centre) ?? 0) - margin() : 0,
    maxWeight: random() < 0.5 ? undefined : Math.max(max(centre) ?? 0, 0) + margin(),
  };
}

/** A benchmark that is a series of its own: an asset that cannot be held. */
function seriesBenchmark(constraints: Constraints, witness: number[]): number[] {
  const benchmark = witness.indexOf(0);
  if (benchmark < 0) return witness.map((_, i) => Number(i === 0));
  const each = (bound: number | ArrayLike<number>): number[] =>
    witness.map((_, i) => (i === benchmark ? 0 : typeof bound === 'number' ? bound : bound[i]));
  constraints.minWeight = each(constraints.minWeight ?? 0);
  constraints.maxWeight = each(constraints.maxWeight ?? Infinity);
  return witness.map((_, i) => Number(i === benchmark));
}
