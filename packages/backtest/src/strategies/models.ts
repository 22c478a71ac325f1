import { InputError } from '@robustfolio/core';
import type { Context, Keys, Model, Settings } from './model.ts';
import { custom } from './models/custom.ts';
import { equalWeight } from './models/equal-weight.ts';
import { fixed } from './models/fixed.ts';
import { hierarchicalRiskParity } from './models/hierarchical-risk-parity.ts';
import { inverseVolatility } from './models/inverse-volatility.ts';
import { joint } from './models/joint.ts';
import { meanEllipsoid } from './models/mean-ellipsoid.ts';
import { minCvar } from './models/min-cvar.ts';
import { nominal } from './models/nominal.ts';
import { projected } from './models/projected.ts';
import { riskParity } from './models/risk-parity.ts';
import { separable } from './models/separable.ts';
import { CASH_INTEREST } from './parts/cash.ts';
import type { Strategy } from './strategy.ts';

/** Every model. Two that have a key of the same name share its schema, and may differ in its default. */
export const MODELS = [
  joint,
  separable,
  projected,
  nominal,
  meanEllipsoid,
  minCvar,
  inverseVolatility,
  riskParity,
  hierarchicalRiskParity,
  equalWeight,
  fixed,
  custom,
] as const;

export type ModelWord = (typeof MODELS)[number]['word'];

const BY_WORD = new Map(
  (MODELS as readonly Model[]).map((model): [string, Model] => {
    const keys: Keys = 'cashInterest' in model.keys ? model.keys : { ...model.keys, cashInterest: CASH_INTEREST };
    return [model.word, { ...model, keys }];
  }),
);

export function modelOf({ model }: Settings): Model {
  return BY_WORD.get(model as string) as Model;
}

/** Runs a step of a model, and puts `owner` in front of what it refuses. */
export function onBehalfOf<Value>(owner: string, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${owner}: ${error.message}`) : error;
  }
}

export function buildStrategy(settings: Settings, context: Context): Strategy {
  return onBehalfOf(`Strategy "${context.family}"`, () => modelOf(settings).build(settings, context));
}
