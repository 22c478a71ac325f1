/** A weekly bar may be dated by its first day or by its last. A Sunday is either, and the wrong one is a week off. */

import { dateOfDay, dayNumber, frequencyOf, nearestWorkday, weekday } from '@robustfolio/core';
import { bisectRight, groups, max, mean, pairs, sum } from 'd3-array';
import type { Note } from './market.ts';
import { coarseColumns, redated } from './own-calendars.ts';
import { type Role, type Series, setting } from './series.ts';

const [MONDAY, SUNDAY] = [0, 6];
/** By how many standard errors one reading must fit the other series better. */
const CLEAR_EVIDENCE = 2.5;
const FEWEST_WEEKS = 12;
/** Up to this many series are compared one by one, and more by their mean. */
const MOST_WITNESSES = 8;

/** The running sum of a series' returns. */
interface Path {
  days: number[];
  levels: number[];
}

interface Witness extends Path {
  /** Undefined if it is daily. */
  weekday: number | undefined;
}

/** Dates each weekly series that names its weeks by their first days by their closes. `others` may show which do. */
export function withWeeksAtCloses(given: Series, role: Role, others: Series[], notes: Note[]): Series {
  if (given.weekDate === 'last' || given.values === 'yield') return given;
  const weekly = coarseColumns(given.table).filter(({ period }) => period === 'weekly');
  let series = given;
  for (const [day, alike] of groups(weekly, ({ dates }) => usualWeekday(dates))) {
    // A Monday lies in the week that it begins.
    if (day === MONDAY) continue;
    const columns = alike.map(({ column }) => column);
    const own = new Set(columns);
    const rest = [...given.table.names.keys()].filter((column) => !own.has(column));
    const witnesses = [...witnessesOf(series, rest), ...others.flatMap((other) => witnessesOf(other))].filter(
      // Weeks that end on other days overlap under either reading.
      (witness) => day === SUNDAY || witness.weekday === undefined,
    );
    const stated = day === SUNDAY && given.weekDate === 'first';
    const evidence = stated ? Number.POSITIVE_INFINITY : evidenceOfFirstDays(pathOf(series, columns), witnesses);
    const [example] = alike[0].dates;
    if (evidence > CLEAR_EVIDENCE) {
      series = redated(series, columns, (date) => nearestWorkday(dateOfDay(dayNumber(date) + 7), -1));
      const reason = stated
        ? ''
        : `, as its returns show beside the others'. ${setting(role, 'weekDate', 'last')} overrides that`;
      const message = `${given.label} names its weeks by their first days, such as ${example}, so each is dated by its close${reason}.`;
      notes.push({ level: 'info', kind: 'dating', message });
    } else if (
      day === SUNDAY &&
      evidence > -CLEAR_EVIDENCE &&
      witnesses.some((witness) => witness.weekday !== SUNDAY)
    ) {
      const message = `${given.label} names its weeks by Sundays, such as ${example}. Each is taken to end on that day. If it begins there, it is a week off from the other data: set ${setting(role, 'weekDate', 'first')}, or else ${setting(role, 'weekDate', 'last')}.`;
      notes.push({ level: 'warning', kind: 'dating', message, severe: true });
    }
  }
  return series;
}

function usualWeekday(dates: string[]): number {
  return groups(dates, weekday).sort(([, a], [, b]) => b.length - a.length)[0][0];
}

function witnessesOf(series: Series, columns = [...series.table.names.keys()]): Witness[] {
  if (series.values === 'yield') return [];
  return (columns.length > MOST_WITNESSES ? [columns] : columns.map((column) => [column])).flatMap(
    (some): Witness[] => {
      const { days, levels } = pathOf(series, some);
      const dates = days.map(dateOfDay);
      const frequency = frequencyOf(dates);
      if (frequency !== 'weekly') return frequency === 'daily' ? [{ days, levels, weekday: undefined }] : [];
      const day = usualWeekday(dates);
      const toFriday = day === MONDAY || day === SUNDAY ? 4 - day : 0;
      return [{ days: days.map((each) => each + toFriday), levels, weekday: day }];
    },
  );
}

function pathOf({ table: { dates, rows }, values }: Series, columns: number[]): Path {
  const path: Path = { days: [], levels: [] };
  const last = new Float64Array(columns.length).fill(Number.NaN);
  rows.forEach((row, index) => {
    if (columns.every((column) => Number.isNaN(row[column]))) return;
    const move = mean(columns, (column, at) => (values === 'prices' ? row[column] / last[at] - 1 : row[column]));
    for (const [at, column] of columns.entries()) last[at] = row[column] || last[at];
    path.days.push(dayNumber(dates[index]));
    path.levels.push((path.levels.at(-1) ?? 0) + (move ?? 0));
  });
  return path;
}

/** In standard errors of Fisher's z, how much better the returns fit the witnesses' if each week begins on its date. */
function evidenceOfFirstDays({ days, levels }: Path, witnesses: Witness[]): number {
  const fit = (shift: number): number =>
    max(witnesses, (witness) => {
      const levelOn = (day: number): number => witness.levels[bisectRight(witness.days, day + shift) - 1];
      const weeks = pairs([...days.keys()])
        .filter(([from, to]) => days[from] >= witness.days[0] && days[to] + 6 <= witness.days[witness.days.length - 1])
        .map(([from, to]) => [levels[to] - levels[from], levelOn(days[to]) - levelOn(days[from])]);
      if (weeks.length < FEWEST_WEEKS) return 0;
      return Math.atanh(Math.min(0.999, Math.abs(correlation(weeks)))) * Math.sqrt((weeks.length - 3) / 2);
    }) ?? 0;
  return fit(6) - fit(0);
}

function correlation(points: number[][]): number {
  const [meanX, meanY] = [0, 1].map((side) => mean(points, (point) => point[side]) ?? 0);
  const spread = Math.sqrt(sum(points, ([x]) => (x - meanX) ** 2) * sum(points, ([, y]) => (y - meanY) ** 2));
  return sum(points, ([x, y]) => (x - meanX) * (y - meanY)) / spread || 0;
}
