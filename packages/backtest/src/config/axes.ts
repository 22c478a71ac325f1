/** The lists in a strategy's entry, and the points of the grid that they make. */
import { firstRepeated, InputError } from '@robustfolio/core';
import { cross, sort } from 'd3-array';
import type { Scalar } from '../strategies/label.ts';
import type { Settings } from '../strategies/model.ts';
import { ALL_KEYS, AXIS_PATHS } from './strategy-schema.ts';

export interface Axis {
  /** The dotted path. */
  key: string;
  values: Scalar[];
}

export interface Point {
  /** The entry with one value in place of each list. */
  settings: Settings;
  axes: { key: string; value: Scalar }[];
}

const ORDERED_PATHS = sort(
  AXIS_PATHS,
  (path) => ALL_KEYS.get(path)?.rank ?? Number.POSITIVE_INFINITY,
  (path) => path,
);

export function valueAt(settings: Settings, path: string): unknown {
  return path.split('.').reduce<unknown>((inner, step) => (inner as Settings | undefined)?.[step], settings);
}

function withValue(settings: Settings, [step, ...rest]: string[], value: Scalar): Settings {
  return { ...settings, [step]: rest.length > 0 ? withValue(settings[step] as Settings, rest, value) : value };
}

function listsOf(entry: Settings): Axis[] {
  return ORDERED_PATHS.flatMap((key) => {
    const values = valueAt(entry, key);
    return Array.isArray(values) ? [{ key, values }] : [];
  });
}

/** A list of one is no axis. */
export function axesOf(entry: Settings): Axis[] {
  return listsOf(entry).filter(({ values }) => values.length > 1);
}

export function gridSize(entry: Settings): number {
  return axesOf(entry).reduce((size, { values }) => size * values.length, 1);
}

export function checkAxes(entry: Settings): void {
  for (const { key, values } of axesOf(entry)) {
    const repeated = firstRepeated(values.map(String));
    if (repeated !== undefined) throw new InputError(`${key} lists ${repeated} twice. Keep one.`);
  }
}

/** The last axis varies fastest. */
export function pointsOf(entry: Settings): Point[] {
  return listsOf(entry).reduce<Point[]>(
    (points, { key, values }) =>
      cross(points, values, ({ settings, axes }, value) => ({
        settings: withValue(settings, key.split('.'), value),
        axes: values.length > 1 ? [...axes, { key, value }] : axes,
      })),
    [{ settings: entry, axes: [] }],
  );
}
