import { MEAN } from '../parts/estimates.ts';
import { robustModel, SIZE_KEYS } from '../parts/robust.ts';

/** An ellipsoid around the means alone, with the covariance taken as known. */
export const meanEllipsoid = robustModel('mean-ellipsoid', { ...SIZE_KEYS, mean: { ...MEAN, default: 'sample' } });
