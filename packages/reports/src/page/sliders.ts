import { bisectCenter, range, sort, sum } from 'd3-array';
import { EXPLORED, type Explorer, SET_NAMES, SETTINGS, type Settings } from '../explorer.ts';
import { confidenceLevel, decimal, percent, scientific, significant } from '../format.ts';
import { html, type Markup } from '../html/markup.ts';
import { tableHtml } from '../html/table.ts';
import { numberColumn, textColumn } from '../text/table.ts';
import { element } from './dom.ts';
import type { Store } from './store.ts';

/** θ matters over several powers of ten, ω most near its ends, and r both near 1 and near 0. */
const STOPS: Record<keyof Settings, number[]> = {
  riskAversion: [
    0,
    ...[-1, 0, 1, 2].flatMap((power) => [1, 1.5, 2, 3, 4, 5, 7].map((lead) => Number(`${lead}e${power}`))),
    1000,
  ],
  confidence: [0.001, 0.01, 0.025, ...range(5, 96, 5).map((hundredths) => hundredths / 100), 0.975, 0.99, 0.999],
  radiusScale: [
    0,
    0.01,
    0.02,
    0.03,
    ...range(5, 96, 5).map((hundredths) => hundredths / 100),
    0.98,
    1,
    1.1,
    1.25,
    1.5,
    2,
  ],
};

function answersHtml(explorer: Explorer, settings: Settings): Markup {
  const rows = EXPLORED.map((kind) => ({ kind, name: SET_NAMES[kind], solution: explorer.solution(kind, settings) }));
  type Row = (typeof rows)[number];
  const column = (
    key: string,
    label: string,
    format: (value: number) => string,
    read: (solution: Extract<Row['solution'], { weights: unknown }>) => number,
  ) => numberColumn({ key, label, format }, ({ solution }: Row) => ('weights' in solution ? read(solution) : null));
  const columns = [
    textColumn('set', 'Solved under', ({ name }: Row) => name),
    numberColumn({ key: 'realConfidence', label: 'Real confidence', format: confidenceLevel }, ({ kind }: Row) =>
      explorer.confidenceOf(kind, settings),
    ),
    column('effectiveAssets', 'Eff. assets', decimal(1), ({ weights }) => 1 / sum(weights, (weight) => weight ** 2)),
    column('held', 'Held', decimal(0), ({ weights }) => weights.filter((weight) => weight !== 0).length),
    column('mean', 'Worst mean', percent(3), ({ mean }) => mean),
    column('sd', 'Worst sd', percent(3), ({ variance }) => Math.sqrt(variance)),
    column('objective', 'Objective', significant, ({ objective }) => objective),
    column('gap', 'Gap', scientific, ({ gap }) => gap),
  ];
  const reasons = rows.map(({ name, solution }) =>
    solution.status === 'optimal'
      ? null
      : html`<p class="small" role="status">${name}, ${solution.status}: ${'reason' in solution ? solution.reason : 'the gap is still open.'}</p>`,
  );
  return html`${tableHtml({ columns, rows }, { id: 'answers-table', label: 'Solutions', sortable: false })}${reasons}`;
}

/** Each setting has a slider over round values, and a box that takes any. */
export function runSliders(explorer: Explorer, store: Store): void {
  const start = Object.fromEntries(SETTINGS.map((key) => [key, explorer.snapshot[key]])) as Settings;
  const current = (): Settings => store.view.settings ?? start;
  for (const key of SETTINGS) {
    const [box, slider] = [`#${key}`, `#${key}-slider`].map((id) => element<HTMLInputElement>(id));
    const stops = sort(new Set([...STOPS[key], current()[key]]));
    const set = (value: number): void => store.change('settings', { settings: { ...current(), [key]: value } });
    slider.max = String(stops.length - 1);
    box.value = String(current()[key]);
    store.follow('settings', () => {
      slider.valueAsNumber = bisectCenter(stops, current()[key]);
      slider.ariaValueText = String(current()[key]);
    });
    slider.addEventListener('input', () => {
      box.value = String(stops[slider.valueAsNumber]);
      set(box.valueAsNumber);
    });
    box.addEventListener('input', () => box.validity.valid && set(box.valueAsNumber));
  }
  store.follow('settings', () => {
    element('#answers').innerHTML = answersHtml(explorer, current()).text;
  });
}
