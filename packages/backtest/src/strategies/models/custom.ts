import { didYouMean, EstimationError, type FactorModel, InputError, randomStream } from '@robustfolio/core';
import * as z from 'zod';
import { text } from '../fields.ts';
import { defineModel } from '../model.ts';
import type { History, StrategyWindow, Window } from '../strategy.ts';

/** A user's own function. */
export const custom = defineModel({
  word: 'custom',
  keys: {
    module: { schema: text, description: 'A JavaScript module whose default export is the strategy.', strict: true },
    options: { schema: z.record(z.string(), z.unknown()), description: 'Handed to the strategy as it stands.' },
  },
  build({ module, options = {} }, { name, family, seed, replication, customs }) {
    const choose = customs.get(module ?? family) ?? customs.get(family);
    if (!choose) throw new InputError('it is custom. Give it a "module" in a config, or a "weights" function in code.');
    return {
      isCustom: true,
      readsHoldings: true,
      decide(window, holdings) {
        const random = randomStream(seed, 'strategy', replication, name, window.date);
        const held = window.assets.map((_, asset) => holdings?.[asset] ?? 0);
        try {
          const answer = choose(viewOf(window, options, random), held);
          return { status: 'optimal', weights: checkedWeights(answer, window.assets) };
        } catch (cause) {
          if (cause instanceof EstimationError) throw cause;
          throw new InputError(`Strategy "${name}" stopped on ${window.date}: ${describe(cause)}`, { cause });
        }
      },
    };
  },
});

/** An error of the user's own code comes with the place where it was thrown. */
function describe(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  const place = cause instanceof InputError ? undefined : /[^/\\ (]+:\d+(?=:\d+\)?$)/m.exec(cause.stack ?? '');
  return place ? `${cause.message} (${place[0]})` : cause.message;
}

/** The large parts are copied only if they are asked for. */
function viewOf(window: Window, options: Record<string, unknown>, random: () => number): StrategyWindow {
  let history: History | undefined;
  let factors: number[][] | undefined;
  let model: FactorModel | undefined;
  const past = (): History => {
    history ??= window.history();
    return history;
  };
  return {
    date: window.date,
    assets: [...window.assets],
    factorNames: [...window.factorNames],
    options: structuredClone(options),
    random,
    get dates() {
      return past().dates;
    },
    get returns() {
      return past().returns;
    },
    get factors() {
      factors ??= rowsOf(window.factors());
      return factors;
    },
    get model() {
      model ??= structuredClone(window.factorModel());
      return model;
    },
  };
}

function rowsOf(columns: readonly Float64Array[]): number[][] {
  return Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
}

function checkedWeights(answer: unknown, assets: readonly string[]): Float64Array {
  const list =
    Array.isArray(answer) || ArrayBuffer.isView(answer) ? Array.from(answer as number[]) : byName(answer, assets);
  if (list.length !== assets.length) {
    throw new InputError(
      `it gave ${list.length} weights for ${assets.length} assets. Give one for each of window.assets.`,
    );
  }
  const stray = list.findIndex((weight) => !Number.isFinite(weight));
  if (stray >= 0) throw new InputError(`the weight of "${assets[stray]}" is ${list[stray]}. Give finite numbers.`);
  const total = list.reduce((sum, weight) => sum + weight, 0);
  if (total > 1 + 1e-9)
    throw new InputError(`its weights add up to ${total}. Give fractions that add up to at most 1.`);
  return Float64Array.from(list);
}

function byName(answer: unknown, assets: readonly string[]): number[] {
  if (answer instanceof Promise) throw new InputError('it returned a promise. Return the weights themselves.');
  if (typeof answer !== 'object' || answer === null) {
    throw new InputError(`it returned ${answer}. Return an array of weights, or an object of weights by asset.`);
  }
  const weights = answer instanceof Map ? answer : new Map(Object.entries(answer));
  const eligible = new Set(assets);
  for (const name of weights.keys()) {
    if (eligible.has(name)) continue;
    throw new InputError(`"${name}" is not eligible.${didYouMean(String(name), assets)} Choose among window.assets.`);
  }
  return assets.map((asset) => (weights.has(asset) ? weights.get(asset) : 0));
}
