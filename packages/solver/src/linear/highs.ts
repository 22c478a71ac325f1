/** HiGHS is 3.5 MB of WebAssembly, so it is loaded only for a run that needs it, by whoever knows where it is. */
import { InputError } from '@robustfolio/core';
import type { Highs } from 'highs';

let load: (() => Highs) | undefined;
let loaded: Highs | undefined;

/** Says how to load HiGHS synchronously, should it be needed. Node's entry points do. */
export function provideLinearSolver(loadNow: () => Highs): void {
  load = loadNow;
}

/**
 * Readies `min-cvar` in a browser; Node needs no such call. `loadHighs` is the default export of the `highs` package, or
 * a function that calls it with `locateFile`.
 */
export async function loadLinearSolver(loadHighs: () => Promise<object>): Promise<void> {
  const given = typeof loadHighs === 'function' ? await loadHighs() : undefined;
  if (!(given && 'createModel' in given)) {
    throw new InputError('loadLinearSolver takes the default export of the "highs" package, version 1.15 or later.');
  }
  loaded = given as Highs;
}

export function linearSolver(): Highs {
  loaded ??= load?.();
  if (loaded) return loaded;
  throw new InputError(
    'min-cvar needs HiGHS, which a browser must load first: await loadLinearSolver(loadHighs), where loadHighs is the default export of the "highs" package.',
  );
}
