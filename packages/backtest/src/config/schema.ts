import * as z from 'zod';
import { byAsset, day, oneOf, section, text } from '../strategies/fields.ts';
import { dataSchema } from './data-schema.ts';
import { strategySchema } from './strategy-schema.ts';
import { estimationKeys, rebalanceKeys } from './timing-schema.ts';

const bps = z.number().min(0).lt(10_000);

/** The config's one definition: its types, its checks and its JSON Schema all come from here. */
export const configSchema = section({
  $schema: text.optional().describe('For editors.'),
  title: text.optional().describe("The report's heading."),
  data: dataSchema.describe('What to run on.'),
  estimation: section({
    window: estimationKeys.window.optional(),
    centerFactors: estimationKeys.centerFactors.default(false),
    expanding: estimationKeys.expanding.default(false),
  })
    .prefault({})
    .describe('How each window is fitted.'),
  rebalance: section({
    every: rebalanceKeys.every.default('monthly'),
    lag: rebalanceKeys.lag.default(0),
    start: day
      .optional()
      .describe('The first purchase is on the first row from this day. Windows reach back before it.'),
  })
    .prefault({})
    .describe('When to trade.'),
  costs: section({
    bps: z
      .union([bps, byAsset(bps)])
      .default(0)
      .describe('Basis points of the value traded: one number, or a map by asset with an optional "default".'),
    impact: z
      .number()
      .min(0)
      .default(0)
      .describe('The size of square-root market impact; about 1 in the literature. Needs data.volumes and capital.'),
    marginBpsPerYear: z
      .number()
      .min(0)
      .default(0)
      .describe('Basis points a year over data.riskFree that borrowed cash pays.'),
    borrowBpsPerYear: z.number().min(0).default(0).describe('Basis points a year of the value sold short.'),
  })
    .prefault({})
    .describe('What trading and borrowing cost.'),
  capital: z
    .number()
    .positive()
    .max(1e15)
    .optional()
    .describe("The starting wealth in the prices' money, for impact and for orders."),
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
  output: section({
    weights: oneOf(['all', 'selected', 'none'])
      .default('all')
      .describe(
        "Whose targets weights.csv holds. selected leaves out a grid's members, bar the typical one of a grid without select.",
      ),
  })
    .prefault({})
    .describe('What is written.'),
  seed: z.int().default(1).describe('Fixes every random draw.'),
});

export type Config = z.output<typeof configSchema>;
/** A config whose window has been settled. */
export type ResolvedConfig = Config & { estimation: { window: number } };
export type ConfigInput = z.input<typeof configSchema>;

export function configJsonSchema(): object {
  return { ...z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }), title: 'robustfolio config' };
}
