/** Matrices in WebAssembly's memory, where the loops of assembly/index.ts multiply them. */
import { instantiate } from './assembled.ts';
import type { ReturnBlock } from './block.ts';
import { PAGE_BYTES } from './wasm-memory.ts';

type Loops = Record<
  'dotRows' | 'addRows' | 'addSquares' | 'gather' | 'zeroMissing' | 'sumBlocks',
  (...values: number[]) => void
>;
export type Shapes<Name extends string> = Record<Name, readonly [rows: number, length: number]>;

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Memory cannot shrink, so one larger than this is let go after use. */
const MOST_KEPT_BYTES = 2 ** 26;

/** Rows one after another. A row of odd length is followed by a 0, since the loops take values in pairs. */
export class Matrix {
  readonly stride: number;

  constructor(
    private readonly loops: Loops,
    readonly values: Float64Array,
    readonly rows: number,
    readonly length: number,
  ) {
    this.stride = strideOf(length);
  }

  row(index: number): Float64Array {
    return this.values.subarray(index * this.stride, index * this.stride + this.length);
  }

  /** Some of the rows, in the same memory. */
  part(from: number, to: number): Matrix {
    return new Matrix(this.loops, this.values.subarray(from * this.stride, to * this.stride), to - from, this.length);
  }

  /** Copies in rows that lie side by side. */
  load(source: Float64Array): this {
    const { values, rows, length, stride } = this;
    if (stride === length) values.set(source.subarray(0, rows * length));
    else for (let i = 0; i < rows; i++) values.set(source.subarray(i * length, (i + 1) * length), i * stride);
    return this;
  }

  /** Copies in the first rows of a block. `staging` has two rows as long as the block's table is wide. */
  loadBlock({ values, width, columns }: ReturnBlock, staging: Matrix): this {
    if (columns.length === width && columns.every((column, i) => column === i)) return this.load(values);
    const picked = staging.part(1, 2).wholeNumbers();
    picked.set(columns);
    for (let row = 0; row < this.rows; row++) {
      staging.values.set(values.subarray(row * width, (row + 1) * width));
      const target = this.values.byteOffset + row * this.stride * BYTES;
      this.loops.gather(staging.values.byteOffset, picked.byteOffset, columns.length, target);
    }
    return this;
  }

  /** A copy, with the rows side by side, that outlives the matrix. */
  copy(copy: Float64Array = new Float64Array(this.rows * this.length)): Float64Array {
    if (this.stride === this.length) copy.set(this.values);
    else for (let i = 0; i < this.rows; i++) copy.set(this.row(i), i * this.length);
    return copy;
  }

  /** this = a·bᵀ */
  setProducts(a: Matrix, b: Matrix, lowerOnly = false): this {
    const [from, to] = [b.values.byteOffset, this.values.byteOffset];
    this.loops.dotRows(
      a.values.byteOffset,
      a.rows,
      from,
      b.rows,
      b.stride * BYTES,
      to,
      this.stride * BYTES,
      +lowerOnly,
    );
    return this;
  }

  /** this = a·aᵀ */
  setGram(a: Matrix): this {
    return this.setProducts(a, a, true).mirror();
  }

  /** Copies the part below the diagonal, from row `first` on, to its place above. */
  mirror(first = 0): this {
    const { values, rows, stride } = this;
    for (let i = first; i < rows; i++) for (let j = 0; j < i; j++) values[j * stride + i] = values[i * stride + j];
    return this;
  }

  /** this += weights·b. Columns of `weights` beyond b's rows are ignored. */
  addProduct(weights: Matrix, b: Matrix): this {
    const [from, to] = [b.values.byteOffset, this.values.byteOffset];
    this.loops.addRows(
      weights.values.byteOffset,
      weights.stride * BYTES,
      from,
      b.rows,
      b.stride * BYTES,
      to,
      this.rows,
    );
    return this;
  }

  /** Adds to the first row `weight` times the sum of the squares in each of b's columns. */
  addSquares(weight: number, b: Matrix): this {
    this.loops.addSquares(weight, b.values.byteOffset, b.rows, b.stride * BYTES, this.values.byteOffset);
    return this;
  }

  /** Fills the first row as `sumBlocks` does. `edges` is a part of `wholeNumbers()`. */
  setBlockSums(totals: Matrix, edges: Int32Array): this {
    this.loops.sumBlocks(totals.values.byteOffset, edges.byteOffset, edges.length / 2, this.values.byteOffset);
    return this;
  }

  /** The same memory, as twice as many 32-bit numbers. */
  wholeNumbers(): Int32Array {
    return new Int32Array(this.values.buffer, this.values.byteOffset, 2 * this.values.length);
  }

  zeroMissing(): this {
    this.loops.zeroMissing(this.values.byteOffset, this.values.byteLength);
    return this;
  }

  clear(): this {
    this.values.fill(0);
    return this;
  }
}

const strideOf = (length: number): number => length + (length % 2);

let spare: { buffer: ArrayBuffer; loops: Loops } | undefined;

/** Lends `use` a matrix of zeros for each shape. Only matrices of one loan work together, and none outlives it. */
export function withMatrices<Name extends string, Result>(
  shapes: Shapes<Name>,
  use: (matrices: Record<Name, Matrix>) => Result,
): Result {
  let size = 0;
  for (const name in shapes) size += shapes[name][0] * strideOf(shapes[name][1]);
  const space = spare && spare.buffer.byteLength >= size * BYTES ? spare : newSpace(size * BYTES);
  spare = undefined;
  const values = new Float64Array(space.buffer, 0, size).fill(0);
  const matrices = {} as Record<Name, Matrix>;
  let used = 0;
  for (const name in shapes) {
    const [rows, length] = shapes[name];
    matrices[name] = new Matrix(space.loops, values.subarray(used, used + rows * strideOf(length)), rows, length);
    used += rows * strideOf(length);
  }
  try {
    return use(matrices);
  } finally {
    if (space.buffer.byteLength <= MOST_KEPT_BYTES) spare = space;
  }
}

/** With room to spare, so that a growing universe seldom needs another. */
function newSpace(bytes: number): NonNullable<typeof spare> {
  const room = Math.min(bytes, MOST_KEPT_BYTES) / 4;
  const memory = new WebAssembly.Memory({ initial: Math.ceil((bytes + room) / PAGE_BYTES) + 1 });
  return { buffer: memory.buffer, loops: instantiate<Loops>(memory) };
}

/** The products of every pair of a matrix's rows, as a symmetric `rows` × `rows` matrix. */
export function gram(matrix: Float64Array, rows: number, length: number): Float64Array {
  return withMatrices({ given: [rows, length], products: [rows, rows] }, ({ given, products }) =>
    products.setGram(given.load(matrix)).copy(),
  );
}

export function transpose(matrix: Float64Array, rows: number, length: number): Float64Array {
  const out = new Float64Array(rows * length);
  for (let j = 0; j < length; j++) for (let i = 0; i < rows; i++) out[j * rows + i] = matrix[i * length + j];
  return out;
}
