import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Config, type CustomStrategies, type Plan, planOf, type StrategyFunction } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { filesAt, fingerprint } from '../read/files/paths.ts';
import { loadMarket } from '../read/index.ts';
import type { LoadedConfig } from './load-config.ts';

/** Reads all that a config points to. Orders need the prices that were traded, which may take a second reading. */
export async function loadPlan(loaded: LoadedConfig, forOrders = false): Promise<Plan> {
  const { config, folder } = loaded;
  const customs = await loadStrategies(config, folder);
  const plan = planOf(
    loaded,
    config.data.assets ? await loadMarket(config.data, folder, forOrders) : undefined,
    customs,
  );
  const modules = new Set(config.strategies.flatMap(({ module }) => module ?? []));
  const files = await Promise.all([...modules].map((module) => filesAt(module, folder)));
  return { ...plan, inputs: [...plan.inputs, ...(await Promise.all(files.flat().map(fingerprint)))] };
}

export async function loadStrategies({ strategies }: Config, folder: string): Promise<CustomStrategies> {
  const customs = new Map<string, StrategyFunction>();
  for (const { name, module = [] } of strategies) {
    for (const path of [module].flat()) {
      customs.set(
        path,
        await importStrategy(resolve(folder, path.replaceAll('\\', '/')), `Strategy "${name}": ${path}`),
      );
    }
  }
  return customs;
}

async function importStrategy(path: string, label: string): Promise<StrategyFunction> {
  if (!existsSync(path)) throw new InputError(`${label} does not exist. Give its path relative to the config.`);
  const loaded = await import(pathToFileURL(path).href).catch((cause: Error) => {
    throw new InputError(`${label} cannot be loaded: ${cause.message}. It must be JavaScript, as in a .mjs file.`, {
      cause,
    });
  });
  if (typeof loaded.default === 'function') return loaded.default;
  throw new InputError(
    `${label} has no function as its default export. Write "export default (window, holdings) => …".`,
  );
}
