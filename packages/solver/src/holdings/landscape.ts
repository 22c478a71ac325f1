import type { SdRange, Setting } from '../objectives/goal.ts';
import { type Space, STATES } from './choices.ts';
import { sizeOf, sumOfLargest } from './lists.ts';

/** Bounds that hold for every portfolio of a search. */
export class Landscape {
  /** The most that Σ|φ − benchmark| can be. */
  readonly gross: number;
  /** For each asset and state, at 3 × asset + the state's place, the ends of its weight. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private sdRange: SdRange | undefined;
  private readonly leastNorms = new Map<Float64Array, number[]>();

  constructor(
    readonly setting: Setting,
    readonly space: Space,
  ) {
    const { benchmark } = setting.region;
    this.gross = space.gross + (benchmark ? sizeOf(benchmark) : 0);
    const { assets } = setting.set.model;
    [this.lower, this.upper] = [new Float64Array(3 * assets), new Float64Array(3 * assets)];
    for (let i = 0; i < assets; i++) {
      for (let s = 1; s < 3; s++) {
        this.lower[3 * i + s] = space.lowest(i, STATES[s], space.reach);
        this.upper[3 * i + s] = space.highest(i, STATES[s], space.reach);
      }
    }
  }

  /** The least that √(Σ squaresᵢ·xᵢ²) can be with this many assets. */
  leastNorm(squares: Float64Array, count: number): number {
    const known = this.leastNorms.get(squares) ?? [];
    this.leastNorms.set(squares, known);
    if (known[count] !== undefined) return known[count];
    const { net, benchmark } = this.setting.region;
    const missed = benchmark?.map((weight, i) => squares[i] * weight * weight);
    const least = missed
      ? sizeOf(missed) * (1 - 1e-12) - sumOfLargest(missed, count)
      : Math.max(0, net.min, -net.max) ** 2 /
        sumOfLargest(
          squares.map((square) => 1 / square),
          count,
        );
    known[count] = Math.sqrt(least) * (1 - 1e-9) || 0;
    return known[count];
  }

  /** An sd is at least the specific risk. It is a norm, so it is at most the gross position in the riskiest asset. */
  get sd(): SdRange {
    if (this.sdRange) return this.sdRange;
    const { kind, model, radiusSquared } = this.setting.set;
    const { assets: n, specificVariance, residualVariance } = model;
    const { exposures, factorVariance } = model.whitened;
    const doubt = kind === 'mean-ellipsoid' ? 0 : radiusSquared * Math.max(0, ...factorVariance);
    let riskiest = 0;
    for (let i = 0; i < n; i++) {
      let common = 0;
      for (let j = 0; j < model.factors; j++) common += factorVariance[j] * exposures[j * n + i] ** 2;
      riskiest = Math.max(
        riskiest,
        specificVariance[i] + (Math.sqrt(common) + Math.sqrt(doubt * residualVariance[i])) ** 2,
      );
    }
    this.sdRange = {
      least: this.leastNorm(specificVariance, this.space.maxAssets),
      most: this.gross * Math.sqrt(riskiest),
    };
    return this.sdRange;
  }
}
