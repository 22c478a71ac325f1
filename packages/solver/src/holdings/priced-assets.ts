/** At given multipliers the objective lies below a sum of one term for each asset, less the price of up to two norms. */
import { type Kink, lagrangianOf } from '../lagrangian.ts';
import type { Pricing } from '../objectives/goal.ts';
import { factorPrices } from '../objectives/sd-price.ts';
import { type Program, reductionOf } from '../program.ts';
import { summarise } from '../worst-case.ts';
import type { Landscape } from './landscape.ts';

/** A cost of price × √(Σ squaresᵢ·xᵢ²). */
export interface Norm {
  price: number;
  squares: Float64Array;
  /** The root's value in the portfolio that gave the multipliers. */
  anchor: number;
}

export class PricedAssets {
  readonly constant: number;
  readonly norms: Norm[] = [];
  /** The price of the sd, where that takes the place of θ. */
  readonly z: number = 0;
  private readonly slopes: Float64Array;
  private readonly kinks: Kink[];
  private readonly theta: number;
  private readonly sizePrice: number;
  private readonly benchmark: Float64Array | undefined;
  private readonly specificVariance: Float64Array;
  private readonly residualVariance: Float64Array;

  /** `pricing` and `weights` come from a restriction of the landscape's setting. */
  constructor({ setting, gross }: Landscape, { program: part, dual, pricesSd }: Pricing, weights: Float64Array) {
    const { set, region, penalty } = setting;
    const { model, radiusSquared } = set;
    const program: Program = { ...part, set: { ...part.set, model }, region, holdings: penalty?.holdings };
    const { constant, slopes, kinks } = lagrangianOf(program, dual);
    const { radius, surcharge, risk } = factorPrices(program, dual);
    const held = summarise(part.set, weights, part.region);
    const price = radius * Math.sqrt(radiusSquared);
    const { ellipsoidal } = reductionOf(program);
    this.benchmark = region.benchmark;
    this.specificVariance = model.specificVariance;
    this.residualVariance = model.residualVariance;
    this.slopes = slopes;
    this.kinks = kinks.filter((kink) => kink.price > 0);
    this.sizePrice = program.set.kind === 'separable' ? price : 0;
    // Where limits leave a single point the multipliers are huge, and so is the rounding in what they cancel to.
    let prices = Math.abs(dual.budget);
    for (const rowPrice of dual.rows) prices += Math.abs(rowPrice);
    const rounding = 8 * Number.EPSILON * (Math.abs(constant) + risk + prices * gross);
    this.constant = constant + surcharge - (pricesSd ? risk : 0) + rounding;
    this.theta = pricesSd ? 0 : program.theta;
    if (ellipsoidal && price > 0) {
      this.norms.push({ price, squares: model.residualVariance, anchor: held.radius / Math.sqrt(radiusSquared) });
    }
    if (!pricesSd) return;
    // With θ free, the terms in θ and in 1/θ leave a price on √(φᵀDφ).
    const anchor = Math.sqrt(held.specificVariance);
    const specific = { price: 2 * program.theta * anchor, squares: model.specificVariance, anchor };
    this.z = Math.sqrt(4 * program.theta * risk + specific.price ** 2);
    if (this.norms[0]?.squares === specific.squares) this.norms[0].price += specific.price;
    else if (specific.price > 0) this.norms.push(specific);
  }

  /** x = φ − benchmark */
  positionOf(asset: number, weight: number): number {
    const { benchmark } = this;
    return benchmark ? weight - benchmark[asset] : weight;
  }

  /** The asset's term, in which the norms cost `ridge`·x². */
  valueAt(asset: number, weight: number, ridge: number): number {
    const { specificVariance, residualVariance } = this;
    const x = this.positionOf(asset, weight);
    let value = (this.slopes[asset] - (this.theta * specificVariance[asset] + ridge) * x) * x;
    if (this.sizePrice > 0) value -= this.sizePrice * Math.sqrt(residualVariance[asset]) * Math.abs(x);
    for (let k = 0; k < this.kinks.length; k++) {
      value -= this.kinks[k].price * Math.abs(weight - this.kinks[k].centre[asset]);
    }
    return value;
  }

  /** The weight between `lower` and `upper` at which that term is greatest. */
  bestWeight(asset: number, lower: number, upper: number, ridge: number): number {
    const origin = -this.positionOf(asset, 0);
    const curvature = 2 * (this.theta * this.specificVariance[asset] + ridge);
    let low = lower;
    let high = upper;
    for (let k = this.sizePrice > 0 ? -1 : 0; k < this.kinks.length; k++) {
      const kink = k < 0 ? origin : this.kinks[k].centre[asset];
      if (kink <= low || kink >= high) continue;
      if (this.slopeAbove(asset, kink, origin) > curvature * (kink - origin)) low = kink;
      else high = kink;
    }
    const slope = this.slopeAbove(asset, low, origin);
    if (slope <= curvature * (low - origin)) return low;
    return slope >= curvature * (high - origin) ? high : origin + slope / curvature;
  }

  /** That of the term's straight parts, just above this weight. */
  private slopeAbove(asset: number, weight: number, origin: number): number {
    let slope = this.slopes[asset];
    if (this.sizePrice > 0) {
      const price = this.sizePrice * Math.sqrt(this.residualVariance[asset]);
      slope -= weight >= origin ? price : -price;
    }
    for (let k = 0; k < this.kinks.length; k++) {
      slope -= weight >= this.kinks[k].centre[asset] ? this.kinks[k].price : -this.kinks[k].price;
    }
    return slope;
  }
}
