import type { Study } from '@robustfolio/backtest';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import { settingTitle } from '../text/settings.ts';
import type { Chart } from './chart.ts';
import { familiesOf, gridChart, type Measure } from './grid.ts';
import { colourBy, GUTTER, valueY } from './parts.ts';

const MEASURES: Measure[] = [
  {
    name: 'study-diversification',
    title: 'Diversification',
    caption: 'The mean count of target weights above 1%.',
    metric: 'diversification',
    axis: { title: 'Weights above 1%', ticks: 'number' },
  },
  {
    name: 'study-wealth',
    title: 'Wealth growth',
    caption: "What 1 became, after costs. The paper's growth rate is this minus 1.",
    metric: 'totalReturn',
    asWealth: true,
    axis: { title: 'Final wealth', ticks: 'number', zero: false },
  },
  {
    name: 'study-turnover',
    title: 'Turnover',
    caption: 'Buys plus sells at a rebalance, from the drifted weights to the new target: what is really traded.',
    metric: 'turnover',
    axis: { title: 'Turnover', ticks: 'percent' },
  },
  {
    name: 'study-target-turnover',
    title: 'Target turnover',
    caption: 'The change from one target to the next, which ignores drift.',
    metric: 'targetTurnover',
    axis: { title: 'Target turnover', ticks: 'percent' },
  },
];

export function studyCharts(results: DrawnBacktest): Chart[] {
  return MEASURES.flatMap((measure) => gridChart(results, measure));
}

type Words = Pick<Chart, 'name' | 'title' | 'caption'>;

/** `origin` is what is taken off the real coverage at each ω. */
function coverageChart(
  results: DrawnBacktest,
  { coverage }: Study,
  { axis, origin, ...words }: Words & { axis: string; origin(confidence: number): number },
): Chart {
  const scaled = coverage.some(({ radiusScale }) => radiusScale !== 1);
  const claimed = { title: 'Claimed: the confidence ω', format: '~%', tickCount: 5 };
  const x = { field: 'confidence', type: 'quantitative', axis: claimed } as const;
  const y = (field: string): ReturnType<typeof valueY> => valueY({ title: axis, ticks: 'percent' }, field);
  const shares = { confidence: 'Claimed', estimate: axis, low: 'From', high: 'To' };
  const tooltip = [
    { field: 'name', title: 'Strategy' },
    { field: 'radiusScale', title: settingTitle('radiusScale') },
    ...Object.entries(shares).map(([field, title]) => ({ field, title, type: 'quantitative' as const, format: '.1%' })),
  ];
  return {
    ...words,
    caption: words.caption + (scaled ? ' A hollow dot is a set with a radiusScale, which claims no such level.' : ''),
    follows: [],
    draw(view) {
      const families = familiesOf(
        results,
        view,
        coverage.map(({ family }) => family),
      );
      const values = coverage
        .filter(({ family }) => families.some(({ name }) => name === family))
        .map(({ family, confidence, radiusScale, coverage: real }) => {
          const [estimate, low, high] = [real.estimate, real.low, real.high].map((share) => share - origin(confidence));
          return { name: family, confidence, radiusScale, estimate, low, high };
        });
      return {
        height: 260,
        layer: [
          {
            data: { values: [0, 1].map((confidence) => ({ confidence, exact: confidence - origin(confidence) })) },
            mark: { type: 'line', color: view.theme.muted, strokeDash: [4, 3], strokeWidth: 1 },
            encoding: { x, y: y('exact') },
          },
          {
            data: { values },
            encoding: { x, color: colourBy(families, view.width - GUTTER), tooltip },
            layer: [
              {
                mark: { type: 'rule', strokeWidth: 2.5, opacity: 0.65 },
                encoding: { y: y('low'), y2: { field: 'high' } },
              },
              ...[...new Set(values.map(({ radiusScale }) => radiusScale === 1))].map((filled) => ({
                transform: [{ filter: `datum.radiusScale ${filled ? '===' : '!=='} 1` }],
                mark: { type: 'point', filled, size: 70, opacity: 1 } as const,
                encoding: { y: y('estimate') },
              })),
            ],
          },
        ],
      };
    },
  };
}

export function coverageCharts(results: DrawnBacktest, study: Study): Chart[] {
  if (study.coverage.length === 0) return [];
  return [
    coverageChart(results, study, {
      name: 'study-coverage',
      title: 'Claimed and real coverage',
      caption: 'How often the set held the true parameters. An exact set lies on the dashed line.',
      axis: 'Real coverage',
      origin: () => 0,
    }),
    coverageChart(results, study, {
      name: 'study-excess-coverage',
      title: 'Coverage beyond the claim',
      caption: 'Above 0 a set is larger than it needs to be. Bars are 95% intervals.',
      axis: 'Real minus claimed',
      origin: (confidence) => confidence,
    }),
  ];
}
