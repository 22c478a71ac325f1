import { ELLIPSOID_KEYS, robustModel } from '../parts/robust.ts';

/** The joint set's shadows on μ and on V, each with its own worst case (19). */
export const projected = robustModel('projected', ELLIPSOID_KEYS);
