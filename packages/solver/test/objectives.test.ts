import { estimate, randomStream, uncertaintySet } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import { min, range, sum } from 'd3-array';
import { randomNormal } from 'd3-random';
import { CholeskyDecomposition, inverse, Matrix, solve as solveLinear } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { handMade, largestDifference, optimum, pair } from './support.ts';

const [ASSETS, ROWS] = [4, 60];
/** The normal quantile of 0.95. */
const Z = 1.6448536269514722;
const RISK_FREE = 0.001;

/** Each objective as a value to maximise. */
const OBJECTIVES = [
  { problem: { objective: 'max-sharpe', riskFree: RISK_FREE }, sense: 1, of: (mean, sd) => (mean - RISK_FREE) / sd },
  { problem: { objective: 'min-value-at-risk' }, sense: -1, of: (mean, sd) => mean - Z * sd },
];

function marketOf(seed, factorCount) {
  const normal = randomNormal.source(randomStream(seed, 'surface'))();
  const factors = range(ROWS).map(() => range(factorCount).map(() => 0.005 + 0.03 * normal()));
  const loadings = range(ASSETS).map(() => range(factorCount).map(() => 0.3 + 0.5 * normal()));
  const returns = factors.map((row) =>
    loadings.map((betas, i) => 0.02 + sum(betas, (beta, j) => beta * row[j]) + 0.01 * (1 + i / 2) * normal()),
  );
  return { returns, factors };
}

/** A portfolio's mean and sd at a point of the surface of (11), from the raw returns and all n(m+1) parameters. */
function surfaceOf({ returns, factors }, kappa) {
  const m = factors[0].length;
  const design = new Matrix(factors.map((row) => [1, ...row]));
  const fitted = solveLinear(design, new Matrix(returns));
  const residuals = new Matrix(returns).sub(design.mmul(fitted));
  const s = range(ASSETS).map((i) => residuals.getColumnVector(i).norm() / Math.sqrt(ROWS - m - 1));
  // With M = RRᵀ, the surface is x̄ᵢ + sᵢ·R⁻ᵀzᵢ over ‖z‖² = κ.
  const root = new CholeskyDecomposition(design.transpose().mmul(design)).lowerTriangularMatrix;
  const centred = new Matrix(factors).center('column');
  const F = centred
    .transpose()
    .mmul(centred)
    .div(ROWS - 1)
    .to2DArray();
  const [axes, centre] = [inverse(root).transpose().to2DArray(), fitted.to2DArray()];
  return (weights, direction) => {
    const radius = Math.sqrt(kappa) / Math.hypot(...direction);
    const total = new Array(m + 1).fill(0);
    for (let i = 0; i < ASSETS; i++) {
      for (let j = 0; j <= m; j++) {
        let parameter = centre[j][i];
        for (let k = 0; k <= m; k++) parameter += s[i] * axes[j][k] * radius * direction[i * (m + 1) + k];
        total[j] += weights[i] * parameter;
      }
    }
    let variance = 0;
    for (let i = 0; i < ASSETS; i++) variance += (weights[i] * s[i]) ** 2;
    for (let j = 0; j < m; j++) for (let k = 0; k < m; k++) variance += F[j][k] * total[j + 1] * total[k + 1];
    return [total[0], Math.sqrt(variance)];
  };
}

/** Descends along differences from several starts. */
function leastOnSphere(value, size, seed) {
  const normal = randomNormal.source(randomStream(seed, 'starts'))();
  const unit = (point) => point.map((each) => each / Math.hypot(...point));
  return min(range(4), () => {
    let point = unit(range(size).map(() => normal()));
    let least = value(point);
    for (let steps = 0, length = 0.5; steps < 400 && length > 1e-7; steps++) {
      const slopes = point.map((each, k) => value(point.with(k, each + 1e-6)) - value(point.with(k, each - 1e-6)));
      const down = unit(slopes);
      const next = unit(point.map((each, k) => each - length * down[k]));
      const found = value(next);
      length *= found < least ? 1.2 : 0.4;
      if (found < least) [point, least] = [next, found];
    }
    return least;
  });
}

