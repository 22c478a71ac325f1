import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createContext, runInContext } from 'node:vm';
import type { Highs } from 'highs';

/**
 * Loads HiGHS synchronously, so that `backtest` stays so. Its loader returns a promise, but waits for nothing once it is
 * handed an instance. In a context with its own queue of microtasks, that promise settles before the script returns.
 */
export function loadHighsNow(): Highs {
  const { resolve } = createRequire(import.meta.url);
  const compiled = new WebAssembly.Module(readFileSync(resolve('highs/runtime')));
  const options = {
    instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      receive(new WebAssembly.Instance(compiled, imports)),
  };
  const outcome: { highs?: Highs; error?: unknown } = {};
  // HiGHS checks its arguments against the typed arrays that it sees, which must therefore be ours.
  const globals = { console, performance, TextDecoder, TextEncoder, Float64Array, Int32Array, Uint8Array, ArrayBuffer };
  const context = createContext(
    { ...globals, exports: {}, module: {}, options, outcome },
    { microtaskMode: 'afterEvaluate' },
  );
  const filename = resolve('highs');
  runInContext(readFileSync(filename, 'utf8'), context, { filename });
  runInContext(
    'module.exports(options).then((highs) => { outcome.highs = highs; }, (error) => { outcome.error = error; })',
    context,
  );
  if (outcome.highs) return outcome.highs;
  throw new Error('HiGHS could not be loaded. Install robustfolio again.', { cause: outcome.error });
}
