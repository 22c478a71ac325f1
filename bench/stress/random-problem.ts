import {
  estimate,
  type FactorModel,
  type Random,
  randomStream,
  type UncertaintySet,
  uncertaintySet,
} from '@robustfolio/core';
import { type Constraints, type Problem, solve, worstCase } from '@robustfolio/solver';
import { range, shuffler, sum } from 'd3-array';
import { randomNormal } from 'd3-random';

export interface Market {
  returns: number[][];
  factors: number[][];
  factorCovariance?: number[][];
  specificVariance?: number[];
  centerFactors: boolean;
  model: FactorModel;
}

export interface Case {
  set: UncertaintySet;
  problem: Problem;
  /** A portfolio within the weight limits, unless they were drawn without regard to one. */
  witness?: number[];
}

export interface Sizes {
  mostAssets: number;
  mostFactors: number;
  /** Draws exactly this many factors. */
  factors?: number;
  /** Leaves out the ill-conditioned markets, which a general solver cannot be compared on. */
  tame?: boolean;
}

export const logUniform = (random: Random, least: number, most: number): number => least * (most / least) ** random();
export const pick = <T>(random: Random, choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];

export function randomMarket(seed: number, sizes: Sizes): Market {
  const random = randomStream(seed, 'market');
  const normal = randomNormal.source(random)();
  const hostile = (chance: number): boolean => random() < chance && !sizes.tame;
  const n = Math.floor(logUniform(random, 1, sizes.mostAssets + 1));
  const m = sizes.factors ?? Math.floor(logUniform(random, 1, sizes.mostFactors + 1));
  const rows = m + 1 + Math.floor(logUniform(random, sizes.tame ? 20 : 2, 200));
  const factorMeans = range(m).map(() => 0.002 * normal());
  const factors = range(rows).map(() => factorMeans.map((mean) => mean + 0.01 * normal()));
  if (m > 1 && hostile(0.2)) {
    const own = logUniform(random, 1e-7, 1e-2);
    for (const row of factors) row[m - 1] = row[0] + own * row[m - 1];
  }
  const spread = hostile(0.35) ? 100 : 2;
  const [marketBeta, noise, alpha] = [
    pick(random, [0, 1]),
    logUniform(random, 0.002, 0.03),
    logUniform(random, 1e-4, 2e-2),
  ];
  const columns = range(n).map(() => {
    const scale = logUniform(random, 1 / spread, spread);
    const loadings = range(m).map((j) => (j === 0 ? marketBeta : 0) + 0.5 * normal());
    const mean = alpha * (0.5 + normal());
    return factors.map((row) => scale * (mean + sum(row, (f, j) => f * loadings[j]) + noise * normal()));
  });
  const replaceSome = (chance: number, column: () => number[]): void => {
    if (hostile(chance))
      for (const _ of range(pick(random, [1, 1, 2, 5]))) columns[Math.floor(random() * n)] = column();
  };
  replaceSome(0.2, () => new Array(rows).fill(pick(random, [0, 1e-4, 2e-3])));
  replaceSome(0.15, () => {
    const [factor, leverage] = [Math.floor(random() * m), pick(random, [1, 1, -1, 2])];
    return factors.map((row) => leverage * row[factor]);
  });
  replaceSome(0.2, () => [...pick(random, columns)]);
  replaceSome(0.05, () => pick(random, columns).map((value) => value * (1 + 1e-8 * normal())));

  const root = range(m).map(() => range(pick(random, [1, m, m + 2])).map(() => 0.01 * normal()));
  const data = {
    returns: range(rows).map((row) => columns.map((column) => column[row])),
    factors,
    factorCovariance: random() < 0.15 ? root.map((x) => root.map((y) => sum(x, (v, k) => v * (y[k] ?? 0)))) : undefined,
    specificVariance: random() < 0.15 ? range(n).map(() => (hostile(0.2) ? 0 : 4e-4 * random())) : undefined,
    centerFactors: random() < 0.3,
  };
  return { ...data, model: estimate(data) };
}

/** The stress run's markets. Every thousandth has 250 factors. */
export function stressMarket(seed: number): Market {
  return randomMarket(seed, { mostAssets: 2000, mostFactors: 30, factors: seed % 1000 === 0 ? 250 : undefined });
}

