/** Times us against the fastest way in which a peer reaches our answer. */
import { least, min } from 'd3-array';
import { duration, magnitude, ratio } from './tables.ts';
import { inTurns, type Measure } from './timing.ts';

/** A peer with one choice of settings. */
export interface Entrant {
  peer: string;
  /** Its time, and how far its answer is from ours. */
  run(): Promise<{ seconds: number; difference: number }>;
}

export const contestColumns = (answers: string): string[] => [
  'robustfolio',
  'peer',
  'its time',
  'ratio',
  `${answers} differ by`,
];

export function contestCells(ours: number, peer: string, theirs: number, difference: number): string[] {
  return [duration(ours), peer, duration(theirs), ratio(theirs / ours), magnitude(difference)];
}

/** A first run warms each entrant up. Those that disagree, or take three times as long as the best, stop there. */
export async function contest(ours: Measure, entrants: Entrant[], tolerance: number): Promise<string[]> {
  const trials = [];
  for (const entrant of entrants) trials.push({ ...entrant, ...(await entrant.run()) });
  const agreeing = trials.filter(({ difference }) => difference <= tolerance);
  const misses = trials
    .filter((trial) => !agreeing.includes(trial))
    .map(({ peer, difference, seconds }) => `${peer} is off by ${magnitude(difference)}, in ${duration(seconds)}.`)
    .join(' ');
  const best = min(agreeing, ({ seconds }) => seconds);
  if (best === undefined) throw new Error(`No peer agrees with our answer. ${misses}`);
  if (trials.some((trial) => !agreeing.includes(trial) && trial.seconds < best)) console.error(misses);

  const finalists = agreeing.filter(({ seconds }) => seconds <= 3 * best);
  const measures = finalists.map((finalist) => async () => (await finalist.run()).seconds);
  const [ourTime, ...times] = await inTurns([ours, ...measures]);
  const results = finalists.map((finalist, index) => ({ ...finalist, seconds: times[index] }));
  const { peer, seconds, difference } = least(results, (result) => result.seconds) ?? results[0];
  return contestCells(ourTime, peer, seconds, difference);
}

/** The largest difference between entries. It is NaN, which no tolerance admits, if one is missing. */
export function largestDifference(ours: ArrayLike<number>, theirs: ArrayLike<number>): number {
  if (ours.length !== theirs.length) return Number.NaN;
  return Array.from(ours).reduce((most, value, i) => Math.max(most, Math.abs(value - theirs[i])), 0);
}
