import type { StrategyLabel } from '@robustfolio/backtest';
import { range } from 'd3-array';
import type { View } from '../charts/chart.ts';
import { firstChoice, MOST_CHOSEN, shownOf, slotted } from '../charts/choice.ts';
import type { Drawn } from '../drawn/drawn.ts';
import { html, type Markup } from '../html/markup.ts';
import { swatch } from '../html/table.ts';
import { shortName } from '../lineup.ts';
import { element, elements } from './dom.ts';
import type { Store } from './store.ts';

function benchmarkKey(results: Drawn): Markup | false {
  return (
    results.kind === 'backtest' && !!results.benchmark && html`<span class="benchmark">${results.benchmark.name}</span>`
  );
}

/** With more strategies than this, the reader can take some out of view. */
const FEW = 4;

const isDrawable = (results: Drawn, index: number): boolean =>
  results.kind === 'allocation' || results.series.tracks[index] !== null;

function legendHtml(results: Drawn, { chosen, isolated }: View): Markup {
  const { strategies } = results;
  const opening = firstChoice(results);
  const crowded = strategies.length > Math.min(FEW, opening.length);
  const chips = chosen.map(({ index }) => {
    const { name } = strategies[index];
    const drop = html`<button type="button" data-drop="${index}" aria-label="Remove ${name}">×</button>`;
    return html`<span class="chip"><button type="button" data-isolate="${index}" aria-pressed="${String(isolated === index)}"
title="Show ${name} alone">${swatch(index)}${shortName(strategies, index)}</button>${crowded && chosen.length > 1 && drop}</span>`;
  });
  const full = chosen.length === MOST_CHOSEN;
  const others = [...strategies.entries()].filter(
    ([index]) => isDrawable(results, index) && !chosen.some((one) => one.index === index),
  );
  const menu = html`<select aria-label="Add a strategy" ${full && 'disabled'}>
<option value="">${full ? `At most ${MOST_CHOSEN}` : `Add (${others.length} more)`}</option>
${others.map(([index, { name }]) => html`<option value="${index}">${name}</option>`)}</select>`;
  const reset =
    JSON.stringify(chosen) !== JSON.stringify(opening) && html`<button type="button" data-reset="all">Reset</button>`;
  return html`${chips}${benchmarkKey(results)}${others.length > 0 && menu}${reset}`;
}

/** On paper the legend cannot follow the reader, so each section gets a copy. */
function keyHtml(results: Drawn, view: View): Markup {
  const shown = shownOf<StrategyLabel>(results.strategies, view);
  return html`${shown.map(({ index, name }) => html`<span>${swatch(index)}${name}&emsp;</span>`)}${benchmarkKey(results)}`;
}

/** A click isolates a strategy. Where there are many, the reader adds and removes them. */
export function runLegend(results: Drawn, store: Store): void {
  const legend = element('#legend');
  store.follow('strategies', (view) => {
    legend.innerHTML = legendHtml(results, view).text;
    for (const key of elements('.key')) key.innerHTML = keyHtml(results, view).text;
    const colours = new Map(view.chosen.map(({ index, slot }) => [String(index), view.theme.series[slot]]));
    for (const mark of elements('[data-strategy]')) {
      mark.style.setProperty('--colour', colours.get(mark.dataset.strategy as string) ?? null);
    }
  });
  legend.addEventListener('click', ({ target }) => {
    const { isolate, drop, reset } = (target as Element).closest('button')?.dataset ?? {};
    const { chosen, isolated } = store.view;
    if (isolate) {
      store.change('strategies', { isolated: isolated === Number(isolate) ? null : Number(isolate) });
      element(`[data-isolate="${isolate}"]`).focus();
    }
    if (reset) store.change('strategies', { chosen: firstChoice(results), isolated: null });
    if (drop)
      store.change('strategies', { chosen: chosen.filter(({ index }) => index !== Number(drop)), isolated: null });
  });
  for (const button of elements('[data-draw]')) {
    const indexes = (button.dataset.draw as string).split(',').map(Number);
    button.addEventListener('click', () => {
      store.change('strategies', {
        chosen: slotted(indexes.filter((index) => isDrawable(results, index))),
        isolated: null,
      });
      element('#chosen').scrollIntoView();
    });
  }
  legend.addEventListener('change', ({ target }) => {
    const { chosen } = store.view;
    const slot = range(MOST_CHOSEN).find((free) => !chosen.some((one) => one.slot === free)) as number;
    const index = Number((target as HTMLSelectElement).value);
    store.change('strategies', { chosen: [...chosen, { index, slot }], isolated: null });
  });
}
