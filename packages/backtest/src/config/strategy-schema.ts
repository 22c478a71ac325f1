/** A strategy's entry in a config, put together from the models' own keys. */
import * as z from 'zod';
import { oneOf, section, text } from '../strategies/fields.ts';
import type { Scalar } from '../strategies/label.ts';
import type { Key, Keys } from '../strategies/model.ts';
import { MODELS, type ModelWord } from '../strategies/models.ts';
import { type Estimation, estimationKeys, type Rebalancing, rebalanceKeys } from './timing-schema.ts';

const selectSchema = section({
  by: oneOf(['sharpe', 'cagr', 'volatility']).default('sharpe').describe('What ranks the members.'),
  lookback: z.int().min(2).describe('How many of their latest returns are ranked, as in 500.'),
});

export type Selection = z.output<typeof selectSchema>;

/** The keys that mean the same whatever the model. */
export const OWN_KEYS = {
  name: { schema: text, description: "The default is the model's name.", noGrid: true },
  model: { schema: oneOf(MODELS.map(({ word }) => word)), description: 'How a window becomes weights.' },
  estimation: { schema: section(estimationKeys).partial(), description: "Overrides the config's, key by key." },
  rebalance: { schema: section(rebalanceKeys).partial(), description: "Overrides the config's, key by key." },
  select: {
    schema: selectSchema,
    description: "Adds a strategy that follows whichever of the grid's members has done best so far.",
    noGrid: true,
  },
} satisfies Keys;

/** By name. Of a key that several models have, the first one's declaration. */
export const ALL_KEYS: ReadonlyMap<string, Key> = new Map(
  [OWN_KEYS, ...MODELS.map(({ keys }): Keys => keys)]
    .flatMap((keys) => Object.entries(keys))
    .filter(([name], index, all) => all.findIndex(([other]) => other === name) === index),
);

const axisPaths: string[] = [];

/** The dotted paths of the keys that take one number, word or truth value, and so a list of them. */
export const AXIS_PATHS: readonly string[] = axisPaths;

function isScalar(schema: z.core.$ZodType): boolean {
  return [z.ZodNumber, z.ZodString, z.ZodBoolean, z.ZodEnum].some((kind) => schema instanceof kind);
}

/** The schema, with a list allowed wherever one scalar is. */
function withLists(schema: z.ZodType, path: string): z.ZodType {
  const described = (other: z.ZodType): z.ZodType => (schema.description ? other.describe(schema.description) : other);
  if (schema instanceof z.ZodOptional) return described(withLists(schema.unwrap() as z.ZodType, path).optional());
  if (schema instanceof z.ZodObject) {
    const keys = Object.entries(schema.shape).map(([name, inner]) => [name, withLists(inner, `${path}.${name}`)]);
    return described(section(Object.fromEntries(keys)));
  }
  const forms = (schema instanceof z.ZodUnion ? schema.options : [schema]) as z.ZodType[];
  const scalars = forms.filter(isScalar);
  if (scalars.length === 0) return schema;
  axisPaths.push(path);
  const others = forms.filter((form) => !isScalar(form)).map((form) => withLists(form, path));
  const scalar = scalars.length === forms.length ? schema : scalars[0];
  return described(z.union([scalar, z.array(scalar).min(1), ...others]));
}

function descriptionOf(name: string, { description }: Key): string {
  const declared = MODELS.flatMap(({ word, keys }) => (name in keys ? [{ word, key: (keys as Keys)[name] }] : []));
  const defaults = [...new Set(declared.map(({ key }) => key.default))];
  const isPlain = defaults.length === 1 && ['string', 'number'].includes(typeof defaults[0]);
  const models = declared.length > 0 && name !== 'cashInterest' ? declared.map(({ word }) => word).join(', ') : '';
  return `${description}${isPlain ? ` The default is ${defaults[0]}.` : ''}${models && ` Models: ${models}.`}`;
}

type Listed<Value> = [Extract<Value, Scalar>] extends [never] ? never : readonly Extract<Value, Scalar>[];
type Nested<Value> = Value extends Scalar | readonly unknown[] | undefined
  ? Value
  : string extends keyof Value
    ? Value
    : Grid<Value>;
/** The same keys, each of which may also take a list wherever it takes a scalar. */
type Grid<Shape> = { [Name in keyof Shape]: Nested<Shape[Name]> | Listed<Shape[Name]> };

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type ValuesOf<Declared> = Declared extends Keys
  ? { [Name in keyof Declared]?: z.output<Declared[Name]['schema']> }
  : never;
type ModelSettings = AllOf<ValuesOf<(typeof MODELS)[number]['keys']>>;

/** One strategy's settings: no lists. */
export type StrategySettings = ModelSettings & {
  model: ModelWord;
  estimation?: Partial<Estimation>;
  rebalance?: Partial<Rebalancing>;
};

type Entry<Select> = Grid<StrategySettings> & { name?: string; select?: Select };
export type StrategyConfig = Entry<Selection>;

export const strategySchema = section(
  Object.fromEntries(
    [...ALL_KEYS].map(([name, key]) => {
      const schema = key.noGrid ? key.schema : withLists(key.schema, name);
      return [name, (name === 'model' ? schema : schema.optional()).describe(descriptionOf(name, key))];
    }),
  ),
) as unknown as z.ZodType<StrategyConfig, Entry<z.input<typeof selectSchema>>>;
