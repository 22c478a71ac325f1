import type { Pricing, SdRange, Setting } from '../objectives/goal.ts';
import { type Choices, OUT, type Space } from './choices.ts';
import { type Norm, PricedAssets } from './priced-assets.ts';
import { type ByState, Tangent } from './tangent.ts';

const MOST_CELLS = 24;
/** A bound is refined until it is above what any tangent touches by at most this share of the gap. */
const SLACK = 0.1;

/** A box of the norms' values, with a tangent at one of its points. */
interface Cell {
  from: number[];
  to: number[];
  tangent: Tangent;
  /** The corner at which the tangent is greatest, and the bound that it gives. */
  corner: number[];
  bound: number;
}

/** What a search knows of all its portfolios. */
export interface Landscape {
  setting: Setting;
  space: Space;
  /** The most that Σ|φ − benchmark| can be. */
  gross: number;
  sd: SdRange;
}

/** What one set of multipliers proves of every portfolio that some choices allow. Bounds are on sense × objective. */
export class Perspective {
  /** The assets that may be held. */
  readonly alive: number[] = [];
  /** At the portfolio that gave the multipliers. */
  readonly tangent: Tangent;
  /** What `prove` would give if the norms could take no other values. It is no bound. */
  readonly estimate: number;
  private readonly priced: PricedAssets;
  private readonly choices: Choices;
  private readonly slots: number;
  private readonly largest: number[];

  constructor(
    private readonly landscape: Landscape,
    choices: Choices,
    private readonly pricing: Pricing,
    weights: Float64Array,
  ) {
    this.choices = choices.slice();
    for (let i = 0; i < choices.length; i++) if (choices[i] !== OUT) this.alive.push(i);
    this.slots = landscape.space.slots(choices);
    this.priced = new PricedAssets(landscape.setting, pricing, weights);
    const { norms } = this.priced;
    this.largest = norms.map((norm) => this.largestOf(norm));
    const anchor = norms.map((norm, k) => Math.min(Math.max(norm.anchor, 1e-9 * this.largest[k]), this.largest[k]));
    this.tangent = this.tangentAt(anchor);
    this.estimate = this.ceiling(this.tangent.at(anchor));
  }

  /** A bound, and one for each asset in each state. Those at or below `cutoff` are not refined further. */
  prove(cutoff: number): { bound: number; conditional: ByState } {
    const zeros = this.largest.map(() => 0);
    const cells = [this.cellOf(zeros, this.largest, this.tangent)];
    let touched = this.estimate;
    while (zeros.length > 0 && cells.length < MOST_CELLS) {
      const [{ from, to, tangent, corner, bound }] = cells;
      if (bound <= cutoff || bound <= touched + SLACK * (touched - cutoff)) break;
      const { anchor } = tangent;
      const ratios = corner.map((end, k) => Math.abs(Math.log(Math.max(end, anchor[k] / 16) / anchor[k])));
      const axis = ratios.indexOf(Math.max(...ratios));
      const isUp = corner[axis] > anchor[axis];
      const cut = anchor[axis] * Math.exp(((isUp ? 1 : -1) * ratios[axis]) / 4);
      const atCut = (point: number[]): number[] => point.map((value, k) => (k === axis ? cut : value));
      const outer = this.tangentAt(atCut(anchor));
      touched = Math.max(touched, this.ceiling(outer.at(outer.anchor)));
      cells[0] = this.cellOf(from, atCut(to), isUp ? tangent : outer);
      cells.push(this.cellOf(atCut(from), to, isUp ? outer : tangent));
      cells.sort((one, other) => other.bound - one.bound);
    }
    const conditional = new Float64Array(3 * this.alive.length).fill(Number.NEGATIVE_INFINITY);
    const open = cells.filter(({ bound }) => bound > cutoff);
    for (const { from, to, tangent } of open) for (const corner of cornersOf(from, to)) tangent.at(corner, conditional);
    const rest = cells[open.length]?.bound ?? Number.NEGATIVE_INFINITY;
    return { bound: cells[0].bound, conditional: conditional.map((upper) => Math.max(rest, this.ceiling(upper))) };
  }

