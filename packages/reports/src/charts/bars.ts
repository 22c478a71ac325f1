import { countOf } from '@robustfolio/core';
import { sort, sum } from 'd3-array';
import { percent } from '../format.ts';
import type { Drawing, View } from './chart.ts';
import { type Coloured, notice, panels, textLimit, textWidth } from './parts.ts';

type Position = { asset: string; weight: number };

export interface LargestWeights {
  /** Long or short. Empty if there is no target. */
  largest: Position[];
  rest: { count: number; weight: number };
}

const MOST_BARS = 12;
const BAR_STEP = 19;

export function largestWeights(positions: readonly Position[]): LargestWeights {
  const held = sort(
    positions.filter(({ weight }) => weight !== 0),
    ({ weight }) => -Math.abs(weight),
  );
  const rest = held.slice(MOST_BARS);
  return { largest: held.slice(0, MOST_BARS), rest: { count: rest.length, weight: sum(rest, ({ weight }) => weight) } };
}

/** A panel for each portfolio. */
export function weightBars(view: View, items: readonly (Coloured & LargestWeights)[], assets: number): Drawing {
  const names = items.flatMap(({ largest }) => largest.map(({ asset }) => asset));
  const gutter = Math.max(48, Math.min(textWidth(names), 130) + 10);
  // Even a phone shows two side by side.
  const least = gutter + (view.width < 500 ? 110 : 190);
  return panels(view, items, { least, gutter, shared: [] }, ({ name, colour, largest, rest }, width) => {
    if (largest.length === 0) return { ...notice(view, 'No target.'), heading: name };
    const values = largest.map(({ asset, weight }) => ({ asset, weight, end: Math.max(0, weight) }));
    const subtitle = rest.count
      ? `${percent(1)(rest.weight)} in ${countOf(rest.count, 'more', 'more')}`
      : `${countOf(largest.length, 'asset')} in all`;
    const digits = Math.abs(largest[0].weight) < 0.05 ? '.2%' : '.1%';
    const x = { type: 'quantitative' as const, axis: null, scale: { nice: false, range: [0, width - 44] } };
    return {
      heading: name,
      subtitle,
      // The height stays put while a slider changes the number of bars.
      height: BAR_STEP * Math.min(MOST_BARS, assets),
      data: { values },
      encoding: {
        y: {
          field: 'asset',
          type: 'nominal',
          sort: null,
          scale: { range: [0, BAR_STEP * values.length], padding: 0.2 },
          axis: { title: null, labelLimit: textLimit(view, gutter), minExtent: gutter },
        },
        tooltip: [
          { field: 'asset', title: 'Asset' },
          { field: 'weight', type: 'quantitative', title: 'Weight', format: '.3%' },
        ],
      },
      layer: [
        { mark: { type: 'bar', color: colour }, encoding: { x: { ...x, field: 'weight' } } },
        {
          mark: { type: 'text', align: 'left', dx: 4 },
          encoding: { x: { ...x, field: 'end' }, text: { field: 'weight', type: 'quantitative', format: digits } },
        },
      ],
    };
  });
}
