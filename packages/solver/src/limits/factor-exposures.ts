import { checkKeys, loadingRow } from '@robustfolio/core';
import type { Exposure } from './constraints.ts';
import { checkedList, checkedRange, type Known, type Limit, type Row } from './row.ts';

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
  return [
    {
      name: `exposure ${name}`,
      sum: { kind: 'linear', slopes: loadingRow(model, factor) },
      min: range.min,
      max: range.max,
      explain: (side, nearest, under) => ({
        limit: `exposures[${index}].${side}`,
        reason: `${owner} has ${side} ${range[side]}, but under ${under} the ${side === 'min' ? 'most' : 'least'} it can be is ${nearest}.`,
      }),
    },
  ];
}
