import { InputError } from '@robustfolio/core';
import { efficientFrontier, limitsConflict, sdpaProgram, solve, worstCase } from '@robustfolio/solver';
import { describe, expect, test } from 'vitest';
import { bindingLimits } from '../src/limits/binding.ts';
import { handMade } from './support.ts';

/** Four uncorrelated assets with a variance of 2e-4 each. */
const SET = {
  kind: 'nominal',
  model: handMade([1, 2, 3, 4].map((rank) => ({ mean: rank / 1000, noise: 0.01 }))),
  radiusSquared: 0,
};
const BETAS = { ...SET, model: handMade([0.5, 1.5].map((beta) => ({ beta, noise: 0.01 }))) };
const market = { factor: 0, name: 'Market' };
const within = (constraints) => solve(SET, { riskAversion: 5, constraints });

describe('an infeasible limit is named, with the nearest value that works', () => {
  const banks = { name: 'banks', assets: [0, 1], min: 0.7 };
  test.each([
    ['maxWeight', 0.25, /adds up to 0.8 over 4 assets.*at least 0.25/, (maxWeight = 0.2) => within({ maxWeight })],
    ['maxWeight', 0.2, /at least 0.2\./, (cap = 0.1) => within({ maxWeight: [cap, cap, 0.3, 0.3] })],
    ['minWeight', 0.25, /adds up to 1.2.*Lower it to 0.25/, (minWeight = 0.3) => within({ minWeight })],
    [
      'groups[0].min',
      0.6,
      /"banks" has min 0.7.*most it can hold is 0.6\./,
      (min = 0.7) => within({ maxWeight: 0.3, groups: [{ ...banks, min }] }),
    ],
    [
      'groups[1].max',
      0.7,
      /"group 2" has max 0.5.*groups before it the least it can hold is 0.7\./,
      (max = 0.5) => within({ groups: [banks, { assets: [0, 1, 2], max }] }),
    ],
    ['groups[0].min', 0, /most it can hold is 0\./, (min = 0.1) => within({ groups: [{ assets: [], min }] })],
    ['maxWeight', 0.375, /add up to 1.5 \(netExposure\)/, (maxWeight = 0.3) => within({ maxWeight, netExposure: 1.5 })],
    ['minWeight', -0.05, /at most -0.2 /, (minWeight = 0) => within({ minWeight, netExposure: { max: -0.2 } })],
    [
      'maxWeight',
      1 / 3,
      /over 3 assets/,
      (cap = 0.3) =>
        solve(SET, { riskAversion: 5, relativeTo: [0, 0, 0, 1], constraints: { maxWeight: [cap, cap, cap, 0] } }),
    ],
    [
      'maxGross',
      1,
      /maxGross is 0.8.*Raise it to at least 1\./,
      (maxGross = 0.8) => within({ maxGross, minWeight: -1 }),
    ],
    [
      'groups[0].min',
      0.5,
      /under the weight bounds, netExposure and maxGross the most it can hold is 0.5\./,
      (min = 0.7) => within({ minWeight: -1, netExposure: 0, maxGross: 1, groups: [{ ...banks, min }] }),
    ],
    [
      'exposures[0].min',
      1.3,
      /exposure to Market has min 2.*most it can be is 1.3\./,
      (min = 2) => solve(BETAS, { riskAversion: 5, constraints: { maxWeight: 0.8, exposures: [{ ...market, min }] } }),
    ],
    [
      'maxVariance',
      5e-5,
      /least worst-case variance is 0.00005\./,
      (maxVariance = 1e-5) => solve(SET, { objective: 'max-return', maxVariance }),
    ],
    [
      'minReturn',
      0.0035,
      /greatest worst-case mean is 0.0035\./,
      (minReturn = 0.01) => solve(SET, { objective: 'min-variance', minReturn, constraints: { maxWeight: 0.5 } }),
    ],
  ])('%s at %d', (limit, nearest, reason, attempt) => {
    const solution = attempt();
    expect(solution).toMatchObject({ status: 'infeasible', limit, reason: expect.stringMatching(reason) });
    expect(solution.nearest).toBeCloseTo(nearest, 10);
    expect(attempt(solution.nearest).status).toBe('optimal');
  });

  test('the value in the message is rounded to the side that works', () => {
    expect(limitsConflict(3, { maxWeight: 0.3 }).reason).toContain('at least 0.333334.');
    expect(limitsConflict(3, { minWeight: 0.4 }).reason).toContain('to 0.333333 or less');
  });

  test('limits that miss by less than the tolerance count as met', () => {
    expect(limitsConflict(3, { maxWeight: 0.3333333333 })).toBeUndefined();
    expect(within({ maxWeight: 0.3, groups: [{ ...banks, min: 0.6 + 1e-10 }] }).status).toBe('optimal');
  });

  test('before a run, only the limits that need no estimates and no holdings conflict', () => {
    expect(limitsConflict(9, { netExposure: 1.5, maxGross: 1.2 })).toMatchObject({ limit: 'maxGross' });
    expect(limitsConflict(9, { maxTurnover: 0, exposures: [{ factor: 0, min: 99 }] })).toBeUndefined();
  });

  test('every objective, and the frontier, explains groups that conflict', () => {
    const constraints = { groups: [banks, { assets: [2, 3], min: 0.4 }] };
    const conflict = { status: 'infeasible', limit: 'groups[1].min' };
    expect(solve(SET, { objective: 'min-variance', constraints })).toMatchObject(conflict);
    expect(solve(SET, { objective: 'max-return', maxVariance: 1, constraints })).toMatchObject(conflict);
    expect(efficientFrontier(SET, { constraints })).toMatchObject([conflict]);
  });
});

