/** Rounds a target to whole shares. */

/** One asset. Sums are in money. */
export interface Lot {
  price: number;
  target: number;
  /** What it costs to trade from the present holding to this many shares. */
  costOf(shares: number): number;
}

/** Pairs of moves are tried among this many of the best of each kind. */
const SWAP_CANDIDATES = 40;

interface Move {
  lot: number;
  step: 1 | -1;
  /** The change in the squared distance from the targets, and in what is spent. */
  error: number;
  spend: number;
}

/**
 * Whole shares near the targets in squared distance, whose value and costs add up to at most the targets' sum. No position
 * changes sides, and one with a target of 0 is closed. No single share more or less, nor a swap of two, would be nearer.
 */
export function wholeShares(lots: readonly Lot[]): number[] {
  const budget = lots.reduce((total, { target }) => total + target, 0);
  const slack = 1e-13 * lots.reduce((total, { target }) => total + Math.abs(target), 0);
  const spentOn = (shares: readonly number[]): number =>
    lots.reduce((total, { price, costOf }, lot) => total + shares[lot] * price + costOf(shares[lot]), 0);
  const shares = roundedWithin(lots, (each) => spentOn(each) <= budget + slack);
  let room = budget + slack - spentOn(shares);

  const movesOf = (step: 1 | -1): Move[] =>
    lots.flatMap(({ price, target, costOf }, lot): Move[] => {
      const [now, next] = [shares[lot], shares[lot] + step];
      if (target === 0 || next * target < 0) return [];
      const error = (next * price - target) ** 2 - (now * price - target) ** 2;
      return [{ lot, step, error, spend: step * price + costOf(next) - costOf(now) }];
    });
  for (;;) {
    const [ups, downs] = [movesOf(1), movesOf(-1)].map((moves) => moves.sort((one, other) => one.error - other.error));
    const swaps = ups
      .slice(0, SWAP_CANDIDATES)
      .flatMap((up) => downs.slice(0, SWAP_CANDIDATES).flatMap((down) => (down.lot === up.lot ? [] : [[up, down]])));
    let best = { moves: [] as Move[], error: -slack * slack, spend: 0 };
    for (const moves of [...[...ups, ...downs].map((move) => [move]), ...swaps]) {
      const [error, spend] = [moves[0].error + (moves[1]?.error ?? 0), moves[0].spend + (moves[1]?.spend ?? 0)];
      if (error < best.error && spend <= Math.max(room, 0)) best = { moves, error, spend };
    }
    if (best.moves.length === 0) return shares;
    for (const { lot, step } of best.moves) shares[lot] += step;
    room -= best.spend;
  }
}

/** The least-squares way to spend less is to take one sum off every target. This finds the least such sum that fits. */
function roundedWithin(lots: readonly Lot[], fits: (shares: number[]) => boolean): number[] {
  const less = (cut: number): number[] =>
    lots.map(({ price, target }) => {
      const shares = Math.round((target - cut) / price);
      return shares * target > 0 ? shares : 0;
    });
  if (fits(less(0))) return less(0);
  let [low, high] = [0, lots.reduce((most, { price, target }) => Math.max(most, Math.abs(target) + price), 0)];
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (fits(less(middle))) high = middle;
    else low = middle;
  }
  return less(high);
}
