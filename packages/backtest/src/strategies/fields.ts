import { didYouMean, InputError, isIsoDate } from '@robustfolio/core';
import * as z from 'zod';
import { issueMessage } from './issues.ts';

/** An object whose unknown keys are errors that suggest the nearest known one. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  const unknown = (key: string): string =>
    `has no key "${key}".${didYouMean(key, known) || ` Its keys are ${known.join(', ')}.`}`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? issue.keys.map(unknown).join(' It ') : undefined),
  });
}

/** `otherwise` names what may be given in place of a word. */
export function oneOf<const Words extends readonly string[]>(
  words: Words,
  otherwise = '',
): z.ZodEnum<z.util.ToEnum<Words[number]>> {
  return z.enum(words, {
    error: ({ input }) => {
      const fault = input === undefined ? 'is missing.' : `is ${JSON.stringify(input)}.`;
      return `${fault}${typeof input === 'string' ? didYouMean(input, words) : ''} Use one of ${words.join(', ')}${otherwise && `, or ${otherwise}`}.`;
    },
  });
}

export function oneOrMany<Item extends z.ZodType>(item: Item): z.ZodUnion<[Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item).min(1)]);
}

export const text: z.ZodString = z.string().min(1);

const notADay = {
  error: ({ input }: { input?: unknown }) => `is ${JSON.stringify(input)}. Write a real day as YYYY-MM-DD.`,
};

export const day: z.ZodString = z.string(notADay).refine(isIsoDate, notADay);

export const BASIS_POINT = 1e-4;

/** Values by name. Unlike z.record it keeps a key named `__proto__`, which is a name like any other here. */
export function byAsset<Value>(item: z.ZodType<Value>): z.ZodType<Record<string, Value>, Record<string, Value>> {
  const record = z.record(z.string(), item);
  const entries = z.unknown().check(({ value, issues }) => {
    const isMap = typeof value === 'object' && value !== null && !Array.isArray(value);
    if (!isMap) return void issues.push({ code: 'invalid_type', expected: 'record', input: value });
    for (const [asset, input] of Object.entries(value)) {
      const [fault] = item.safeParse(input, { error: issueMessage }).error?.issues ?? [];
      if (fault) issues.push({ code: 'custom', message: fault.message, path: [asset], input });
    }
  });
  const { $schema, ...json } = z.toJSONSchema(record, { target: 'draft-7' });
  return entries.meta(json) as z.ZodType<Record<string, Value>, Record<string, Value>>;
}

/** One number for all assets, or a map by asset with an optional `default`. */
export type PerAsset = number | Record<string, number>;

export function valueFor(asset: string, given: PerAsset | undefined, otherwise: number): number {
  if (typeof given !== 'object') return given ?? otherwise;
  return (Object.hasOwn(given, asset) ? given[asset] : given.default) ?? otherwise;
}

export function assetsNamedIn(given: PerAsset | undefined): string[] {
  return typeof given === 'object' ? Object.keys(given).filter((key) => key !== 'default') : [];
}

/** `what` is the subject of "name". */
export function checkKnownAssets(what: string, named: readonly string[], assets: readonly string[]): void {
  if (named.length === 0) return;
  const known = new Set(assets);
  const stray = named.find((asset) => !known.has(asset));
  if (stray === undefined) return;
  throw new InputError(`${what} name "${stray}", which the data lacks.${didYouMean(stray, assets) || ' Remove it.'}`);
}
