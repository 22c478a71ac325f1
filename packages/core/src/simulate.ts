import { randomGamma, randomNormal } from 'd3-random';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { dateOfDay, dayNumber } from './dates.ts';
import { subtractMultiple } from './factor-basis.ts';
import { emptyPanel, type Panel } from './panel.ts';
import type { Parameters } from './radii.ts';
import type { Random } from './random.ts';

export interface Simulation {
  assets: number;
  factors: number;
  rows: number;
  preset: 'paper' | 'daily-equity';
  /** Degrees of freedom of Student-t noise, scaled to the same variance. Without it the noise is normal. */
  studentT?: number;
}

export interface SimulatedMarket {
  assets: Panel;
  factors: Panel;
  truth: Parameters;
}

interface Preset {
  factorSd(factor: number): number;
  loading(factor: number, normal: number): number;
  mean(uniform: number): number;
  specificVariance(commonVariance: number, uniform: number): number;
}

const PRESETS: Record<Simulation['preset'], Preset> = {
  paper: {
    factorSd: () => Math.sqrt(1e-3),
    loading: (_, normal) => normal,
    mean: (uniform) => 0.005 + 0.01 * uniform,
    specificVariance: (commonVariance) => 0.1 * commonVariance,
  },
  'daily-equity': {
    factorSd: (factor) => (factor === 0 ? 0.01 : 0.005),
    loading: (factor, normal) => (factor === 0 ? 1 + 0.3 * normal : 0.5 * normal),
    mean: (uniform) => 0.0008 * uniform,
    specificVariance: (_, uniform) => (0.01 + 0.015 * uniform) ** 2,
  },
};

/** Model (1), on weekdays from 2000-01-03. */
export function simulateMarket(simulation: Simulation, random: Random): SimulatedMarket {
  const { assets: n, factors: m, rows, studentT } = simulation;
  const preset = PRESETS[simulation.preset];
  const normal = randomNormal.source(random)();
  const root = covarianceRoot(m, preset, normal);
  const loadings = root.map((_, j) => Float64Array.from({ length: n }, () => preset.loading(j, normal())));
  const mean = Float64Array.from({ length: n }, () => preset.mean(random()));
  const common = new Matrix(root).transpose().mmul(new Matrix(loadings)).pow(2).sum('column');
  const noiseSd = common.map((variance) => Math.sqrt(preset.specificVariance(variance, random())));
  const chiSquared = studentT && randomGamma.source(random)(studentT / 2, 2);
  const noise = chiSquared ? (): number => normal() * Math.sqrt((studentT - 2) / chiSquared()) : normal;

  const monday = dayNumber('2000-01-03');
  const dates = Array.from({ length: rows }, (_, row) => dateOfDay(monday + row + 2 * Math.floor(row / 5)));
  const [assets, factors] = [emptyPanel(dates, numbered('A', n)), emptyPanel(dates, numbered('F', m))];
  for (let row = 0; row < rows; row++) {
    const shocks = root.map(() => normal());
    const returns = assets.returns.subarray(row * n, (row + 1) * n);
    for (let i = 0; i < n; i++) returns[i] = mean[i] + noiseSd[i] * noise();
    for (let j = 0; j < m; j++) {
      const factor = root[j].reduce((sum, value, k) => sum + value * shocks[k], 0);
      factors.returns[row * m + j] = factor;
      subtractMultiple(returns, -factor, loadings[j]);
    }
  }
  assets.priced.fill(1);
  factors.priced.fill(1);
  return { assets, factors, truth: { mean, loadings } };
}

/** The Cholesky factor of a random F: a Wishart matrix with enough degrees of freedom to stay near its mean. */
function covarianceRoot(m: number, preset: Preset, normal: () => number): number[][] {
  const degrees = 4 * m + 10;
  const draws = Matrix.rand(m, degrees, { random: normal });
  const root = new CholeskyDecomposition(draws.mmul(draws.transpose()).div(degrees)).lowerTriangularMatrix;
  return root.to2DArray().map((row, factor) => row.map((value) => value * preset.factorSd(factor)));
}

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(String(count).length, '0'));
}
