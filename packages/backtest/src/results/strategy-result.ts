import { sort } from 'd3-array';
import { costShare } from '../engine/ledger.ts';
import type { Track } from '../engine/track.ts';
import type { SparseWeights } from '../engine/weights.ts';
import type { PooledWeights, StrategyResult } from './format.ts';

const NAMED_ASSETS = 8;
/** Of the config's capital. */
const CAPITAL_MULTIPLES = [0, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100];

type FromTrack = 'wealth' | 'grossWealth' | 'rebalances' | 'stride' | 'tally' | 'holdings' | 'ruinedOn';

/** A detailed run's track, in the form that results.json stores. `dates` begin on the first rebalance. */
export function storedTrack(
  track: Track,
  dates: readonly string[],
  assets: readonly string[],
): Pick<StrategyResult, FromTrack> {
  let gross = 1;
  const grossWealth = Array.from(track.earned, (earned) => {
    gross = Math.max(0, gross * (1 + earned));
    // It is only ever drawn, and eight digits halve its share of the file.
    return track.strides.records > 1 ? Number(gross.toPrecision(8)) : gross;
  });
  return {
    wealth: Array.from(track.wealth),
    grossWealth,
    rebalances: track.rebalances,
    stride: track.strides.records,
    tally: track.counter.tally(),
    holdings: pool(track.holdings, assets),
    ruinedOn: dates[track.wealth.indexOf(0)] ?? null,
  };
}

/** The optimiser does not see impact, so another capital makes the same trades and only pays another price. */
export function capacityOf(
  { legs, wealth }: Track,
  capital: number,
  periodsPerYear: number,
): StrategyResult['capacity'] {
  if (legs.length === 0) return null;
  // The legs end at a ruin, so what a smaller capital would have done next is not known.
  const multiples = CAPITAL_MULTIPLES.filter((multiple) => multiple >= 1 || wealth[wealth.length - 1] > 0);
  return multiples.map((multiple) => {
    const money = multiple * capital;
    const final = legs.reduce(
      (value, { price, growth }) => value * (1 - costShare(price, value * money).total) * growth,
      1,
    );
    return { capital: money, cagr: final ** (periodsPerYear / (wealth.length - 1)) - 1 };
  });
}

function addSizes(totals: Float64Array, { columns, weights }: SparseWeights): void {
  for (let i = 0; i < columns.length; i++) totals[columns[i]] += Math.abs(weights[i]);
}

/** Names the assets with the most weight over time. */
function pool(holdings: Track['holdings'], assets: readonly string[]): PooledWeights {
  const totals = new Float64Array(assets.length);
  for (const { weights } of holdings) addSizes(totals, weights);
  const everHeld = [...totals.keys()].filter((column) => totals[column] > 0);
  const largest = sort(everHeld, (column) => -totals[column]).slice(0, NAMED_ASSETS);
  const zeros = (): number[] => holdings.map(() => 0);
  const named = largest.map((column) => ({ asset: assets[column], weights: zeros() }));
  const places = new Int8Array(assets.length).fill(-1);
  for (const [place, column] of largest.entries()) places[column] = place;
  const [otherLong, otherShort] = [zeros(), zeros()];
  holdings.forEach(({ weights: { columns, weights } }, index) => {
    let long = 0;
    let short = 0;
    for (let i = 0; i < columns.length; i++) {
      const place = places[columns[i]];
      if (place >= 0) named[place].weights[index] = weights[i];
      else if (weights[i] > 0) long += weights[i];
      else short += weights[i];
    }
    otherLong[index] = long;
    otherShort[index] = short;
  });
  return { dates: holdings.map(({ date }) => date), named, otherLong, otherShort };
}
