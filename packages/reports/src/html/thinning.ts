import { countOf } from '@robustfolio/core';
import { max } from 'd3-array';
import type { Drawn } from '../drawn/drawn.ts';
import { type Content, html } from './markup.ts';

/** Says what a very large run's charts leave out. */
export function thinningHtml(drawn: Drawn): Content {
  if (drawn.kind === 'allocation') return null;
  const { tracks } = drawn.series;
  const strides = tracks.flatMap((track) => (track && track.stride > 1 ? track.stride : []));
  const missing = tracks.filter((track) => !track).length;
  const strategies = (count: number): string => countOf(count, 'strategy', 'strategies');
  const notes = [
    strides.length > 0 &&
      `For ${strategies(strides.length)}, the charts of trading, holdings and promises show a sample of the rebalances, down to 1 in ${max(strides)}. `,
    missing > 0 && `The last ${strategies(missing)} cannot be added to the charts. `,
  ].filter(Boolean);
  return (
    notes.length > 0 &&
    html`<p id="thinning" class="small"><b>Thinned to keep this page small.</b> ${notes}The tables and the CSV files are whole.</p>`
  );
}
