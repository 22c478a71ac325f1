import { checkedCap, type Limit } from './row.ts';

/** Drift can carry the holdings outside the other limits, and those come first. A first purchase is not capped. */
export const turnover: Limit = {
  key: 'maxTurnover',
  noun: 'maxTurnover',
  rows({ maxTurnover }, { holdings }) {
    const max = checkedCap('maxTurnover', maxTurnover);
    if (max === Number.POSITIVE_INFINITY || !holdings) return [];
    return [
      {
        name: 'maxTurnover',
        sum: { kind: 'distance', centre: holdings },
        min: Number.NEGATIVE_INFINITY,
        max,
        yields: true,
        explain: (_, nearest, under) => ({
          limit: 'maxTurnover',
          reason: `maxTurnover is ${max}, but it takes a turnover of ${nearest} to meet ${under}, so the cap rises to that.`,
        }),
      },
    ];
  },
};
