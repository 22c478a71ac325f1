import { countOf } from '@robustfolio/core';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import type { Track } from '../drawn/track.ts';
import { percent, rowName } from '../format.ts';
import type { Chart } from './chart.ts';
import { tracksShown } from './choice.ts';
import { datesOf } from './over-time.ts';
import { notice, panels } from './parts.ts';
import { type Line, timeLines, timelineOf } from './time.ts';

interface Measure extends Pick<Chart, 'name' | 'title' | 'caption'> {
  axis: string;
  moment: 'Mean' | 'Sd';
  kept(promised: number, realised: number): boolean;
}

const promises = (track: Track | null): boolean => !!track?.at.promisedMean.some(Number.isFinite);

function promiseChart(results: DrawnBacktest, { axis, moment, kept, ...words }: Measure): Chart {
  return {
    ...words,
    wide: true,
    follows: ['strategies', 'range'],
    draw(view) {
      const shown = tracksShown(results, view).filter(({ track }) => promises(track));
      if (shown.length === 0) return notice(view, 'No strategy in view promises a worst case.');
      return panels(view, shown, { least: 340, shared: ['y'] }, ({ name, colour, strategy, track }, width) => {
        const dates = datesOf(results, track);
        const [promised, realised] = [track.at[`promised${moment}`], track.at[`realised${moment}`]];
        const outcomes = [...new Set(timelineOf(view, results.dates, dates, true).rows)]
          .filter((row) => Number.isFinite(promised[row] + realised[row]))
          .map((row) => kept(promised[row], realised[row]));
        const promise = strategy.model === 'nominal' || strategy.radiusScale === 0 ? 'Estimate' : 'Worst case';
        const lines: Line[] = [
          { name: promise, colour: view.theme.ink, dates, values: promised },
          { name: 'What followed', colour, dates, values: realised, style: 'dots' },
        ];
        const plot = { title: axis, ticks: 'percent', format: percent(3), height: 150, held: true } as const;
        const windows = countOf(outcomes.length, track.stride > 1 ? 'sampled window' : 'window');
        const subtitle = outcomes.length
          ? `No worse in ${outcomes.filter(Boolean).length} of ${windows}`
          : 'No outcome to compare';
        return { heading: name, subtitle, ...timeLines(view, results.dates, lines, { ...plot, width, legend: width }) };
      });
    },
  };
}

/** Without centred factors the model's mean leaves the factors' own means out, which a reader must be told. */
export function interceptNote({ estimation, strategies }: DrawnBacktest['config']): string {
  const centred = strategies
    .filter(({ mean }) => [mean].flat().includes('regression'))
    .flatMap((strategy) => strategy.estimation?.centerFactors ?? estimation.centerFactors);
  return centred.every(Boolean)
    ? ''
    : " With centerFactors: false the regression's mean is the intercept alone, as in the paper: it leaves out what the factors earn.";
}

export function promiseCharts(results: DrawnBacktest): Chart[] {
  if (!results.series.tracks.some(promises)) return [];
  const row = rowName(results.data.periodsPerYear);
  const intercept = interceptNote(results.config);
  return [
    promiseChart(results, {
      name: 'promised-mean',
      title: 'Mean return: promised and realised',
      caption: `The mean of a ${row}, before costs.${intercept}${intercept && ' What followed includes it.'}`,
      axis: `Mean of a ${row}`,
      moment: 'Mean',
      kept: (promised, realised) => realised >= promised,
    }),
    promiseChart(results, {
      name: 'promised-risk',
      title: 'Risk: promised and realised',
      caption: `The standard deviation of a ${row}. Without covarianceConfidence, the sets take the factors' covariance and the residual risk as estimated.`,
      axis: `Sd of a ${row}`,
      moment: 'Sd',
      kept: (promised, realised) => realised <= promised,
    }),
  ];
}
