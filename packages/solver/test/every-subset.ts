import { randomStream } from '@robustfolio/core';
import { solve } from '@robustfolio/solver';
import { randomMandate } from './random-mandate.ts';

/** A seeded mandate under any objective, with `maxAssets`, `minPosition` or both. */
export function randomHoldingsProblem(market, seed, index) {
  const { set, mandate, riskAversion, tradePenalty } = randomMandate(market, seed, index);
  const random = randomStream(seed, 'holdings', index);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const n = market.model.assets;
  // Limits drawn around a dense portfolio seldom leave a sparse one, so most are dropped.
  const constraints = Object.fromEntries(Object.entries(mandate.constraints).filter(() => random() < 0.45));
  if (constraints.maxWeight !== undefined) constraints.minWeight = mandate.constraints.minWeight;
  const plain = { ...mandate, constraints };
  const safest = solve(set, { ...plain, objective: 'min-variance' });
  if (safest.reason) delete constraints.maxTurnover;
  const { mean = 0, variance = 1e-4 } = safest;
  const objective = pick(
    { riskAversion, tradePenalty },
    { riskAversion: 5 },
    { objective: 'min-variance' },
    { objective: 'min-variance', minReturn: mean + random() * Math.abs(mean) },
    { objective: 'max-return', maxVariance: (1 + 4 * random()) * Math.max(variance, 1e-6) },
    { objective: 'min-value-at-risk', level: pick(0.6, 0.95) },
    { objective: 'max-sharpe', riskFree: pick(0, -0.01) },
  );
  if (objective.objective === 'max-sharpe') constraints.netExposure = 1;
  const [maxAssets, minPosition] = [1 + Math.floor(random() * n), pick(0.05, 0.2, 0.25, 0.4 * random())];
  Object.assign(constraints, pick({ maxAssets }, { maxAssets }, { minPosition }, { maxAssets, minPosition }));
  return { set, problem: { ...plain, ...objective } };
}

/** The answers for every choice of assets and sides, each from a solve without the two limits. */
export function everySubset(set, problem) {
  const n = set.model.assets;
  const { maxAssets = n, minPosition = 0, minWeight = 0, maxWeight = 1e3, ...others } = problem.constraints;
  const answers = [];
  const extend = (ranges, held) => {
    const i = ranges.length;
    if (i === n) {
      if (minPosition === 0 && held < Math.min(maxAssets, n)) return;
      const bounds = { minWeight: ranges.map(([low]) => low), maxWeight: ranges.map(([, high]) => high) };
      answers.push(solve(set, { ...problem, constraints: { ...others, ...bounds } }));
      return;
    }
    const [low, high] = [minWeight[i] ?? minWeight, Math.min(1e3, maxWeight[i] ?? maxWeight)];
    if (low <= 0 && high >= 0) extend([...ranges, [0, 0]], held);
    const sides =
      minPosition > 0
        ? [
            [Math.max(low, minPosition), high],
            [low, Math.min(high, -minPosition)],
          ]
        : [[low, high]];
    for (const side of sides) if (held < maxAssets && side[0] <= side[1]) extend([...ranges, side], held + 1);
  };
  extend([], 0);
  // A reason means that the cap on turnover was raised for that subset.
  return answers.filter(({ status, reason }) => status === 'optimal' && !reason);
}

/** What is wrong with a solution, held against every subset. */
export function faultAgainstSubsets(set, problem, solution) {
  const sense = problem.objective?.startsWith('min-') ? -1 : 1;
  const rivals = everySubset(set, problem);
  if (solution.status === 'failed') return solution.reason.includes('no greatest value') ? undefined : solution.reason;
  if (solution.status === 'infeasible') return rivals.length > 0 ? `${solution.limit} can be met` : undefined;
  const { maxAssets = set.model.assets, minPosition = 0 } = problem.constraints;
  const held = solution.weights.filter((weight) => weight !== 0);
  if (held.length > maxAssets || held.some((weight) => Math.abs(weight) < minPosition)) return 'it breaks a limit';
  if (solution.status !== 'optimal') return solution.reason;
  const best = Math.max(...rivals.map(({ objective }) => sense * objective));
  const floor = { 'max-sharpe': 1, 'min-variance': 1e-12 }[problem.objective] ?? 0.01;
  const difference = Math.abs(best - sense * solution.objective);
  return difference <= 1e-7 * (Math.abs(best) + floor) ? undefined : `${solution.objective} is not ${sense * best}`;
}
