import { type Count, type Options, OUT, type Space, STATES, slotsOf } from './choices.ts';
import type { PricedAssets } from './priced-assets.ts';

/** For the k-th asset that may be held, the entries 3k, 3k + 1 and 3k + 2 are for OUT, LONG and SHORT. */
export type ByState = number[];

/** The priced assets under some options, as far as they do not depend on the norms' values. */
export class Terms {
  /** The assets that may be held. */
  readonly alive: number[] = [];
  readonly slots: Count;
  /** A state that is closed has its ends the wrong way round. */
  readonly lower: ByState = [];
  readonly upper: ByState = [];
  /** The value and x² of OUT, without the norms. Any other value is −∞. */
  readonly outValues: ByState = [];
  readonly outSquares: ByState = [];
  /** With the terms of the assets that are out. */
  readonly constant: number;
  /** For each norm: those assets' part of its square, and the most that it can be. */
  readonly deadSquares: number[];
  readonly largest: number[];

  /** `gross` bounds Σ|x|. */
  constructor(
    readonly priced: PricedAssets,
    space: Space,
    options: Options,
    gross: number,
  ) {
    const { choices } = options;
    const { norms } = priced;
    const { alive, lower, upper, outValues, outSquares } = this;
    const [dead, sum, steepest] = [0, 1, 2].map(() => norms.map(() => 0));
    let { constant } = priced;
    for (let i = 0; i < choices.length; i++) {
      const open = choices[i];
      const origin = -priced.positionOf(i, 0);
      if (open === OUT) {
        constant += priced.valueAt(i, 0, 0);
        for (let j = 0; origin !== 0 && j < norms.length; j++) dead[j] += norms[j].squares[i] * origin * origin;
        continue;
      }
      alive.push(i);
      let size = 0;
      for (let s = 0; s < 3; s++) {
        const isOpen = open & STATES[s];
        const low = isOpen ? space.lowest(i, STATES[s], space.reach) : Number.POSITIVE_INFINITY;
        const high = isOpen ? space.highest(i, STATES[s], space.reach) : Number.NEGATIVE_INFINITY;
        size = Math.max(size, origin - low, high - origin);
        lower.push(low);
        upper.push(high);
        outValues.push(isOpen === OUT ? priced.valueAt(i, 0, 0) : Number.NEGATIVE_INFINITY);
        outSquares.push(isOpen === OUT ? origin * origin : 0);
      }
      for (let j = 0; j < norms.length; j++) {
        sum[j] += norms[j].squares[i] * size * size;
        steepest[j] = Math.max(steepest[j], norms[j].squares[i] * size);
      }
    }
    this.slots = slotsOf(options);
    this.constant = constant;
    this.deadSquares = dead;
    this.largest = dead.map((square, j) => Math.max(1e-70, Math.sqrt(square + Math.min(sum[j], steepest[j] * gross))));
  }
}
