import { COVARIANCE } from '../parts/estimates.ts';
import { robustModel } from '../parts/robust.ts';

/** The estimates at face value. */
export const nominal = robustModel('nominal', { covariance: { ...COVARIANCE, default: 'factor-model' } });
