import * as z from 'zod';
import { oneOf, section, text } from '../strategies/fields.ts';
import { dataSchema, PERIODS } from './data-schema.ts';
import { strategySchema } from './strategy-schema.ts';

/** The config's one definition: its types, its checks and its JSON Schema all come from here. */
export const configSchema = section({
  $schema: text.optional().describe('For editors.'),
  title: text.optional().describe("The report's heading."),
  data: dataSchema.describe('What to run on.'),
  estimation: section({
    window: z.int().min(3).optional().describe('Rows of returns in each estimate. The default follows from the data.'),
    centerFactors: z.boolean().default(false).describe('true makes μ the sample mean, not the intercept.'),
  })
    .prefault({})
    .describe('How each window is fitted.'),
  rebalance: section({
    every: z
      .union([z.int().min(1), oneOf(PERIODS, 'a number of rows: 1 is every row')])
      .default('monthly')
      .describe('A number of rows, or a calendar period.'),
    lag: z.int().min(0).default(0).describe("Rows between a window's end and its trade."),
  })
    .prefault({})
    .describe('When to trade.'),
  costs: section({
    bps: z.number().min(0).lt(10_000).default(0).describe('Basis points of the value traded.'),
    borrowBpsPerYear: z.number().min(0).default(0).describe('Basis points a year of the value sold short.'),
  })
    .prefault({})
    .describe('What trading and borrowing cost.'),
  strategies: z.array(strategySchema).min(1).describe('What to compare.'),
  study: section({
    replications: z.int().min(1).max(1_000_000).default(1).describe('Fresh simulated markets, or fresh draws.'),
    sampleAssets: z.int().min(1).optional().describe('How many of the assets that trade on the first row to draw.'),
  })
    .optional()
    .describe('Repeats the backtest.'),
  luck: section({
    baseline: text.optional().describe('The strategy to compare with. The default is equal weight, or else the first.'),
    resamples: z.int().min(0).max(100_000).default(1000).describe('Bootstrap resamples. 0 turns the statistics off.'),
    blockLength: z.number().min(1).optional().describe("The blocks' mean length in rows. The default is ∛rows."),
  })
    .prefault({})
    .describe('How results are told from luck.'),
  seed: z.int().default(1).describe('Fixes every random draw.'),
});

export type Config = z.output<typeof configSchema>;
/** A config whose window has been settled. */
export type ResolvedConfig = Config & { estimation: { window: number } };
export type ConfigInput = z.input<typeof configSchema>;

export function configJsonSchema(): object {
  return { ...z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }), title: 'robustfolio config' };
}
