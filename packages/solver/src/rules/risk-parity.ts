/**
 * Equal risk contributions, as the minimum of ½xᵀΣx − Σ log xᵢ, where every xᵢ·(Σx)ᵢ is 1 (Spinu, 2013). Newton's method
 * works in relative steps, whose Hessian XΣX + I is well conditioned even where Σ is singular.
 */
import { dot, EstimationError, type FactorModel, withCovarianceProduct } from '@robustfolio/core';
import { fullyInvested, positiveVariances } from './inverse-volatility.ts';

type Product = (x: Float64Array) => Float64Array;

const MOST_STEPS = 200;
const EXACT = 1e-14;
/** Where assets hedge each other, rounding stops the contributions short of `EXACT`. They must still be this equal. */
const EQUAL_ENOUGH = 1e-8;

/** The long-only weights whose contributions φᵢ·(Σφ)ᵢ are all equal. */
export function riskParity(model: FactorModel, names?: readonly string[]): Float64Array {
  const variances = positiveVariances(model, 'risk-parity', names);
  const sizes = withCovarianceProduct(model, (times) => equalContributions(times, variances));
  if (sizes) return fullyInvested(sizes);
  throw new EstimationError(
    'Risk parity does not exist in this window: some long-only mix of the assets has no variance. Lengthen the window, or set covariance: ledoit-wolf.',
  );
}

function equalContributions(times: Product, variances: Float64Array): Float64Array | undefined {
  let x: Float64Array = variances.map((variance) => 1 / Math.sqrt(variance));
  const scale = Math.sqrt(x.length / dot(x, times(x)));
  x = x.map((size) => scale * size);
  let lastError = Number.POSITIVE_INFINITY;
  for (let count = 0; count < MOST_STEPS; count++) {
    const shortfalls = times(x).map((marginal, i) => 1 - x[i] * marginal);
    const error = shortfalls.reduce((most, shortfall) => Math.max(most, Math.abs(shortfall)), 0);
    if (error <= EXACT || (error <= EQUAL_ENOUGH && error > lastError / 2)) return x;
    // Sizes run off to infinity along a mix without variance, and rounding then swamps the contributions.
    if (!x.every((size, i) => size * size * variances[i] * Number.EPSILON < 1)) return undefined;
    lastError = error;
    const step = newtonStep(times, x, variances, shortfalls, Math.min(0.1, Math.max(error, 1e-6)));
    const length = stepLength(step, shortfalls);
    x = x.map((size, i) => size * (1 + length * step[i]));
  }
  return undefined;
}

/** Solves (XΣX + I)·step = shortfalls to a relative `accuracy`, by conjugate gradients on the diagonal. */
function newtonStep(
  times: Product,
  x: Float64Array,
  variances: Float64Array,
  shortfalls: Float64Array,
  accuracy: number,
): Float64Array {
  const n = x.length;
  const [step, residual, direction] = [new Float64Array(n), shortfalls.slice(), new Float64Array(n)];
  const enough = accuracy ** 2 * dot(residual, residual);
  let lastSize = Number.POSITIVE_INFINITY;
  for (let count = 0; count < 4 * n + 20 && dot(residual, residual) > enough; count++) {
    const scaled = residual.map((value, i) => value / (1 + x[i] * x[i] * variances[i]));
    const size = dot(scaled, residual);
    for (let i = 0; i < n; i++) direction[i] = scaled[i] + (size / lastSize) * direction[i];
    const curved = times(direction.map((value, i) => x[i] * value));
    for (let i = 0; i < n; i++) curved[i] = x[i] * curved[i] + direction[i];
    const length = size / dot(direction, curved);
    for (let i = 0; i < n; i++) {
      step[i] += length * direction[i];
      residual[i] -= length * curved[i];
    }
    lastSize = size;
  }
  return step;
}

/** Halves the step until it keeps every size positive and gains a share of what it promises (Armijo's rule). */
function stepLength(step: Float64Array, shortfalls: Float64Array): number {
  // Conjugate gradients leave stepᵀ(XΣX + I)·step equal to this, which gives the quadratic term without a product.
  const decrement = dot(step, shortfalls);
  if (!(decrement > 0.01)) return 1;
  const curvature = decrement - dot(step, step);
  let length = 1;
  for (; length > 1e-12; length /= 2) {
    const logarithms = step.reduce((sum, value) => sum + length * value - Math.log1p(length * value), 0);
    if ((length * length * curvature) / 2 + logarithms <= 0.9 * length * decrement) break;
  }
  return length;
}
