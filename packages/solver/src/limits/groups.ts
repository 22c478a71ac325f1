import { checkKeys, InputError } from '@robustfolio/core';
import type { Group } from './constraints.ts';
import { checkedList, checkedRange, type Limit, type Row } from './row.ts';

export const groups: Limit = {
  key: 'groups',
  noun: 'the groups',
  rows(constraints, { assets }) {
    const lastListedBy = new Int32Array(assets).fill(-1);
    return checkedList('groups', constraints.groups).map((group, index) => rowOf(group, index, lastListedBy));
  },
};

function rowOf(group: Group, index: number, lastListedBy: Int32Array): Row {
  checkKeys(group, ['name', 'assets', 'min', 'max'], 'A group');
  const owner = `Group "${group.name ?? `group ${index + 1}`}"`;
  const range = checkedRange(owner, group);
  const advice = `Use column numbers from 0 to ${lastListedBy.length - 1}.`;
  if (!group.assets?.[Symbol.iterator]) throw new InputError(`${owner} has no list of assets. ${advice}`);
  const assets: number[] = [];
  for (const asset of group.assets) {
    if (!(Number.isInteger(asset) && asset >= 0 && asset < lastListedBy.length)) {
      throw new InputError(`${owner} lists ${asset}. ${advice}`);
    }
    if (lastListedBy[asset] !== index) assets.push(asset);
    lastListedBy[asset] = index;
  }
  return {
    name: `group ${group.name ?? index + 1}`,
    sum: { kind: 'members', assets },
    min: range.min,
    max: range.max,
    explain: (side, nearest, under) => ({
      limit: `groups[${index}].${side}`,
      reason: `${owner} has ${side} ${range[side]}, but under ${under} the ${side === 'min' ? 'most' : 'least'} it can hold is ${nearest}.`,
    }),
  };
}
