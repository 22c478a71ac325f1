import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction, createContext, runInContext } from 'node:vm';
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
  const context = createContext({ options, outcome, module: {} }, { microtaskMode: 'afterEvaluate' });
  // HiGHS checks its arguments against the typed arrays that it sees, which must be ours. A context's globals are slow to
  // look up, so those that it uses on every value are passed in too.
  const shared = { console, performance, TextDecoder, TextEncoder, Float64Array, Int32Array, Uint8Array, ArrayBuffer };
  const names = { ...shared, Number, Math, Array, exports: {}, module: context.module };
  const filename = resolve('highs');
  const source = readFileSync(filename, 'utf8');
  compileFunction(source, Object.keys(names), { filename, parsingContext: context })(...Object.values(names));
  runInContext(
    'module.exports(options).then((highs) => { outcome.highs = highs; }, (error) => { outcome.error = error; })',
    context,
  );
  if (outcome.highs) return outcome.highs;
  throw new Error('HiGHS could not be loaded. Install robustfolio again.', { cause: outcome.error });
}
