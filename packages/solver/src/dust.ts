/** From the search's position to weights that lie exactly on the bounds and kinks that they have reached. */
import type { Program } from './program.ts';
import type { Region } from './region.ts';

/** Weights this near to a bound, to a kink, to 0 or to 1 are what the search's own guards leave behind. */
const DUST = 1e-11;

export function weightsAt({ benchmark, lower, upper }: Region, position: Float64Array): Float64Array {
  return benchmark ? position.map((x, i) => Math.min(upper[i], Math.max(lower[i], x + benchmark[i]))) : position;
}

/** Undefined if there is no dust. What is swept up goes to the largest holding that rests on nothing. */
export function withoutDust({ region, holdings }: Program, weights: Float64Array): Float64Array | undefined {
  const { lower, upper, net, benchmark } = region;
  const kinks: ArrayLike<number>[] = [];
  for (const { sum } of region.rows) if (sum.kind === 'distance') kinks.push(sum.centre);
  if (holdings) kinks.push(holdings);
  if (benchmark) kinks.push(benchmark);

  let clean: Float64Array | undefined;
  let keeper = -1;
  let largest = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    let rest = Number.NaN;
    if (weight - lower[i] < DUST) rest = lower[i];
    else if (upper[i] - weight < DUST) rest = upper[i];
    else if (Math.abs(weight) < DUST) rest = 0;
    else if (Math.abs(weight - 1) < DUST) rest = 1;
    else for (let k = 0; k < kinks.length; k++) if (Math.abs(weight - kinks[k][i]) < DUST) rest = kinks[k][i];
    if (Number.isNaN(rest)) {
      if (Math.abs(weight) <= largest) continue;
      keeper = i;
      largest = Math.abs(weight);
    } else if (rest !== weight) {
      clean ??= weights.slice();
      clean[i] = rest;
    }
  }
  if (!clean || keeper < 0) return clean;
  let others = 0;
  for (let i = 0; i < clean.length; i++) if (i !== keeper) others += clean[i];
  clean[keeper] = Math.min(net.max - others, Math.max(net.min - others, clean[keeper]));
  return clean;
}
