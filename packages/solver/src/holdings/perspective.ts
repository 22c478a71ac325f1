import type { Pricing } from '../objectives/goal.ts';
import type { Options } from './choices.ts';
import type { Landscape } from './landscape.ts';
import { PricedAssets } from './priced-assets.ts';
import { Tangent } from './tangent.ts';
import { type ByState, Terms } from './terms.ts';

const MOST_CELLS = 24;
/** A bound is refined until it is above what any tangent touches by at most this share of the gap. */
const SLACK = 0.2;

/** A box of the norms' values, with a tangent at one of its points. */
interface Cell {
  from: number[];
  to: number[];
  tangent: Tangent;
  /** The corner at which the tangent is greatest, and the bound that it gives. */
  corner: number[];
  bound: number;
}

/** What one set of multipliers proves of every portfolio that some choices allow. Bounds are on sense × objective. */
export class Perspective {
  /** The assets that may be held. */
  readonly alive: number[];
  /** At the portfolio that gave the multipliers. */
  readonly tangent: Tangent;
  /** What `prove` would give if the norms could take no other values. It is no bound. */
  readonly estimate: number;
  private readonly terms: Terms;
  private readonly smallest: number[];
  private readonly largest: number[];

  constructor(
    private readonly landscape: Landscape,
    options: Options,
    private readonly pricing: Pricing,
    weights: Float64Array,
  ) {
    const priced = new PricedAssets(landscape, pricing, weights);
    const { norms } = priced;
    this.terms = new Terms(priced, landscape, options);
    this.alive = this.terms.alive;
    this.largest = this.terms.largest;
    this.smallest = norms.map(({ squares }, k) =>
      Math.min(landscape.leastNorm(squares, options.count.most), this.largest[k]),
    );
    const anchor = norms.map((norm, k) =>
      Math.min(Math.max(norm.anchor, this.smallest[k], 1e-9 * this.largest[k]), this.largest[k]),
    );
    this.tangent = new Tangent(this.terms, anchor);
    this.estimate = this.ceiling(this.tangent.height);
  }

  /** A bound, and one for each asset in each state. Those at or below `cutoff` are not refined further. */
  prove(cutoff: number): { bound: number; conditional: ByState } {
    const cells = [this.cellOf(this.smallest, this.largest, this.tangent)];
    let touched = this.estimate;
    while (this.largest.length > 0 && cells.length < MOST_CELLS) {
      const [{ from, to, tangent, corner, bound }] = cells;
      if (bound <= cutoff || bound <= touched + SLACK * (touched - cutoff)) break;
      const { anchor } = tangent;
      const ratios = corner.map((end, k) => Math.abs(Math.log(Math.max(end, anchor[k] / 16) / anchor[k])));
      const axis = ratios.indexOf(Math.max(...ratios));
      const isUp = corner[axis] > anchor[axis];
      const cut = anchor[axis] * Math.exp(((isUp ? 1 : -1) * ratios[axis]) / 4);
      const atCut = (point: number[]): number[] => point.map((value, k) => (k === axis ? cut : value));
      const outer = new Tangent(this.terms, atCut(anchor));
      touched = Math.max(touched, this.ceiling(outer.height));
      cells[0] = this.cellOf(from, atCut(to), isUp ? tangent : outer);
      cells.push(this.cellOf(atCut(from), to, isUp ? outer : tangent));
      cells.sort((one, other) => other.bound - one.bound);
    }
    const conditional = new Float64Array(3 * this.alive.length).fill(Number.NEGATIVE_INFINITY);
    const open = cells.filter(({ bound }) => bound > cutoff);
    for (const { from, to, tangent } of open) for (const corner of cornersOf(from, to)) tangent.at(corner, conditional);
    const rest = cells[open.length]?.bound ?? Number.NEGATIVE_INFINITY;
    for (let cell = 0; cell < conditional.length; cell++)
      conditional[cell] = Math.max(rest, this.ceiling(conditional[cell]));
    return { bound: cells[0].bound, conditional };
  }

  private ceiling(upper: number): number {
    if (upper === Number.NEGATIVE_INFINITY) return upper;
    const bound = this.pricing.ceiling(upper, this.terms.priced.z, this.landscape);
    return Number.isNaN(bound + 0 * upper) ? Number.POSITIVE_INFINITY : bound;
  }

  private cellOf(from: number[], to: number[], tangent: Tangent): Cell {
    const corners = cornersOf(from, to);
    const values = corners.map((corner) =>
      corner.every((end, k) => end === tangent.anchor[k]) ? tangent.height : tangent.at(corner),
    );
    const top = Math.max(...values);
    return { from, to, tangent, corner: corners[values.indexOf(top)], bound: this.ceiling(top) };
  }
}

function cornersOf(from: number[], to: number[]): number[][] {
  return from.reduce<number[][]>(
    (corners, end, k) => corners.flatMap((corner) => [end, to[k]].map((value) => [...corner, value])),
    [[]],
  );
}
