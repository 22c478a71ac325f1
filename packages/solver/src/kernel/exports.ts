/** What assembly/index.ts exports. Each is explained where it is defined, in the file named above it. */

/** WebAssembly returns a truth value as 0 or 1. */
type Bit = 0 | 1;

export interface Kernel {
  reserve(assets: number, factors: number, kinks: number, variables: number, rows: number, groups: number): number;

  // model.ts
  setModel(assets: number, factors: number): void;
  setRegion(hasBenchmark: boolean): void;
  averageResidualSd(): number;
  maySellShort(): Bit;
  secondMoments(): number;
  totalPrecision(ofSpecific: number, ofResidual: number): number;
  squaredExposures(factor: number): number;

  // layout.ts and program.ts
  setSize(size: number, resolution: number): void;
  cutPieces(kinks: number, width: number): number;
  shapeProgram(hasCash: boolean, factorRows: number, hasRadiusRow: boolean, denseLimits: number, groups: number): Bit;
  pricePieces(ofMean: number, margin: number, theta: number, kappa: number): void;
  chargeKink(kink: number, price: number): void;
  addCash(min: number, max: number, interest: number): void;
  fillFactorRow(row: number, factor: number): void;
  fillRadiusRow(row: number, scale: number): void;
  fillLinearRow(row: number): void;
  fillDistanceRow(row: number, kink: number): number;
  setLimit(row: number, min: number, max: number): void;
  readPosition(): void;

  // start.ts, plan.ts, step.ts, active-set.ts and line-search.ts
  start(ridge: number, pools: boolean, proportional: boolean): void;
  plan(ridge: number): void;
  isBalanced(): Bit;
  shortfall(taken: boolean): number;
  dearestEquation(): number;
  step(): number;
  rebuild(): void;
  rebuildGram(): void;
  stepFor(ramps: number, rise: number, lineSlope: number, longest: number): number;

  // proximal.ts
  recentre(isFirst: boolean): void;

  // trial.ts
  startTrials(factorRows: number, movesExposures: boolean, base: number): void;
  aim(a: number): void;
  tryA(a: number, ridge: number): number;

  // portfolio.ts and certificate.ts
  summarise(): void;
  hasDust(kinks: number, dust: number): Bit;
  isWithinBounds(): Bit;
  priceAssets(ofMean: number, budget: number): number;
  chargeSpecificRisk(theta: number): void;
  chargeTangent(price: number, kappa: number): number;
  gainWithinReach(theta: number, kinks: number, sizePrice: number, idlePrice: number, movable: number): number;
}

/** The arrays whose addresses are exported. Each view runs on to the end of the memory. */
export function viewsOf(kernel: Kernel, { buffer }: WebAssembly.Memory) {
  const addressOf = (name: string): number => (Reflect.get(kernel, name) as WebAssembly.Global).value >>> 0;
  const doubles = (name: string): Float64Array => new Float64Array(buffer, addressOf(name));
  return {
    mean: doubles('mean'),
    residualVariance: doubles('residualVariance'),
    specificVariance: doubles('specificVariance'),
    exposures: doubles('exposures'),
    lower: doubles('lower'),
    upper: doubles('upper'),
    benchmark: doubles('benchmark'),
    centres: doubles('centres'),
    kinkPrices: doubles('kinkPrices'),
    weights: doubles('weights'),
    position: doubles('position'),
    byAsset: doubles('byAsset'),
    byFactor: doubles('byFactor'),
    results: doubles('results'),
    marginals: doubles('marginals'),
    groupOfAsset: new Int32Array(buffer, addressOf('groupOfAsset')),
    offset: doubles('offset'),
    riskTolerance: doubles('riskTolerance'),
    shift: doubles('shift'),
    multipliers: doubles('multipliers'),
    starts: doubles('starts'),
    slopes: doubles('slopes'),
    heights: doubles('heights'),
  };
}

export type Arrays = ReturnType<typeof viewsOf>;
