import { InputError } from '@robustfolio/core';
import { sum } from 'd3-array';
import { byAsset, checkKnownAssets } from '../fields.ts';
import { defineModel } from '../model.ts';
import { CASH_INTEREST } from '../parts/cash.ts';
import { MOST_LIKELY_LEVERAGE, weight } from '../parts/limit-keys.ts';

/** The same targets at every rebalance. What they leave is cash, and what they overspend is borrowed. */
export const fixed = defineModel({
  word: 'fixed',
  keys: {
    targets: { schema: byAsset(weight), description: 'Weights by asset, as in {SPY: 0.6, AGG: 0.4}.', strict: true },
    cashInterest: { ...CASH_INTEREST, default: true },
  },
  check({ targets }) {
    if (Object.keys(targets ?? {}).length > 0) return;
    throw new InputError('fixed needs targets, the weights by asset, as in {SPY: 0.6, AGG: 0.4}.');
  },
  build({ targets = {} }, { data, warn }) {
    const weights = new Map(Object.entries(targets));
    checkKnownAssets('its targets', [...weights.keys()], data.assets);
    const total = sum(weights.values());
    if (total > MOST_LIKELY_LEVERAGE) {
      warn(`its targets add up to ${total}, and the excess over 1 is borrowed. Weights are fractions: 60% is 0.6.`);
    }
    return {
      borrows: total > 1,
      decide: ({ assets }) => ({
        status: 'optimal',
        weights: Float64Array.from(assets, (asset) => weights.get(asset) ?? 0),
      }),
    };
  },
});
