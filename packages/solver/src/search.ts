import type { Kernel } from './kernel/exports.ts';
import type { Multipliers } from './lagrangian.ts';
import type { Layout } from './layout.ts';
import type { Program, Reduction } from './program.ts';
import { RootSearch } from './root-search.ts';

const TOLERANCE = 1e-12;
/** While variables still change status, a is worth only a rough estimate. A separable set's change one at a time. */
const ROUGH_TOLERANCE = { ellipsoidal: 0.03, separable: 1 };
const INTERLEAVED_STEPS = 40;
const MOST_TRIALS = 150;

const innerRoot = new RootSearch();
const outerRoot = new RootSearch();

/**
 * Maximises the reduced objective over φ and a. It is concave in a, and the best a is the one that the solution for
 * that a asks for: 2ρ/√(base + ‖w + shift‖²).
 */
export class Search {
  private readonly kernel: Kernel;
  private readonly results: Float64Array;
  private readonly hasA: boolean;
  private readonly leastA: number;
  private readonly mostA: number;
  /** The part of base + ‖w + shift‖² that no row changes. */
  private readonly base: number;
  private a = 0;
  /** The last plan's advice for the next. */
  private nextA = 0;
  /** The projected set's mean term is ρ²/a′ + a′·meanRadius²/4 at the best a′. This is 1/a′. */
  private meanRidge = 0;
  private radius = 0;
  private slopeGuess = -1;
  /** The limits seem to conflict, or the steps are used up, so no other a is worth a trial. */
  private isStuck = false;
  /** Near an optimum of exactly 0, rounding error could keep the nested searches going for long. */
  private stepsLeft: number;

  constructor(
    private readonly program: Program,
    private readonly reduction: Reduction,
    private readonly layout: Layout,
    private readonly careful: boolean,
  ) {
    const { ellipsoidal, largestA, shift } = reduction;
    this.kernel = layout.kernel;
    this.results = layout.arrays.results;
    this.hasA = layout.radiusRow >= 0 || (ellipsoidal && (program.withMean || layout.factorRows.length > 0));
    this.stepsLeft = 1000 + 30 * layout.rows;
    this.base = reduction.base;
    if (shift && layout.factorRows.length < shift.length) {
      for (let j = 0; j < shift.length; j++) if (!layout.factorRows.includes(j)) this.base += shift[j] ** 2;
    }
    for (let row = 0; row < layout.factorRows.length; row++) {
      const factor = layout.factorRows[row];
      layout.arrays.riskTolerance[row] = 1 / (program.theta * program.set.model.whitened.factorVariance[factor]);
      layout.arrays.shift[row] = shift ? shift[factor] : 0;
    }
    this.kernel.startTrials(layout.factorRows.length, reduction.movesExposures, this.base);
    // Stopping just short of either end costs less than the gap allows, and keeps every row soft.
    this.mostA = largestA * (1 - 1e-13);
    this.leastA = Math.min(1e-14 * largestA, program.withMean ? layout.leastCurvature : largestA);
    this.a = this.hasA ? largestA / 2 : 0;
    if (this.hasA && ellipsoidal) this.guessFromLeastRadius();
  }

  run(earlier?: Multipliers, rounds = 0): Multipliers {
    if (earlier && earlier.a > 0 && earlier.meanRidge >= 0) {
      this.a = Math.max(this.leastA, Math.min(earlier.a, 0.99 * this.mostA));
      this.meanRidge = earlier.meanRidge;
    }
    this.kernel.aim(this.a);
    this.kernel.start(this.ridgeAt(this.a), !this.careful, this.layout.isProportional);
    this.solveWithMean();
    for (let round = 0; round < rounds && !this.isStuck; round++) {
      this.kernel.recentre(round === 0);
      this.solveWithMean();
    }
    this.kernel.readPosition();
    // The running sums keep the rounding error of the early steps, which a missed budget gives away.
    if (!this.isStuck && this.missesBudget()) {
      this.kernel.rebuild();
      this.solveWithMean();
      this.kernel.readPosition();
    }
    return this.multipliers(this.layout.arrays.position.slice(0, this.program.set.model.assets));
  }

  private missesBudget(): boolean {
    const { net, arrays } = this.layout;
    const invested = arrays.results[0];
    return Math.max(net.min - invested, invested - net.max) > 2e-13 * arrays.results[1];
  }

  private solveWithMean(): void {
    this.solve();
    if (this.meanRidge === 0) return;
    outerRoot.start(this.leastA, Number.POSITIVE_INFINITY, false);
    for (let trial = 0, a = 1 / this.meanRidge; trial < MOST_TRIALS && !this.isStuck; trial++) {
      const excess = (2 * this.radius) / this.reduction.meanRadius - a;
      const next = Math.abs(excess) <= TOLERANCE * a ? a : outerRoot.next(a, excess, -1);
      if (next === a) return;
      a = next;
      this.meanRidge = 1 / a;
      this.solve();
    }
  }

