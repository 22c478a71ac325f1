import { DAY_MS } from '@robustfolio/core';
import { quantile } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { decimal, orBlank, percent } from '../format.ts';
import type { Chart, Unit } from './chart.ts';
import { tracksShown } from './choice.ts';
import { notice, textLimit } from './parts.ts';
import { nameGutter } from './ranges.ts';
import { timelineOf } from './time.ts';

const ROW_HEIGHT = 26;
/** The narrowest cell that holds a figure like −12%, and one without the sign of per cent. */
const [ROOM_FOR_PERCENT, ROOM_FOR_DIGITS] = [38, 16];

/** A shaded table: bars for a dozen strategies over fifty years could not be read. */
export function yearlyChart(results: DrawnBacktest): Chart[] {
  const { dates, data, benchmark, series } = results;
  if (dates[1]?.slice(0, 4) === dates.at(-1)?.slice(0, 4)) return [];
  // A year is whole if no more than about one row of it is missing.
  const slack = Math.max(5, 366 / data.periodsPerYear - 1) * DAY_MS;
  const [start, end] = [Date.parse(dates[0]), Date.parse(dates[dates.length - 1])];
  const whole = (year: number): boolean => start < Date.UTC(year, 0, 1) && end >= Date.UTC(year, 11, 31) - slack;
  const chart: Chart = {
    name: 'yearly-returns',
    title: 'Returns by year',
    caption:
      "In per cent, after costs: gains are blue and losses orange. A star marks a part of a year. A cell's tooltip gives the rest of yearly.csv.",
    wide: true,
    follows: ['strategies', 'range'],
    draw(view) {
      const { from, to } = timelineOf(view, dates);
      const rows = [
        ...tracksShown(results, view).map(({ name, track }) => ({ name, years: track.years })),
        ...(benchmark && series.benchmark ? [{ name: `${benchmark.name} (benchmark)`, ...series.benchmark }] : []),
      ];
      const cells = rows.flatMap(({ name, years }) =>
        [...years.year].flatMap((year, i) => {
          if (year < Number(from.slice(0, 4)) || year > Number(to.slice(0, 4))) return [];
          return {
            name,
            year: whole(year) ? `${year}` : `${year}*`,
            value: years.return[i],
            volatility: orBlank(years.volatility[i], percent(1)),
            sharpe: orBlank(years.sharpe[i], decimal(2)),
            fall: orBlank(years.maxDrawdown[i], percent(1)),
          };
        }),
      );
      if (cells.length === 0) return notice(view, 'Nothing to draw on these dates.');
      const names = rows.map(({ name }) => name);
      const gutter = nameGutter(view, names);
      const room = (view.width - gutter) / new Set(cells.map(({ year }) => year)).size;
      const strong = quantile(cells, 0.95, ({ value }) => Math.abs(value)) || 1;
      const values = cells.map((cell) => ({
        ...cell,
        text: room < ROOM_FOR_PERCENT ? decimal(0)(100 * cell.value) : percent(room < 60 ? 0 : 1)(cell.value),
        sign: cell.value < 0 ? 'loss' : 'gain',
        shade: 0.04 + 0.56 * Math.min(1, Math.abs(cell.value) / strong),
      }));
      const figures: Unit = {
        mark: { type: 'text', fontSize: room < 24 ? 8.5 : 11, aria: false },
        encoding: { text: { field: 'text' } },
      };
      const [gain, loss] = view.theme.series;
      return {
        height: ROW_HEIGHT * rows.length,
        data: { values },
        encoding: {
          x: { field: 'year', type: 'ordinal', axis: { title: null, labelAngle: 0, labelOverlap: true } },
          y: {
            field: 'name',
            type: 'nominal',
            scale: { domain: names },
            axis: { title: null, labelLimit: textLimit(view, gutter) },
          },
          tooltip: [
            { field: 'name', title: 'Strategy' },
            { field: 'year', title: 'Year' },
            { field: 'value', type: 'quantitative', title: 'Return', format: ',.1%' },
            { field: 'volatility', title: 'Volatility' },
            { field: 'sharpe', title: 'Sharpe' },
            { field: 'fall', title: 'Max DD' },
          ],
        },
        layer: [
          {
            mark: { type: 'rect', stroke: view.theme.paper, strokeWidth: room < ROOM_FOR_DIGITS ? 0 : 1 },
            encoding: {
              color: { field: 'sign', scale: { domain: ['gain', 'loss'], range: [gain, loss] }, legend: null },
              fillOpacity: { field: 'shade', type: 'quantitative', scale: null },
            },
          },
          ...(room < ROOM_FOR_DIGITS ? [] : [figures]),
        ],
      };
    },
  };
  return [chart];
}
