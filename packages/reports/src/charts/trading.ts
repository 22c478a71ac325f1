import type { DrawnBacktest } from '../drawn/drawn.ts';
import { costRatesOf, costsSoFar, flatRateOf } from '../drawn/track.ts';
import { percent } from '../format.ts';
import type { Chart, Drawing, Unit, View } from './chart.ts';
import { shownOf, tracksShown } from './choice.ts';
import { overTime, rebalanceLines } from './over-time.ts';
import { type Coloured, colourBy, notice, ruleAt, strategyLegend, valueY } from './parts.ts';

export const hasCosts = ({ strategies }: DrawnBacktest): boolean =>
  strategies.some(({ metrics }) => metrics.costs || metrics.borrowCosts);

export function turnoverChart(results: DrawnBacktest): Chart[] {
  if (results.strategies.every(({ metrics }) => metrics.turnover === null)) return [];
  return [
    overTime(results, {
      name: 'turnover',
      title: 'Turnover',
      caption: 'Buys plus sells at each rebalance after the first. Replacing everything is 200%.',
      wide: true,
      axis: { title: 'Share of wealth', ticks: 'percent', format: percent(1) },
      lines: (view) =>
        rebalanceLines(results, view, ({ at }) => at.turnover.slice(1)).map((line) => ({
          ...line,
          dates: line.dates.slice(1),
        })),
    }),
  ];
}

export function costChart(results: DrawnBacktest): Chart[] {
  if (!hasCosts(results)) return [];
  const { dates } = results;
  return [
    overTime(results, {
      name: 'cumulative-cost',
      title: 'Cumulative cost',
      caption: 'What trading and borrowing had cost so far. A strategy that grew more paid on more.',
      axis: { title: 'Share of starting wealth', ticks: 'percent', format: percent(2) },
      lines: (view) =>
        tracksShown(results, view).map(({ name, colour, track }) => ({
          name,
          colour,
          dates,
          values: costsSoFar(track),
        })),
    }),
  ];
}

type Curve = Coloured & { points: { at: number; cagr: number }[] };
type Across = { title: string; axis?: object; scale?: object; own: number | null | undefined };

/** CAGR against something that the run held fixed, with an upright line at its `own` value. */
function cagrCurves(view: View, curves: Curve[], { title, axis, scale, own }: Across): Drawing {
  const lines: Unit = {
    data: { values: curves.flatMap(({ name, points }) => points.map((point) => ({ name, ...point }))) },
    mark: { type: 'line', point: { opacity: 0, size: 150 } },
    encoding: {
      x: { field: 'at', type: 'quantitative', scale, axis: { title, tickCount: 6, ...axis } },
      y: valueY({ title: 'CAGR', ticks: 'percent', zero: false }, 'cagr'),
      color: colourBy(curves, strategyLegend(view)),
      tooltip: [
        { field: 'name', title: 'Strategy' },
        { field: 'at', type: 'quantitative', title, format: ',~f' },
        { field: 'cagr', type: 'quantitative', title: 'CAGR', format: '.2%' },
      ],
    },
  };
  return { height: 200, layer: own == null ? [lines] : [lines, ruleAt('x', own)] };
}

export function costRateChart(results: DrawnBacktest): Chart {
  const [own, rates] = [flatRateOf(results.config), costRatesOf(results.config)];
  return {
    name: 'cost-rate',
    title: 'Ranking against the cost rate',
    caption:
      own === null
        ? "The same trades at one flat rate, in place of this run's trading costs."
        : `The same trades at other rates. The upright line is this run's ${own} bps.`,
    wide: !hasCosts(results),
    follows: ['strategies'],
    draw(view) {
      const curves = tracksShown(results, view).map(({ name, colour, track }) => ({
        name,
        colour,
        points: rates.map((at, i) => ({ at, cagr: track.cagrAtRates[i] })),
      }));
      return cagrCurves(view, curves, { title: 'Cost, in bps of value traded', own });
    },
  };
}

export function capacityChart({ strategies, config }: DrawnBacktest): Chart[] {
  if (!strategies.some(({ capacity }) => capacity)) return [];
  const chart: Chart = {
    name: 'capacity',
    title: 'Return as capital grows',
    caption: "The same trades with other starting capitals, under square-root impact. The upright line is this run's.",
    wide: true,
    follows: ['strategies'],
    draw(view) {
      const curves = shownOf(strategies, view).flatMap(({ name, colour, strategy: { capacity } }) => {
        const points = capacity?.flatMap(({ capital, cagr }) => (capital > 0 ? { at: capital, cagr } : []));
        return points ? { name, colour, points } : [];
      });
      if (curves.length === 0) return notice(view, 'No strategy in view pays for impact.');
      const values = curves[0].points.map(({ at }) => at);
      const axis = {
        values,
        tickCount: 50,
        labelExpr: "replace(format(datum.value, '.2~s'), 'G', 'B')",
        labelOverlap: true,
      };
      const scale = { type: 'log', nice: false };
      return cagrCurves(view, curves, { title: 'Starting capital', axis, scale, own: config.capital });
    },
  };
  return [chart];
}
