/** Good portfolios where the bound is too weak to lead to one. Neither of these proves anything. */
import { type Choices, isOptional, type Options, OUT, slotsOf } from './choices.ts';
import type { Ledger, Portfolio } from './ledger.ts';
import { placesWhere } from './lists.ts';
import { spanned } from './switches.ts';

/** How many of the most promising outsiders a round of swaps tries. */
const OUTSIDERS = 12;
/** How many of the smallest holdings each may replace. */
const INSIDERS = 4;

/** Drops the smallest holdings, a quarter of the excess at a time, and solves again until the limits hold. */
export function dive(ledger: Ledger, { choices: start, count }: Options, from: Portfolio): void {
  const { space } = ledger;
  let [choices, { whole }] = [start, from];
  const solved = (next: Choices): boolean => {
    const answer = ledger.counting.narrow({ choices: next, count }) ? ledger.solve(spanned(space, next)) : 'empty';
    if (typeof answer === 'string' || answer.status !== 'optimal') return false;
    [choices, { whole }] = [next, answer];
    ledger.offer(answer);
    return true;
  };
  while (!space.admits(whole)) {
    const held = bySize(choices, whole);
    const excess = held.length - slotsOf({ choices, count }).most;
    const small = held.filter((asset) => space.isTooSmall(whole[asset]));
    const drop = (assets: number[], andUnheld: boolean): boolean => {
      const next = choices.map((open, i) => (andUnheld && whole[i] === 0 && open & OUT ? OUT : open));
      for (const asset of assets) next[asset] = OUT;
      return assets.length > 0 && solved(next);
    };
    const keep = (asset = whole.findIndex((weight) => space.isTooSmall(weight))): boolean =>
      asset >= 0 && solved(choices.map((open, i) => (i === asset ? open & space.stateOf(whole[i]) : open)));
    const tiny = small.filter((asset) => Math.abs(whole[asset]) < space.minPosition / 2);
    const many = held.slice(0, Math.ceil(Math.max(excess, tiny.length) / 4));
    const largestSmall = excess > 0 ? held[0] : small.at(-1);
    if (!(drop(many, true) || drop(many.slice(0, 1), false) || keep(largestSmall) || drop(small.slice(0, 1), false)))
      return;
  }
}

/** Swaps one holding for an asset that gains at the best portfolio's multipliers, for as long as that helps. */
export function swap(ledger: Ledger, options: Options, mayGoOn: () => boolean): void {
  const { choices } = options;
  const { space } = ledger;
  for (let current: Portfolio | undefined; ledger.best && ledger.best !== current && mayGoOn(); ) {
    const best: Portfolio = ledger.best;
    const { whole } = best;
    const { alive, tangent } = ledger.price(options, best);
    current = best;
    const held = choices.map((open, i) => (whole[i] === 0 && open & OUT ? OUT : space.stateOf(whole[i] || 1)));
    const outsiders = placesWhere(alive.length, (k) => held[alive[k]] === OUT).sort(
      (one, other) => tangent.gainOf(other) - tangent.gainOf(one),
    );
    for (const k of outsiders.slice(0, OUTSIDERS)) {
      const joined = held.slice();
      joined[alive[k]] = tangent.sideOf(k);
      const answer = ledger.solve(spanned(space, joined));
      const isSolved = typeof answer === 'object' && answer.status === 'optimal';
      if (isSolved) ledger.offer(answer);
      // The holdings that shrink most to make room are the likeliest to go.
      const leavers = bySize(choices, isSolved ? answer.whole : whole).filter((asset) => asset !== alive[k]);
      for (const asset of leavers.slice(0, INSIDERS)) {
        if (mayGoOn()) ledger.attempt(joined.map((state, i) => (i === asset ? OUT : state)));
      }
      if (ledger.best !== current || !mayGoOn()) break;
    }
  }
}

/** The holdings that could be dropped, smallest first. */
function bySize(choices: Choices, weights: Float64Array): number[] {
  return placesWhere(weights.length, (i) => weights[i] !== 0 && isOptional(choices[i])).sort(
    (one, other) => Math.abs(weights[one]) - Math.abs(weights[other]),
  );
}
