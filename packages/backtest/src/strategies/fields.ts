import { didYouMean, isIsoDate } from '@robustfolio/core';
import * as z from 'zod';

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
