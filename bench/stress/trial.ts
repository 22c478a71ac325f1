/** One face for `solve` and `minCvar`, so that one audit serves both. */
import type { FactorModel, Random } from '@robustfolio/core';
import {
  type Constraints,
  type Feasible,
  loadLinearSolver,
  minCvar,
  type Optimal,
  type Solution,
  solve,
} from '@robustfolio/solver';
import { loadHighs } from './linear-program.ts';
import type { Case } from './random-problem.ts';
import { type Region, regionOf } from './region.ts';
import { type Appraisal, appraise, hurdleOf, tailMean, total, type Weights } from './valuation.ts';

await loadLinearSolver(loadHighs);

export type Answer = Optimal | Feasible;

export interface Trial {
  /** The set and the objective. */
  kind: string;
  objective: string;
  /** As the solver is given it. */
  problem: object;
  constraints: Constraints;
  region: Region;
  /** A portfolio within the region, unless the limits were drawn without regard to one. */
  witness?: number[];
  /** The answer, with other `constraints` or another target if they are given. */
  solve(changes?: object): Solution;
  /** Answers to other questions under the same limits. */
  neighbours(random: Random): Solution[];
  /** Under `max-sharpe`, the safest portfolios that beat the risk-free return. */
  arbitrages(): Solution[];
  appraise(weights: Weights): Appraisal;
  /** 1 where the objective is maximised, and −1 where it is minimised. */
  sense: number;
  /** What the gap is held against. */
  scale(answer: Answer): number;
  /** How far rounding alone may move the objective. */
  rounding: number;
}

const averageSd = (variances: Weights): number =>
  total(variances.length, (i) => Math.sqrt(variances[i])) / variances.length;

function variancesOf({ assets: n, specificVariance, whitened }: FactorModel): Float64Array {
  const { exposures, factorVariance } = whitened;
  return specificVariance.map(
    (own, i) => own + total(factorVariance.length, (j) => factorVariance[j] * exposures[j * n + i] ** 2),
  );
}

export function trialOf({ set, problem, witness }: Case): Trial {
  const { objective = 'risk-adjusted', constraints = {}, holdings, relativeTo, cashReturn, nodeLimit } = problem;
  const mandate = { constraints, holdings, relativeTo, cashReturn, nodeLimit };
  const theta = 'riskAversion' in problem ? problem.riskAversion : 0;
  const scale = ({ objective: value, mean, variance }: Answer): number => {
    // A variance under 1e-16 is a perfect hedge's rounding error.
    if (objective === 'min-variance') return Math.max(variance, 1e-16);
    if (objective === 'max-sharpe') return 1 + Math.abs(value);
    if (objective === 'min-value-at-risk') return Math.abs(value) + averageSd(variancesOf(set.model));
    return Math.abs(mean) + theta * variance + averageSd(set.model.residualVariance);
  };
  return {
    kind: set.kind,
    objective,
    problem,
    constraints,
    region: regionOf(set.model, constraints, holdings),
    witness,
    solve: (changes) => solve(set, { ...problem, ...changes }),
    neighbours: (random) => [
      solve(set, { ...mandate, riskAversion: theta ? theta * 10 ** (2 * random() - 1) : 10 ** (4 * random() - 1) }),
    ],
    arbitrages: () =>
      objective !== 'max-sharpe'
        ? []
        : [1e-3, 1e-5, 1e-7].map((excess) =>
            solve(set, { ...mandate, objective: 'min-variance', minReturn: hurdleOf(problem) + excess }),
          ),
    appraise: (weights) => appraise(set, problem, weights),
    sense: objective.startsWith('min-') ? -1 : 1,
    scale,
    // Among riskless assets the scale of a mean can be 0, and sums of returns still round.
    rounding: objective === 'min-variance' ? 0 : 1e-17,
  };
}

export type CvarOptions = NonNullable<Parameters<typeof minCvar>[2]> & { level: number; regression: FactorModel };

export function cvarTrial(returns: number[][], options: CvarOptions, witness?: number[]): Trial {
  const { level, regression, constraints = {}, holdings, relativeTo, cashReturn = 0 } = options;
  const [rows, n] = [returns.length, regression.assets];
  const block = { values: Float64Array.from(returns.flat()), width: n, columns: Int32Array.from(returns[0].keys()) };
  const lossesOf = (weights: Weights): Float64Array => {
    const interest = (1 - total(n, (i) => weights[i])) * cashReturn;
    return Float64Array.from(
      returns,
      (row) => -interest - total(n, (i) => row[i] * (weights[i] - (relativeTo?.[i] ?? 0))),
    );
  };
  const variances = returns[0].map((_, i) => {
    const centre = total(rows, (row) => returns[row][i]) / rows;
    return total(rows, (row) => (returns[row][i] - centre) ** 2) / (rows - 1);
  });
  return {
    kind: 'window',
    objective: 'min-cvar',
    problem: { ...options, regression: undefined },
    constraints,
    region: regionOf(regression, constraints, holdings),
    witness,
    solve: (changes) => minCvar(block, rows, { ...options, ...changes }),
    neighbours: (random) => [minCvar(block, rows, { ...options, level: level * (1 - 0.1 * random()) })],
    arbitrages: () => [],
    appraise: (weights) => ({ value: -tailMean(lossesOf(weights), level), room: 1 }),
    sense: -1,
    scale: ({ objective }) => Math.abs(objective) + averageSd(variances),
    rounding: 1e-17,
  };
}
