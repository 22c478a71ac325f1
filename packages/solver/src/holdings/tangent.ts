import { type Choices, type Count, LONG, OUT, SHORT, type Space, STATES } from './choices.ts';
import type { PricedAssets } from './priced-assets.ts';

/** For the k-th asset that may be held, the entries 3k, 3k + 1 and 3k + 2 are for OUT, LONG and SHORT. */
export type ByState = Float64Array;

/**
 * A norm σ is the least of σ²/2r + r/2. At a given r the assets part, and the best choice takes those that gain most
 * from being held: this is the perspective bound (Frangioni and Gentile, 2006). Each state's value is concave in r,
 * so its tangent at `anchor` lies above it. The best choice among tangents is convex in r, and greatest at a corner.
 */
export class Tangent {
  private readonly values: ByState;
  private readonly squares: ByState;
  /** The same two for all the assets that are out. */
  private outValue: number;
  private readonly outSquares: number[];
  private readonly moved: ByState;
  private readonly gains: Float64Array;

  constructor(
    private readonly priced: PricedAssets,
    space: Space,
    private readonly choices: Choices,
    private readonly alive: number[],
    private readonly slots: Count,
    readonly anchor: number[],
  ) {
    const { norms } = priced;
    const size = 3 * alive.length;
    const storage = new Float64Array(3 * size + alive.length);
    [this.values, this.squares, this.moved] = [0, 1, 2].map((k) => storage.subarray(k * size, (k + 1) * size));
    this.gains = storage.subarray(3 * size);
    this.outValue = priced.constant;
    this.outSquares = norms.map(() => 0);
    for (let i = 0, cell = 0; i < choices.length; i++) {
      let ridge = 0;
      for (let k = 0; k < norms.length; k++) ridge += (norms[k].price * norms[k].squares[i]) / (2 * anchor[k]);
      if (choices[i] === OUT) {
        this.outValue += priced.valueAt(i, 0, ridge);
        for (let k = 0; k < norms.length; k++) this.outSquares[k] += norms[k].squares[i] * priced.positionOf(i, 0) ** 2;
        continue;
      }
      for (let s = 0; s < 3; s++, cell++) {
        const state = STATES[s];
        this.values[cell] = Number.NEGATIVE_INFINITY;
        if (!(choices[i] & state)) continue;
        const weight =
          state === OUT
            ? 0
            : priced.bestWeight(i, space.lowest(i, state, space.reach), space.highest(i, state, space.reach), ridge);
        this.values[cell] = priced.valueAt(i, weight, ridge);
        this.squares[cell] = priced.positionOf(i, weight) ** 2;
      }
    }
  }

  /** At the anchor: what the k-th asset gains from being held, and on which side. */
  gainOf(k: number): number {
    return Math.max(this.values[3 * k + 1], this.values[3 * k + 2]) - this.values[3 * k];
  }

  sideOf(k: number): number {
    return this.values[3 * k + 1] >= this.values[3 * k + 2] ? LONG : SHORT;
  }

  /** The best choice's value at r. Raises `conditional` to the best value with each asset in each state. */
  at(r: number[], conditional?: ByState): number {
    const { alive, choices, anchor, moved, gains, slots, squares } = this;
    let total = this.outValue;
    moved.set(this.values);
    this.priced.norms.forEach((norm, index) => {
      const rate = (norm.price * (r[index] - anchor[index])) / (2 * anchor[index] ** 2);
      total += rate * this.outSquares[index] - (norm.price * r[index]) / 2;
      for (let k = 0; rate !== 0 && k < alive.length; k++) {
        const slope = rate * norm.squares[alive[k]];
        for (let cell = 3 * k; cell < 3 * k + 3; cell++) moved[cell] += slope * squares[cell];
      }
    });
    let [count, gainers] = [0, 0];
    for (let k = 0; k < alive.length; k++) {
      const held = Math.max(moved[3 * k + 1], moved[3 * k + 2]);
      const mayBeOut = choices[alive[k]] & OUT;
      total += mayBeOut ? moved[3 * k] : held;
      if (mayBeOut && held > moved[3 * k]) gainers++;
      if (mayBeOut && (held > moved[3 * k] || slots.least > 0)) gains[count++] = held - moved[3 * k];
    }
    const taken = Math.max(slots.least, Math.min(gainers, slots.most));
    if (count > taken) partition(gains, count, count - taken - 1);
    // An asset that is let in may push out the last one taken. One that is put out may let in the first one left.
    let pushedOut = taken < slots.most ? 0 : Number.POSITIVE_INFINITY;
    const firstLeft = count > taken ? gains[count - taken - 1] : Number.NEGATIVE_INFINITY;
    const letIn = taken > slots.least || slots.least === 0 ? Math.max(0, firstLeft) : firstLeft;
    for (let k = count - taken; k < count; k++) {
      total += gains[k];
      if (gains[k] < pushedOut) pushedOut = gains[k];
    }
    if (Number.isNaN(total)) total = Number.POSITIVE_INFINITY;
    if (!conditional) return total;

    for (let k = 0; k < alive.length; k++) {
      const held = Math.max(moved[3 * k + 1], moved[3 * k + 2]);
      const gain = held - moved[3 * k];
      const whenHeld = total - Math.max(0, pushedOut - gain) - held;
      conditional[3 * k] = Math.max(conditional[3 * k], total - Math.max(0, gain - letIn));
      conditional[3 * k + 1] = Math.max(conditional[3 * k + 1], whenHeld + moved[3 * k + 1]);
      conditional[3 * k + 2] = Math.max(conditional[3 * k + 2], whenHeld + moved[3 * k + 2]);
    }
    return total;
  }
}

/** Hoare's selection: puts the value of this rank in its place, with none larger before it and none smaller after. */
function partition(values: Float64Array, count: number, rank: number): void {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[rank];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
}
