import { randomStream } from '@robustfolio/core';
import { mean, range } from 'd3-array';
import { expect, test } from 'vitest';
import { auditTrial } from '../bench/stress/audit.ts';
import { randomMarket } from '../bench/stress/random-problem.ts';
import { randomTrial } from '../bench/stress/random-trial.ts';

const solved = range(1, 51)
  .flatMap((seed) => {
    const market = randomMarket(seed, { mostAssets: 8, mostFactors: 3, tame: true });
    return range(1, 8).map((index) => randomTrial(market, seed, index));
  })
  .map((trial) => ({ trial, answer: trial.solve() }))
  .filter(({ answer }) => answer.status === 'optimal');
/** Without a known portfolio or the solver's other answers, so that the audit's own search is what is tested. */
const faultOf = (trial, claim) =>
  auditTrial({ ...trial, witness: undefined, neighbours: () => [] }, claim, randomStream(1), 1);

test('the audit accepts true answers', () => {
  expect(solved.length).toBeGreaterThan(200);
  expect(solved.map(({ trial, answer }) => faultOf(trial, answer)).filter(Boolean)).toEqual([]);
});

test('it rejects a value that is a millionth too good, and weights that break a limit', () => {
  for (const { trial, answer } of solved) {
    const objective = answer.objective + 1e-6 * trial.sense * trial.scale(answer);
    expect(faultOf(trial, { ...answer, objective })).toMatch(/is worth/);
    const weights = answer.weights.with(0, trial.region.lower[0] - 1e-8);
    expect(faultOf(trial, { ...answer, weights })).toMatch(/breaks a limit|exceeds maxTurnover/);
  }
});

test('it nearly always finds a better portfolio than one a thousandth of the way off the optimum', () => {
  const caught = solved.flatMap(({ trial, answer }) => {
    const weights = answer.weights.map((weight, i) => weight + 1e-3 * (trial.witness[i] - weight));
    const { value, room } = trial.appraise(weights);
    const isWorse = value < trial.sense * answer.objective - 1e-7 * trial.scale(answer);
    const fault = faultOf(trial, { ...answer, weights, objective: trial.sense * value, gap: 0 });
    return isWorse && room >= 0 && !/breaks|exceeds/.test(fault) ? [Number(/a rival/.test(fault))] : [];
  });
  expect(caught.length).toBeGreaterThan(80);
  expect(mean(caught)).toBeGreaterThan(0.95);
});

test('it disproves a false claim that the limits cannot be met', () => {
  const claim = { status: 'infeasible', limit: 'maxWeight', nearest: 1, reason: '' };
  const linear = solved.filter(({ trial }) => ['risk-adjusted', 'min-cvar'].includes(trial.objective));
  expect(mean(linear, ({ trial }) => Number(faultOf(trial, claim) === 'maxWeight can be met'))).toBeGreaterThan(0.95);
});
