import type { Interval, Metric } from '@robustfolio/backtest';
import { extent, pairs } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { settingOf } from '../lineup.ts';
import { settingText, settingTitle } from '../text/settings.ts';
import { metricOf } from '../verdicts.ts';
import type { Chart, Drawing, Unit, View } from './chart.ts';
import { firstChoice, shownOf, slotWhere } from './choice.ts';
import { type GridPanel, gridPanels, suits } from './grid-layout.ts';
import { type Coloured, colourBy, GUTTER, notice, type Panel, panels, TICKS, type ValueAxis, valueY } from './parts.ts';
import { nameGutter, rangePlot } from './ranges.ts';

const MOST_PANELS = 24;

export interface Measure extends Pick<Chart, 'name' | 'title' | 'caption'> {
  metric: Metric;
  axis: ValueAxis;
  /** Draws 1 plus the metric, on a logarithmic axis if it spans enough. */
  asWealth?: boolean;
}

export function familiesOf(results: DrawnBacktest, { theme }: View, names: Iterable<string>): Coloured[] {
  return [...new Set(names)].flatMap((name) => {
    const slot = slotWhere(results, ({ family }) => family === name);
    return slot === undefined ? [] : [{ name, colour: theme.series[slot] }];
  });
}

function rangeOf(results: DrawnBacktest, index: number, { metric, asWealth }: Measure): Interval[] {
  const value = metricOf(results, index, metric);
  if (value === null) return [];
  const { low, high } = results.study?.spreads[index][metric] ?? { low: value, high: value };
  const shift = asWealth ? 1 : 0;
  return [{ estimate: value + shift, low: low + shift, high: high + shift }];
}

const areNumbers = (steps: GridPanel['steps']): steps is number[] => steps.every((step) => typeof step === 'number');

/** Numbers are to scale, unless some would then crowd together, as powers of ten do. */
function settingX({ along, steps }: GridPanel): NonNullable<Unit['encoding']>['x'] {
  const axis = { title: settingTitle(along), labelAngle: 0, labelOverlap: true, labelFlush: false };
  const points = { field: 'step', type: 'ordinal', scale: { type: 'point', padding: 0.3 } } as const;
  if (!areNumbers(steps)) return { ...points, scale: { ...points.scale, domain: steps.map(String) }, axis };
  const span = steps[steps.length - 1] - steps[0];
  const ticks = { ...axis, values: steps, format: TICKS.number };
  return pairs(steps).every(([step, next]) => next - step >= span / 40)
    ? { field: 'step', type: 'quantitative', scale: { zero: false, nice: false, padding: 8 }, axis: ticks }
    : {
        ...points,
        scale: { ...points.scale, domain: steps },
        axis: { ...ticks, title: `${axis.title} (not to scale)` },
      };
}

/** A panel's members, and as level lines what they are held against: in a backtest, the baseline and their own choice. */
function pointsOf(results: DrawnBacktest, measure: Measure, { along, steps, fixed, members }: GridPanel) {
  const { strategies, study, luck } = results;
  const families = new Set(members.map((index) => strategies[index].family));
  const rivals = [...strategies.keys()].filter((index) => {
    const { role, family, name } = strategies[index];
    if (role === 'selected') return families.has(family);
    return role === 'single' && (study ? suits(strategies[index], fixed) : name === luck?.baseline);
  });
  return [...members, ...rivals].flatMap((index) => {
    const { name: strategy, family: name } = strategies[index];
    const own = members.includes(index) ? settingOf(strategies[index], along) : undefined;
    return rangeOf(results, index, measure).flatMap((range) =>
      (own === undefined ? steps : [own]).map((step) => ({
        ...{ name, strategy, ...range },
        step: areNumbers(steps) ? step : String(step),
        level: own === undefined,
      })),
    );
  });
}

