import { BATCH, type BoxProgram } from './box-program.ts';
import type { Table } from './dense.ts';

export const AT_LOW = -1;
export const FREE = 0;
export const AT_HIGH = 1;

/** Variables that wait to be added to a running sum, each with its weight. */
interface Queue {
  variables: Int32Array;
  weights: Float64Array;
  count: number;
}

/** Which variables are free, and the sums over them from which a Newton step follows without touching them all. */
export class ActiveSet {
  readonly status: Int8Array;
  /** 1/(2·unitₖ) for a pooled variable. For a loose one, 1/2dₖ on the same scale. */
  readonly gain: Float64Array;
  /**
   * Σ gainₖ·vₖvₖᵀ over the free pooled variables, where vₖ is column k of Z with the reduced cost below it.
   * Only the lower triangle is kept. Rows are `rows + 1` apart.
   */
  readonly gram: Float64Array;
  /** The rows' sums and ρ², with every free variable at 0. */
  readonly fixedSum: Float64Array;
  fixedRadiusSquared = 0;
  readonly loose: Int32Array;
  looseCount = 0;
  readonly looseFree: Int32Array;
  looseFreeCount = 0;

  private readonly batch: Table;
  private readonly forGram: Queue;
  private readonly forFixedSum: Queue;

  constructor(private readonly program: BoxProgram) {
    const { mostVariables, mostRows, dense } = program;
    this.status = new Int8Array(mostVariables);
    this.gain = new Float64Array(mostVariables);
    this.loose = new Int32Array(mostVariables);
    this.looseFree = new Int32Array(mostVariables);
    this.gram = dense.array((mostRows + 1) ** 2);
    this.fixedSum = dense.array(mostRows);
    this.batch = dense.table(mostRows + 2, BATCH);
    const queue = (): Queue => ({ variables: dense.indices(BATCH), weights: dense.array(BATCH), count: 0 });
    this.forGram = queue();
    this.forFixedSum = queue();
  }

  sortOutPool(): void {
    const { unit, variables } = this.program;
    this.looseCount = 0;
    for (let k = 0; k < variables; k++) {
      if (unit[k] > 0) this.gain[k] = 0.5 / unit[k];
      else this.loose[this.looseCount++] = k;
    }
  }

  /** Builds every sum afresh. A variable's unclipped value is reduced cost × gain × `scale`. */
  rebuild(scale: number): void {
    const { program, status, gain } = this;
    const { rows, variables, reducedCost, low, high, origin } = program;
    for (let cell = 0; cell < (rows + 1) ** 2; cell++) this.gram[cell] = 0;
    for (let j = 0; j < rows; j++) this.fixedSum[j] = 0;
    this.fixedRadiusSquared = 0;
    for (let k = 0; k < variables; k++) {
      const x = reducedCost[k] * (gain[k] * scale);
      status[k] = x < low[k] ? AT_LOW : x > high[k] ? AT_HIGH : FREE;
      if (x >= low[k] || low[k] !== origin[k]) this.count(k, 1);
    }
    this.finishUpdate();
  }

  /** Looks again at the listed variables, and returns how many changed status. */
  update(candidates: Int32Array, count: number, scale: number): number {
    const { status, gain } = this;
    const { reducedCost, low, high } = this.program;
    let changes = 0;
    for (let c = 0; c < count; c++) {
      const k = candidates[c];
      const x = reducedCost[k] * (gain[k] * scale);
      const now = x < low[k] ? AT_LOW : x > high[k] ? AT_HIGH : FREE;
      if (now === status[k]) continue;
      this.count(k, -1);
      status[k] = now;
      this.count(k, 1);
      changes++;
    }
    if (changes > 0) this.finishUpdate();
    return changes;
  }

  /** Keeps the reduced cost's row of the Gram matrix true when every reduced cost falls by length × Zᵀdirection. */
  moveReducedCosts(direction: Float64Array, length: number): void {
    const { gram } = this;
    const { rows } = this.program;
    const size = rows + 1;
    const last = rows * size;
    for (let i = 0; i < rows; i++) {
      let product = 0;
      for (let j = 0; j < i; j++) product += gram[i * size + j] * direction[j];
      for (let j = i; j < rows; j++) product += gram[j * size + i] * direction[j];
      const before = gram[last + i];
      gram[last + i] = before - length * product;
      gram[last + rows] -= length * direction[i] * (before + gram[last + i]);
    }
  }

  /** Adds ρ² up afresh. The running sum keeps the rounding error of its largest past value, which near cash is all of it. */
  private recountRadius(): void {
    const { variables, origin, ridgeWeight } = this.program;
    let sum = 0;
    for (let k = 0; k < variables; k++) sum += ridgeWeight[k] * (this.fixedValue(k) ** 2 - origin[k] ** 2);
    this.fixedRadiusSquared = sum;
  }

  private fixedValue(k: number): number {
    const status = this.status[k];
    return status === FREE ? 0 : status === AT_LOW ? this.program.low[k] : this.program.high[k];
  }

  private count(k: number, sign: number): void {
    const { unit, origin, ridgeWeight } = this.program;
    const x = this.fixedValue(k);
    if (x !== origin[k]) {
      const change = sign * (x - origin[k]);
      this.fixedRadiusSquared += change * ridgeWeight[k] * (x + origin[k]);
      if (isFullAfter(this.forFixedSum, k, change)) this.flushFixedSum();
    }
    if (this.status[k] === FREE && unit[k] > 0 && isFullAfter(this.forGram, k, sign * this.gain[k])) this.flushGram();
  }

  private flushFixedSum(): void {
    const { dense, table, rows } = this.program;
    const { variables, weights, count } = this.forFixedSum;
    dense.gatherColumns(table, rows, variables, count, this.batch);
    dense.addProducts(this.batch, rows, count, weights, this.fixedSum);
    this.forFixedSum.count = 0;
  }

  private flushGram(): void {
    const { dense, table, rows, reducedCost } = this.program;
    const { variables, weights, count } = this.forGram;
    const { values } = this.batch;
    dense.gatherColumns(table, rows, variables, count, this.batch);
    for (let c = 0; c < count + (count % 2); c++) values[rows * BATCH + c] = reducedCost[variables[c]];
    dense.addGram(this.batch, rows + 1, count, weights, this.gram);
    this.forGram.count = 0;
  }

  private finishUpdate(): void {
    if (this.forFixedSum.count > 0) this.flushFixedSum();
    if (this.forGram.count > 0) this.flushGram();
    if (this.looseCount === this.program.variables) this.recountRadius();
    this.looseFreeCount = 0;
    for (let index = 0; index < this.looseCount; index++) {
      const k = this.loose[index];
      if (this.status[k] === FREE) this.looseFree[this.looseFreeCount++] = k;
    }
  }
}

function isFullAfter(queue: Queue, variable: number, weight: number): boolean {
  queue.variables[queue.count] = variable;
  queue.weights[queue.count] = weight;
  return ++queue.count === BATCH;
}
