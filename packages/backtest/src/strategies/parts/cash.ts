import * as z from 'zod';
import type { Key, Settings } from '../model.ts';
import type { NamedLimits } from './limit-keys.ts';

/** Every model has this key. */
export const CASH_INTEREST = {
  schema: z.boolean(),
  description: 'Whether cash earns data.riskFree, and borrowed cash pays it. True with netExposure, and for fixed.',
  default: ({ constraints }: Settings): boolean => (constraints as NamedLimits | undefined)?.netExposure !== undefined,
} satisfies Key<boolean>;
