import { readFileSync } from 'node:fs';
import { estimate, randomStream, uncertaintySet } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import { max } from 'd3-array';
import { expect } from 'vitest';
import { audit } from '../../../bench/stress/audit.ts';
import { randomCase, randomMarket } from '../../../bench/stress/random-problem.ts';

/** Twelve problems, with the optimum that CVXOPT found for the paper's program (33). */
export const PROGRAMS = JSON.parse(
  readFileSync(new URL('../../../test/fixtures/program-33.json', import.meta.url), 'utf8'),
).map((given) => {
  const { returns, factors, F, D } = given;
  const model = estimate({ returns, factors, factorCovariance: F, specificVariance: D });
  return { ...given, set: { kind: 'joint', model, radiusSquared: given.kappa } };
});

export function optimum(set, problem) {
  const solution = solve(set, problem);
  if (solution.status !== 'optimal') throw new Error(`${solution.status}: ${solution.reason}`);
  return solution;
}

/** A small, well conditioned market. */
export const tameMarket = (seed) => randomMarket(seed, { mostAssets: 30, mostFactors: 4, tame: true });

export const tameSet = (seed, kind, confidence = 0.95) => uncertaintySet(tameMarket(seed).model, { kind, confidence });

export const largestDifference = (x, y) => max(Array.from(x, (value: number, i) => Math.abs(value - y[i])));

/** Solves a problem of the stress run's generator, and has its audit look for anything false. */
export function expectProven(market, seed, index) {
  const given = randomCase(market, seed, index);
  const solution = solve(given.set, given.problem);
  const fault =
    solution.status === 'failed' ? solution.reason : audit(given, solution, randomStream(seed, 'audit', index));
  expect(fault, `seed ${seed}, problem ${index}`).toBeUndefined();
  return solution;
}

const [FACTOR, NOISE, OTHER_NOISE] = [
  [1, 1, -1, -1],
  [1, -1, 1, -1],
  [1, -1, -1, 1],
];

/**
 * Four rows and one factor with mean 0 and variance 4/3 × 1e-4. The patterns are orthogonal, so each asset's estimate
 * is its own mean and beta, with s² = 2 × noise².
 */
export function handMade(assets) {
  const returns = FACTOR.map((factor, row) =>
    assets.map(
      ({ mean = 0, beta = 0, noise = 0 }, i) =>
        mean + beta * 0.01 * factor + noise * (i % 2 ? OTHER_NOISE : NOISE)[row],
    ),
  );
  return estimate({ returns, factors: FACTOR.map((factor) => [0.01 * factor]) });
}

/** Two uncorrelated assets with a variance of 2e-4 each. Unlimited, each would weigh mean/(2θ × 2e-4). */
export const pair = (one, other) => ({
  kind: 'nominal',
  model: handMade([one, other].map((mean) => ({ mean, noise: 0.01 }))),
  radiusSquared: 0,
});
