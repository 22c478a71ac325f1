import { type Choices, type Count, type Options, OUT, SHORT, slotsOf } from './choices.ts';
import type { Landscape } from './landscape.ts';
import type { PricedAssets } from './priced-assets.ts';

/** For the k-th asset that may be held, the entries 3k, 3k + 1 and 3k + 2 are for OUT, LONG and SHORT. */
export type ByState = Float64Array;

/** The priced assets under some options, as far as they do not depend on the norms' values. */
export class Terms {
  /** The assets that may be held. */
  readonly alive: number[] = [];
  readonly slots: Count;
  readonly choices: Choices;
  /** With the terms of the assets that are out. */
  readonly constant: number;
  /** For each norm: those assets' part of its square, and the most that it can be. */
  readonly deadSquares: number[];
  readonly largest: number[];

  constructor(
    readonly priced: PricedAssets,
    readonly landscape: Landscape,
    options: Options,
  ) {
    const { choices } = options;
    const { norms } = priced;
    const { lower, upper, gross } = landscape;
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
      this.alive.push(i);
      const low = Math.min(0, lower[3 * i + 1], open & SHORT ? lower[3 * i + 2] : 0);
      const size = Math.max(origin - low, Math.max(0, upper[3 * i + 1]) - origin);
      for (let j = 0; j < norms.length; j++) {
        sum[j] += norms[j].squares[i] * size * size;
        steepest[j] = Math.max(steepest[j], norms[j].squares[i] * size);
      }
    }
    this.choices = choices.slice();
    this.slots = slotsOf(options);
    this.constant = constant;
    this.deadSquares = dead;
    this.largest = dead.map((square, j) => Math.max(1e-70, Math.sqrt(square + Math.min(sum[j], steepest[j] * gross))));
  }
}
