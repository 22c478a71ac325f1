import { checkKeys, loadingRow } from '@robustfolio/core';
import type { Exposure } from './constraints.ts';
import { checkedList, checkedRange, type Known, type Limit, type Row } from './row.ts';

/** Nearly collinear factors have huge loadings. Their rows are scaled down to this, and the tolerance grows to match. */
const USUAL_LOADING = 16;
/** Loadings that differ by less than this share of their size make a row that is nearly the budget's. */
const NEARLY_SHARED = 1 / 64;
/** Of the shared loading. The budget's rounding error comes back multiplied by it, and the bound must cover that. */
const ROUNDING_ROOM = 1e-12;

export const factorExposures: Limit = {
  key: 'exposures',
  noun: 'the exposures',
  rows: ({ exposures }, known) =>
    checkedList('exposures', exposures).flatMap((exposure, index) => rowsOf(exposure, index, known)),
};

/** Under a fixed budget, what all loadings share is a constant. Taking it off leaves a row that says something new. */
function framingOf(loadings: Float64Array, hasBudget: boolean): { shared: number; unit: number } {
  let [least, most] = [loadings[0], loadings[0]];
  for (let i = 1; i < loadings.length; i++) {
    least = Math.min(least, loadings[i]);
    most = Math.max(most, loadings[i]);
  }
  const largest = Math.max(most, -least);
  const powerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));
  if (hasBudget && most - least < NEARLY_SHARED * largest) {
    return { shared: (least + most) / 2, unit: powerOfTwo(Math.max(most - least, 1e-9 * largest) / 2) };
  }
  return { shared: 0, unit: largest > USUAL_LOADING ? powerOfTwo(largest / USUAL_LOADING) : 1 };
}

function rowsOf(exposure: Exposure, index: number, { model, invested }: Known): Row[] {
  checkKeys(exposure, ['factor', 'name', 'min', 'max'], 'An exposure');
  const { factor, name = `factor ${factor}` } = exposure;
  const owner = `The exposure to ${name}`;
  const range = checkedRange(owner, exposure);
  if (!model) return [];
  const loadings = loadingRow(model, factor);
  const { shared, unit } = framingOf(loadings, invested !== undefined);
  const [origin, room] = [shared * (invested ?? 0), ROUNDING_ROOM * Math.abs(shared)];
  return [
    {
      name: `exposure ${name}`,
      sum: {
        kind: 'linear',
        slopes: unit === 1 && shared === 0 ? loadings : loadings.map((loading) => (loading - shared) / unit),
      },
      min: (range.min - origin - room) / unit,
      max: (range.max - origin + room) / unit,
      asGiven: (value) => origin + value * unit,
      explain: (side, nearest, under) => ({
        limit: `exposures[${index}].${side}`,
        reason: `${owner} has ${side} ${range[side]}, but under ${under} the ${side === 'min' ? 'most' : 'least'} it can be is ${nearest}.`,
      }),
    },
  ];
}
