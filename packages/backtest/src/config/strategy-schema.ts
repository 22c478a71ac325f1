import { CONFIDENCE_RANGE, CRITICAL_VALUE_METHODS, SET_KINDS } from '@robustfolio/core';
import * as z from 'zod';
import { oneOf, oneOrMany, section, text } from '../strategies/fields.ts';

const weight = z.number().min(-100).max(100);
const bound = z.union([weight, z.record(z.string(), weight)]);

const groupSchema = section({
  name: text.optional().describe('For messages.'),
  assets: z.array(text).min(1).describe("The members' names."),
  min: weight.optional().describe('The least total weight.'),
  max: weight.optional().describe('The greatest total weight.'),
});

const constraintsSchema = section({
  minWeight: bound
    .optional()
    .describe('One floor for all assets, or a map by asset with an optional "default". Below 0 allows short sales.'),
  maxWeight: bound.optional().describe('One cap for all assets, or a map by asset with an optional "default".'),
  groups: z.array(groupSchema).optional().describe('Limits on total weights. Groups may overlap.'),
});

export const strategySchema = section({
  name: text.optional().describe("The default is the model's name."),
  model: oneOf([...SET_KINDS, 'equal-weight', 'custom']).describe('The uncertainty set, or a rule that needs none.'),
  objective: oneOf(['risk-adjusted', 'max-return', 'min-variance'])
    .optional()
    .describe('What is optimised. The default is risk-adjusted.'),
  riskAversion: oneOrMany(z.number().min(0))
    .optional()
    .describe('θ, for risk-adjusted. The default is 2. A list makes a grid.'),
  confidence: oneOrMany(z.number().min(CONFIDENCE_RANGE[0]).max(CONFIDENCE_RANGE[1]))
    .optional()
    .describe('ω. The default is 0.95. A list makes a grid.'),
  criticalValue: oneOf(CRITICAL_VALUE_METHODS)
    .optional()
    .describe('How a joint or projected set finds its radius. The default is exact.'),
  maxVariance: z.number().min(0).optional().describe('For max-return: the cap on the worst variance of a row.'),
  minReturn: z.number().optional().describe('For min-variance: the floor on the worst mean of a row.'),
  tradePenaltyBps: z.number().min(0).optional().describe('For risk-adjusted: taken off the objective for each trade.'),
  constraints: constraintsSchema.optional().describe('Limits on the weights. The default is long only.'),
  module: text.optional().describe('For custom: a JavaScript module whose default export is the strategy.'),
  options: z.record(z.string(), z.unknown()).optional().describe('For custom: handed to the strategy as it stands.'),
});

export type StrategyConfig = z.output<typeof strategySchema>;
export type NamedConstraints = z.output<typeof constraintsSchema>;
