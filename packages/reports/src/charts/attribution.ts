import { sum } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { percent } from '../format.ts';
import type { Chart } from './chart.ts';
import { shownOf } from './choice.ts';
import { colourBy, notice, ruleAt, TICKS, textLimit } from './parts.ts';
import { nameGutter } from './ranges.ts';

/** Later factors are pooled. */
const NAMED_FACTORS = 7;

export function attributionChart({ strategies, data }: DrawnBacktest): Chart[] {
  const terms = strategies.find(({ attribution }) => attribution)?.attribution?.terms;
  if (!terms) return [];
  const chart: Chart = {
    name: 'attribution',
    title: 'Where the return came from',
    caption:
      "A factor's part is the loading times its mean return. The parts add up to the dot: the mean return above the risk-free rate.",
    wide: true,
    follows: ['strategies'],
    draw(view) {
      const { theme } = view;
      const parts = terms.slice(0, NAMED_FACTORS + 2).map(({ term }, place) => {
        if (place === 0) return { name: 'Alpha (unexplained)', colour: theme.muted };
        const pooled = place > NAMED_FACTORS && terms.length > NAMED_FACTORS + 2;
        return { name: pooled ? 'other factors' : term, colour: theme.assets[place - 1] };
      });
      const bars = shownOf(strategies, view).flatMap(({ name: strategy, strategy: { attribution } }) => {
        const yearly = attribution?.terms.map(({ contribution }) => contribution * data.periodsPerYear);
        return yearly ? { strategy, yearly } : [];
      });
      if (bars.length === 0) return notice(view, 'No strategy in view could be regressed on the factors.');
      const values = bars.flatMap(({ strategy, yearly }) =>
        parts.map(({ name }, order) => {
          return {
            strategy,
            name,
            order,
            value: order === parts.length - 1 ? sum(yearly.slice(order)) : yearly[order],
          };
        }),
      );
      const names = bars.map(({ strategy }) => strategy);
      const gutter = nameGutter(view, names);
      const encoding = {
        x: {
          field: 'value',
          type: 'quantitative',
          axis: { title: 'Return a year, not compounded', format: TICKS.percent, tickCount: 6, grid: true },
        },
        y: {
          field: 'strategy',
          type: 'nominal',
          scale: { domain: names, padding: 0.3 },
          axis: { title: null, labelLimit: textLimit(view, gutter) },
        },
      } as const;
      const tooltip = [
        { field: 'strategy', title: 'Strategy' },
        { field: 'name', title: 'Part' },
        { field: 'text', title: 'A year' },
      ];
      const told = <Row extends { value: number }>(row: Row): object => ({ ...row, text: percent(2)(row.value) });
      return {
        height: 26 * bars.length,
        layer: [
          {
            data: { values: values.map(told) },
            mark: 'bar',
            encoding: { ...encoding, color: colourBy(parts, view.width - gutter), order: { field: 'order' }, tooltip },
          },
          ruleAt('x', 0),
          {
            data: { values: bars.map(({ strategy, yearly }) => told({ strategy, name: 'All', value: sum(yearly) })) },
            mark: { type: 'circle', size: 90, opacity: 1, color: theme.ink, stroke: theme.paper, strokeWidth: 1.5 },
            encoding: { ...encoding, tooltip },
          },
        ],
      };
    },
  };
  return [chart];
}
