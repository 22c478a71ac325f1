import * as z from 'zod';
import { oneOf } from '../strategies/fields.ts';
import { PERIODS } from './data-schema.ts';

/** The keys that a config sets for all strategies, and a strategy for itself. Here they have no defaults. */

export const estimationKeys = {
  window: z.int().min(3).describe('Rows of returns in each estimate. The default follows from the data.'),
  centerFactors: z.boolean().describe('true makes μ the sample mean, not the intercept.'),
  expanding: z.boolean().describe('true starts every window at the first row, with "window" as its least length.'),
};

export const rebalanceKeys = {
  every: z
    .union([z.int().min(1), oneOf([...PERIODS, 'never'], 'a number of rows: 1 is every row')])
    .describe('A number of rows, a calendar period, or never: buy once and hold.'),
  lag: z.int().min(0).describe("Rows between a window's end and its trade."),
};

type Values<Shape> = { [Name in keyof Shape]: z.output<Shape[Name]> };

export type Estimation = Values<typeof estimationKeys>;
export type Rebalancing = Values<typeof rebalanceKeys>;
