/** Rounds a target to whole shares: a knapsack, solved by a Lagrangian bound and a dynamic program around it. */
import { sum } from 'd3-array';

/** One asset. Sums are in money. */
export interface Lot {
  price: number;
  target: number;
  /** What it costs to trade from the present holding to this many shares. */
  costOf(shares: number): number;
}

/** The search is exhaustive until it has more states than this for each lot, or than this for all of them. */
const MOST_STATES = { each: 2000, inAll: 200_000 };
/** Changes in a lot's shares that are tried. Only a very cheap share is worth the longer ones. */
const STEPS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24, 32, 48, 64, 128, 256, 512, 1024];

/** Some changes to the Lagrangian solution: what they leave of the budget, and what they add to the Lagrangian. */
interface State {
  room: number;
  excess: number;
  change?: { lot: number; shares: number; before: State };
}

function spentOn({ price, costOf }: Lot, shares: number): number {
  return shares * price + costOf(shares);
}

/** The squared distance from the target, with a multiplier on what is spent. No position changes sides. */
function lagrangian(lot: Lot, shares: number, multiplier: number): number {
  if (shares !== 0 && !(shares * lot.target > 0)) return Number.POSITIVE_INFINITY;
  return (shares * lot.price - lot.target) ** 2 + multiplier * spentOn(lot, shares);
}

/** The Lagrangian is convex, so strides that double while they help, and halve when they do not, find its least. */
function bestShares(lot: Lot, multiplier: number): number {
  const guess = Math.round((lot.target - multiplier / 2) / lot.price);
  let shares = guess * lot.target > 0 ? guess : 0;
  for (let stride = 1; stride >= 1; ) {
    const here = lagrangian(lot, shares, multiplier);
    const next = [shares + stride, shares - stride].find((other) => lagrangian(lot, other, multiplier) < here);
    shares = next ?? shares;
    stride = next === undefined ? stride / 2 : stride * 2;
  }
  return shares;
}

/** The whole shares nearest to the targets in squared distance, whose value and costs add up to at most the targets' sum. */
export function wholeShares(lots: readonly Lot[]): number[] {
  const budget = sum(lots, ({ target }) => target) + 1e-13 * sum(lots, ({ target }) => Math.abs(target));
  const roomAt = (multiplier: number): number => budget - sum(lots, (lot) => spentOn(lot, bestShares(lot, multiplier)));
  let [low, high] = [0, roomAt(0) >= 0 ? 0 : 4 * sum(lots, ({ price, target }) => price + Math.abs(target))];
  for (let round = 0; round < 80 && high - low > 1e-6 * high; round++) {
    const middle = (low + high) / 2;
    if (roomAt(middle) >= 0) high = middle;
    else low = middle;
  }
  const shares = lots.map((lot) => bestShares(lot, high));
  const best = bestChanges(lots, shares, high, roomAt(high));
  for (let { change } = best; change; change = change.before.change) shares[change.lot] = change.shares;
  return shares;
}

/** Above the Lagrangian bound, a state's squared distance is its excess plus the multiplier times its room. */
function bestChanges(lots: readonly Lot[], start: readonly number[], multiplier: number, room: number): State {
  const distanceOf = (state: State): number => state.excess + multiplier * Math.abs(state.room);
  const width = Math.ceil(Math.min(MOST_STATES.each, MOST_STATES.inAll / lots.length));
  let best: State = { room, excess: 0 };
  let states = [best];
  lots.forEach((lot, index) => {
    const grown = [...states];
    for (const shares of STEPS.flatMap((step) => [start[index] + step, start[index] - step])) {
      const excess = lagrangian(lot, shares, multiplier) - lagrangian(lot, start[index], multiplier);
      const spend = spentOn(lot, shares) - spentOn(lot, start[index]);
      for (const before of states) {
        if (!(before.excess + excess < distanceOf(best))) continue;
        const state = {
          room: before.room - spend,
          excess: before.excess + excess,
          change: { lot: index, shares, before },
        };
        if (state.room >= 0 && distanceOf(state) < distanceOf(best)) best = state;
        grown.push(state);
      }
    }
    states =
      grown.length > width ? grown.sort((one, other) => distanceOf(one) - distanceOf(other)).slice(0, width) : grown;
  });
  return best;
}
