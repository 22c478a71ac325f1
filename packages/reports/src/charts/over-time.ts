import type { DrawnBacktest } from '../drawn/drawn.ts';
import type { Track } from '../drawn/track.ts';
import type { Chart, View } from './chart.ts';
import { tracksShown } from './choice.ts';
import { strategyLegend } from './parts.ts';
import type { Values } from './series.ts';
import { type Line, type TimePlot, timeLines } from './time.ts';

export function datesOf({ dates }: DrawnBacktest, { rows }: Pick<Track, 'rows'>): string[] {
  return Array.from(rows, (row) => dates[row]);
}

/** A line for each strategy in view, with a value at each of its own rebalances. */
export function rebalanceLines(results: DrawnBacktest, view: View, read: (track: Track) => Values): Line[] {
  return tracksShown(results, view).map(({ name, colour, track }) => ({
    name,
    colour,
    dates: datesOf(results, track),
    values: read(track),
  }));
}

/** A line for each strategy in view and for the benchmark, with a value on each date. */
export function wealthLines(
  results: DrawnBacktest,
  view: View,
  read: (wealth: Values, track?: Track) => Values,
): Line[] {
  const { dates, benchmark, series } = results;
  const lines = tracksShown(results, view).map(
    ({ name, colour, track }): Line => ({ name, colour, dates, values: read(track.wealth, track) }),
  );
  if (!benchmark || !series.benchmark) return lines;
  const name = `${benchmark.name} (benchmark)`;
  return [...lines, { name, colour: view.theme.muted, dates, values: read(series.benchmark.wealth), style: 'dashed' }];
}

interface OverTime extends Pick<Chart, 'name' | 'title' | 'caption' | 'wide'> {
  axis: Omit<TimePlot, 'width' | 'height' | 'legend'>;
  lines(view: View): Line[];
}

/** A chart with a line for each strategy, which follows the legend and the zoom. */
export function overTime({ dates }: DrawnBacktest, { axis, lines, ...words }: OverTime): Chart {
  return {
    ...words,
    follows: ['strategies', 'range'],
    draw: (view) =>
      timeLines(view, dates, lines(view), { ...axis, width: view.width, height: 200, legend: strategyLegend(view) }),
  };
}
