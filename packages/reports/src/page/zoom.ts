import { DAY_MS, dateOfDay } from '@robustfolio/core';
import { bisectLeft, bisectRight } from 'd3-array';
import type { Strip } from '../charts/time.ts';
import { element } from './dom.ts';
import type { Store } from './store.ts';

const LEAST_DRAG = 6;

/** The date under the pointer, if it is over a strip of a plot in time. Vega keeps each mark's row on its element. */
function dateUnder({ target, clientX }: PointerEvent): string | undefined {
  const strip = (target as { __data__?: { datum?: Partial<Strip> } }).__data__?.datum;
  if (!strip?.tip) return undefined;
  const [from, to] = [Number(strip.from), Number(strip.to)];
  const { left, width } = (target as Element).getBoundingClientRect();
  return dateOfDay(Math.round((from + ((to - from) * (clientX - left)) / width) / DAY_MS));
}

function dragFrom(start: PointerEvent, from: string, zoom: (from: string, to: string) => void): void {
  const plot = (start.target as Element).closest('.plot') as HTMLElement;
  const panel = (start.target as Element).parentElement;
  const brush = plot.appendChild(Object.assign(document.createElement('div'), { className: 'brush' }));
  const drag = new AbortController();
  let [to, reach] = [from, 0];
  drag.signal.addEventListener('abort', () => brush.remove());
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void): void =>
    addEventListener(type, listener, { signal: drag.signal });
  on('pointermove', (event) => {
    if ((event.target as Element).parentElement !== panel) return;
    to = dateUnder(event) ?? to;
    reach = Math.abs(event.clientX - start.clientX);
    brush.style.left = `${Math.min(event.clientX, start.clientX) - plot.getBoundingClientRect().left}px`;
    brush.style.width = `${reach}px`;
  });
  on('pointercancel', () => drag.abort());
  on('pointerup', () => {
    drag.abort();
    if (reach >= LEAST_DRAG) from < to ? zoom(from, to) : zoom(to, from);
  });
}

/** One range of dates for all charts, set by dragging across any of them or by typing. */
export function runZoom(dates: readonly string[], store: Store): void {
  const [fromInput, toInput] = ['#zoom-from', '#zoom-to'].map((id) => element<HTMLInputElement>(id));
  const reset = element<HTMLButtonElement>('#zoom-reset');
  const last = dates.length - 1;
  const zoom = (from: string, to: string): void => {
    const [start, end] = [bisectLeft(dates, from), bisectRight(dates, to) - 1];
    if (start >= end) return;
    store.change('range', { range: start === 0 && end === last ? null : [dates[start], dates[end]] });
  };
  const showRange = (): void => {
    const [from, to] = store.view.range ?? [dates[0], dates[last]];
    // A date that is half typed must not be overwritten.
    if (document.activeElement !== fromInput) fromInput.value = from;
    if (document.activeElement !== toInput) toInput.value = to;
    reset.disabled = store.view.range === null;
    element('#chosen').classList.toggle('zoomed', !reset.disabled);
  };
  store.follow('range', showRange);
  for (const input of [fromInput, toInput]) {
    input.addEventListener('change', () => input.value && input.validity.valid && zoom(fromInput.value, toInput.value));
    input.addEventListener('blur', showRange);
  }
  reset.addEventListener('click', () => zoom(dates[0], dates[last]));
  addEventListener('pointerdown', (event) => {
    const date = event.button === 0 && dateUnder(event);
    if (date) dragFrom(event, date, zoom);
  });
}