export function randomCase({ model }: Market, seed: number, index = 0): Case {
  const random = randomStream(seed, 'problem', index);
  const set = uncertaintySet(model, {
    kind: pick(random, ['joint', 'separable', 'projected', 'nominal'] as const),
    confidence: pick(random, [0.05, 0.5, 0.95, 0.999]),
  });
  const { constraints, witness } = randomLimits(random, model.assets);
  const kind = random();
  if (kind < 0.65) {
    const riskAversion = random() < 0.12 ? 0 : logUniform(random, random() < 0.2 ? 1e-8 : 1e-2, 1e6);
    const holdings = randomPortfolio(random, model.assets, random() < 0.2);
    const tradePenalty = random() < 0.3 ? { rate: logUniform(random, 1e-6, 1e-2), holdings } : undefined;
    return { set, witness, problem: { riskAversion, tradePenalty, constraints } };
  }
  if (kind < 0.72) return { set, witness, problem: { objective: 'min-variance', constraints } };

  // Targets lie between the frontier's ends, on them, just inside them, or beyond them.
  const separate = set.kind === 'joint' ? { ...set, kind: 'projected' as const } : set;
  const ends = [
    solve(set, { objective: 'min-variance', constraints }),
    solve(separate, { riskAversion: 0, constraints }),
  ];
  const [safest, boldest] = ends.map((end) =>
    worstCase(separate, end.status === 'optimal' ? end.weights : randomPortfolio(random, model.assets, false), 1),
  );
  const share = pick(random, [random(), random(), random(), random() ** 8, 1 - random() ** 8, 0, 1, -0.2, 1.2]);
  const between = (key: 'mean' | 'variance'): number => safest[key] + share * (boldest[key] - safest[key]);
  const problem: Problem =
    kind < 0.86
      ? { objective: 'max-return', maxVariance: Math.max(between('variance'), safest.variance / 2), constraints }
      : { objective: 'min-variance', minReturn: between('mean'), constraints };
  return { set, witness, problem };
}

export function randomPortfolio(random: Random, n: number, withShorts: boolean): number[] {
  const density = pick(random, [1, 1, 0.3, 3 / n]);
  const sizes = range(n).map((i) => (i === 0 || random() < density ? random() : 0));
  const total = sum(sizes);
  const tilts = sizes.map(() => (withShorts ? (random() - 0.5) / Math.sqrt(n) : 0));
  const netTilt = sum(tilts) / n;
  return sizes.map((size, i) => size / total + tilts[i] - netTilt);
}

function randomLimits(random: Random, n: number): { constraints: Constraints; witness?: number[] } {
  const constraints: Constraints = {};
  let witness = range(n).map(() => 1 / n);
  const style = random();
  if (style < 0.15) {
    witness = randomPortfolio(random, n, random() < 0.5);
    const margin = (): number => pick(random, [0, random() / n, random() / n, random()]);
    constraints.minWeight = witness.map((weight) => weight - margin());
    constraints.maxWeight = witness.map((weight) => weight + margin());
  } else if (style < 0.65) {
    const floor = pick(random, [0, 0, random() / n, -random() / Math.sqrt(n), -1]);
    const roundCap = 1 / Math.ceil(n * random());
    Object.assign(constraints, {
      minWeight: floor,
      maxWeight: pick(random, [undefined, roundCap, logUniform(random, 1 / n, 1)]),
    });
  }
  const anyhow = random() < 0.05;
  if (anyhow || random() < 0.3) {
    constraints.groups = range(pick(random, [1, 2, 3, 8])).map(() => {
      const assets = shuffler(random)(range(n)).slice(0, Math.ceil(n * pick(random, [random(), random() / 3, 1])));
      const centre = anyhow ? random() : sum(assets, (asset) => witness[asset]);
      const margin = (): number => pick(random, [0, 0.1 * random(), random(), Number.POSITIVE_INFINITY]);
      return { assets, min: centre - margin(), max: centre + margin() };
    });
  }
  return { constraints, witness: anyhow ? undefined : witness };
}
