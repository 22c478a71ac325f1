import { countOf } from '@robustfolio/core';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { grossWealthOf } from '../drawn/track.ts';
import { decimal, percent, rowName, significant } from '../format.ts';
import type { Chart } from './chart.ts';
import { overTime, wealthLines } from './over-time.ts';
import { strategyLegend } from './parts.ts';
import { drawdowns, paddedReturns, rollingMoments, type Values } from './series.ts';
import { timeLines, timelineOf } from './time.ts';
import { hasCosts } from './trading.ts';

export function wealthChart(results: DrawnBacktest): Chart {
  const costly = hasCosts(results);
  return {
    name: 'wealth',
    title: 'Wealth',
    caption: 'What 1 became, from the first date in view.',
    wide: true,
    follows: ['strategies', 'range', 'logScale', ...(costly ? (['beforeCosts'] as const) : [])],
    draw(view) {
      const [first] = timelineOf(view, results.dates).rows;
      const lines = wealthLines(results, view, (net, track) => {
        const wealth = view.beforeCosts && track ? grossWealthOf(track) : net;
        const base = first === 0 ? 1 : wealth[first];
        return wealth.map((value) => (base > 0 && (value > 0 || !view.logScale) ? value / base : Number.NaN));
      });
      return timeLines(view, results.dates, lines, {
        title: `Wealth${costly ? (view.beforeCosts ? ' before costs' : ' after costs') : ''}`,
        ticks: 'number',
        format: significant,
        logFrom: view.logScale ? 1 : undefined,
        zero: false,
        rule: 1,
        width: view.width,
        height: view.width > 600 ? 340 : 260,
        legend: strategyLegend(view),
      });
    },
  };
}

export function drawdownChart(results: DrawnBacktest): Chart {
  return overTime(results, {
    name: 'drawdown',
    title: 'Drawdown',
    caption: 'How far wealth stood below its highest value so far.',
    wide: true,
    axis: { title: 'Fall from peak', ticks: 'percent', format: percent(1) },
    lines: (view) => wealthLines(results, view, drawdowns),
  });
}

const SHORTEST_ROLLING = 8;

export function rollingCharts(results: DrawnBacktest): Chart[] {
  const { periodsPerYear } = results.data;
  const rows = results.dates.length - 1;
  // A year, half of one or a quarter, if three of them fit.
  const usual = [1, 2, 4].map((parts) => Math.max(12, Math.round(periodsPerYear / parts)));
  // Over decades, a year's noise would fill the chart.
  const long = rows >= 20 * periodsPerYear && Math.max(12, Math.round(3 * periodsPerYear));
  const length = long || (usual.find((each) => 3 * each <= rows) ?? Math.floor(rows / 3));
  if (length < SHORTEST_ROLLING) return [];
  const over = `over the last ${countOf(length, rowName(periodsPerYear))}`;
  const yearly = Math.sqrt(periodsPerYear);
  const rolling = (returns: number[], read: (run: { mean: number; sd: number }) => number): Values => [
    Number.NaN,
    ...rollingMoments(returns, length).map((run) => (run ? read(run) * yearly : Number.NaN)),
  ];
  const volatility = (wealth: Values): Values => rolling(paddedReturns(wealth), ({ sd }) => sd);
  const sharpe = (wealth: Values): Values => {
    const excess = paddedReturns(wealth).map((value, row) => value - results.series.riskFree[row + 1]);
    return rolling(excess, ({ mean, sd }) => (sd ? mean / sd : Number.NaN));
  };
  return [
    overTime(results, {
      name: 'rolling-volatility',
      title: 'Rolling volatility',
      caption: `Measured ${over}, and scaled to a year.`,
      axis: { title: 'Volatility', ticks: 'percent', format: percent(1) },
      lines: (view) => wealthLines(results, view, volatility),
    }),
    overTime(results, {
      name: 'rolling-sharpe',
      title: 'Rolling Sharpe ratio',
      caption: `Measured ${over}, and scaled to a year.`,
      axis: { title: 'Sharpe ratio', ticks: 'number', format: decimal(2), rule: 0 },
      lines: (view) => wealthLines(results, view, sharpe),
    }),
  ];
}
