/** How a run's strategies stand to one another. A strategy is named by its place in the results. */
import type { Scalar, StrategyLabel } from '@robustfolio/backtest';
import { groups } from 'd3-array';

export interface Grid {
  family: string;
  members: number[];
  /** The strategy that chooses among them, if the grid has `select`. */
  selected?: number;
}

export function familiesIn(strategies: readonly StrategyLabel[]): Grid[] {
  return groups(strategies.keys(), (index) => strategies[index].family).map(([family, all]) => ({
    family,
    members: all.filter((index) => strategies[index].role !== 'selected'),
    selected: all.find((index) => strategies[index].role === 'selected'),
  }));
}

export function gridsIn(strategies: readonly StrategyLabel[]): Grid[] {
  return familiesIn(strategies).filter(({ members }) => members.length > 1);
}

export function selectedGrids(strategies: readonly StrategyLabel[]): Required<Grid>[] {
  return familiesIn(strategies).filter((grid): grid is Required<Grid> => grid.selected !== undefined);
}

/** What competes. Nobody could have known a grid's best member beforehand, so a selected strategy stands for its grid. */
export function entriesOf(strategies: readonly StrategyLabel[]): number[] {
  return familiesIn(strategies).flatMap(({ members, selected }) => selected ?? members);
}

/** The one strategy that stands for a family, whatever the outcome. */
export function representative(strategies: readonly StrategyLabel[], { members, selected }: Grid): number {
  return selected ?? members.find((index) => strategies[index].typical) ?? members[0];
}

/** A member's name without its family's. */
export function settingsOf({ axes, name }: StrategyLabel): string {
  return axes.map(({ key, value }) => `${key}=${value}`).join(', ') || name;
}

/** In letters: a name with longer keys than these would be cut just where it differs from its neighbours. */
const LONGEST_KEYS = 24;

/** A member's settings, or with long keys its values alone. */
export function shortSettings(label: StrategyLabel): string {
  const long = label.axes.map(({ key }) => key).join().length > LONGEST_KEYS;
  return long ? label.axes.map(({ value }) => value).join(', ') : settingsOf(label);
}

/** For a legend or an axis. */
export function shortName(strategies: readonly StrategyLabel[], index: number): string {
  const { name, family, axes } = strategies[index];
  if (axes.length === 0) return name;
  const short = `${family} (${shortSettings(strategies[index])})`;
  return strategies.some((other) => other.name === short) ? name : short;
}

/** A strategy's value on an axis, its own grid's or another's. Undefined if it is not known to have one. */
export function settingOf(label: StrategyLabel, key: string): Scalar | undefined {
  const own = Object.hasOwn(label, key) ? (label[key as keyof StrategyLabel] as Scalar | null) : null;
  return label.axes.find((axis) => axis.key === key)?.value ?? own ?? undefined;
}