describe.each(OBJECTIVES)('$problem.objective on the joint set', ({ problem, sense, of }) => {
  const solved = (seed, factorCount) => {
    const market = marketOf(seed, factorCount);
    const set = uncertaintySet(estimate(market), { kind: 'joint' });
    const { weights, objective } = optimum(set, { ...problem, constraints: { minWeight: seed % 2 ? -1 : 0 } });
    const at = surfaceOf(market, set.radiusSquared);
    const worstOf = (portfolio) =>
      leastOnSphere((direction) => of(...at(portfolio, direction)), ASSETS * (factorCount + 1), seed);
    return { weights: [...weights], claimed: sense * objective, worstOf };
  };

  test.each([2, 3])('is the worst case on the surface, with %i factors', (factorCount) => {
    for (const seed of range(1, 7)) {
      const { weights, claimed, worstOf } = solved(seed, factorCount);
      expect(Math.abs(worstOf(weights) / claimed - 1), `seed ${seed}`).toBeLessThan(1e-7);
    }
  });

  test('is never above it, and at most a little below, with one factor', () => {
    for (const seed of range(1, 13)) {
      const { weights, claimed, worstOf } = solved(seed, 1);
      const caution = (worstOf(weights) - claimed) / Math.abs(claimed);
      expect(caution, `seed ${seed}`).toBeGreaterThan(-1e-9);
      expect(caution, `seed ${seed}`).toBeLessThan(1e-3);
    }
  });

  test('falls when any weight moves to another asset', () => {
    const { weights, claimed, worstOf } = solved(1, 2);
    for (const from of range(ASSETS)) {
      for (const to of range(ASSETS).filter((asset) => asset !== from)) {
        expect(worstOf(weights.with(from, weights[from] - 0.01).with(to, weights[to] + 0.01))).toBeLessThan(claimed);
      }
    }
  });
});

describe('two uncorrelated assets with a variance of 2e-4 each', () => {
  test('the tangency portfolio holds each in proportion to its excess return', () => {
    const { weights, objective } = optimum(pair(0.004, 0.002), { objective: 'max-sharpe', riskFree: 0.001 });
    expect(largestDifference(weights, [0.75, 0.25])).toBeLessThan(1e-5);
    expect(objective).toBeCloseTo(Math.hypot(0.003, 0.001) / Math.sqrt(2e-4), 8);
  });

  test('the least value at risk is sd·√(z² − slope²) less the safest mean', () => {
    const { objective } = optimum(pair(0.004, 0.002), { objective: 'min-value-at-risk' });
    // The frontier is the hyperbola sd² = 1e-4 + (mean − 0.003)²/0.1².
    expect(objective).toBeCloseTo(0.01 * Math.sqrt(Z * Z - 0.01) - 0.003, 9);
  });
});

test.each(['joint', 'separable', 'projected', 'mean-ellipsoid'])(
  'max-sharpe names the largest radiusScale of a %s set that works',
  (kind) => {
    const model = estimate(marketOf(1, 2));
    const at = (radiusScale) =>
      solve(uncertaintySet(model, { kind, radiusScale }), { objective: 'max-sharpe', riskFree: 0.01 });
    const { nearest, ...refusal } = at(50);
    expect(refusal).toMatchObject({ status: 'infeasible', limit: 'radiusScale' });
    expect([at(nearest).status, at(1.001 * nearest).status]).toEqual(['optimal', 'infeasible']);
  },
);

test('a riskless gain has no greatest Sharpe ratio', () => {
  const set = { kind: 'nominal', model: handMade([{ mean: 0.002 }, { mean: 0.004, noise: 0.01 }]), radiusSquared: 0 };
  expect(solve(set, { objective: 'max-sharpe' })).toMatchObject({
    status: 'failed',
    reason: expect.stringMatching(/no greatest value/),
  });
});

test('a speck of an asset, within the tolerance of a limit that forbids it, makes no Sharpe ratio', () => {
  const set = { kind: 'nominal', model: handMade([{ mean: 0 }, { mean: 0.5, noise: 0.01 }]), radiusSquared: 0 };
  const constraints = { groups: [{ assets: [1], max: 2e-11 }] };
  expect(solve(set, { objective: 'max-sharpe', constraints }).status).toBe('infeasible');
});