test.each([
  [[], { maxWeight: 1, maxGross: 1.1 }, [1, 0]],
  [['maxWeight', 'exposure Market'], { maxWeight: 0.7, exposures: [{ ...market, min: 0.8 }] }, [0.7, 0.3]],
  [['minWeight', 'maxGross'], { minWeight: -0.3, maxGross: 1.6 }, [1.3, -0.3]],
  [
    ['netExposure', 'group banks'],
    { netExposure: { min: 0.9, max: 1 }, groups: [{ name: 'banks', assets: [0], max: 0.5 }] },
    [0.5, 0.4],
  ],
  [['maxTurnover'], { maxTurnover: 0.1 }, [0.6, 0.4]],
  [['maxAssets', 'minPosition'], { maxAssets: 2, minPosition: 0.4 }, [0.6, 0.4]],
])('the limits that bind are %j', (expected, constraints, weights) => {
  expect(bindingLimits(BETAS.model, { constraints, holdings: [0.5, 0.5] }, weights)).toEqual(expected);
});

test.each([
  [/netExposure is NaN/, () => within({ netExposure: Number.NaN })],
  [/netExposure has min 1 and max 0.9/, () => within({ netExposure: { min: 1, max: 0.9 } })],
  [/nothing limits borrowing/, () => within({ netExposure: { min: 1 } })],
  [/maxGross is -1/, () => within({ maxGross: -1 })],
  [/maxTurnover is NaN/, () => within({ maxTurnover: Number.NaN })],
  [/no factor 1/, () => within({ exposures: [{ factor: 1, max: 1 }] })],
  [/exposures must be a list/, () => within({ exposures: { factor: 0, max: 1 } })],
  [/relativeTo must hold 4 finite weights/, () => solve(SET, { riskAversion: 1, relativeTo: [1] })],
  [/holdings must hold 4 finite weights/, () => solve(SET, { riskAversion: 1, holdings: [0, 0, 0, Number.NaN] })],
  [/cashReturn is NaN/, () => solve(SET, { riskAversion: 1, cashReturn: Number.NaN })],
  [/riskAversion is -1/, () => solve(SET, { riskAversion: -1 })],
  [/riskAversion is undefined/, () => solve(SET, {})],
  [/objective is "sharpe"/, () => solve(SET, { objective: 'sharpe' })],
  [/min-variance takes no "riskAversion"/, () => solve(SET, { objective: 'min-variance', riskAversion: 1 })],
  [/maxVariance is NaN/, () => solve(SET, { objective: 'max-return', maxVariance: Number.NaN })],
  [/minReturn must be a finite/, () => solve(SET, { objective: 'min-variance', minReturn: Number.NaN })],
  [/must hold 4 finite weights/, () => solve(SET, { riskAversion: 1, tradePenalty: { rate: 1, holdings: [1] } })],
  [/constraints takes no "maxweight"/, () => within({ maxweight: 0.5 })],
  [/takes no "maximum"/, () => within({ groups: [{ assets: [0], maximum: 0.5 }] })],
  [/maxWeight has 2 values for 4 assets/, () => within({ maxWeight: [1, 1] })],
  [/minWeight 0.5 and maxWeight 0.4/, () => within({ minWeight: 0.5, maxWeight: 0.4 })],
  [/minWeight must be finite/, () => within({ minWeight: Number.NEGATIVE_INFINITY })],
  [/lists 4. Use column numbers from 0 to 3/, () => within({ groups: [{ assets: [4], max: 1 }] })],
  [/has min 0.5 and max 0.4/, () => within({ groups: [{ assets: [0], min: 0.5, max: 0.4 }] })],
  [/a finite weight for each of the 4 assets/, () => worstCase(SET, [1], 1)],
  [/for a joint set, and this one is nominal/, () => sdpaProgram(SET, 1)],
  [/points is 1/, () => efficientFrontier(SET, { points: 1 })],
])('a malformed argument throws %s', (message, attempt) => {
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});
