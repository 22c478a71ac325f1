/** The objectives over a set's worst case, with their keys. */
import { InputError } from '@robustfolio/core';
import type { Problem } from '@robustfolio/solver';
import * as z from 'zod';
import { BASIS_POINT, oneOf } from '../fields.ts';
import type { Key, Keys, Settings, SettingsOf } from '../model.ts';
import { isCombinatorial, type NamedLimits } from './limit-keys.ts';
import type { Posed } from './mandate.ts';

const WORDS = ['risk-adjusted', 'max-return', 'min-variance', 'max-sharpe', 'min-value-at-risk'] as const;
type Objective = (typeof WORDS)[number];

const onlyFor =
  (word: Objective) =>
  ({ objective }: Settings): boolean =>
    objective === word;

export const LEVEL = {
  schema: z.number().gt(0).lt(1),
  description: 'For min-value-at-risk and min-cvar: the share of rows that lie outside the tail.',
  default: 0.95,
} satisfies Key<number>;

export const OBJECTIVE_KEYS = {
  objective: {
    schema: oneOf(WORDS),
    description: 'What is optimised.',
    default: 'risk-adjusted' as Objective,
    strict: true,
  },
  riskAversion: {
    schema: z.number().min(0),
    description: 'For risk-adjusted: θ in mean − θ·variance.',
    default: 2,
    usedIf: onlyFor('risk-adjusted'),
    rank: 1,
  },
  tradePenaltyBps: {
    schema: z.number().min(0),
    description: 'For risk-adjusted: taken off the objective for each trade.',
    usedIf: onlyFor('risk-adjusted'),
    strict: true,
    neutral: 0,
  },
  maxVariance: {
    schema: z.number().min(0),
    description: 'For max-return: the cap on the worst variance of a row.',
    usedIf: onlyFor('max-return'),
    strict: true,
  },
  maxVolatility: {
    schema: z.number().min(0),
    description: 'For max-return, in place of maxVariance: the cap as a yearly standard deviation.',
    usedIf: onlyFor('max-return'),
    strict: true,
  },
  minReturn: {
    schema: z.number(),
    description: 'For min-variance: the floor on the worst mean of a row.',
    usedIf: onlyFor('min-variance'),
    strict: true,
  },
  level: { ...LEVEL, usedIf: onlyFor('min-value-at-risk') },
  nodeLimit: {
    schema: z.int().min(1).max(10_000_000),
    description: 'With maxAssets or minPosition: the most nodes that the search visits.',
    default: 10_000,
    usedIf: ({ constraints }: Settings): boolean => isCombinatorial(constraints as NamedLimits | undefined),
  },
} satisfies Keys;

type Given = SettingsOf<typeof OBJECTIVE_KEYS> & { constraints?: NamedLimits; relativeTo?: string };

interface Definition {
  check?(settings: Given): void;
  problem(settings: Given, posed: Posed, periodsPerYear: number): Problem;
}

export const OBJECTIVES: Record<Objective, Definition> = {
  'risk-adjusted': {
    problem: ({ riskAversion, tradePenaltyBps }, { mandate: { holdings } }) => ({
      riskAversion,
      tradePenalty: holdings && tradePenaltyBps ? { rate: tradePenaltyBps * BASIS_POINT, holdings } : undefined,
    }),
  },
  'max-return': {
    check({ maxVariance, maxVolatility }) {
      if (maxVariance !== undefined && maxVolatility !== undefined) {
        throw new InputError('maxVariance and maxVolatility are one cap in two units. Keep one of them.');
      }
      if ((maxVariance ?? maxVolatility) !== undefined) return;
      throw new InputError(
        "max-return needs maxVariance, the cap on the variance of one row's return, or maxVolatility, the same as a yearly sd.",
      );
    },
    problem: ({ maxVariance, maxVolatility = 0 }, _, periodsPerYear) => ({
      objective: 'max-return',
      maxVariance: maxVariance ?? maxVolatility ** 2 / periodsPerYear,
    }),
  },
  'min-variance': { problem: ({ minReturn }) => ({ objective: 'min-variance', minReturn }) },
  'max-sharpe': {
    check({ constraints: { netExposure = 1 } = {} }) {
      const { min, max } = typeof netExposure === 'number' ? { min: netExposure, max: netExposure } : netExposure;
      if (min === max && min !== 0) return;
      throw new InputError(
        "max-sharpe needs netExposure to be one number other than 0, since a ratio does not settle a portfolio's size. " +
          'Set it so, or use risk-adjusted.',
      );
    },
    problem: ({ relativeTo }, { window }) => ({
      objective: 'max-sharpe',
      riskFree: relativeTo ? 0 : window.riskFree(),
    }),
  },
  'min-value-at-risk': {
    check({ level }) {
      if (level <= 0.5)
        throw new InputError(`level is ${level}, and min-value-at-risk needs it above 0.5, as in 0.95.`);
    },
    problem: ({ level }) => ({ objective: 'min-value-at-risk', level }),
  },
};

/** Where the mean is held against an absolute level, what that level is. */
export function absoluteLevelOf({ objective, constraints, relativeTo, minReturn }: Given): string | undefined {
  if (!relativeTo && (objective === 'max-sharpe' || objective === 'min-value-at-risk')) return objective;
  const choosesCash = typeof constraints?.netExposure === 'object';
  return choosesCash && (objective !== 'min-variance' || minReturn !== undefined)
    ? 'a choice between assets and cash'
    : undefined;
}
