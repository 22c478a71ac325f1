import type { Luck, Metrics, StrategyLabel, Study } from '@robustfolio/backtest';
import { sort } from 'd3-array';
import type { DrawnBacktest } from '../drawn/drawn.ts';
import type { Track } from '../drawn/track.ts';
import { entriesOf, familiesIn, representative, shortName } from '../lineup.ts';
import type { Chosen, View } from './chart.ts';
import { LIGHT } from './theme.ts';

export const MOST_CHOSEN = LIGHT.series.length;

export interface Shown<Strategy> {
  index: number;
  name: string;
  colour: string;
  strategy: Strategy;
}

interface Contest {
  strategies: readonly (StrategyLabel & { metrics?: Metrics })[];
  luck?: Luck | null;
  study?: Study | null;
}

export function slotted(indexes: Iterable<number>): Chosen[] {
  return [...new Set(indexes)].slice(0, MOST_CHOSEN).map((index, slot) => ({ index, slot }));
}

/** Every entry if the palette allows. Otherwise one for each family, then in a backtest each grid's best and worst. */
export function firstChoice({ strategies, study, luck }: Contest): Chosen[] {
  const entries = entriesOf(strategies);
  if (entries.length <= MOST_CHOSEN) return slotted(entries);
  const families = familiesIn(strategies);
  const representatives = families.map((family) => representative(strategies, family));
  if (study || !strategies[0].metrics) return slotted(representatives);
  const ranked = (indexes: number[]): number[] =>
    sort(indexes, (index) => -(strategies[index].metrics?.sharpe ?? -Number.MAX_VALUE));
  if (families.length > MOST_CHOSEN) {
    return slotted([
      ...entries.filter((index) => strategies[index].name === luck?.baseline),
      ...ranked(representatives),
    ]);
  }
  const grids = families.filter(({ selected }) => selected === undefined).map(({ members }) => ranked(members));
  return slotted([
    ...representatives,
    ...grids.map(([best]) => best),
    ...grids.flatMap((members) => members.slice(-1)),
  ]);
}

export function shownOf<Strategy extends StrategyLabel>(
  strategies: readonly Strategy[],
  view: View,
): Shown<Strategy>[] {
  return view.chosen
    .filter(({ index }) => view.isolated === null || view.isolated === index)
    .map(({ index, slot }) => {
      const strategy = strategies[index];
      return {
        index,
        name: view.standalone ? strategy.name : shortName(strategies, index),
        colour: view.theme.series[slot],
        strategy,
      };
    });
}

export function tracksShown(
  { strategies, series }: DrawnBacktest,
  view: View,
): (Shown<DrawnBacktest['strategies'][number]> & { track: Track })[] {
  return shownOf(strategies, view).flatMap((shown) => {
    const track = series.tracks[shown.index];
    return track ? { ...shown, track } : [];
  });
}

/** A family, or a model, is drawn in the colour of its first strategy that starts with one. */
export function slotWhere(results: Contest, matches: (strategy: StrategyLabel) => boolean): number | undefined {
  return firstChoice(results).find(({ index }) => matches(results.strategies[index]))?.slot;
}
