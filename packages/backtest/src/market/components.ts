import { countOf, type Panel } from '@robustfolio/core';
import { max, range, sum } from 'd3-array';
import { type History, withRows } from './history.ts';
import type { Note } from './market.ts';
import type { MarketSettings } from './series.ts';

const MOST_DEFAULT_COMPONENTS = 3;
const ASSETS_A_COMPONENT = 3;

/** For a market without factors: the number of principal components, and the rows that have enough assets for them. */
export function withComponents(
  given: History,
  { factors, start }: MarketSettings,
  notes: Note[],
): { assets: History; pca: number } {
  const asked = typeof factors === 'object' && 'pca' in factors ? Number(factors.pca) : undefined;
  const assets = start === undefined ? fromEnoughAssets(given, asked, notes) : given;
  if (asked !== undefined) return { assets, pca: asked };
  // The first window has the fewest assets as a rule, and it too must have more of them than components.
  const atFirst = pricedOn(assets.panel, 0);
  const pca = Math.max(1, Math.min(MOST_DEFAULT_COMPONENTS, Math.floor(atFirst / ASSETS_A_COMPONENT)));
  const message = `No factors were given, so each window fits ${countOf(pca, 'principal component')} and confidence levels are approximate. Set data.factors to choose.`;
  notes.push({ level: 'info', kind: 'factors', message });
  return { assets, pca };
}

/** One asset that lists long before the others would otherwise set the start, and the components for the whole run. */
function fromEnoughAssets(history: History, asked: number | undefined, notes: Note[]): History {
  const { label, panel } = history;
  const { dates, names, returns, priced } = panel;
  const ample = asked === undefined ? MOST_DEFAULT_COMPONENTS * ASSETS_A_COMPONENT : asked + 1;
  if (pricedOn(panel, 0) >= ample) return history;
  const most = max(range(dates.length), (row) => pricedOn(panel, row)) ?? 0;
  const enough = asked === undefined ? Math.min(ample, Math.max(2, Math.ceil(most / 2))) : ample;
  if (pricedOn(panel, 0) >= enough) return history;
  const withReturns = (row: number): number =>
    sum(names, (_, asset) =>
      Number(priced[row * names.length + asset] && !Number.isNaN(returns[row * names.length + asset])),
    );
  const first = dates.findIndex((_, row) => withReturns(row) >= enough);
  if (first < 0) return history;
  const message = `${label}: left out the ${countOf(first, 'row')} before ${dates[first]}, when fewer than ${enough} assets have prices: too few for principal components. "data.start=${dates[0]}" keeps them.`;
  notes.push({ level: 'info', kind: 'overlap', message });
  return withRows(history, range(first, dates.length));
}

function pricedOn({ names, priced }: Panel, row: number): number {
  return sum(priced.subarray(row * names.length, (row + 1) * names.length));
}
