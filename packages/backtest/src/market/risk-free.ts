import { dayNumber, periodNumber, ROWS_A_YEAR, typicalSpacing } from '@robustfolio/core';
import { bisectRight, mean } from 'd3-array';
import { type Calendar, checkReach, isCoarser, LONGEST_BREAK_DAYS, returnsOnCalendar } from './companion.ts';
import { type History, historyOf, periodOf } from './history.ts';
import type { Note } from './market.ts';
import type { Series } from './series.ts';
import { checkValues } from './value-checks.ts';

const READ_AS: Record<Series['values'], string> = {
  prices: 'the value of a cash account',
  returns: 'a fraction for each row',
  percent: 'per cent for each row',
  log: 'a logarithmic return for each row',
  yield: 'yields in per cent a year',
};

/** A yearly rate, compounded down to each of `rows` rows. */
export function riskFreeRows(yearlyRate: number, periodsPerYear: number, rows: number): Float64Array {
  return new Float64Array(rows).fill(compoundDown(yearlyRate, periodsPerYear));
}

export function riskFreeFromSeries(series: Series, calendar: Calendar, notes: Note[]): Float64Array {
  const rows = series.values === 'yield' ? fromYields(series, calendar) : fromReturns(series, calendar, notes);
  checkReach(rows, series.label, calendar, notes);
  const yearly = Math.expm1((mean(rows, Math.log1p) ?? 0) * calendar.periodsPerYear);
  const message = `${series.label} is read as ${READ_AS[series.values]}, which makes the risk-free rate ${Number((100 * yearly).toFixed(2))}% a year on average.`;
  notes.push({ level: 'info', kind: 'risk-free', message });
  return rows;
}

function compoundDown(rate: number, parts: number): number {
  return Math.expm1(Math.log1p(rate) / parts);
}

/** A row earns the last yield quoted by the close that it starts from. */
function fromYields(series: Series, { assets, periodsPerYear }: Calendar): Float64Array {
  checkValues(series, 'riskFree');
  const { dates, rows } = series.table;
  const quoted = [...dates.keys()].filter((row) => !Number.isNaN(rows[row][0]));
  const days = quoted.map((row) => dayNumber(dates[row]));
  const standsForDays = (typicalSpacing(dates) || 0) + LONGEST_BREAK_DAYS;
  return Float64Array.from(assets.panel.dates, (_, row) => {
    const start = dayNumber(assets.panel.dates[row - 1] ?? assets.opening);
    const latest = bisectRight(days, start) - 1;
    if (latest < 0 || start - days[latest] > standsForDays) return Number.NaN;
    return compoundDown(rows[quoted[latest]][0] / 100, periodsPerYear);
  });
}

function fromReturns(series: Series, calendar: Calendar, notes: Note[]): Float64Array {
  const source = historyOf(series, 'riskFree', notes);
  return isCoarser(source, calendar) ? spreadOut(source, calendar) : returnsOnCalendar(source, calendar);
}

/** A month's rate is shared evenly among the rows of an average month. So for other periods. */
function spreadOut(source: History, { assets, periodsPerYear }: Calendar): Float64Array {
  const period = periodOf(source) ?? 'yearly';
  const { dates, returns, priced } = source.panel;
  const rates = new Map(
    dates.map((date, row) => [periodNumber(date, period), priced[row] ? returns[row] : Number.NaN]),
  );
  return Float64Array.from(assets.panel.dates, (date) =>
    compoundDown(rates.get(periodNumber(date, period)) ?? Number.NaN, periodsPerYear / ROWS_A_YEAR[period]),
  );
}
