/** The objective with every limit priced instead of imposed. It lies above the objective throughout the region. */
import { load } from './kernel/workspace.ts';
import { measure } from './limits/row.ts';
import { type Program, type Reduction, reductionOf } from './program.ts';

export interface Multipliers {
  /** w, one for each factor. */
  factors: number[];
  budget: number;
  /** One for each of the region's rows. */
  rows: number[];
  /** The price of the radius ρ. */
  radius: number;
  /** The search's a, and its 1/a′. */
  a: number;
  meanRidge: number;
  /** The position at which the ellipsoidal ρ is linearised. Next to no position at all, this carries the subgradient. */
  tangentAt: Float64Array;
}

/** A cost of price × Σ|φᵢ − centreᵢ|. */
export interface Kink {
  price: number;
  centre: ArrayLike<number>;
}

/**
 * For every φ that meets the net exposure and the rows, with x = φ − benchmark, the objective is at most
 *
 *     constant + Σᵢ (slopesᵢ·xᵢ − θ·Dᵢ·xᵢ²) − the kinks' costs − meanRadius·ρ − min over a of (ρ²/a + a·affordable/4).
 */
export interface Lagrangian {
  constant: number;
  slopes: Float64Array;
  kinks: Kink[];
  /** base + ‖w + shift‖² */
  affordable: number;
}

export function lagrangianOf(program: Program, dual: Multipliers): Lagrangian {
  const { assets } = program.set.model;
  const at = program.region.benchmark ?? new Float64Array(assets);
  const { constant, slopes, kinks, affordable } = priced(program, reductionOf(program), dual, at);
  return { constant, slopes: slopes.slice(0, assets), kinks, affordable };
}

/**
 * The Lagrangian, whose constant takes each limit's slack at the weights `at` and leaves out the position's own mean
 * and factor costs there. Near the optimum that has no large terms to cancel. `slopes` is lent, and may be too long.
 */
export function priced(program: Program, reduction: Reduction, dual: Multipliers, at: Float64Array): Lagrangian {
  const { set, region, theta, withMean, holdings, penaltyRate } = program;
  const { assets, factors, whitened } = set.model;
  const { kernel, arrays } = load(set.model, region);
  const cashReturn = withMean ? region.cashReturn : 0;
  // An end that is not limited has no price.
  const end = dual.budget > cashReturn ? region.net.max : region.net.min;
  const budget = Number.isFinite(end) ? dual.budget : cashReturn;
  arrays.weights.set(at);
  for (let j = 0; j < factors; j++) arrays.byFactor[j] = dual.factors[j];
  const invested = kernel.priceAssets(Number(withMean), budget);
  const slopes = arrays.marginals;
  let constant = cashReturn * (1 - invested) + (budget === cashReturn ? 0 : (budget - cashReturn) * (end - invested));

  let affordable = reduction.base;
  for (let j = 0; j < factors; j++) {
    const w = dual.factors[j];
    if (reduction.movesExposures) affordable += (w + (reduction.shift ? reduction.shift[j] : 0)) ** 2;
    if (w !== 0) constant += (w * w) / (4 * theta * whitened.factorVariance[j]);
  }

  const kinks: Kink[] = holdings ? [{ price: penaltyRate, centre: holdings }] : [];
  for (let index = 0; index < region.rows.length; index++) {
    const { sum, min, max } = region.rows[index];
    const price = dual.rows[index];
    let slack = price > 0 ? max : min;
    if (!Number.isFinite(slack)) continue;
    if (sum.kind === 'distance') kinks.push({ price, centre: sum.centre });
    else slack -= measure(sum, at);
    if (sum.kind === 'members') for (const asset of sum.assets) slopes[asset] -= price;
    if (sum.kind === 'linear') for (let i = 0; i < assets; i++) slopes[i] -= price * sum.slopes[i];
    constant += price * slack;
  }
  return { constant, slopes, kinks, affordable };
}
