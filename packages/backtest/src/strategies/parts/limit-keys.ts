import * as z from 'zod';
import { byAsset, section, text } from '../fields.ts';
import type { Key } from '../model.ts';

export const weight: z.ZodNumber = z.number().min(-100).max(100);
/** Weights that add up to more than this were most likely meant in per cent. */
export const MOST_LIKELY_LEVERAGE = 10;
/** Wide enough to stand for short sales without a limit. */
const floor = z.number().min(-1e6).max(100);

const range = (what: string, value: z.ZodNumber): Record<'min' | 'max', z.ZodOptional<z.ZodNumber>> => ({
  min: value.optional().describe(`The least ${what}.`),
  max: value.optional().describe(`The greatest ${what}.`),
});

const group = section({
  name: text.optional().describe('For messages.'),
  assets: z.array(text).min(1).optional().describe("The members' names."),
  by: text.optional().describe('In place of assets: a column of data.labels. Each of its values is a group.'),
  is: text.optional().describe('With by: the one value to limit.'),
  ...range('total weight', weight),
});

const exposure = section({ factor: text.describe("A factor's name."), ...range('loading', z.number()) });

const limits = section({
  minWeight: z
    .union([floor, byAsset(floor)])
    .optional()
    .describe('One floor for all assets, or a map by asset with an optional "default". Below 0 allows short sales.'),
  maxWeight: z
    .union([weight, byAsset(weight)])
    .optional()
    .describe('One cap for all assets, or a map by asset with an optional "default".'),
  groups: z.array(group).optional().describe('Limits on total weights. Groups may overlap.'),
  netExposure: z
    .union([weight, section(range('sum of the weights', weight))])
    .optional()
    .describe('The sum of the weights, or its min and max. The default is 1, and the rest is cash.'),
  maxGross: z.number().min(0).optional().describe("The cap on the sum of the weights' sizes. 130/30 is 1.6."),
  maxTurnover: z.number().min(0).optional().describe('The cap on buys plus sells at each rebalance after the first.'),
  exposures: z.array(exposure).optional().describe("Limits on the portfolio's estimated loadings."),
  maxAssets: z.int().min(1).optional().describe('The most weights other than 0.'),
  minPosition: z.number().min(0).max(100).optional().describe('Every weight is 0, or at least this large in size.'),
});

/** Limits as a config spells them: by the names of assets, labels and factors. */
export type NamedLimits = z.output<typeof limits>;

export const CONSTRAINTS = {
  schema: limits,
  description: 'Limits on the weights. The default is long only and fully invested.',
  strict: true,
} satisfies Key<NamedLimits>;

export function isCombinatorial(named: NamedLimits | undefined): boolean {
  return named?.maxAssets !== undefined || Boolean(named?.minPosition);
}
