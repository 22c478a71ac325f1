import { RootSearch } from '../root-search.ts';

/** Neighbours this far from the peak, relatively, bound it to about the square of that. */
const FLANK = 3e-5;
/** The most that the two flanks' distances should multiply to. */
const FLANK_AREA = 4e-9;
/** After a secant step this short, the next point is within the flanks. */
const LAST_STEP = 4e-3;
const MOST_GUIDED = 40;

/** The function is between `low` and `high` at x. */
interface Sample {
  x: number;
  low: number;
  high: number;
}

/** height + slope·(x − from), which lies above the function on one side of `from`. */
interface Line {
  from: number;
  height: number;
  slope: number;
}

const heightAt = (line: Line | undefined, x: number): number =>
  line ? line.height + line.slope * (x - line.from) : Number.POSITIVE_INFINITY;

/**
 * Seeks and bounds the greatest value of a concave function of x > 0, from values alone: beyond any two samples, the
 * function lies below the line through them. The caller evaluates; `next` says where.
 */
export class Peak {
  /** Infinite until there are samples on both sides. */
  ceiling = Number.POSITIVE_INFINITY;
  private readonly samples: Sample[] = [];
  private readonly root = new RootSearch();
  private guidedLeft = MOST_GUIDED;
  private recent: ({ x: number; rise: number } | undefined)[] = [];
  /** Steps since the secant came to rest. */
  private flanks = 0;
  /** Where the ceiling is reached: at `x`, between the samples `index − 1` and `index`. */
  private highest = { index: 0, x: 0 };

  /** A function that ends up rising by no more than `flat` counts as level. */
  constructor(
    start: number,
    private readonly flat = 0,
  ) {
    this.root.start(1e-24 * start, 1e24 * start, false);
  }

  add(sample: Sample): void {
    const { samples } = this;
    samples.splice(samples.findLastIndex(({ x }) => x < sample.x) + 1, 0, sample);
    this.ceiling = Number.NEGATIVE_INFINITY;
    for (let index = samples[0].x === 0 ? 1 : 0; index <= samples.length; index++) {
      const { x, height } = this.topBefore(index);
      if (height > this.ceiling) [this.ceiling, this.highest] = [height, { index, x }];
    }
  }

  /** `rise` has the sign of the slope at the last sample x, and falls by about `firstSlope`. Only speed rests on it. */
  next(x: number, rise: number, firstSlope: number): number {
    const guess = this.refined(x, rise, this.root.next(x, rise, firstSlope));
    const step = Math.abs(guess / x - 1);
    // A secant across a bend can end early. The flanks then show the true slope, and it goes on.
    const isGuided = this.flanks === 0 || (this.flanks > 2 && step > LAST_STEP);
    if (isGuided && step > FLANK / 10 && this.guidedLeft-- > 0) {
      this.flanks = Number(step < LAST_STEP && this.samples.length > 2);
      return guess;
    }
    const { samples, highest } = this;
    const best = samples.reduce((one, other) => (other.low > one.low || one.x === 0 ? other : one));
    const isFirstFlank = this.flanks < 2;
    this.flanks = Math.max(2, this.flanks + 1);
    if (isFirstFlank && best.x === x && samples.length > 2) {
      // A sample that is already fairly close serves as one flank, if the other is all the closer.
      const offsets = samples.map((sample) => (sample === best ? Number.POSITIVE_INFINITY : sample.x / x - 1));
      const nearest = offsets.reduce((one, other) => (Math.abs(other) < Math.abs(one) ? other : one));
      const snug = Math.max(3 * step, FLANK_AREA / Math.abs(nearest));
      return x * (1 - Math.sign(nearest) * (snug > FLANK / 30 ? Math.min(snug, FLANK) : FLANK));
    }
    const [from, to] = [samples[highest.index - 1]?.x ?? 0, samples[highest.index]?.x ?? Number.POSITIVE_INFINITY];
    const [near, sign] = best.x <= from ? [from, 1] : [to, -1];
    const stride = Math.max(FLANK * near * 4 ** Math.max(0, this.flanks - 4), 4 * Math.abs(near - best.x));
    if (to - from > 3 * stride) return near + sign * Math.min(stride, 100 * near);
    return Math.min(Math.max(highest.x, 0.9 * from + 0.1 * to), 0.1 * from + 0.9 * to);
  }

  /** Bends the secant's guess by the point before last, if that changes it little. */
  private refined(x: number, rise: number, guess: number): number {
    const [before, last] = this.recent;
    this.recent = [last, { x, rise }];
    if (!before || !last || guess === x) return guess;
    const slopes = [(last.x - before.x) / (last.rise - before.rise), (x - last.x) / (rise - last.rise)];
    const bent = x - rise * slopes[1] + ((slopes[1] - slopes[0]) / (rise - before.rise)) * rise * last.rise;
    return Math.abs(bent - guess) < 0.2 * Math.min(Math.abs(guess - x), guess) ? bent : guess;
  }

  /** The most that the function can be between the samples `index − 1` and `index`. */
  private topBefore(index: number): { x: number; height: number } {
    const { samples } = this;
    const [left, right] = [this.lineFrom(index - 1, 1), this.lineFrom(index, -1)];
    const from = index > 0 ? samples[index - 1].x : 0;
    if (index === samples.length) {
      const height = left && left.slope <= this.flat ? left.height : Number.POSITIVE_INFINITY;
      return { x: from, height };
    }
    const to = samples[index].x;
    const crossing = left && right ? from + (heightAt(right, from) - left.height) / (left.slope - right.slope) : from;
    let top = { x: from, height: Number.NEGATIVE_INFINITY };
    for (const x of [from, to, crossing > from && crossing < to ? crossing : from]) {
      const height = Math.min(heightAt(left, x), heightAt(right, x));
      if (height > top.height) top = { x, height };
    }
    return top;
  }

  /** The lowest line that leaves this sample in the given direction. */
  private lineFrom(index: number, direction: number): Line | undefined {
    if (index < 0 || index === this.samples.length) return undefined;
    const sample = this.samples[index];
    let climb = Number.POSITIVE_INFINITY;
    for (let other = index - direction; other >= 0 && other < this.samples.length; other -= direction) {
      const { x, low } = this.samples[other];
      if (x !== sample.x) climb = Math.min(climb, (sample.high - low) / Math.abs(sample.x - x));
    }
    return climb < Number.POSITIVE_INFINITY
      ? { from: sample.x, height: sample.high, slope: direction * climb }
      : undefined;
  }
}