  private guessFromLeastRadius(): void {
    const { radiusSquared } = this.program.set;
    const precision = this.kernel.totalPrecision(0, 1);
    const radius = precision > 0 ? 1.2 * Math.sqrt(radiusSquared / precision) : 0;
    if (this.base > 0) this.a = Math.max(this.leastA, 1 / (1 / this.a + Math.sqrt(this.base) / (2 * radius)));
    if (this.reduction.meanRadius > 0)
      this.meanRidge = 1 / Math.max(this.leastA, (2 * radius) / this.reduction.meanRadius);
  }

  private solve(): void {
    if (!this.hasA) this.settle(0);
    else if (this.careful || !this.interleave()) this.nest();
  }

  /** Fast: each Newton step goes with the a that would be best if no variable changed status. It may cycle. */
  private interleave(): boolean {
    const rough = this.reduction.ellipsoidal ? ROUGH_TOLERANCE.ellipsoidal : ROUGH_TOLERANCE.separable;
    let tolerance = rough;
    for (let steps = 0; steps < INTERLEAVED_STEPS && !this.isRunaway(); steps++) {
      const isExact = this.planBestA(tolerance);
      const changes = this.kernel.step();
      if (changes === 0 && isExact) return true;
      const isNearlyDone = changes === 0 || (this.reduction.ellipsoidal && changes <= 1 + this.layout.pieces / 50);
      tolerance = isNearlyDone ? TOLERANCE : rough;
      this.a = this.nextA;
    }
    return false;
  }

  /** Leaves a plan whose a is within `tolerance` of what it asks for. Returns whether a is final for these statuses. */
  private planBestA(tolerance: number): boolean {
    const least = Math.max(this.leastA, this.a / 10);
    const most = Math.min(this.mostA, this.a * 100);
    innerRoot.start(least, most, false);
    for (let trial = 1; ; trial++) {
      const { a } = this;
      const excess = this.tryA(a);
      this.nextA = a;
      if (Math.abs(excess) <= TOLERANCE * a) return true;
      // A plan that cannot meet the equations only serves to free a variable, and says nothing of a.
      if (this.results[2] > 1e-6) return false;
      const next = innerRoot.next(a, excess, this.slopeGuess);
      if (next === a) return a === this.leastA || a === this.mostA || (a > least && a < most);
      this.nextA = next;
      if (Math.abs(excess) <= tolerance * a || trial === 20) return false;
      this.a = next;
    }
  }

  /** Sure: each trial of a is solved to the end, so its sign brackets the best a. */
  private nest(): void {
    innerRoot.start(this.leastA, this.mostA, true);
    for (let trial = 0; trial < MOST_TRIALS && !this.isStuck; trial++) {
      const excess = this.settle(this.a);
      const next = Math.abs(excess) <= TOLERANCE * this.a ? this.a : innerRoot.next(this.a, excess, this.slopeGuess);
      if (next === this.a) return;
      this.a = next;
    }
  }

  /** Solves the quadratic program at this a, and returns by how much its solution would have a larger. */
  private settle(a: number): number {
    const { kernel } = this;
    const mostSteps = 200 + 30 * this.layout.rows;
    let excess = 0;
    let quiet = 0;
    for (let steps = 0; steps < mostSteps && quiet < (this.careful ? 3 : 1) && !this.isRunaway(); steps++) {
      if (this.hasA) excess = this.tryA(a);
      else kernel.plan(0);
      // A degenerate variable may flip for ever, by rounding alone, after the rows have come to hold.
      if (steps > 0 && kernel.isBalanced()) break;
      quiet = kernel.step() === 0 ? quiet + 1 : 0;
      this.stepsLeft--;
    }
    this.isStuck = this.stepsLeft < 0 || !(kernel.shortfall(quiet > 0) < 1e-6);
    return excess;
  }

  /** Rows that conflict send the multipliers off without end, and so does an overflow. */
  private isRunaway(): boolean {
    const limit = this.program.region.isNonEmpty ? Number.POSITIVE_INFINITY : 1e9 * this.layout.size;
    return !(this.kernel.dearestEquation() < limit);
  }

  /** The coefficient of ρ². */
  private ridgeAt(a: number): number {
    return this.hasA && this.reduction.ellipsoidal ? 1 / a + this.meanRidge : 0;
  }

  /** Plans a step, and returns by how much the planned point would have a larger. */
  private tryA(a: number): number {
    const excess = this.kernel.tryA(a, this.ridgeAt(a));
    this.radius = this.results[0];
    this.slopeGuess = this.results[1];
    return excess;
  }

  private multipliers(position: Float64Array): Multipliers {
    const { program, layout, a } = this;
    const { multipliers } = layout.arrays;
    const factors: number[] = [];
    for (let j = 0; j < program.set.model.factors; j++) factors.push(0);
    for (let row = 0; row < layout.factorRows.length; row++) factors[layout.factorRows[row]] = multipliers[row];
    return {
      factors,
      budget: multipliers[layout.budgetRow],
      rows: layout.limitRows.map((row) => multipliers[row]),
      radius: this.hasA
        ? 2 * this.radius * (1 / a + this.meanRidge) - (this.meanRidge > 0 ? this.reduction.meanRadius : 0)
        : 0,
      a,
      meanRidge: this.meanRidge,
      tangentAt: position,
    };
  }
}
