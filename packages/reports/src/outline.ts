import type { Study } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { explorerCharts, targetsChart } from './charts/allocation.ts';
import { attributionChart } from './charts/attribution.ts';
import type { Chart } from './charts/chart.ts';
import { firstChoice } from './charts/choice.ts';
import { gridChart } from './charts/grid.ts';
import { diversificationCharts, exposuresChart, grossExposureChart, weightsChart } from './charts/holdings.ts';
import { luckChart, riskReturnChart } from './charts/luck.ts';
import { drawdownChart, rollingCharts, wealthChart } from './charts/performance.ts';
import { interceptNote, promiseCharts } from './charts/promise.ts';
import { selectionChart } from './charts/selection.ts';
import { coverageCharts, studyCharts } from './charts/study.ts';
import { capacityChart, costChart, costRateChart, turnoverChart } from './charts/trading.ts';
import { yearlyChart } from './charts/yearly.ts';
import type { Drawn, DrawnBacktest } from './drawn/drawn.ts';
import { Explorer } from './explorer.ts';
import { gridsIn } from './lineup.ts';

export interface Section {
  id: string;
  title: string;
  lead?: string;
  charts: Chart[];
}

/** Which charts a report has, and in what order. The HTML, the page's script and the figure files all follow it. */
export interface Outline {
  /** Of all replications, or of a whole grid. */
  overall: Section[];
  /** Of the strategies that the legend holds. */
  chosen: Section[];
  explored: Section[];
  explorer: Explorer | null;
}

function studySections(results: DrawnBacktest, study: Study): Section[] {
  const ranges = gridsIn(results.strategies).length
    ? 'Lines are medians and bands hold the middle 80%'
    : 'Dots are medians and bars hold the middle 80%';
  const spread = `${ranges} of ${countOf(study.replications, 'replication')}`;
  return [
    {
      id: 'study',
      title: 'Across replications',
      lead: `${spread}.`,
      charts: studyCharts(results).map((chart) => ({ ...chart, context: () => spread })),
    },
    { id: 'coverage', title: 'Coverage', charts: coverageCharts(results, study) },
  ];
}

function gridCharts(results: DrawnBacktest): Chart[] {
  const sharpe = gridChart(results, {
    name: 'grid-sharpe',
    title: 'Sharpe ratio across the grid',
    caption:
      'Dashed lines are the baseline and a selected strategy. A peak that its neighbours do not share is more likely luck.',
    metric: 'sharpe',
    axis: { title: 'Sharpe ratio', ticks: 'number', zero: false },
  });
  return [
    ...(gridsIn(results.strategies).length ? sharpe : []),
    ...(results.strategies.length > firstChoice(results).length ? [riskReturnChart(results)] : []),
  ];
}

function backtestSections(results: DrawnBacktest): Section[] {
  const { luck, study } = results;
  const performance = [
    wealthChart(results),
    drawdownChart(results),
    ...rollingCharts(results),
    ...yearlyChart(results),
  ];
  return [
    study
      ? {
          id: 'performance',
          title: 'The first replication',
          lead: 'From here on the page follows one replication, as an example. It is not evidence for or against a claim.',
          charts: performance,
        }
      : { id: 'performance', title: 'Performance', charts: performance },
    { id: 'luck', title: 'Luck', charts: luck ? [luckChart(results, luck)] : [] },
    {
      id: 'attribution',
      title: 'Attribution',
      lead:
        "Each strategy's returns above the risk-free rate, regressed on the factors, or with principal components on the benchmark. Alpha is the return that they leave unexplained. " +
        'A lead that comes with other loadings and no more alpha is a bet on those factors.',
      charts: study ? [] : attributionChart(results),
    },
    { id: 'grid', title: 'Grid', charts: [...selectionChart(results), ...(study ? [] : gridCharts(results))] },
    {
      id: 'trading',
      title: 'Trading',
      charts: [...turnoverChart(results), ...costChart(results), costRateChart(results), ...capacityChart(results)],
    },
    {
      id: 'holdings',
      title: 'Holdings',
      charts: [
        ...diversificationCharts(results),
        ...grossExposureChart(results),
        weightsChart(results),
        ...exposuresChart(results),
      ],
    },
    {
      id: 'promises',
      title: 'Promises',
      lead:
        'The worst case that the solver proved at each rebalance, against what the holdings did until the next. ' +
        "It is a statement about the model's parameters. A short run of returns is noisy, and can fall outside it even when the model is right.",
      charts: promiseCharts(results),
    },
  ];
}

function explorerSection(results: Drawn, explorer: Explorer): Section {
  const { date, assets, strategy, tradePenalty } = explorer.snapshot;
  const limits =
    strategy === null ? 'long only' : `under the limits${tradePenalty ? ' and trade penalty' : ''} of ${strategy}`;
  return {
    id: 'explorer',
    title: 'Explorer',
    lead:
      `The sliders solve the window that ends on ${date} again, in this page: ${countOf(assets.length, 'asset')}, ` +
      `${limits}. Each set has its own worst case, so their figures do not rank them.${interceptNote(results.config)}`,
    charts: explorerCharts(results, explorer),
  };
}

export function outlineOf(results: Drawn): Outline {
  const explorer = results.lastWindow && new Explorer(results.lastWindow, results.config.seed);
  const explored = explorer ? [explorerSection(results, explorer)] : [];
  if (results.kind === 'allocation') {
    return {
      overall: [],
      chosen: [{ id: 'holdings', title: 'Holdings', charts: [targetsChart(results)] }],
      explored,
      explorer,
    };
  }
  const filled = (sections: Section[]): Section[] => sections.filter(({ charts }) => charts.length > 0);
  const chosen = filled(backtestSections(results));
  if (!results.study) return { overall: [], chosen, explored, explorer };
  for (const chart of chosen.flatMap(({ charts }) => charts)) chart.context = () => 'The first replication alone';
  return { overall: filled(studySections(results, results.study)), chosen, explored, explorer };
}

export function chartsOf({ overall, chosen, explored }: Outline): Chart[] {
  return [...overall, ...chosen, ...explored].flatMap(({ charts }) => charts);
}
