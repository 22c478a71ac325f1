import { dayNumber, type Period, weekday } from './dates.ts';

export type Frequency = 'daily' | Period;

/** Days between rows, least and most. */
const SPACING: Record<Frequency, [number, number]> = {
  daily: [1, 3],
  weekly: [6, 8],
  monthly: [26, 35],
  quarterly: [85, 97],
  yearly: [358, 373],
};
export const ROWS_A_YEAR: Record<Frequency, number> = { daily: 252, weekly: 52, monthly: 12, quarterly: 4, yearly: 1 };

/** The median of the days between rows. NaN for fewer than two. */
export function typicalSpacing(dates: readonly string[]): number {
  const steps = new Float64Array(Math.max(0, dates.length - 1));
  for (let row = 0; row < steps.length; row++) steps[row] = dayNumber(dates[row + 1]) - dayNumber(dates[row]);
  steps.sort();
  return (steps[(steps.length - 1) >> 1] + steps[steps.length >> 1]) / 2;
}

/** Undefined if the spacing fits no usual frequency. */
export function frequencyOf(dates: readonly string[]): Frequency | undefined {
  const spacing = typicalSpacing(dates);
  const frequencies = Object.keys(SPACING) as Frequency[];
  return frequencies.find((name) => spacing >= SPACING[name][0] && spacing <= SPACING[name][1]);
}

export function isFiner(one: Frequency, other: Frequency): boolean {
  return ROWS_A_YEAR[one] > ROWS_A_YEAR[other];
}

export function periodsPerYearOf(dates: readonly string[]): number | undefined {
  const frequency = frequencyOf(dates);
  if (frequency !== 'daily') return frequency && ROWS_A_YEAR[frequency];
  // Both days must trade: a Sunday-to-Thursday market has a five-day week.
  const weekdays = dates.map(weekday);
  const trades = (day: number): boolean => weekdays.filter((other) => other === day).length > dates.length / 14;
  return trades(5) && trades(6) ? 365 : 252;
}
