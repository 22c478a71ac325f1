import { checkKeys, loadingRow } from '@robustfolio/core';
import type { Exposure } from './constraints.ts';
import { checkedList, checkedRange, type Framing, type Known, type Limit, type Row, type Side } from './row.ts';

/** Nearly collinear factors have huge loadings. Their rows are scaled down to this, and the tolerance grows to match. */
export const USUAL_LOADING = 16;
/** Loadings that differ by less than this share of their size make a row that is nearly the budget's. */
const NEARLY_SHARED = 1 / 64;
/** Of the shared loading. The budget's rounding error comes back multiplied by it, and the bound must cover that. */
const ROUNDING_ROOM = 4e-12;

export const factorExposures: Limit = {
  key: 'exposures',
  noun: 'the exposures',
  rows: ({ exposures }, known) =>
    checkedList('exposures', exposures).flatMap((exposure, index) => rowsOf(exposure, index, known)),
};

const powerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));

/** The row of (loadings − shared)/unit, where the weights add up to `invested`. */
function framed(
  loadings: Float64Array,
  { min, max }: Record<Side, number>,
  unit: number,
  shared = 0,
  invested = 0,
): Framing {
  const [origin, room] = [shared * invested, shared && ROUNDING_ROOM * Math.max(1, Math.abs(shared))];
  return {
    sum: { kind: 'linear', slopes: loadings.map((loading) => (loading - shared) / unit) },
    min: (min - origin - room) / unit,
    max: (max - origin + room) / unit,
    asGiven: (value) => origin + value * unit,
  };
}

function rowsOf(exposure: Exposure, index: number, { model, invested }: Known): Row[] {
  checkKeys(exposure, ['factor', 'name', 'min', 'max'], 'An exposure');
  const { factor, name = `factor ${factor}` } = exposure;
  const owner = `The exposure to ${name}`;
  const range = checkedRange(owner, exposure);
  if (!model) return [];
  const loadings = loadingRow(model, factor);
  let [least, most] = [loadings[0], loadings[0]];
  for (let i = 1; i < loadings.length; i++) {
    least = Math.min(least, loadings[i]);
    most = Math.max(most, loadings[i]);
  }
  const largest = Math.max(most, -least);
  // Under a fixed budget, what all loadings share is a constant. Taking it off leaves a row that says something new.
  const isShared = invested !== undefined && most - least < NEARLY_SHARED * largest;
  const spread = Math.max(most - least, 1e-9 * Math.max(1, largest));
  return [
    {
      name: `exposure ${name}`,
      ...framed(loadings, range, largest > USUAL_LOADING ? powerOfTwo(largest / USUAL_LOADING) : 1),
      sharper: isShared ? framed(loadings, range, powerOfTwo(spread / 2), (least + most) / 2, invested) : undefined,
      explain: (side, nearest, under) => ({
        limit: `exposures[${index}].${side}`,
        reason: `${owner} has ${side} ${range[side]}, but under ${under} the ${side === 'min' ? 'most' : 'least'} it can be is ${nearest}.`,
      }),
    },
  ];
}
