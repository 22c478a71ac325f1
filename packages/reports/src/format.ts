import type { Interval } from '@robustfolio/backtest';

export type Format = (value: number) => string;

/** Stands for a value that is not defined. */
export const BLANK = '–';

const trueMinus = (text: string): string => text.replace(/^-/, '−');

/** Rounds as the number is written, so 1.005 gives 1.01. Intl does the same, but takes 20 ms to start. */
function fixed(value: number, places: number): string {
  const [digits, power] = Math.abs(value).toExponential().split('e');
  const size = Math.round(Number(`${digits}e${Number(power) + places}`)) / 10 ** places;
  const [whole, ...fraction] = size.toFixed(places).split('.');
  return (value < 0 && size > 0 ? '−' : '') + [whole.replace(/\B(?=(\d{3})+$)/g, ','), ...fraction].join('.');
}

export function decimal(places: number): Format {
  return (value) => {
    if (Math.abs(value) < 1e9) return fixed(value, Math.abs(value) >= 1000 ? 0 : places);
    return trueMinus(
      value.toLocaleString('en-US', { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 3 }),
    );
  };
}

export function percent(places: number): Format {
  const format = decimal(places);
  return (value) => `${format(100 * value)}%`;
}

export function scientific(value: number): string {
  return value === 0 ? '0' : trueMinus(value.toExponential(1));
}

/** Three significant digits, for numbers whose size is not known beforehand. */
export function significant(value: number): string {
  const size = Math.abs(value);
  if (size < 1e-4) return scientific(value);
  return decimal(Math.max(0, 2 - Math.floor(Math.log10(size))))(value);
}

/** A share that is never rounded to none or to all unless it is that. */
export function share(value: number): string {
  if (value > 0 && value < 0.005) return '< 1%';
  return value < 1 && value >= 0.995 ? '> 99%' : percent(0)(value);
}

/** A confidence level, which matters most near its ends. */
export function confidenceLevel(value: number): string {
  if (value < 1e-4) return '< 0.01%';
  return value > 0.9999 ? '> 99.99%' : `${Number((100 * value).toFixed(value < 0.01 || value > 0.99 ? 2 : 1))}%`;
}

/** With a third place where two would blur which side of the bar it is on. */
export function pValue(value: number): string {
  return value < 0.001 ? '< 0.001' : decimal(value < 0.1 ? 3 : 2)(value);
}

export function money(value: number): string {
  return fixed(value, 2);
}

export function signed(format: Format): Format {
  return (value) => (value > 0 ? `+${format(value)}` : format(value));
}

export function orBlank(value: number | null | undefined, format: Format): string {
  return Number.isFinite(value) ? format(value as number) : BLANK;
}

export function bounds({ low, high }: Pick<Interval, 'low' | 'high'>, format: Format): string {
  return `${orBlank(low, format)} to ${orBlank(high, format)}`;
}

export function withInterval(interval: Interval | null, format: Format): string {
  return interval ? `${orBlank(interval.estimate, format)} (${bounds(interval, format)})` : BLANK;
}

export function listOf(items: readonly string[], last: 'and' | 'or' = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');
}

/** What one row of returns is called. */
export function rowName(periodsPerYear: number): string {
  if (periodsPerYear >= 240 && periodsPerYear <= 366) return 'day';
  return { 52: 'week', 12: 'month', 4: 'quarter', 1: 'year' }[periodsPerYear] ?? 'row';
}
