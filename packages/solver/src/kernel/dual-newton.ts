import { ActiveSet, AT_HIGH, AT_LOW, FREE } from './active-set.ts';
import type { BoxProgram } from './box-program.ts';
import { addRankOne, backSubstitute, eliminate, factorise } from './ldl.ts';
import { LineSearch } from './line-search.ts';

/**
 * Newton's method on a BoxProgram's dual, which is convex and piecewise quadratic in one multiplier λⱼ for each row.
 * Given λ, xₖ = clip(scoreₖ/2dₖ), with reducedCost = c − Zᵀλ.
 *
 * Reduced costs are updated, never recomputed. A free variable with almost no curvature then has a tiny reduced cost that is exact
 * to its own last digit, so linear programs and cash need no special case.
 */
export class DualNewton {
  readonly multipliers: Float64Array;
  /** The last plan's change in the multipliers. */
  readonly direction: Float64Array;

  private readonly active: ActiveSet;
  private readonly lineSearch: LineSearch;
  private readonly factor: Float64Array;
  private readonly residual: Float64Array;
  private readonly magnitude: Float64Array;
  private readonly column: Float64Array;
  private readonly costDrop: Float64Array;
  private readonly candidates: Int32Array;
  private ridge = 0;
  private poolScale = 1;
  private descent = 0;
  /** Added to an equation's diagonal in Newton's matrix, which is singular when no free variable touches the row. */
  private damping = 0;

  constructor(readonly program: BoxProgram) {
    const { mostRows, mostVariables } = program;
    this.active = new ActiveSet(program);
    this.lineSearch = new LineSearch(mostVariables);
    this.multipliers = new Float64Array(mostRows);
    this.direction = program.dense.array(mostRows);
    this.residual = new Float64Array(mostRows);
    this.magnitude = new Float64Array(mostRows);
    this.column = new Float64Array(mostRows);
    this.factor = new Float64Array(mostRows * mostRows);
    this.costDrop = program.dense.array(mostVariables);
    this.candidates = new Int32Array(mostVariables);
  }

  /** Begins where the budget holds and every other multiplier is 0. The first `budgeted` variables count towards it. */
  start(ridge: number, budgeted: number): void {
    const { program, active, multipliers, lineSearch, costDrop: entryPrice } = this;
    const { reducedCost, low, high, origin, budgetRow } = program;
    const { gain } = active;
    active.sortOutPool();
    this.setRidge(ridge);
    this.scaleLooseGains();
    const scale = this.poolScale;
    let top = Number.NEGATIVE_INFINITY;
    let bottom = Number.POSITIVE_INFINITY;
    let unspent = -program.offset[budgetRow];
    for (let k = 0; k < budgeted; k++) {
      const width = 1 / (gain[k] * scale);
      const entry = reducedCost[k] - low[k] * width;
      const exit = reducedCost[k] - high[k] * width;
      if (entry > top) top = entry;
      if (exit < bottom) bottom = exit;
      entryPrice[k] = entry;
      unspent -= low[k] - origin[k];
    }
    for (let k = 0; k < budgeted; k++) lineSearch.addRamp(top - entryPrice[k], gain[k] * scale, high[k] - low[k]);
    const price = top - lineSearch.stepFor(unspent, 0, top - bottom);
    for (let j = 0; j < program.rows; j++) multipliers[j] = 0;
    multipliers[budgetRow] = price;
    for (let k = 0; k < budgeted; k++) reducedCost[k] -= price;
    active.rebuild(scale);
  }

  /** Adds the running sums up afresh, at the present point. */
  refresh(): void {
    this.active.rebuild(this.poolScale);
  }

