/** From the search's position to weights that lie exactly on the bounds and kinks that they have reached. */
import { load, loadKinks } from './kernel/workspace.ts';
import { kinksOf, type Program } from './program.ts';
import type { Region } from './region.ts';

/** Weights this near to a bound, to a kink, to 0 or to 1 are what the search's own guards leave behind. */
const DUST = 1e-11;

export function weightsAt({ benchmark, lower, upper }: Region, position: Float64Array): Float64Array {
  return benchmark ? position.map((x, i) => Math.min(upper[i], Math.max(lower[i], x + benchmark[i]))) : position;
}

/** Undefined if there is no dust. What is swept up goes to the largest holding that rests on nothing. */
export function withoutDust(program: Program, weights: Float64Array): Float64Array | undefined {
  const { benchmark } = program.region;
  const { kernel } = load(program.set.model, program.region);
  const kinks = kinksOf(program);
  if (benchmark) kinks.push(benchmark);
  const arrays = loadKinks(kinks);
  arrays.weights.set(weights);
  return kernel.hasDust(kinks.length, DUST) ? swept(program.region, kinks, weights) : undefined;
}

function swept({ lower, upper, net }: Region, kinks: ArrayLike<number>[], weights: Float64Array): Float64Array {
  const clean = weights.slice();
  let keeper = -1;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    let rest = Number.NaN;
    if (weight - lower[i] < DUST) rest = lower[i];
    else if (upper[i] - weight < DUST) rest = upper[i];
    else if (Math.abs(weight) < DUST) rest = 0;
    else if (Math.abs(weight - 1) < DUST) rest = 1;
    else for (let k = 0; k < kinks.length; k++) if (Math.abs(weight - kinks[k][i]) < DUST) rest = kinks[k][i];
    if (!Number.isNaN(rest)) clean[i] = rest;
    else if (keeper < 0 || Math.abs(weight) > Math.abs(weights[keeper])) keeper = i;
  }
  if (keeper < 0) return clean;
  let others = 0;
  for (let i = 0; i < clean.length; i++) if (i !== keeper) others += clean[i];
  clean[keeper] = Math.min(net.max - others, Math.max(net.min - others, clean[keeper]));
  return clean;
}
