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
  const { net, benchmark } = program.region;
  const { kernel } = load(program.set.model, program.region);
  const kinks = kinksOf(program);
  if (benchmark) kinks.push(benchmark);
  const arrays = loadKinks(kinks);
  arrays.weights.set(weights);
  if (!kernel.findRests(kinks.length, DUST)) return undefined;

  const clean = arrays.byAsset.slice(0, weights.length);
  let keeper = -1;
  for (let i = 0; i < clean.length; i++) {
    if (!Number.isNaN(clean[i])) continue;
    clean[i] = weights[i];
    if (keeper < 0 || Math.abs(weights[i]) > Math.abs(weights[keeper])) keeper = i;
  }
  if (keeper < 0) return clean;
  let others = 0;
  for (let i = 0; i < clean.length; i++) if (i !== keeper) others += clean[i];
  clean[keeper] = Math.min(net.max - others, Math.max(net.min - others, clean[keeper]));
  return clean;
}
