import { countOf, dayNumber, listSome, type Panel, periodsPerYearOf, typicalSpacing, weekday } from '@robustfolio/core';
import { pairs, sum } from 'd3-array';
import type { History } from './history.ts';
import type { Note } from './market.ts';
import type { SeriesRole } from './series.ts';

const FROZEN_ROWS = 10;
const SPLIT_RATIOS = [2, 3, 4, 5, 6, 7, 8, 10];
/** How far the day's own move may take a split from its exact ratio. */
const SPLIT_TOLERANCE = 0.04;
/** Real crashes and takeovers of a split's size are rarer than this for each asset and year. Splits are not. */
const SPLITS_A_YEAR = 0.01;
/** A series that lacks more than this share of its prices is seldom eligible. */
const MANY_GAPS = 0.05;
/** A last price this few days before the data's end is more likely late than the last. */
const LATE_DAYS = 4;
const MOST_DETAILS = 1000;

interface Findings {
  /** For each asset: the first and last rows with a price, how many have one, and its longest unchanged run. */
  first: Int32Array;
  last: Int32Array;
  priced: Int32Array;
  frozen: Int32Array;
  jumps: string[];
}

/** What a user should know before trusting a result. Nothing here changes the data. */
export function dataChecks({ label, panel }: History, role: SeriesRole, periodsPerYear: number): Note[] {
  const { dates, names } = panel;
  const { first, last, priced, frozen, jumps } = scan(panel);
  const notes: Note[] = [];
  const add = (kind: string, found: string[], what: string, more: Partial<Note>, remedy = ''): void => {
    if (found.length === 0) return;
    const message = `${label}: ${what}: ${listSome(found, 3)}.${remedy}`;
    notes.push({
      level: more.routine ? 'info' : 'warning',
      kind,
      message,
      details: found.slice(0, MOST_DETAILS),
      ...more,
    });
  };
  const each = (describe: (asset: number) => string | false): string[] =>
    names.flatMap((name, asset) => {
      const detail = priced[asset] > 0 && describe(asset);
      return detail ? [`${name} (${detail})`] : [];
    });
  const series = ({ length }: string[]): string => countOf(length, 'series', 'series');
  const lastRow = dates.length - 1;
  const lacking = (asset: number): number => last[asset] - first[asset] + 1 - priced[asset];

  const empty = names.filter((_, asset) => priced[asset] === 0);
  add('empty-series', empty, `${series(empty)} without a value on these dates`, {
    routine: `${series(empty)} without a value`,
  });
  const late = each((asset) => first[asset] > 0 && dates[first[asset]]);
  add('late', late, `${series(late)} starting late`, { routine: countOf(late.length, 'late listing') });
  const isRecent = (asset: number): boolean =>
    last[asset] < lastRow && dayNumber(dates[lastRow]) - dayNumber(dates[last[asset]]) <= LATE_DAYS;
  const recent = each((asset) => isRecent(asset) && dates[last[asset]]);
  // One among hundreds is a delisting like any other.
  const unfinished = recent.length > 0.02 * names.length;
  const ended = each((asset) => last[asset] < lastRow && !(unfinished && isRecent(asset)) && dates[last[asset]]);
  add('ended', ended, `${series(ended)} ending early`, { routine: countOf(ended.length, 'delisting') });
  if (unfinished) {
    const remedy = ` Their last prices are carried forward. If their market is still open, set "data.end=${dates[lastRow - 1]}".`;
    add('unfinished', recent, `${series(recent)} without a price on the last row, ${dates[lastRow]}`, {}, remedy);
  }
  const gaps = each((asset) => lacking(asset) > 0 && countOf(lacking(asset), 'row'));
  const sparse = each((asset) => lacking(asset) > MANY_GAPS * (last[asset] - first[asset] + 1) && 'sparse');
  const isRoutine = sparse.length <= 0.1 * names.length;
  add(
    'gaps',
    gaps,
    `${series(gaps)} with gaps, over which the price is carried forward`,
    isRoutine ? { routine: `${series(gaps)} with gaps` } : {},
    isRoutine ? '' : ' An asset with more than data.maxMissing in a window is not held.',
  );
  const stale = each((asset) => frozen[asset] >= FROZEN_ROWS && countOf(frozen[asset], 'row'));
  const isFew = role === 'assets' && stale.length <= 0.1 * names.length;
  add(
    'frozen',
    stale,
    `${series(stale)} with a frozen price`,
    isFew ? { routine: countOf(stale.length, 'frozen price') } : {},
  );
  const isOften = jumps.length > (SPLITS_A_YEAR * sum(priced)) / periodsPerYear;
  add(
    'jumps',
    jumps,
    `${countOf(jumps.length, 'jump')} the size of an unadjusted split`,
    isOften ? { severe: true } : { routine: countOf(jumps.length, 'large jump') },
    isOften ? ' Check that the prices are adjusted.' : '',
  );
  return notes;
}

