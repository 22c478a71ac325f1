import { FACTOR_SET_KEYS, robustModel } from '../parts/robust.ts';

/** Goldfarb and Iyengar's set for each asset on its own: (2), (3). */
export const separable = robustModel('separable', FACTOR_SET_KEYS);
