import type { Matrix, Shapes } from './dense.ts';
import { dot } from './factor-basis.ts';
import { randomStream } from './random.ts';
import { tridiagonalSpectrum } from './tridiagonal.ts';

const TOLERANCE = 1e-11;
/** An eigenvalue that is a smaller share of the largest is rounding error. */
const LEAST_SHARE = 1e-13;
/** A step seldom gains more than half a digit, so there is no use in checking sooner. */
const STEPS_PER_DIGIT = 2;

/** Writes A·x to `out`, for a positive semidefinite A. Both have one row. */
export type Operator = (x: Matrix, out: Matrix) => void;

type Part = 'basis' | 'overlaps' | 'mixes' | 'vectors';

/** What `leadingEigenvalues` works in, for an operator of this size and at most this rank. */
export function lanczosShapes(size: number, rank: number, count: number): Shapes<Part> {
  const steps = Math.min(size, 2 * rank + 50);
  return { basis: [steps + 1, size], overlaps: [1, steps], mixes: [count, steps], vectors: [count, size] };
}

/**
 * The largest eigenvalues of A on the vectors that add up to 0, by Lanczos' method with full reorthogonalisation.
 * Their eigenvectors are left in `vectors`. Gives nothing if there are fewer than it has rows.
 */
export function leadingEigenvalues(times: Operator, work: Record<Part, Matrix>): number[] | undefined {
  const { basis, overlaps, mixes, vectors } = work;
  const count = vectors.rows;
  // The basis opens with the constant vector, so that orthogonalising also centres.
  basis.row(0).fill(basis.length ** -0.5);
  times(basis.part(0, 1), basis.part(1, 2));
  const constantPart = dot(basis.row(0), basis.row(1));
  // The start only has to be in general position: the answer does not depend on it.
  const [start, random] = [basis.row(1), randomStream(0, 'lanczos')];
  for (let i = 0; i < start.length; i++) start[i] = random() - 0.5;
  orthonormalise(basis, 1, overlaps);

  const [diagonal, offDiagonal]: number[][] = [[], []];
  for (let steps = 1, nextCheck = 3 * count + 3; ; steps++) {
    times(basis.part(steps, steps + 1), basis.part(steps + 1, steps + 2));
    diagonal.push(dot(basis.row(steps), basis.row(steps + 1)));
    const length = orthonormalise(basis, steps + 1, overlaps);
    offDiagonal.push(length);
    const exhausted = steps + 2 >= basis.rows || !(length > 1e-14 * Math.max(...diagonal));
    if (!exhausted && steps < nextCheck) continue;

    const { values, vector } = tridiagonalSpectrum(diagonal, offDiagonal);
    const least = values[count - 1];
    let error = 0;
    for (let rank = count - 1; rank >= 0 && !exhausted && error <= TOLERANCE; rank--) {
      error = Math.abs((length * vector(rank)[steps - 1]) / least);
    }
    nextCheck = steps + 2 + STEPS_PER_DIGIT * Math.log10(Math.min(1, error) / TOLERANCE);
    if (error > TOLERANCE) continue;
    if (!(least > LEAST_SHARE * Math.max(values[0], constantPart))) return undefined;
    for (let rank = 0; rank < count; rank++) mixes.row(rank).set(vector(rank));
    vectors.addProduct(mixes, basis.part(1, steps + 1));
    return values.slice(0, count);
  }
}

/** Makes a row a unit vector at right angles to those before it, by Gram–Schmidt twice. Returns the length it had left. */
function orthonormalise(basis: Matrix, index: number, overlaps: Matrix): number {
  const [earlier, next] = [basis.part(0, index), basis.part(index, index + 1)];
  for (let pass = 0; pass < 2; pass++) {
    const { values } = overlaps.setProducts(next, earlier);
    for (let j = 0; j < index; j++) values[j] = -values[j];
    next.addProduct(overlaps, earlier);
  }
  const { values } = next;
  const length = Math.sqrt(dot(values, values));
  const scale = 1 / length;
  for (let i = 0; i < values.length; i++) values[i] *= scale;
  return length;
}
