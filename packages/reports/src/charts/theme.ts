import type { Config } from 'vega-lite';

export interface Theme {
  paper: string;
  ink: string;
  muted: string;
  faint: string;
  grid: string;
  /** For strategies. */
  series: readonly string[];
  /** For assets: paler, so that they are not taken for strategies. */
  assets: readonly string[];
}

/** Six of Okabe and Ito's colours, which colour-blind readers can tell apart, then six that differ from them in lightness. */
export const LIGHT: Theme = {
  paper: '#ffffff',
  ink: '#1b2029',
  muted: '#5b6472',
  faint: '#c9ced6',
  grid: '#e9ebef',
  series: [
    '#0072b2',
    '#d55e00',
    '#009e73',
    '#cc79a7',
    '#e69f00',
    '#56b4e9',
    '#332288',
    '#6b3a12',
    '#b0105c',
    '#8f9c16',
    '#9a5cf0',
    '#0d4f4a',
  ],
  assets: ['#77aadd', '#ee8866', '#44bb99', '#eedd88', '#9988cc', '#ffaabb', '#99ddff', '#aaaa00'],
};

export const DARK: Theme = {
  paper: '#14171c',
  ink: '#e8eaee',
  muted: '#9ba4b2',
  faint: '#434a56',
  grid: '#2a3039',
  series: [
    '#3d94e0',
    '#f0712c',
    '#1fb98c',
    '#dd8fbb',
    '#f2b134',
    '#9ad8f7',
    '#d9d0ff',
    '#b98a63',
    '#ff4f8b',
    '#d7e34a',
    '#a06cf5',
    '#b6f5d8',
  ],
  assets: LIGHT.assets,
};

/** The page's charts name CSS variables, so that they follow dark mode and print without being drawn again. */
export const PAGE: Theme = {
  paper: 'var(--paper)',
  ink: 'var(--ink)',
  muted: 'var(--muted)',
  faint: 'var(--faint)',
  grid: 'var(--grid)',
  series: LIGHT.series.map((_, slot) => `var(--series-${slot})`),
  assets: LIGHT.assets,
};

export const FONT = '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';
/** A file may be opened by a program that knows only real font names. */
const FILE_FONT = 'Helvetica, Arial, sans-serif';

export function vegaConfig({ ink, muted, faint, grid, paper }: Theme, standalone: boolean): Config {
  return {
    font: standalone ? FILE_FONT : FONT,
    background: standalone ? paper : 'transparent',
    padding: standalone ? 12 : { top: 6, right: 6, bottom: 2, left: 0 },
    view: { stroke: null },
    axis: {
      domain: false,
      ticks: false,
      gridColor: grid,
      labelColor: muted,
      labelFontSize: 11,
      labelPadding: 6,
      labelSeparation: 6,
      titleColor: muted,
      titleFontSize: 11,
      titleFontWeight: 'normal',
      titlePadding: 8,
    },
    axisX: {
      domain: true,
      domainColor: faint,
      ticks: true,
      tickColor: faint,
      tickSize: 4,
      labelPadding: 3,
      grid: false,
    },
    legend: {
      offset: 10,
      labelColor: ink,
      labelFontSize: 11,
      labelLimit: standalone ? 0 : 300,
      symbolOpacity: 1,
      symbolSize: 90,
    },
    title: { anchor: 'start', color: ink, fontSize: 12, fontWeight: 600, subtitleColor: muted, subtitleFontSize: 11 },
    line: { strokeWidth: 1.6, strokeJoin: 'round' },
    rule: { color: muted },
    text: { color: ink, fontSize: 11 },
  };
}
