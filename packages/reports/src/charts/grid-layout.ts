/** Which of a run's grid axes go along a chart, and which split it into panels. */
import type { Scalar, StrategyLabel } from '@robustfolio/backtest';
import { greatest, groups, sort } from 'd3-array';
import { gridsIn, settingOf } from '../lineup.ts';

type Axes = StrategyLabel['axes'];

export interface GridPanel {
  /** The key that runs along the panel, and its values in order. */
  along: string;
  steps: Scalar[];
  /** The values that the other axes have throughout it. */
  fixed: Axes;
  members: number[];
}

/** Numbers rise. Words and truth values keep the config's order. */
function ordered(values: Iterable<Scalar>): Scalar[] {
  const distinct = [...new Set(values)];
  return distinct.every((value) => typeof value === 'number') ? sort(distinct) : distinct;
}

/** Whether a strategy has these values, or no value at all, on each axis. */
export function suits(strategy: StrategyLabel, axes: Axes): boolean {
  return axes.every(({ key, value }) => (settingOf(strategy, key) ?? value) === value);
}

const isWithin = (few: Axes, many: Axes): boolean =>
  few.length < many.length &&
  few.every(({ key, value }) => many.some((axis) => axis.key === key && axis.value === value));

/** Each grid runs along its axis with the most values. Grids that run along the same key share their panels. */
export function gridPanels(strategies: readonly StrategyLabel[]): GridPanel[] {
  const valuesOf = (members: number[], key: string): Scalar[] =>
    ordered(members.flatMap((index) => settingOf(strategies[index], key) ?? []));
  const longestAxis = (members: number[]): string | undefined =>
    greatest(
      new Set(members.flatMap((index) => strategies[index].axes.map(({ key }) => key))),
      (key) => valuesOf(members, key).length,
    );
  return groups(gridsIn(strategies), ({ members }) => longestAxis(members)).flatMap(([along, grids]) => {
    if (along === undefined) return [];
    const members = grids.flatMap((grid) => grid.members);
    const othersOf = (index: number): Axes => strategies[index].axes.filter(({ key }) => key !== along);
    const settings = groups(members, (index) => JSON.stringify(othersOf(index))).map(([, own]) => ({
      fixed: othersOf(own[0]),
      own,
    }));
    // A grid with fewer axes is drawn in the panels of one with more, wherever it suits them.
    const hostsOf = ({ fixed, own }: (typeof settings)[number]): typeof settings =>
      settings.filter(
        (host) => isWithin(fixed, host.fixed) && own.every((index) => suits(strategies[index], host.fixed)),
      );
    const hosts = settings.map(hostsOf);
    return settings
      .filter((_, place) => hosts[place].length === 0)
      .map((panel) => ({
        along,
        steps: valuesOf(members, along),
        fixed: panel.fixed,
        members: settings.flatMap((each, place) => (each === panel || hosts[place].includes(panel) ? each.own : [])),
      }));
  });
}
