import { ELLIPSOID_KEYS, robustModel } from '../parts/robust.ts';

/** Lu's one ellipsoid around all means and loadings (11). */
export const joint = robustModel('joint', ELLIPSOID_KEYS);
