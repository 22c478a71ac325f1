/** What a harder problem costs in plain solves of the same sets, and a plain solve in passes over the assets. */
import type { SetOptions } from '@robustfolio/core';
import { type Problem, type Solution, solve } from '@robustfolio/solver';
import { load } from '../../packages/solver/src/kernel/workspace.ts';
import { ABSOLUTE } from '../../packages/solver/src/region.ts';
import { duration, type Row, ratio, type Table } from '../tables.ts';
import { inTurns, medianSeconds, warmedUp } from '../timing.ts';
import { longOnly, optimum, SIZES, type Size, SMALL_GROUPS, type Task } from './workloads.ts';

const JOINT = { kind: 'joint' } as const;
const { riskAversion } = SIZES[500];

const cells = (unit: string, [work, one]: number[]): string[] => [
  duration(work),
  unit,
  duration(one),
  ratio(work / one),
];

/** No method can do without one pass that forms the (m+1)² Gram matrix. This is the solver's own loop for it. */
async function inGramPasses(): Promise<string[]> {
  const tasks = longOnly(500, JOINT);
  const { model } = tasks[0].set;
  const { kernel } = load(model, ABSOLUTE);
  // The loop takes the budget and the reduced costs besides the factors, so one factor is left without risk.
  const whitened = { ...model.whitened, factorVariance: model.whitened.factorVariance.with(0, 0) };
  const gramPass = (): number => {
    // With short sales every asset is free, and the kernel is left holding them all.
    const set = { kind: 'nominal', model: { ...model, whitened }, radiusSquared: 0 } as const;
    optimum({ set, problem: { riskAversion: 1000, constraints: { minWeight: -1 } } });
    return medianSeconds(kernel.rebuildGram);
  };
  return cells('Gram pass', await inTurns([warmedUp(tasks, optimum), gramPass]));
}

function inPlainSolves(
  work: string,
  size: Size,
  options: SetOptions,
  problem: Problem,
  expected: Solution['status'] = 'optimal',
): Row {
  const harder = ({ set }: Task): void => {
    const { status } = solve(set, problem);
    if (status !== expected) throw new Error(`A solve was ${status}, and should be ${expected}.`);
  };
  return {
    work,
    async measure() {
      const tasks = longOnly(size, options);
      return cells('plain solve', await inTurns([warmedUp(tasks, harder), warmedUp(tasks, optimum)]));
    },
  };
}

const SHARPE = { objective: 'max-sharpe' } as const;
const VALUE_AT_RISK = { objective: 'min-value-at-risk' } as const;
const THIRTY = { riskAversion, constraints: { maxAssets: 30 } };
const SCALED = { ...JOINT, radiusScale: 0.25 };

export const relativeCostTable: Table = {
  title: 'Harder problems',
  columns: ['time', 'unit', 'its time', 'cost in units'],
  rows: [
    { work: 'a plain solve, joint (500, 10)', measure: inGramPasses },
    inPlainSolves('min-value-at-risk', 500, JOINT, VALUE_AT_RISK),
    inPlainSolves('min-value-at-risk, radiusScale 0.25', 500, SCALED, VALUE_AT_RISK),
    // On daily returns the whole set leaves no worst mean above 0, and the answer is the largest radiusScale that does.
    inPlainSolves('max-sharpe, proven infeasible', 500, JOINT, SHARPE, 'infeasible'),
    inPlainSolves('max-sharpe, radiusScale 0.25', 500, SCALED, SHARPE),
    inPlainSolves('30 names of 500', 500, JOINT, THIRTY),
    inPlainSolves('30 names of 500, radiusScale 0.25', 500, SCALED, THIRTY),
    inPlainSolves('500 groups of 2,000 assets', 2000, JOINT, { riskAversion, constraints: SMALL_GROUPS }),
  ],
};
