import { checkedCap, type Limit } from './row.ts';

export const gross: Limit = {
  key: 'maxGross',
  noun: 'maxGross',
  rows({ maxGross }, { assets }) {
    const max = checkedCap('maxGross', maxGross);
    if (max === Number.POSITIVE_INFINITY) return [];
    return [
      {
        name: 'maxGross',
        sum: { kind: 'distance', centre: new Float64Array(assets) },
        min: Number.NEGATIVE_INFINITY,
        max,
        explain: (_, nearest, under) => ({
          limit: 'maxGross',
          reason: `maxGross is ${max}, but under ${under} the weights' sizes add up to ${nearest} or more. Raise it to at least ${nearest}.`,
        }),
      },
    ];
  },
};
