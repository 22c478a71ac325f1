import * as z from 'zod';
import { byAsset, day, oneOf, oneOrMany, section, text } from '../strategies/fields.ts';

export const PERIODS = ['weekly', 'monthly', 'quarterly', 'yearly'] as const;

const path = oneOrMany(text).describe('A file, a folder, or a list of them, relative to the config.');

const cell = z.union([z.string(), z.number()]);

/** How a table is stored and spelt, whatever it holds. */
const tableKeys = {
  dateFormat: oneOf(['dmy', 'mdy']).optional().describe('Needed where no field above 12 settles the order.'),
  sheet: z
    .union([text, z.int().min(1)])
    .optional()
    .describe("A workbook's sheet, by name or by number from 1."),
  encoding: text.optional().describe('The encoding of text, such as gbk or shift_jis, where detection fails.'),
  assetColumn: text.optional().describe('The heading of the column that names the assets.'),
  where: byAsset(oneOrMany(cell))
    .optional()
    .describe('Keeps the rows in which each of these columns has this value, or one of these.'),
};

const numberKeys = {
  path,
  columns: oneOrMany(text).optional().describe('The series to keep. The default is all.'),
  exclude: oneOrMany(text).optional().describe('Files or series to leave out.'),
  field: text.optional().describe('The column to read where a series has several, such as Close.'),
  dateColumn: text.optional().describe('The heading of the column of dates.'),
  timeZone: text.optional().describe("The zone in which a timestamp's day is read, such as Europe/London."),
  decimal: oneOf(['.', ',']).optional().describe('The decimal mark, where the numbers do not settle it.'),
  missing: oneOrMany(cell).optional().describe('Further numbers or words that mean a missing value.'),
  checkValues: z.boolean().optional().describe('false goes on where the numbers seem to be of another kind.'),
  ...tableKeys,
};

const sourceSchema = section({
  ...numberKeys,
  weekDate: oneOf(['first', 'last'])
    .optional()
    .describe('Which day of its week the Sunday is that dates a weekly row.'),
  values: oneOf(['prices', 'returns', 'percent', 'log'])
    .optional()
    .describe("What the numbers are. The default is prices, unless the file's layout says otherwise."),
});

const riskFreeSourceSchema = section({
  ...numberKeys,
  values: oneOf(['prices', 'returns', 'percent', 'log', 'yield'])
    .optional()
    .describe('What the numbers are. A yield is in per cent a year, as FRED gives it.'),
});

const numbers = z.union([path, section(numberKeys)]).optional();
const listSchema = section({ path: text.describe('A file, relative to the config.'), ...tableKeys });
const list = z.union([text, listSchema]).optional();

const simulateSchema = section({
  assets: z.int().min(1).max(100_000).describe('The number of assets.'),
  factors: z.int().min(1).max(500).describe('The number of factors.'),
  rows: z.int().min(4).max(1_000_000).describe('Rows of returns, on weekdays from 2000-01-03.'),
  preset: oneOf(['paper', 'daily-equity']).default('paper').describe('The sizes of means, loadings and noise.'),
  studentT: z.number().gt(2).optional().describe('Degrees of freedom of Student-t noise. The default is normal noise.'),
});

const pcaSchema = section({
  pca: z.int().min(1).max(500).describe('How many principal components to fit in each window.'),
});

export const dataSchema = section({
  assets: z.union([path, sourceSchema]).optional().describe("The assets' prices or returns."),
  factors: z
    .union([path, sourceSchema, pcaSchema])
    .optional()
    .describe("The factors' prices or returns. The default is principal components."),
  simulate: simulateSchema.optional().describe('A simulated market, in place of assets and factors.'),
  start: day.optional().describe('The first row of returns to use.'),
  end: day.optional().describe('The last row of returns to use.'),
  frequency: oneOf(['daily', ...PERIODS])
    .optional()
    .describe('Compounds the returns into one row for each period.'),
  periodsPerYear: z.number().positive().optional().describe('Rows a year. The default follows from the dates.'),
  riskFree: z
    .union([
      z
        .number()
        .gt(-1)
        .lt(1, { error: ({ input }) => `is ${input}. Give a fraction, as in 0.02 for 2% a year.` }),
      path,
      riskFreeSourceSchema,
    ])
    .default(0)
    .describe('A yearly rate as a fraction, or a source.'),
  benchmark: z.union([path, sourceSchema]).optional().describe('One series to compare with.'),
  membership: list.describe('When each asset belongs to the universe.'),
  forecasts: numbers.describe('Expected returns by date and asset, as fractions a year.'),
  indexWeights: numbers.describe("An index's weights by date and asset."),
  volumes: numbers.describe('Shares traded, by date and asset.'),
  labels: list.describe('A table of assets, with columns of text such as a sector.'),
  maxStaleDays: z
    .int()
    .min(0)
    .default(6)
    .describe('For how many calendar days an asset without a price still trades at its last one.'),
  maxMissing: z.number().min(0).max(1).default(0.05).describe("The share of a window's prices that an asset may lack."),
  maxUnchanged: z.number().min(0).max(1).default(0.5).describe("The share of a window's returns that may be zero."),
  caveat: text.optional().describe('What a reader should know about this data. It is shown beside the headline.'),
  whenMissing: text.optional().describe('What to tell the user if a file is not there, such as how to fetch it.'),
});

export type DataConfig = z.output<typeof dataSchema>;
export type Source = z.output<typeof riskFreeSourceSchema> & Pick<z.output<typeof sourceSchema>, 'weekDate'>;
