import { checkKeys, loadingRow } from '@robustfolio/core';
import type { Exposure } from './constraints.ts';
import { checkedList, checkedRange, type Known, type Limit, type Row } from './row.ts';

/** Nearly collinear factors have huge loadings. Their rows are scaled down to this, and the tolerance grows to match. */
const USUAL_LOADING = 16;

export const factorExposures: Limit = {
  key: 'exposures',
  noun: 'the exposures',
  rows: ({ exposures }, known) =>
    checkedList('exposures', exposures).flatMap((exposure, index) => rowsOf(exposure, index, known)),
};

function rowsOf(exposure: Exposure, index: number, { model }: Known): Row[] {
  checkKeys(exposure, ['factor', 'name', 'min', 'max'], 'An exposure');
  const { factor, name = `factor ${factor}` } = exposure;
  const owner = `The exposure to ${name}`;
  const range = checkedRange(owner, exposure);
  if (!model) return [];
  const loadings = loadingRow(model, factor);
  const largest = loadings.reduce((most, loading) => Math.max(most, Math.abs(loading)), 0);
  const unit = largest > USUAL_LOADING ? 2 ** Math.ceil(Math.log2(largest / USUAL_LOADING)) : 1;
  return [
    {
      name: `exposure ${name}`,
      sum: { kind: 'linear', slopes: unit === 1 ? loadings : loadings.map((loading) => loading / unit) },
      min: range.min / unit,
      max: range.max / unit,
      unit,
      explain: (side, nearest, under) => ({
        limit: `exposures[${index}].${side}`,
        reason: `${owner} has ${side} ${range[side]}, but under ${under} the ${side === 'min' ? 'most' : 'least'} it can be is ${nearest}.`,
      }),
    },
  ];
}
