import { LIMIT_TOLERANCE } from '../problem.ts';

/** Limits that miss by less, such as three caps of 0.3333333333, count as met. */
export const NEAR_MISS = LIMIT_TOLERANCE / 4;

/** Six digits, rounded towards the side that works. */
export function workable(value: number, side: 'up' | 'down'): number {
  const nearest = Number(value.toPrecision(6));
  const shortfall = side === 'up' ? value - nearest : nearest - value;
  if (shortfall <= 1e-12 * Math.abs(value)) return nearest;
  const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 5);
  return Number((nearest + (side === 'up' ? lastDigit : -lastDigit)).toPrecision(6));
}
