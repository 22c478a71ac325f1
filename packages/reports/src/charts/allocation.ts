import type { Drawn, DrawnAllocation } from '../drawn/drawn.ts';
import { EXPLORED, type Explored, type Explorer, SET_NAMES, SETTINGS } from '../explorer.ts';
import { rowName } from '../format.ts';
import { settingText } from '../text/settings.ts';
import { largestWeights, weightBars } from './bars.ts';
import type { Chart, Unit, View } from './chart.ts';
import { shownOf, slotWhere } from './choice.ts';
import { type Coloured, notice, panels, valueY } from './parts.ts';

export function targetsChart({ strategies, data }: DrawnAllocation): Chart {
  return {
    name: 'targets',
    title: 'Largest weights',
    caption: 'Each panel has its own scale.',
    wide: true,
    follows: ['strategies'],
    draw(view) {
      const shown = shownOf(strategies, view);
      const portfolios = shown.map(({ colour, strategy }) => ({ ...strategy, colour }));
      return weightBars(view, portfolios, data.assets);
    },
  };
}

function setColour(results: Drawn, { theme }: View, kind: Explored): Coloured {
  const slot = slotWhere(results, ({ model }) => model === kind);
  const spare = kind === 'joint' ? theme.ink : theme.muted;
  return { name: SET_NAMES[kind], colour: slot === undefined ? spare : theme.series[slot] };
}

function explorerWeights(results: Drawn, explorer: Explorer): Chart {
  const { snapshot } = explorer;
  return {
    name: 'explorer-weights',
    title: 'Largest weights under each set',
    caption: 'Each panel has its own scale.',
    follows: ['settings'],
    draw(view) {
      const portfolios = EXPLORED.map((kind) => {
        const solution = explorer.solution(kind, view.settings ?? snapshot);
        const weights = 'weights' in solution ? [...solution.weights] : [];
        const positions = weights.map((weight, i) => ({ asset: snapshot.assets[i], weight }));
        return { ...setColour(results, view, kind), ...largestWeights(positions) };
      });
      return weightBars(view, portfolios, snapshot.assets.length);
    },
  };
}

function explorerFrontier(results: Drawn, explorer: Explorer): Chart {
  const row = rowName(results.data.periodsPerYear);
  return {
    name: 'explorer-frontier',
    title: "Each set's own frontier",
    caption:
      'Each panel has its own scale. A worst case is as bad as its set allows, so the higher frontier is not the better one. ' +
      'The dot is the portfolio, with mean and risk each at their own worst.',
    follows: ['settings'],
    draw: (view) =>
      panels(view, EXPLORED, { least: 220, shared: [] }, (kind) => {
        const { name: heading, colour } = setColour(results, view, kind);
        const frontier = explorer.frontier(kind, view.settings ?? explorer.snapshot);
        if (!frontier) return { heading, ...notice(view, 'No frontier at these settings.') };
        const place = ({ mean, variance }: typeof frontier.here): object => ({ mean, sd: Math.sqrt(variance) });
        const scale = { zero: false, padding: 12 };
        const encoding: Unit['encoding'] = {
          x: {
            field: 'sd',
            type: 'quantitative',
            scale,
            axis: { title: `Worst sd of a ${row}`, format: '~%', tickCount: 3 },
          },
          y: { ...valueY({ title: `Worst mean of a ${row}`, ticks: 'percent' }, 'mean'), scale },
          tooltip: [
            { field: 'mean', type: 'quantitative', title: 'Worst mean', format: '.3%' },
            { field: 'sd', type: 'quantitative', title: 'Worst sd', format: '.3%' },
          ],
        };
        const dot = { type: 'circle', color: colour, size: 110, opacity: 1 } as const;
        return {
          heading,
          height: 190,
          layer: [
            { data: { values: frontier.points.map(place) }, mark: { type: 'line', color: colour }, encoding },
            { data: { values: [place(frontier.here)] }, mark: dot, encoding },
          ],
        };
      }),
  };
}

export function explorerCharts(results: Drawn, explorer: Explorer): Chart[] {
  const context = ({ settings }: View): string => {
    const values = SETTINGS.map((key) => settingText(key, (settings ?? explorer.snapshot)[key]));
    return `The window that ends on ${explorer.snapshot.date}, at ${values.join(', ')}`;
  };
  return [explorerWeights(results, explorer), explorerFrontier(results, explorer)].map((chart) => ({
    ...chart,
    context,
  }));
}