  private ceiling(upper: number): number {
    if (upper === Number.NEGATIVE_INFINITY) return upper;
    const bound = this.pricing.ceiling(upper, this.priced.z, this.landscape.sd);
    return Number.isNaN(bound + 0 * upper) ? Number.POSITIVE_INFINITY : bound;
  }

  private tangentAt(anchor: number[]): Tangent {
    return new Tangent(this.priced, this.landscape.space, this.choices, this.alive, this.slots, anchor);
  }

  private cellOf(from: number[], to: number[], tangent: Tangent): Cell {
    const corners = cornersOf(from, to);
    const values = corners.map((corner) => tangent.at(corner));
    const top = Math.max(...values);
    return { from, to, tangent, corner: corners[values.indexOf(top)], bound: this.ceiling(top) };
  }

  /** The most that a norm can be. */
  private largestOf({ squares }: Norm): number {
    const { choices, priced } = this;
    const { space, gross } = this.landscape;
    let [sum, steepest] = [0, 0];
    for (let i = 0; i < choices.length; i++) {
      const size = Math.max(
        -priced.positionOf(i, space.lowest(i, choices[i], space.reach)),
        priced.positionOf(i, space.highest(i, choices[i], space.reach)),
      );
      sum += squares[i] * size * size;
      steepest = Math.max(steepest, squares[i] * size);
    }
    return Math.sqrt(Math.min(sum, steepest * gross)) || Number.MIN_VALUE ** 0.25;
  }
}

function cornersOf(from: number[], to: number[]): number[][] {
  return from.reduce<number[][]>(
    (corners, end, k) => corners.flatMap((corner) => [end, to[k]].map((value) => [...corner, value])),
    [[]],
  );
}

export function landscapeOf(setting: Setting, space: Space): Landscape {
  const { net, benchmark, rows } = setting.region;
  const { maxAssets, reach } = space;
  const top = (values: Float64Array): number =>
    values
      .sort()
      .subarray(-maxAssets)
      .reduce((sum, value) => sum + value, 0);
  const size = (values?: Float64Array): number => values?.reduce((sum, value) => sum + Math.abs(value), 0) ?? 0;
  let gross = net.max + 2 * top(reach.lower.map((bound) => Math.max(0, -bound)));
  for (const { sum, max } of rows) if (sum.kind === 'distance') gross = Math.min(gross, max + size(sum.centre));
  gross += size(benchmark);

  // An sd is a norm, so it is at most the gross position in the riskiest asset. It is at least the specific risk.
  const { kind, model, radiusSquared } = setting.set;
  const { assets: n, specificVariance, residualVariance, whitened } = model;
  const doubt = kind === 'mean-ellipsoid' ? 0 : radiusSquared * Math.max(0, ...whitened.factorVariance);
  let riskiest = 0;
  for (let i = 0; i < n; i++) {
    let common = 0;
    for (let j = 0; j < model.factors; j++) common += whitened.factorVariance[j] * whitened.exposures[j * n + i] ** 2;
    riskiest = Math.max(
      riskiest,
      specificVariance[i] + (Math.sqrt(common) + Math.sqrt(doubt * residualVariance[i])) ** 2,
    );
  }
  const missed = benchmark?.map((weight, i) => specificVariance[i] * weight * weight);
  const least = missed
    ? size(missed) * (1 - 1e-12) - top(missed)
    : Math.max(0, net.min, -net.max) ** 2 / top(specificVariance.map((variance) => 1 / variance));
  return { setting, space, gross, sd: { least: Math.sqrt(Math.max(0, least)), most: gross * Math.sqrt(riskiest) } };
}
