import type { Switch } from '../charts/chart.ts';
import { firstView } from '../charts/spec.ts';
import { unpacked } from '../drawn/drawn.ts';
import { chartsOf, outlineOf } from '../outline.ts';
import { element, elements, save } from './dom.ts';
import { runLegend } from './legend.ts';
import { paintCharts } from './painter.ts';
import { runSliders } from './sliders.ts';
import { runSorting } from './sorting.ts';
import { Store } from './store.ts';
import { runZoom } from './zoom.ts';

const results = unpacked(element('#results').textContent);
const outline = outlineOf(results);
const store = new Store(firstView(results));

runSorting();
runLegend(results, store);
if (results.kind === 'backtest') runZoom(results.dates, store);
for (const box of elements<HTMLInputElement>('[data-switch]')) {
  const key = box.dataset.switch as Switch;
  box.checked = store.view[key];
  box.addEventListener('change', () => store.change(key, { [key]: box.checked }));
}
for (const [extension, text] of Object.entries<string>(JSON.parse(element('#typeset').textContent))) {
  element(`[data-table=${extension}]`).addEventListener('click', () => save(`metrics.${extension}`, text));
}

// The text and the tables are painted first, then the nearest chart, and only then is anything solved.
requestAnimationFrame(() => {
  paintCharts(chartsOf(outline), store);
  setTimeout(() => outline.explorer && runSliders(outline.explorer, store));
});
