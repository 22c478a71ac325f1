import { factorExposures } from './factor-exposures.ts';
import { gross } from './gross.ts';
import { groups } from './groups.ts';
import type { Limit } from './row.ts';
import { turnover } from './turnover.ts';

/** The limits beyond the weight bounds and the net exposure. In a conflict, the later one is blamed. */
export const LIMITS: readonly Limit[] = [gross, groups, factorExposures, turnover];

export const CONSTRAINT_KEYS = [
  'minWeight',
  'maxWeight',
  'netExposure',
  ...LIMITS.map(({ key }) => key),
  'maxAssets',
  'minPosition',
];
