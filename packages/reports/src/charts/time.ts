import { DAY_MS } from '@robustfolio/core';
import { bisectLeft, bisectRight, extent, range, sort, union } from 'd3-array';
import { type Format, orBlank } from '../format.ts';
import type { Plot, Unit, View } from './chart.ts';
import { type Coloured, colourBy, notice, ruleAt, type ValueAxis, valueY } from './parts.ts';
import { thin, type Values } from './series.ts';

/** The rows of a series that are in view, each with the date at which it is drawn. */
export interface Timeline {
  from: string;
  to: string;
  rows: number[];
  dates: string[];
  /** Whether a value stays in force until the next. */
  held: boolean;
}

export interface Line extends Coloured {
  /** Of the whole series, in view or not. */
  dates: readonly string[];
  values: Values;
  style?: 'dashed' | 'dots';
}

interface Point {
  name: string;
  date: string;
  value: number | null;
}

/** What the page's tooltip shows. */
export interface Tip {
  heading: string;
  rows: (Partial<Coloured> & { text: string })[];
}

/** A strip of a plot in time that the page's tooltip and zoom read. Its ends are in milliseconds. */
export interface Strip {
  from: number;
  to: number;
  tip: Tip;
}

/** `dates` are the series' own; `calendar` is the backtest's. */
export function timelineOf(view: View, calendar: readonly string[], dates = calendar, held = false): Timeline {
  const [from, to] = view.range ?? [calendar[0], calendar[calendar.length - 1]];
  const first = held ? Math.max(0, bisectRight(dates, from) - 1) : bisectLeft(dates, from);
  const rows = range(first, bisectRight(dates, to));
  const drawn = rows.map((row, i) => (held && i === 0 ? from : dates[row]));
  if (!held || rows.length === 0) return { from, to, rows, dates: drawn, held };
  return { from, to, rows: [...rows, rows[rows.length - 1]], dates: [...drawn, to], held };
}

export function timeX({ from, to }: Timeline, width: number): NonNullable<Unit['encoding']>['x'] {
  const domain = [Date.parse(from), Date.parse(to)];
  const tickCount = Math.max(2, Math.min(Math.round(width / 110), (domain[1] - domain[0]) / DAY_MS));
  const labels = { year: '%Y', quarter: '%b %Y', month: '%b %Y', week: '%-d %b', date: '%-d %b' };
  const axis = { title: null, tickCount, format: labels, labelFlush: true, labelSeparation: 14 };
  return { field: 'date', type: 'temporal', scale: { type: 'utc', domain }, axis };
}

/** Invisible strips, about one to three pixels, that carry the tooltip. */
export function hoverLayer(view: View, timeline: Timeline, width: number, tip: (row: number) => Tip['rows']): Unit[] {
  if (view.standalone) return [];
  const { rows, dates, held, from, to } = timeline;
  const count = rows.length - (held ? 1 : 0);
  const stride = Math.max(1, Math.ceil((3 * count) / width));
  const stops = range((count - 1) % stride, count, stride);
  const times = stops.map((stop) => Date.parse(dates[stop]));
  const edges = times.map((time, i) => (i === 0 ? Date.parse(from) : held ? time : (times[i - 1] + time) / 2));
  const values = stops.map(
    (stop, i): Strip => ({
      from: edges[i],
      to: edges[i + 1] ?? Date.parse(to),
      tip: { heading: held ? `From ${dates[stop]}` : dates[stop], rows: tip(rows[stop]) },
    }),
  );
  return [
    {
      data: { values },
      mark: { type: 'rect', fill: 'transparent', cursor: 'crosshair', aria: false, tooltip: { expr: 'datum.tip' } },
      encoding: { x: { field: 'from', type: 'temporal' }, x2: { field: 'to' } },
    },
  ] as Unit[];
}

export interface TimePlot extends Omit<ValueAxis, 'log'> {
  /** Whether a value stays in force until the next. */
  held?: boolean;
  /** The axis turns logarithmic once the greatest value in view is this many times the least. */
  logFrom?: number;
  width: number;
  height: number;
  format: Format;
  /** The room for a legend, if there is to be one. */
  legend: number | false;
  /** A level to mark. */
  rule?: number;
}

const FEW_POINTS = 12;

function valueOn({ dates, values }: Line, date: string, held?: boolean): number | undefined {
  const row = bisectRight(dates, date) - 1;
  return held || dates[row] === date ? values[row] : undefined;
}

function pointsOf({ name, values, style }: Line, { rows, dates, held }: Timeline, width: number): Point[] {
  const midway = (i: number): string => new Date((Date.parse(dates[i]) + Date.parse(dates[i + 1])) / 2).toISOString();
  // A dot stands in the middle of the stretch that it sums up.
  const centred = held && style === 'dots';
  const inView = rows.slice(0, centred ? -1 : undefined).map((row) => values[row]);
  return thin(inView, Math.ceil(width / 2)).map((i) => ({
    name,
    date: centred ? midway(i) : dates[i],
    value: Number.isNaN(inView[i]) ? null : inView[i],
  }));
}

/** Each line has its own dates, within the backtest's `calendar`. */
export function timeLines(view: View, calendar: readonly string[], lines: readonly Line[], plot: TimePlot): Plot {
  const { held, width, height } = plot;
  const points = lines.map((line) => pointsOf(line, timelineOf(view, calendar, line.dates, held), width));
  const [low, high] = extent(points.flat(), ({ value }) => value);
  if (low === undefined) return { ...notice(view, 'Nothing to draw on these dates.'), height };
  const schedules = new Set(lines.map(({ dates }) => dates));
  const allDates = schedules.size === 1 ? lines[0].dates : sort(union(...schedules));
  const timeline = timelineOf(view, calendar, allDates, held);
  const log = plot.logFrom && low > 0 && high >= plot.logFrom * low;
  const y = valueY({ ...plot, log: log ? [low, high] : undefined });
  const encoding = { x: timeX(timeline, width), y, color: colourBy(lines, plot.legend) };
  const layer = (style: Line['style'], mark: Unit['mark']): Unit[] => {
    // The first strategy is drawn last, on top.
    const values = points
      .filter((_, i) => lines[i].style === style)
      .reverse()
      .flat();
    return values.some(({ value }) => value !== null) ? [{ data: { values }, mark, encoding }] : [];
  };
  const interpolate = held ? 'step-after' : 'linear';
  const strokeWidth = (height > 250 ? 1.6 : 1.3) - (lines.length > 6 ? 0.3 : 0);
  const point = !held && points.some(({ length }) => length === 1 || timeline.rows.length <= FEW_POINTS);
  // From the highest down, as the lines lie.
  const tip = (row: number): Tip['rows'] =>
    sort(lines, (line) => -(valueOn(line, allDates[row], held) ?? Number.NaN)).map((line) => ({
      name: line.name,
      colour: line.colour,
      text: orBlank(valueOn(line, allDates[row], held), plot.format),
    }));
  return {
    height,
    layer: [
      ...layer('dashed', { type: 'line', interpolate, strokeDash: [4, 2], strokeWidth: 1.1 }),
      ...layer('dots', { type: 'circle', size: timeline.rows.length > 40 ? 16 : 40, opacity: 0.8, aria: false }),
      ...layer(undefined, { type: 'line', interpolate, strokeWidth, point }),
      ...(plot.rule === undefined ? [] : [ruleAt('y', plot.rule)]),
      ...hoverLayer(view, timeline, width, tip),
    ],
  };
}
