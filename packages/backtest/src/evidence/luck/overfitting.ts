import { maxIndex } from 'd3-array';
import { sharpeOfSums } from './bootstrap.ts';

export const BLOCKS = 16;

/**
 * The probability of backtest overfitting, by combinatorially symmetric cross-validation. The history is cut into equal
 * blocks; for each way to choose half of them, the trial with the best Sharpe ratio on that half is ranked on the rest.
 * The result is the share of choices that rank it below the median; on the median counts half.
 */
export function overfitProbability(trials: readonly Float64Array[], blocks = BLOCKS): number {
  const length = Math.floor(trials[0].length / blocks);
  const skipped = trials[0].length - length * blocks;
  const totals = (power: number): Float64Array[] =>
    Array.from({ length: blocks }, (_, block) =>
      Float64Array.from(trials, (excess) => {
        const rows = excess.subarray(skipped + block * length, skipped + (block + 1) * length);
        return rows.reduce((sum, value) => sum + value ** power, 0);
      }),
    );
  const [sums, squares] = [totals(1), totals(2)];
  const sharpesOn = (chosen: readonly number[]): number[] =>
    trials.map((_, trial) => {
      let [sum, square] = [0, 0];
      for (const block of chosen) {
        sum += sums[block][trial];
        square += squares[block][trial];
      }
      // A trial that sits in cash on these blocks has no ratio, and ranks as one that earns nothing.
      return sharpeOfSums(length * chosen.length, sum, square) || 0;
    });

  let [below, choices] = [0, 0];
  const all = [...sums.keys()];
  // Each split serves twice, with its halves swapped, so the last block stays on one side.
  for (let mask = 0; mask < 2 ** (blocks - 1); mask++) {
    const half = all.filter((block) => mask & (1 << block));
    if (half.length !== blocks / 2) continue;
    const [one, other] = [sharpesOn(half), sharpesOn(all.filter((block) => !(mask & (1 << block))))];
    below += belowMedian(other, maxIndex(one)) + belowMedian(one, maxIndex(other));
    choices += 2;
  }
  return below / choices;
}

function belowMedian(sharpes: readonly number[], trial: number): number {
  const betterLessWorse = sharpes.reduce((sum, sharpe) => sum + Math.sign(sharpe - sharpes[trial]), 0);
  return (1 + Math.sign(betterLessWorse)) / 2;
}