  /** Finds the step that solves the program at this ridge, if no variable changes status. */
  plan(ridge: number): void {
    const { program, active, factor, residual, magnitude, column, multipliers } = this;
    const { rows, variables, table, inversePenalty, offset, reducedCost } = program;
    const { gram, fixedSum } = active;
    this.setRidge(ridge);
    const scale = this.poolScale;
    const size = rows + 1;
    this.damping = 1e-13 / (program.size + this.dearestEquation());
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j <= i; j++) factor[i * rows + j] = scale * gram[i * size + j];
      factor[i * rows + i] = Math.max(0, factor[i * rows + i]) + (inversePenalty[i] / 2 || this.damping);
      const pooled = scale * gram[rows * size + i];
      const allowed = (inversePenalty[i] * multipliers[i]) / 2;
      residual[i] = fixedSum[i] + offset[i] + pooled - allowed;
      magnitude[i] = inversePenalty[i] > 0 ? Math.abs(fixedSum[i]) + Math.abs(pooled) + Math.abs(allowed) : 1;
    }
    factorise(factor, rows, column);
    for (let index = 0; index < active.looseFreeCount; index++) {
      const k = active.looseFree[index];
      const gain = program.gainOf(k, ridge);
      for (let j = 0; j < rows; j++) {
        column[j] = table.values[j * variables + k];
        const term = column[j] * reducedCost[k] * gain;
        residual[j] += term;
        magnitude[j] += Math.abs(term);
      }
      addRankOne(factor, rows, column, gain);
    }
    const { direction } = this;
    for (let i = 0; i < rows; i++) {
      const rest = eliminate(factor, rows, i, residual[i], direction);
      direction[i] = Math.abs(rest) < this.playOf(i) ? 0 : rest;
    }
    this.descent = backSubstitute(factor, rows, direction);
  }

  /** Whether every row held to rounding error when the last plan was made. */
  isBalanced(): boolean {
    for (let j = 0; j < this.program.rows; j++) {
      if (!(Math.abs(this.residual[j]) <= 4e-15 * this.magnitude[j] + this.playOf(j))) return false;
    }
    return true;
  }

  /** By how much the equations miss: after the planned step if it is `taken` in full, or else before it. */
  shortfall(taken: boolean): number {
    const { rows, budgetRow } = this.program;
    return taken
      ? this.damping * largestSize(this.direction, budgetRow, rows)
      : largestSize(this.residual, budgetRow, rows);
  }

  /** ρ² as it would be after the planned step. */
  plannedRadiusSquared(): number {
    const { program, active, direction } = this;
    const { rows, variables, table, reducedCost, ridgeWeight } = program;
    const { gram } = active;
    const size = rows + 1;
    let energy = gram[rows * size + rows];
    for (let i = 0; i < rows; i++) {
      let sum = 0.5 * gram[i * size + i] * direction[i] - gram[rows * size + i];
      for (let j = 0; j < i; j++) sum += gram[i * size + j] * direction[j];
      energy += 2 * sum * direction[i];
    }
    let total = active.fixedRadiusSquared + (program.poolRidgeWeight * this.poolScale ** 2 * energy) / 2;
    for (let index = 0; index < active.looseFreeCount; index++) {
      const k = active.looseFree[index];
      if (ridgeWeight[k] === 0) continue;
      let next = reducedCost[k];
      for (let j = 0; j < rows; j++) next -= table.values[j * variables + k] * direction[j];
      total += ridgeWeight[k] * (next * program.gainOf(k, this.ridge)) ** 2;
    }
    return Math.max(0, total);
  }

  /** Follows the plan as far as the dual falls. Returns how many variables changed status: with none, it is solved. */
  step(): number {
    const { program, active, direction, costDrop, candidates, lineSearch, multipliers } = this;
    const { rows, variables, reducedCost, low, high, inversePenalty } = program;
    const { status, gain } = active;
    const scale = this.poolScale;
    this.scaleLooseGains();
    program.dense.combineRows(program.table, rows, variables, direction, costDrop);

    let rise = this.descent;
    let lineSlope = 0;
    for (let j = 0; j < rows; j++) lineSlope += (inversePenalty[j] / 2 || this.damping) * direction[j] * direction[j];
    let count = 0;
    for (let k = 0; k < variables; k++) {
      const drop = costDrop[k];
      const rate = gain[k] * scale;
      const from = reducedCost[k] * rate;
      const fall = drop * rate;
      const to = from - fall;
      const bottom = low[k];
      const state = status[k];
      if (state === AT_LOW && to <= bottom && from <= bottom) continue;
      const top = high[k];
      if (state === AT_HIGH && to >= top && from >= top) continue;
      if (state === FREE && to >= bottom && to <= top && from >= bottom && from <= top) {
        lineSlope += drop * fall;
        continue;
      }
      candidates[count++] = k;
      const x = from < bottom ? bottom : Math.min(from, top);
      rise += drop * (x - (state === FREE ? from : state === AT_LOW ? bottom : top));
      const height = drop * (x - (drop > 0 ? bottom : top));
      if (height > 0) lineSearch.addRamp((from - x) / fall, drop * fall, height);
    }

    const length = Math.min(this.longestStep(), count === 0 ? 1 : lineSearch.stepFor(rise, lineSlope, 1));
    for (let k = 0; k < variables; k++) reducedCost[k] -= length * costDrop[k];
    for (let j = 0; j < rows; j++) multipliers[j] += length * direction[j];
    active.moveReducedCosts(direction, length);
    const changes = active.update(candidates, count, scale);
    return length < 1 - 1e-9 || this.shortfall(true) > 1e-12 ? Math.max(1, changes) : changes;
  }

  /** The variables' values at the ridge of the last step, in an array that lasts until the next. */
  values(): Float64Array {
    const { variables, reducedCost, low, high } = this.program;
    const { status, gain } = this.active;
    const { poolScale, costDrop: values } = this;
    for (let k = 0; k < variables; k++) {
      const x = reducedCost[k] * (gain[k] * poolScale);
      values[k] = status[k] === AT_LOW ? low[k] : status[k] !== FREE || x > high[k] ? high[k] : Math.max(x, low[k]);
    }
    return values;
  }

  /** The largest multiplier of an equation. It grows without end if the equations conflict. */
  dearestEquation(): number {
    return largestSize(this.multipliers, this.program.budgetRow, this.program.rows);
  }

  /**
   * How far a row may be left from holding. A group that the other equations imply misses by rounding error, which
   * over its pivot of nearly 0 would send the multipliers far off for nothing.
   */
  private playOf(row: number): number {
    const { rows, budgetRow } = this.program;
    if (row <= budgetRow) return 0;
    const noise = 100 * this.damping + 1e-12 * this.poolScale * this.active.gram[row * (rows + 2)];
    return this.factor[row * (rows + 1)] < noise ? 1e-11 : 0;
  }

  /** Where groups repeat each other the dual has a flat valley, along which the multipliers must not be dragged. */
  private longestStep(): number {
    const { budgetRow, rows, size } = this.program;
    if (rows === budgetRow + 1) return 1;
    return (size + 4 * this.dearestEquation()) / largestSize(this.direction, budgetRow + 1, rows);
  }

  private setRidge(ridge: number): void {
    this.ridge = ridge;
    this.poolScale = 1 / (this.program.poolCurvature + ridge * this.program.poolRidgeWeight || 1);
  }

  private scaleLooseGains(): void {
    const { loose, looseCount, gain } = this.active;
    for (let index = 0; index < looseCount; index++) {
      gain[loose[index]] = this.program.gainOf(loose[index], this.ridge) / this.poolScale;
    }
  }
}

function largestSize(values: Float64Array, from: number, to: number): number {
  let largest = 0;
  for (let j = from; j < to; j++) largest = Math.max(largest, Math.abs(values[j]));
  return largest;
}
