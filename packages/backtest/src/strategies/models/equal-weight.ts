import { defineModel } from '../model.ts';

/** 1/N over the eligible assets. */
export const equalWeight = defineModel({
  word: 'equal-weight',
  keys: {},
  build: () => ({
    decide: ({ assets }) => ({ status: 'optimal', weights: new Float64Array(assets.length).fill(1 / assets.length) }),
  }),
});