function againstSettings(results: DrawnBacktest, view: View, measure: Measure, layout: GridPanel[]): Drawing {
  const { study } = results;
  const all = layout.map((panel) => ({ ...panel, points: pointsOf(results, measure, panel) }));
  const points = all.flatMap((panel) => panel.points);
  const families = familiesOf(
    results,
    view,
    points.map(({ name }) => name),
  );
  const [low = 0, high = 0] = extent(points.flatMap((point) => [point.low, point.high]));
  const axis = {
    ...measure.axis,
    log: measure.asWealth && low > 0 && high > 3 * low ? ([low, high] as const) : undefined,
  };
  const format = axis.ticks === 'percent' ? '.1%' : '.3~r';
  const tooltip = (field: string, title: string) => ({ field, title, type: 'quantitative', format }) as const;
  const details = [
    { field: 'strategy', title: 'Strategy' },
    ...(study
      ? [tooltip('estimate', 'Median'), tooltip('low', '10th percentile'), tooltip('high', '90th percentile')]
      : [tooltip('estimate', axis.title)]),
  ];
  const draw = (panel: (typeof all)[number]): Panel => {
    const here = panel.points.filter((point) => families.some(({ name }) => name === point.name));
    const encoding: Unit['encoding'] = {
      x: settingX(panel),
      y: valueY(axis, 'estimate'),
      color: colourBy(families, view.width - GUTTER, 'top'),
    };
    const layer = (values: object[], mark: Unit['mark'], more?: Unit['encoding']): Unit[] =>
      values.length ? [{ data: { values }, mark, encoding: { ...encoding, ...more } }] : [];
    const [levels, curves] = [here.filter(({ level }) => level), here.filter(({ level }) => !level)];
    const band = { y: { ...valueY(axis, 'low'), stack: null }, y2: { field: 'high' } } as Unit['encoding'];
    // Nothing lies between two words.
    const joined = areNumbers(panel.steps);
    return {
      heading: panel.fixed.length ? panel.fixed.map(({ key, value }) => settingText(key, value)) : undefined,
      height: layout.length > 4 ? 140 : 200,
      layer: [
        ...layer(study ? levels : [], { type: 'area', opacity: 0.13 }, { ...band, detail: { field: 'strategy' } }),
        ...layer(study ? curves : [], joined ? { type: 'area', opacity: 0.13 } : { type: 'rule', opacity: 0.5 }, band),
        ...layer(levels, { type: 'line', strokeDash: [5, 3] }, { detail: { field: 'strategy' } }),
        ...layer(levels, { type: 'circle', size: 80, opacity: 0 }, { tooltip: details }),
        ...layer(joined ? curves : [], { type: 'line', strokeWidth: 2 }),
        ...layer(curves, { type: 'circle', size: joined ? 30 : 80, opacity: 1 }, { tooltip: details }),
      ],
    };
  };
  const filled = all.filter((panel) => panel.points.some((point) => families.some(({ name }) => name === point.name)));
  if (filled.length === 0) return notice(view, 'No member of a grid has this measure.');
  return panels(view, filled, { least: layout.length > 4 ? 210 : 280, shared: ['y', 'color'] }, draw);
}

function byStrategy(results: DrawnBacktest, view: View, measure: Measure): Drawing {
  const shown = shownOf(results.strategies, { ...view, chosen: firstChoice(results), isolated: null });
  const rows = shown.flatMap(({ index, name, colour }) =>
    rangeOf(results, index, measure).map((range) => ({ name, colour, ...range })),
  );
  return rangePlot(view, rows, {
    ...measure.axis,
    gutter: nameGutter(
      view,
      rows.map(({ name }) => name),
    ),
  });
}

/** A metric along a grid's longest axis, with a panel for each setting of the others; without a grid, by strategy. */
export function gridChart(results: DrawnBacktest, measure: Measure): Chart[] {
  if (results.strategies.every((_, index) => metricOf(results, index, measure.metric) === null)) return [];
  const layout = gridPanels(results.strategies);
  const { name, title } = measure;
  const cut = layout.length > MOST_PANELS ? ` The first ${MOST_PANELS} of ${layout.length} panels are shown.` : '';
  const draw = (view: View): Drawing =>
    layout.length
      ? againstSettings(results, view, measure, layout.slice(0, MOST_PANELS))
      : byStrategy(results, view, measure);
  return [{ name, title, caption: measure.caption + cut, wide: layout.length > 0, follows: [], draw }];
}
