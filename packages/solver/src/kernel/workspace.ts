/** The kernel's memory. It is kept from solve to solve, so that none allocates more than its answer. */
import { type FactorModel, growTo, InputError, roomyMemory } from '@robustfolio/core';
import { instantiate } from '../assembled.ts';
import { type Arrays, type Kernel, viewsOf } from './exports.ts';

/** Addresses have 32 bits, and past 4 GB they would wrap around. */
const MOST_DOUBLES = 480_000_000;

/** What the kernel needs of a region. Only a search or a certificate reads the bounds. */
interface Surroundings {
  benchmark: Float64Array | undefined;
  lower?: Float64Array;
  upper?: Float64Array;
}

export interface Workspace {
  readonly kernel: Kernel;
  readonly memory: WebAssembly.Memory;
  /** These last until more room is made. */
  readonly arrays: Arrays;
}

const room = { assets: 0, factors: 0, kinks: 0, variables: 0, rows: 0, groups: 0 };
let workspace: Workspace | undefined;
let loadedModel: FactorModel | undefined;
let loadedRegion: Surroundings | undefined;
let loadedAssets = 0;
let mayReuse = false;

/** Room grows in strides, so that a growing universe seldom needs more. */
function grow(needed: Partial<typeof room>): Workspace {
  const larger = { ...room };
  for (const [key, count] of Object.entries(needed) as [keyof typeof room, number][]) {
    if (count > room[key]) larger[key] = Math.ceil(1.25 * count);
  }
  const { assets, factors, kinks, variables, rows, groups } = larger;
  if (
    (factors + kinks + 20) * assets + (rows + 40) * variables + 2 * (rows + groups + 40) * (rows + 40) >
    MOST_DOUBLES
  ) {
    throw new InputError(
      "The problem needs more than the solver's 4 GB. Use fewer assets, factors or limits, or with a sample covariance a shorter window.",
    );
  }
  const memory = workspace?.memory ?? roomyMemory();
  const kernel = workspace?.kernel ?? instantiate<Kernel>(memory);
  growTo(memory, kernel.reserve(assets, factors, kinks, variables, rows, groups) >>> 0);
  Object.assign(room, larger);
  workspace = { kernel, memory, arrays: viewsOf(kernel, memory) };
  return workspace;
}

/** A caller may change its arrays between solves, so only within `work` is a model copied in once for all uses. */
export function whileUnchanged<Result>(work: () => Result): Result {
  mayReuse = true;
  try {
    return work();
  } finally {
    mayReuse = false;
    loadedModel = loadedRegion = undefined;
  }
}

export function loadModel(model: FactorModel): Workspace {
  if (workspace && model === loadedModel) return workspace;
  const { assets, factors } = model;
  checkLengths(model);
  const loaded = workspace && assets <= room.assets && factors <= room.factors ? workspace : grow({ assets, factors });
  const { kernel, arrays } = loaded;
  arrays.mean.set(model.mean);
  arrays.residualVariance.set(model.residualVariance);
  arrays.specificVariance.set(model.specificVariance);
  arrays.exposures.set(model.whitened.exposures);
  kernel.setModel(assets, factors);
  loadedAssets = assets;
  loadedModel = mayReuse ? model : undefined;
  loadedRegion = undefined;
  return loaded;
}

export function load(model: FactorModel, region: Surroundings): Workspace {
  const loaded = loadModel(model);
  if (region === loadedRegion) return loaded;
  const { kernel, arrays } = loaded;
  if (region.lower) arrays.lower.set(region.lower);
  if (region.upper) arrays.upper.set(region.upper);
  if (region.benchmark) arrays.benchmark.set(region.benchmark);
  kernel.setRegion(region.benchmark !== undefined);
  loadedRegion = region;
  return loaded;
}

/** An array that is too short would leave an earlier model's values in place. */
function checkLengths({ assets, factors, mean, residualVariance, specificVariance, whitened }: FactorModel): void {
  const fits = mean.length === assets && residualVariance.length === assets && specificVariance.length === assets;
  if (fits && whitened.exposures.length === factors * assets) return;
  throw new InputError(`The model has ${assets} assets. Give it a mean, variances and loadings for each, and no more.`);
}

/** Keeps the model and the region, and nothing else. `rows` are the dense ones. */
export function reserveProgram(variables: number, rows: number, groups: number): void {
  if (variables > room.variables || rows > room.rows || groups > room.groups) grow({ variables, rows, groups });
}

export function loadKinks(centres: ArrayLike<number>[]): Arrays {
  const { arrays } = workspace && centres.length <= room.kinks ? workspace : grow({ kinks: centres.length });
  for (let kink = 0; kink < centres.length; kink++) arrays.centres.set(centres[kink], kink * (loadedAssets + 1));
  return arrays;
}
