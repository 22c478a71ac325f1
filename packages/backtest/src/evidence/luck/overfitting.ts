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
  const half = blocks / 2;
  // A choice is a subset of the early blocks and one of the late, so its sums are two look-ups.
  const [early, late] = [0, half].map((first) => subsetSums(trials, skipped + first * length, length, half));
  const fillSharpes = (sharpes: Float64Array, one: Sums, other: Sums): void => {
    for (let trial = 0; trial < sharpes.length; trial++) {
      const sum = one.sums[trial] + other.sums[trial];
      sharpes[trial] = sharpeOfSums(length * half, sum, one.squares[trial] + other.squares[trial]);
    }
  };

  const [chosen, rest] = [new Float64Array(trials.length), new Float64Array(trials.length)];
  const all = early.length - 1;
  let [below, choices] = [0, 0];
  for (let earlyMask = 0; earlyMask <= all; earlyMask++) {
    // Each split serves twice, with its halves swapped, so the last block stays on one side.
    for (let lateMask = 0; lateMask < late.length / 2; lateMask++) {
      if (early[earlyMask].size + late[lateMask].size !== half) continue;
      fillSharpes(chosen, early[earlyMask], late[lateMask]);
      fillSharpes(rest, early[all ^ earlyMask], late[all ^ lateMask]);
      below += belowMedian(rest, bestOf(chosen)) + belowMedian(chosen, bestOf(rest));
      choices += 2;
    }
  }
  return below / choices;
}

/** Each trial's sum of excess returns and of their squares, over `size` blocks. */
interface Sums {
  size: number;
  sums: Float64Array;
  squares: Float64Array;
}

/** For every subset of `count` blocks in a row, indexed by its bit mask. */
function subsetSums(trials: readonly Float64Array[], firstRow: number, length: number, count: number): Sums[] {
  const subsets = [{ size: 0, sums: new Float64Array(trials.length), squares: new Float64Array(trials.length) }];
  for (let block = 0, start = firstRow; block < count; block++, start += length) {
    const [blockSums, blockSquares] = [new Float64Array(trials.length), new Float64Array(trials.length)];
    trials.forEach((excess, trial) => {
      for (let row = start; row < start + length; row++) {
        blockSums[trial] += excess[row];
        blockSquares[trial] += excess[row] * excess[row];
      }
    });
    const withBlock = subsets.map(({ size, sums, squares }) => ({
      size: size + 1,
      sums: sums.map((sum, trial) => sum + blockSums[trial]),
      squares: squares.map((sum, trial) => sum + blockSquares[trial]),
    }));
    subsets.push(...withBlock);
  }
  return subsets;
}

function bestOf(sharpes: Float64Array): number {
  let best = 0;
  for (let trial = 1; trial < sharpes.length; trial++) if (sharpes[trial] > sharpes[best]) best = trial;
  return best;
}

function belowMedian(sharpes: Float64Array, trial: number): number {
  let betterLessWorse = 0;
  for (let other = 0; other < sharpes.length; other++) betterLessWorse += Math.sign(sharpes[other] - sharpes[trial]);
  return (1 + Math.sign(betterLessWorse)) / 2;
}
