/**
 * The dual's slope along a step is a line plus a ramp for each variable that crosses its range: a term that is 0 until
 * its start, and then rises at its slope until it has risen by its height. This finds exactly where the sum reaches 0.
 */
import { Doubles, doubles, unset } from './arrays';
import {
  below,
  both,
  choose,
  except,
  greater,
  greatest,
  INFINITY,
  least,
  lesser,
  minus,
  only,
  over,
  plus,
  plusProduct,
  smaller,
  total,
  voided,
} from './pairs';

/** After this many of Newton's trials, every other one bisects. That bounds the time. */
const NEWTON_TRIALS = 6;

export let starts = unset<Doubles>();
export let slopes = unset<Doubles>();
export let heights = unset<Doubles>();
let ends = unset<Doubles>();

export function reserveLineSearch(mostVariables: i32): void {
  starts = doubles(mostVariables);
  slopes = doubles(mostVariables);
  heights = doubles(mostVariables);
  ends = doubles(mostVariables);
}

/** The α from 0 to `longest` at which lineSlope·α and the first `ramps` ramps add up to `rise`. Overwrites the ramps. */
export function stepFor(ramps: i32, rise: f64, lineSlope: f64, longest: f64): f64 {
  if (!(rise > 0)) return 0;
  starts[ramps] = INFINITY;
  slopes[ramps] = 1;
  heights[ramps] = 0;
  let low: f64 = 0;
  let high = smaller(smaller(longest, rise / lineSlope), soonestAlone(ramps, rise));
  const count = keepStartedBy(ramps, both(high));
  for (let trials = 0, trial = high; low < high; trials++) {
    const at = both(trial);
    let lefts = both(low);
    let rights = both(high);
    let slope = both(0);
    let lack = both(0);
    for (let r = 0; r < count; r += 2) {
      const start = starts.pair(r);
      const end = ends.pair(r);
      const hasStarted = below(start, at);
      const hasEnded = below(end, at);
      const isRising = except(hasEnded, hasStarted);
      const rate = only(isRising, slopes.pair(r));
      slope = plus(slope, rate);
      lack = minus(plusProduct(lack, rate, only(isRising, start)), only(hasEnded, heights.pair(r)));
      lefts = greater(lefts, only(hasStarted, choose(hasEnded, end, start)));
      rights = lesser(rights, voided(hasEnded, choose(hasStarted, end, start)));
    }

    // The sum is straight from left to right, the corners on either side of the trial.
    const left = greatest(lefts);
    const right = least(rights);
    const root = (rise + total(lack)) / (lineSlope + total(slope));
    if (root < left) high = left;
    else if (root > right) low = right;
    else return root >= left ? root : left;
    const middle = low + (high - low) / 2;
    const trustsNewton = root > low && root < high && (trials < NEWTON_TRIALS || trials % 2 === 0);
    trial = trustsNewton ? root : middle > low ? middle : high;
  }
  return low;
}

/** A ramp that is enough by itself bounds the step, which in a sparse portfolio rules out nearly all others. */
function soonestAlone(count: i32, rise: f64): f64 {
  const rises = both(rise);
  let soonest = both(INFINITY);
  for (let r = 0; r < count; r += 2) {
    const reached = voided(below(heights.pair(r), rises), plus(starts.pair(r), over(rises, slopes.pair(r))));
    soonest = lesser(soonest, reached);
  }
  return least(soonest);
}

/** Drops the pairs of ramps that start too late to matter, finds the ends of the others, and returns their count. */
function keepStartedBy(count: i32, limit: v128): i32 {
  let kept = 0;
  for (let r = 0; r < count; r += 2) {
    const start = starts.pair(r);
    if (!v128.any_true(below(start, limit))) continue;
    const slope = slopes.pair(r);
    const height = heights.pair(r);
    starts.setPair(kept, start);
    slopes.setPair(kept, slope);
    heights.setPair(kept, height);
    ends.setPair(kept, plus(start, over(height, slope)));
    kept += 2;
  }
  return kept;
}
