/** Proofs by counting that no choice of assets meets the limits. A convex relaxation sees none of these. */
import { NEAR_MISS } from '../limits/workable.ts';
import { type Choices, HELD, isOptional, LONG, type Options, OUT, SHORT, type Space, slotsOf } from './choices.ts';
import { placesWhere } from './lists.ts';

const MOST_PARTITIONS = 4;

interface Part {
  assets: readonly number[];
  min: number;
  max: number;
}

const descending = (values: number[]): Float64Array => new Float64Array(values).sort().reverse();

export class Counting {
  /** Each splits the assets into groups that do not overlap, and the rest. */
  private readonly partitions: Part[][];

  constructor(private readonly space: Space) {
    const { rows, lower } = space.region;
    const drafts = [{ parts: [] as Part[], isTaken: new Uint8Array(lower.length) }];
    for (const { sum, min, max } of rows) {
      if (sum.kind !== 'members') continue;
      let draft = drafts.find(({ isTaken }) => !sum.assets.some((i) => isTaken[i]));
      if (!draft && drafts.length === MOST_PARTITIONS) continue;
      if (!draft) {
        draft = { parts: [], isTaken: new Uint8Array(lower.length) };
        drafts.push(draft);
      }
      draft.parts.push({ assets: sum.assets, min, max });
      for (const i of sum.assets) draft.isTaken[i] = 1;
    }
    this.partitions = drafts.map(({ parts, isTaken }) => {
      const assets = placesWhere(isTaken.length, (i) => !isTaken[i]);
      return [...parts, { assets, min: Number.NEGATIVE_INFINITY, max: Number.POSITIVE_INFINITY }];
    });
  }

  /** Settles the optional assets where the count leaves no choice. False if the choices are proven to leave no portfolio. */
  narrow(options: Options): boolean {
    const { choices } = options;
    const { least, most: slots } = slotsOf(options);
    let optional = 0;
    for (let i = 0; i < choices.length; i++) if (isOptional(choices[i])) optional++;
    if (Math.min(slots, optional) < least || choices.includes(0)) return false;
    if (optional === least) for (let i = 0; i < choices.length; i++) if (choices[i] !== OUT) choices[i] &= HELD;
    if (slots === 0) for (let i = 0; i < choices.length; i++) if (choices[i] & OUT) choices[i] = OUT;
    return (
      this.partitions.every((parts) => this.needed(parts, choices, 1) + this.needed(parts, choices, -1) <= slots) &&
      this.space.region.rows.every(
        ({ sum, max }) => sum.kind !== 'distance' || this.leastDistance(sum.centre, choices, slots) <= max + NEAR_MISS,
      )
    );
  }

  /** How many optional assets of this sign it takes to reach each part's limit and the net exposure. */
  private needed(parts: Part[], choices: Choices, sign: 1 | -1): number {
    const { space } = this;
    const { minPosition, reach, region } = space;
    const far = (i: number): number =>
      sign > 0 ? space.highest(i, choices[i], reach) : -space.lowest(i, choices[i], reach);
    const near = (i: number): number =>
      sign > 0 ? space.lowest(i, choices[i], reach) : -space.highest(i, choices[i], reach);
    const signed = ({ min, max }: Omit<Part, 'assets'>): number[] => (sign > 0 ? [min, max] : [-max, -min]);
    const steps: number[] = [];
    let [count, most, least] = [0, 0, 0];
    for (const part of parts) {
      const [min, max] = signed(part);
      const ends: number[] = [];
      let [high, low] = [0, 0];
      for (const i of part.assets) {
        if (choices[i] === OUT) continue;
        low += near(i);
        const end = far(i);
        if (!(choices[i] & OUT)) high += end;
        else if (end > 0) ends.push(end);
      }
      // Only a limited part needs its ends in order.
      let spare = 0;
      for (const end of high < min || max < Number.POSITIVE_INFINITY ? descending(ends) : ends) {
        if (high < min - NEAR_MISS) [count, high, low] = [count + 1, high + end, low + minPosition];
        else if (high + spare < max) {
          steps.push(Math.min(end, max - high - spare));
          spare += end;
        }
      }
      if (high < min - NEAR_MISS || low > max + NEAR_MISS) return Number.POSITIVE_INFINITY;
      most += Math.min(high, max);
      least += low;
    }
    const [min, max] = signed(region.net);
    const enough = steps.find((step) => most + step >= min - NEAR_MISS);
    for (const step of enough === undefined ? descending(steps) : [enough]) {
      if (most >= min - NEAR_MISS) break;
      [count, most, least] = [count + 1, most + step, least + minPosition];
    }
    return most < min - NEAR_MISS || least > max + NEAR_MISS ? Number.POSITIVE_INFINITY : count;
  }

  /** A bound on Σ|φ − centre|, with the net exposure priced at −1, 0 and 1. */
  private leastDistance(centre: Float64Array, choices: Choices, slots: number): number {
    const { space } = this;
    const { net } = space.region;
    const bounds = [-1, 0, 1].map((price) => {
      const cost = (i: number, state: number): number => {
        const trade = Math.max(space.lowest(i, state), Math.min(centre[i], space.highest(i, state))) - centre[i];
        return choices[i] & state ? Math.abs(trade) + price * (trade + centre[i]) : Number.POSITIVE_INFINITY;
      };
      const savings: number[] = [];
      let total = price === 0 ? 0 : -price * (price > 0 ? net.max : net.min);
      for (let i = 0; i < choices.length; i++) {
        const held = choices[i] & HELD ? Math.min(cost(i, LONG), cost(i, SHORT)) : 0;
        total += choices[i] & OUT ? cost(i, OUT) : held;
        if (isOptional(choices[i]) && held < cost(i, OUT)) savings.push(held - cost(i, OUT));
      }
      for (const saving of Float64Array.from(savings).sort().subarray(0, slots)) total += saving;
      return total;
    });
    return Math.max(...bounds);
  }
}
