import type { Luck } from '@robustfolio/backtest';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import type { Chart, Unit } from './chart.ts';
import { shownOf } from './choice.ts';
import { colourBy, notice, panels, strategyLegend, valueY } from './parts.ts';
import { nameGutter, rangePlot } from './ranges.ts';

export function luckChart({ strategies }: DrawnBacktest, luck: Luck): Chart {
  const paired = luck.strategies.some(({ sharpeDifference, cagrDifference }) => sharpeDifference ?? cagrDifference);
  const measures = [
    { key: paired ? 'sharpeDifference' : 'sharpe', title: 'Sharpe ratio', ticks: 'number' },
    { key: paired ? 'cagrDifference' : 'cagr', title: 'CAGR', ticks: 'percent' },
  ] as const;
  return {
    name: 'luck',
    title: paired ? `Lead over ${luck.baseline}` : 'Sharpe ratio and CAGR',
    caption: `Each bar is a 95% interval. If it crosses the line at 0, luck could explain the result.${
      strategies.length > 2
        ? ' Among many bars one may clear it by chance, so the verdicts rest on the adjusted p.'
        : ''
    }`,
    wide: true,
    follows: ['strategies'],
    draw(view) {
      const shown = shownOf(strategies, view).filter(({ strategy }) => !paired || strategy.name !== luck.baseline);
      if (shown.length === 0) return notice(view, 'Only the baseline is in view.');
      const gutter = nameGutter(
        view,
        shown.map(({ name }) => name),
      );
      return panels(view, measures, { least: gutter + 220, gutter, shared: [] }, ({ key, title, ticks }) => {
        const rows = shown.flatMap(({ index, name, colour }) => {
          const interval = luck.strategies[index][key];
          return interval ? [{ name, colour, ...interval }] : [];
        });
        if (rows.length === 0) return notice(view, `No ${title} to compare.`);
        return rangePlot(view, rows, { title: paired ? `Difference in ${title}` : title, ticks, gutter, rule: 0 });
      });
    },
  };
}

/** The one chart that holds every member of a large grid. */
export function riskReturnChart({ strategies }: DrawnBacktest): Chart {
  const points = strategies.map(({ name, metrics: { volatility, cagr, sharpe } }) => ({
    name,
    volatility,
    cagr,
    sharpe,
  }));
  return {
    name: 'risk-return',
    title: 'Risk and return',
    caption: 'Every strategy over the whole period. Those that are not in view are grey.',
    wide: true,
    follows: ['strategies'],
    draw(view) {
      const shown = shownOf(strategies, view);
      const encoding: Unit['encoding'] = {
        x: {
          field: 'volatility',
          type: 'quantitative',
          scale: { zero: false, padding: 12 },
          axis: { title: 'Volatility', format: '~%', tickCount: 6, grid: true },
        },
        y: { ...valueY({ title: 'CAGR', ticks: 'percent' }, 'cagr'), scale: { zero: false, padding: 12 } },
        tooltip: [
          { field: 'name', title: 'Strategy' },
          { field: 'cagr', type: 'quantitative', title: 'CAGR', format: '.1%' },
          { field: 'volatility', type: 'quantitative', title: 'Volatility', format: '.1%' },
          { field: 'sharpe', type: 'quantitative', title: 'Sharpe', format: '.2f' },
        ],
      };
      return {
        height: 260,
        layer: [
          {
            data: { values: points },
            mark: { type: 'circle', size: 45, color: view.theme.muted, opacity: 0.45 },
            encoding,
          },
          {
            data: { values: shown.map(({ index, name }) => ({ ...points[index], name })) },
            mark: { type: 'circle', size: 140, opacity: 1, stroke: view.theme.paper, strokeWidth: 1 },
            encoding: { ...encoding, color: colourBy(shown, strategyLegend(view)) },
          },
        ],
      };
    },
  };
}
