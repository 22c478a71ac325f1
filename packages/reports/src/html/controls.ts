import type { Results } from '@robustfolio/backtest';
import { CONFIDENCE_RANGE } from '@robustfolio/core';
import type { Chart, Switch } from '../charts/chart.ts';
import type { Settings } from '../explorer.ts';
import { settingTitle } from '../text/settings.ts';
import { html, type Markup } from './markup.ts';

const SWITCHES: [Switch, string][] = [
  ['logScale', 'Log scale'],
  ['beforeCosts', 'Before costs'],
];

export function figureHtml({ name, title, caption, wide, follows }: Chart): Markup {
  const switches = SWITCHES.filter(([key]) => follows.includes(key)).map(
    ([key, label]) => html`<label><input type="checkbox" data-switch="${key}"> ${label}</label>`,
  );
  return html`<figure id="chart-${name}" class="${wide ? 'wide' : 'half'}">
<figcaption><div class="bar"><h3>${title}${!follows.includes('range') && html`<span class="whole">whole period</span>`}</h3><span class="tools">${switches}
<button type="button" data-export="svg" aria-label="Save ${title} as SVG">SVG</button>
<button type="button" data-export="vl.json" aria-label="Save ${title} as a Vega-Lite spec">Spec</button></span></div>
<p class="small">${caption}</p></figcaption><div class="plot"></div></figure>`;
}

/** The page's script fills the legend. */
export function toolbarHtml(results: Results): Markup {
  const dateInput = (id: string, label: string, dates: string[]): Markup =>
    html`<input type="date" id="${id}" aria-label="${label}" min="${dates[0]}" max="${dates.at(-1)}">`;
  return html`<div id="toolbar"><div id="legend" role="group" aria-label="Strategies in view"></div>${
    results.kind === 'backtest' &&
    html`<div id="zoom">${dateInput('zoom-from', 'First date', results.dates)} to
${dateInput('zoom-to', 'Last date', results.dates)}<button type="button" id="zoom-reset">All dates</button></div>`
  }</div>
<p id="hint" class="small">${results.strategies.length > 1 && 'Click a name to see it alone.'}${results.kind === 'backtest' && ' Drag across a chart to zoom the charts in time; the tables keep to the whole period.'}</p>`;
}

export function slidersHtml(): Markup {
  const slider = (key: keyof Settings, least: number, most?: number): Markup =>
    html`<div class="slider"><label for="${key}">${settingTitle(key)}</label>
<input type="number" id="${key}" min="${least}" max="${most}" step="any" required>
<input type="range" id="${key}-slider" aria-label="${settingTitle(key)}"></div>`;
  return html`<div id="sliders">${slider('riskAversion', 0)}
${slider('confidence', ...CONFIDENCE_RANGE)}${slider('radiusScale', 0)}</div><div id="answers"></div>`;
}