function scan({ dates, names, returns, priced: hasPrice }: Panel): Findings {
  const width = names.length;
  const [first, last, priced, frozen, run] = Array.from({ length: 5 }, () => new Int32Array(width));
  const large: number[] = [];
  // A function for each row is compiled sooner than one long loop.
  dates.forEach((_, row) => {
    for (let asset = 0, cell = row * width; asset < width; asset++, cell++) {
      if (hasPrice[cell] === 0) continue;
      if (priced[asset]++ === 0) first[asset] = row;
      last[asset] = row;
      const value = returns[cell];
      if (value !== 0) run[asset] = 0;
      else if (++run[asset] > frozen[asset]) frozen[asset] = run[asset];
      if (value < -0.4 || value > 0.8) large.push(cell);
    }
  });
  const jumps = large
    .filter((cell) => looksLikeSplit(returns[cell]))
    .map((cell) => {
      const move = `${returns[cell] > 0 ? '+' : ''}${Math.round(100 * returns[cell])}%`;
      return `${names[cell % width]} (${move} on ${dates[Math.floor(cell / width)]})`;
    });
  return { first, last, priced, frozen, jumps };
}

function looksLikeSplit(simpleReturn: number): boolean {
  const ratio = Math.max(1 + simpleReturn, 1 / (1 + simpleReturn));
  return ratio > 10 || SPLIT_RATIOS.some((split) => Math.abs(ratio / split - 1) < SPLIT_TOLERANCE);
}

/** Holes in the calendar, and rows so sparse or dense that yearly figures would be wrong. */
export function calendarChecks({ label, panel: { dates } }: History, periodsPerYear: number): Note[] {
  const notes: Note[] = [];
  const longest = Math.max(10, 1.8 * typicalSpacing(dates));
  const holes = pairs(dates)
    .filter(([from, to]) => dayNumber(to) - dayNumber(from) > longest)
    .map(([from, to]) => `${from} to ${to}`);
  if (holes.length > 0) {
    const message = `${label}: ${countOf(holes.length, 'hole')} in the calendar, each counted as one row: ${listSome(holes, 3)}.`;
    notes.push({ level: 'warning', kind: 'calendar-holes', message, details: holes.slice(0, MOST_DETAILS) });
  }
  const observed = ((dates.length - 1) * 365.25) / (dayNumber(dates[dates.length - 1]) - dayNumber(dates[0]));
  if (dates.length > 20 && Math.abs(observed / periodsPerYear - 1) > 0.2) {
    const message = `${label} has about ${Math.round(observed)} rows a year, but yearly figures assume ${periodsPerYear}. Check data.periodsPerYear.`;
    notes.push({ level: 'warning', kind: 'frequency', message, severe: true });
  }
  return notes;
}

/** On a seven-day calendar an asset that trades on weekdays lacks two prices in seven, and so is never eligible. */
export function weekendChecks({ label, panel: { dates, names, priced } }: History): Note[] {
  if (periodsPerYearOf(dates) !== 365) return [];
  const saturdays = [...dates.keys()].filter((row) => weekday(dates[row]) === 5);
  const details = names.filter((_, asset) => !saturdays.some((row) => priced[row * names.length + asset]));
  if (details.length === 0) return [];
  const message = `${label} has rows at weekends, when ${listSome(details)} have no price. Set data.frequency to weekly, or give factors that have weekdays alone.`;
  return [{ level: 'warning', kind: 'weekends', message, details, severe: true }];
}
