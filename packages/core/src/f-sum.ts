/**
 * Quantiles of a sum of n independent F(d1, d2) variables (Theorem 2.1).
 *
 * The n-fold convolution is the n-th power of one variable's Laplace transform L, and a damped Fourier series inverts
 * it. The series' nodes depend on n only through a power of two, so L is computed once and each new n costs little.
 */
import { cached } from './cache.ts';
import { normalCdf, upperFQuantile } from './distributions.ts';

/** Aliasing is e^(−damping) of a larger probability. The lower tail needs more of it than the upper one can afford. */
const DAMPING = { lower: 28, upper: 18 };
/** Terms faded out at the series' end, which makes it converge geometrically away from 0. */
const FADE = Array.from({ length: 80 }, (_, k) => normalCdf((40 - k) / 5.5));

/** Trapezoid nodes for W = χ²(d2)/d2, spaced evenly in log W, where the rule converges geometrically. */
const denominatorNodes = cached((d1: number, d2: number) => {
  const step = Math.min(0.2, 0.45 * Math.sqrt(2 / (d1 + d2)));
  const logDensity = (u: number): number => (d2 / 2) * (u - Math.expm1(u));
  const grid = [0];
  for (const sign of [-1, 1]) {
    for (let k = 1; logDensity(sign * k * step) > -45; k++) grid.push(sign * k * step);
  }
  const total = grid.reduce((sum, u) => sum + Math.exp(logDensity(u)), 0);
  return grid.map((u) => ({ scale: (2 / d1) * Math.exp(-u), weight: Math.exp(logDensity(u)) / total }));
});

/** log L(x + iy), where L(s) = E[(1 + 2s/(d1·W))^(−d1/2)]. Works on L − 1, since n multiplies any error. */
function logTransform(x: number, y: number, d1: number, d2: number): [number, number] {
  let [real, imaginary, plainReal] = [0, 0, 0];
  for (const { scale, weight } of denominatorNodes(d1, d2)) {
    const [u, v] = [scale * x, scale * y];
    const logSize = (-d1 / 4) * Math.log1p(2 * u + u * u + v * v);
    const angle = (-d1 / 2) * Math.atan2(v, 1 + u);
    const [size, cosine] = [Math.exp(logSize), Math.cos(angle)];
    real += weight * (Math.expm1(logSize) * cosine - 2 * Math.sin(angle / 2) ** 2);
    plainReal += weight * size * cosine;
    imaginary += weight * size * Math.sin(angle);
  }
  const logSize =
    real > -0.3 ? Math.log1p(2 * real + real ** 2 + imaginary ** 2) / 2 : Math.log(Math.hypot(plainReal, imaginary));
  return [logSize, Math.atan2(imaginary, plainReal)];
}

/** The values of log L on one series' nodes, extended as longer series ask for them. */
const knownTransform = cached((..._series: number[]): [number, number][] => []);

/** The sum's distribution function, good for reach/2 ≤ t ≤ reach. */
function distributionUpTo(reach: number, n: number, d1: number, d2: number, damping: number): (t: number) => number {
  const [x, spacing] = [damping / (2 * reach), Math.PI / reach];
  const transform = knownTransform(reach, d1, d2, damping);
  // The sum's relative width bounds the frequencies that matter.
  const unfaded = Math.ceil(60 + 12 * Math.sqrt((n * d1 * d2) / (d1 + d2)));
  const [real, imaginary]: number[][] = [[], []];
  for (let k = 0; k < unfaded + FADE.length; k++) {
    const y = k * spacing;
    transform[k] ??= logTransform(x, y, d1, d2);
    if (n * transform[k][0] + damping / 2 < -40) break;
    const size = (Math.exp(n * transform[k][0]) * (k === 0 ? 0.5 : (FADE[k - unfaded] ?? 1))) / (x * x + y * y);
    const [cosine, sine] = [Math.cos(n * transform[k][1]), Math.sin(n * transform[k][1])];
    real.push(size * (cosine * x + sine * y));
    imaginary.push(size * (sine * x - cosine * y));
  }
  const aliasing = damping === DAMPING.upper ? 1 / Math.expm1(damping) : 0;
  return (t) => {
    const [cosine, sine] = [Math.cos(spacing * t), Math.sin(spacing * t)];
    let [sumReal, sumImaginary] = [0, 0];
    for (let k = real.length - 1; k >= 0; k--) {
      const next = sumReal * cosine - sumImaginary * sine + real[k];
      sumImaginary = sumReal * sine + sumImaginary * cosine + imaginary[k];
      sumReal = next;
    }
    return (Math.exp(x * t) / reach) * sumReal - aliasing;
  };
}

/** Good to about 1e-9, below which it gives 0. */
export function fSumCdf(t: number, n: number, d1: number, d2: number): number {
  if (!(t > 0)) return 0;
  const at = (damping: number): number => distributionUpTo(2 ** Math.ceil(Math.log2(t)), n, d1, d2, damping)(t);
  const upper = at(DAMPING.upper);
  const probability = upper < 0.1 ? at(DAMPING.lower) : upper;
  return probability > 1e-9 ? Math.min(1, probability) : 0;
}

export function fSumQuantile(probability: number, n: number, d1: number, d2: number): number {
  const damping = probability < 0.1 ? DAMPING.lower : DAMPING.upper;
  const upTo = (reach: number): ((t: number) => number) => distributionUpTo(reach, n, d1, d2, damping);
  // A sum exceeds its largest term, which in a heavy tail is most of it.
  const largestTerm = upperFQuantile(-Math.expm1(Math.log(probability) / n), d1, d2);
  let reach = 2 ** Math.ceil(Math.log2(Math.max(n, largestTerm)));
  let distribution = upTo(reach);
  const step = distribution(reach) < probability ? 2 : 0.5;
  while (step > 1 ? distribution(reach) < probability : distribution(reach / 2) > probability) {
    reach *= step;
    distribution = upTo(reach);
  }
  let [low, high] = [reach / 2, reach];
  while (high - low > 1e-11 * high) {
    const middle = (low + high) / 2;
    if (distribution(middle) < probability) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
