import { max } from 'd3-array';
import type { Drawing, Plot, Unit, View } from './chart.ts';

type Encoding = NonNullable<Unit['encoding']>;

export interface Coloured {
  name: string;
  colour: string;
}

/** Every y axis gets this much room, so that the plots of a page line up and panels can be sized beforehand. */
export const GUTTER = 58;
const SPACING = 22;
const LETTER_WIDTH = 6.2;

export function textWidth(names: readonly string[]): number {
  return Math.ceil(LETTER_WIDTH * (max(names, ({ length }) => length) ?? 0));
}

/** Outside a browser Vega guesses at the width of text, and guesses high. So a figure's labels are never cut. */
export function textLimit({ standalone }: View, room: number): number {
  return standalone ? 0 : room;
}

/** Colours by the field `name`. Names go in as values, never as fields or in expressions, so any text is safe. */
export function colourBy(
  items: readonly Coloured[],
  legendWidth: number | false,
  orient: 'top' | 'bottom' = 'bottom',
): Encoding['color'] {
  const domain = items.map(({ name }) => name);
  const columns = Math.max(1, Math.floor((legendWidth || 0) / (Math.min(300, textWidth(domain)) + 34)));
  return {
    field: 'name',
    type: 'nominal',
    scale: { domain, range: items.map(({ colour }) => colour) },
    legend: legendWidth === false ? null : { title: null, orient, columns, symbolStrokeWidth: 3 },
  };
}

/** On the page, the legend above the charts serves them all. */
export function strategyLegend({ standalone, width }: View): number | false {
  return standalone && 0.75 * (width - GUTTER);
}

/** As d3 formats. */
export const TICKS = { number: ',.6~r', percent: ',~%' };

export interface ValueAxis {
  title: string;
  ticks: keyof typeof TICKS;
  /** The least and greatest value, for a logarithmic axis. */
  log?: readonly [number, number];
  zero?: boolean;
}

/** The ticks within one power of ten, for an axis that spans up to so many of them. */
const LOG_LEADS: [number, number[]][] = [
  [0.7, [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8]],
  [1.2, [1, 1.5, 2, 3, 5, 7]],
  [3, [1, 2, 5]],
];

/** Round values that are about evenly spaced in the logarithm, or undefined if linear ticks will do. */
function logTicks([low, high]: readonly [number, number]): number[] | undefined {
  const decades = Math.log10(high / low);
  if (decades < 0.4) return undefined;
  const leads = LOG_LEADS.find(([most]) => decades < most)?.[1] ?? [1];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power += Math.ceil(decades / 8)) {
    ticks.push(...leads.map((lead) => Number(`${lead}e${power}`)));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

export function valueY({ title, ticks, log, zero = true }: ValueAxis, field = 'value'): Encoding['y'] {
  const values = log && logTicks(log);
  const axis = {
    title: log ? `${title} (log scale)` : title,
    format: TICKS[ticks],
    tickCount: 5,
    minExtent: GUTTER - 20,
  };
  return {
    field,
    type: 'quantitative',
    scale: log ? { type: 'log', nice: false, padding: 8 } : { zero, nice: 5 },
    axis: values ? { ...axis, values, tickCount: 50 } : axis,
  };
}

export function ruleAt(channel: 'x' | 'y', value: number): Unit {
  return {
    data: { values: [{}] },
    mark: { type: 'rule', opacity: 0.6, aria: false },
    encoding: { [channel]: { datum: value, type: 'quantitative' } },
  };
}

export function notice({ theme }: View, text: string): Plot {
  const mark = { type: 'text', color: theme.muted, fontSize: 13 } as const;
  return { height: 60, layer: [{ data: { values: [{ text }] }, mark, encoding: { text: { field: 'text' } } }] };
}

export type Panel = Plot & { heading?: string | string[]; subtitle?: string };

interface PanelLayout {
  /** The least width of a panel, with its axis. */
  least: number;
  gutter?: number;
  /** The scales that all panels share. */
  shared: readonly ('y' | 'color')[];
}

/** Small multiples that fill the view's width in even rows. Vega-Lite can fit only a single plot to a width. */
export function panels<Item>(
  view: View,
  items: readonly Item[],
  { least, gutter = GUTTER, shared }: PanelLayout,
  panel: (item: Item, width: number) => Panel,
): Drawing {
  const rows = Math.ceil(items.length / Math.max(1, Math.floor(view.width / least)));
  const columns = Math.ceil(items.length / rows);
  const width = Math.floor((view.width - 12 - SPACING * (columns - 1)) / columns - gutter);
  const sharing = (channel: 'y' | 'color'): 'shared' | 'independent' =>
    shared.includes(channel) ? 'shared' : 'independent';
  return {
    columns,
    spacing: SPACING,
    resolve: { scale: { y: sharing('y'), color: sharing('color') } },
    concat: items.map((item) => {
      const { heading, subtitle, ...plot } = panel(item, width);
      const title = heading && { text: heading, subtitle, frame: 'group', limit: textLimit(view, width) };
      return { ...plot, width, title } as Plot;
    }),
  };
}
