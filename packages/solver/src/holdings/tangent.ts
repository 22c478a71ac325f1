import { LONG, SHORT, STATES } from './choices.ts';
import { partition } from './lists.ts';
import type { ByState, Terms } from './terms.ts';

/** Every tangent works in the same arrays, since they are made by the hundred. */
let scratch = { moved: new Float64Array(0), gains: new Float64Array(0) };

/**
 * A norm σ is the least of σ²/2r + r/2. At a given r the assets part, and the best choice takes those that gain most
 * from being held: this is the perspective bound (Frangioni and Gentile, 2006). Each state's value is concave in r,
 * so its tangent at `anchor` lies above it. The best choice among tangents is convex in r, and greatest at a corner.
 */
export class Tangent {
  /** The best choice's value at the anchor. */
  readonly height: number;
  private readonly values: ByState;
  private readonly squares: ByState;

  constructor(
    private readonly terms: Terms,
    readonly anchor: number[],
  ) {
    const { alive, priced, choices } = terms;
    const { lower, upper } = terms.landscape;
    const { norms } = priced;
    const storage = new Float64Array(6 * alive.length);
    const values = storage.subarray(0, 3 * alive.length);
    const squares = storage.subarray(3 * alive.length);
    for (let k = 0; k < alive.length; k++) {
      const asset = alive[k];
      let ridge = 0;
      for (let j = 0; j < norms.length; j++) ridge += (norms[j].price * norms[j].squares[asset]) / (2 * anchor[j]);
      for (let s = 0; s < 3; s++) {
        values[3 * k + s] = Number.NEGATIVE_INFINITY;
        if (!(choices[asset] & STATES[s])) continue;
        const weight = s === 0 ? 0 : priced.bestWeight(asset, lower[3 * asset + s], upper[3 * asset + s], ridge);
        const position = priced.positionOf(asset, weight);
        values[3 * k + s] = priced.valueAt(asset, weight, ridge);
        squares[3 * k + s] = position * position;
      }
    }
    this.values = values;
    this.squares = squares;
    this.height = this.at(anchor);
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
    const { anchor, squares, values, terms } = this;
    const { alive, slots, priced, deadSquares } = terms;
    const { norms } = priced;
    if (scratch.gains.length < alive.length) {
      scratch = { moved: new Float64Array(3 * alive.length), gains: new Float64Array(alive.length) };
    }
    const { moved, gains } = scratch;
    const rates = norms.map(({ price }, j) => (price * (r[j] - anchor[j])) / (2 * anchor[j] * anchor[j]));
    let total = terms.constant;
    for (let j = 0; j < norms.length; j++) {
      total += (rates[j] - norms[j].price / (2 * anchor[j])) * deadSquares[j] - (norms[j].price * r[j]) / 2;
    }
    let count = 0;
    let gainers = 0;
    for (let k = 0, cell = 0; k < alive.length; k++, cell += 3) {
      let slope = 0;
      for (let j = 0; j < rates.length; j++) slope += rates[j] * norms[j].squares[alive[k]];
      const out = values[cell] + slope * squares[cell];
      const long = values[cell + 1] + slope * squares[cell + 1];
      const short = values[cell + 2] + slope * squares[cell + 2];
      const held = Math.max(short, long);
      if (conditional) {
        moved[cell] = out;
        moved[cell + 1] = long;
        moved[cell + 2] = short;
      }
      if (out === Number.NEGATIVE_INFINITY) total += held;
      else {
        total += out;
        if (held > out) gainers++;
        if (held > out || slots.least > 0) gains[count++] = held - out;
      }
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
