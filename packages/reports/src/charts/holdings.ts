import { max, nice, quantile, sum } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { MOST_FACTORS, type Track } from '../drawn/track.ts';
import { decimal, percent, significant } from '../format.ts';
import type { Chart, View } from './chart.ts';
import { tracksShown } from './choice.ts';
import { datesOf, overTime, rebalanceLines } from './over-time.ts';
import { type Coloured, colourBy, notice, type Panel, panels, strategyLegend, valueY } from './parts.ts';
import { thin, type Values } from './series.ts';
import { hoverLayer, type Timeline, type Tip, timeLines, timelineOf, timeX } from './time.ts';

export function diversificationCharts(results: DrawnBacktest): Chart[] {
  return [
    overTime(results, {
      name: 'effective-assets',
      title: 'Effective number of assets',
      caption: '1/Σφ²: the target was as spread out as that many equal weights.',
      axis: { title: 'Assets', ticks: 'number', format: decimal(1), logFrom: 20, held: true },
      lines: (view) => rebalanceLines(results, view, ({ at }) => at.effectiveAssets),
    }),
    overTime(results, {
      name: 'diversification',
      title: 'Weights above 1%',
      caption: "The paper's diversification number. A portfolio spread very thinly scores 0.",
      axis: { title: 'Assets', ticks: 'number', format: decimal(0), held: true },
      lines: (view) => rebalanceLines(results, view, ({ at }) => at.diversification),
    }),
  ];
}

export function grossExposureChart(results: DrawnBacktest): Chart[] {
  if (!results.leveraged) return [];
  return [
    overTime(results, {
      name: 'gross-exposure',
      title: 'Gross exposure',
      caption: 'Long plus short positions after each rebalance. Fully invested and long only is 1.',
      wide: true,
      axis: { title: 'Times wealth', ticks: 'number', format: decimal(2), rule: 1, held: true },
      lines: (view) => rebalanceLines(results, view, ({ at }) => at.grossExposure),
    }),
  ];
}

interface Band extends Coloured {
  weights: Values;
}

function bandsOf({ named, otherLong, otherShort }: Track['holdings'], { theme }: View): Band[] {
  return [
    ...named.map(({ asset, weights }, i) => ({ name: asset, colour: theme.assets[i % theme.assets.length], weights })),
    { name: 'all others', colour: theme.grid, weights: otherLong },
    { name: 'other shorts', colour: theme.faint, weights: otherShort },
  ].filter(({ weights }) => weights.some((weight) => weight !== 0));
}

/** Where the named assets would mostly be a sliver under the pooled rest, the weight at which to cut the axis. */
function axisCut({ named, otherShort }: Track['holdings']): number | undefined {
  const long = otherShort.every((weight) => weight === 0) && named.every(({ weights }) => weights.every((w) => w >= 0));
  const top = quantile(otherShort.keys(), 0.95, (row) => sum(named, ({ weights }) => weights[row])) ?? 1;
  return long && top < 0.3 ? nice(0, 1.1 * top, 5)[1] : undefined;
}

function weightsPanel(view: View, timeline: Timeline, name: string, { holdings }: Track, width: number): Panel {
  const bands = bandsOf(holdings, view);
  if (bands.length === 0) return { heading: name, ...notice(view, 'It never held anything.') };
  const largest = timeline.rows.map((row) => max(holdings.named, ({ weights }) => weights[row]) ?? Number.NaN);
  const values = thin(largest, Math.ceil(width / 2)).flatMap((i) =>
    bands.map(({ name, weights }, order) => {
      return { name, order, date: timeline.dates[i], value: weights[timeline.rows[i]] ?? 0 };
    }),
  );
  const tip = (row: number): Tip['rows'] =>
    bands.flatMap(({ weights, ...band }) => (weights[row] ? [{ ...band, text: percent(2)(weights[row]) }] : []));
  const cut = axisCut(holdings);
  return {
    heading: name,
    subtitle: cut ? `Spread thinly: the axis stops at ${Number((100 * cut).toPrecision(3))}%` : 'The whole portfolio',
    height: 150,
    layer: [
      {
        data: { values },
        mark: { type: 'area', interpolate: 'step-after', opacity: 1, clip: true },
        encoding: {
          x: timeX(timeline, width),
          y: {
            ...valueY({ title: 'Weight', ticks: 'percent' }),
            scale: cut ? { domain: [0, cut] } : { nice: false, domain: { unionWith: [0, 1] } },
          },
          color: colourBy(bands, width),
          order: { field: 'order', type: 'ordinal' },
        },
      },
      ...hoverLayer(view, timeline, width, tip),
    ],
  };
}

export function weightsChart(results: DrawnBacktest): Chart {
  return {
    name: 'weights',
    title: 'Weights',
    caption: 'The holdings after each rebalance. Each panel names the assets it held most, and pools the rest.',
    wide: true,
    follows: ['strategies', 'range'],
    draw: (view) =>
      panels(view, tracksShown(results, view), { least: 340, shared: [] }, ({ name, track }, width) =>
        weightsPanel(view, timelineOf(view, results.dates, datesOf(results, track.holdings), true), name, track, width),
      ),
  };
}

export function exposuresChart(results: DrawnBacktest): Chart[] {
  const { factors } = results.data;
  if (!results.series.tracks.some((track) => track?.exposures.length)) return [];
  const cut = factors.length > MOST_FACTORS ? ` The first ${MOST_FACTORS} of ${factors.length} factors are shown.` : '';
  const source = results.config.data;
  const fitted = !source.simulate && (!source.factors || Object.hasOwn(Object(source.factors), 'pca'));
  const drift = fitted ? ' Principal components are fitted again in each window, so their meaning can shift.' : '';
  return [
    {
      name: 'exposures',
      title: 'Partial factor loadings',
      caption: `Each target's estimated loading on a factor, with the other factors held fixed. Factors that move together share the exposure, so none of these is the plain beta.${drift}${cut}`,
      wide: true,
      follows: ['strategies', 'range'],
      draw(view) {
        const items = [...factors.slice(0, MOST_FACTORS).entries()];
        return panels(view, items, { least: 340, shared: ['color'] }, ([factor, heading], width) => {
          const lines = rebalanceLines(
            results,
            view,
            ({ exposures, rows }) => exposures[factor] ?? rows.map(() => Number.NaN),
          );
          const axis = { title: 'Partial loading', ticks: 'number', format: significant, rule: 0, held: true } as const;
          return {
            heading,
            ...timeLines(view, results.dates, lines, { ...axis, width, height: 140, legend: strategyLegend(view) }),
          };
        });
      },
    },
  ];
}
