import { sdpaProgram, solve } from '@robustfolio/solver';
import { least } from 'd3-array';
import { load } from '../../packages/solver/src/kernel/workspace.ts';
import { ABSOLUTE } from '../../packages/solver/src/region.ts';
import { solveWithCsdp } from '../peers/csdp.ts';
import { runPeer } from '../peers/python.ts';
import { type Comparison, inTurns, medianSeconds } from '../timing.ts';
import { coneForm } from './cone-form.ts';
import type { Task, Workload } from './workloads.ts';

/** In returns per row. The peers' own tolerances leave about 1e-10. */
const AGREEMENT = 1e-8;

function objectiveOf({ set, problem }: Task): number {
  const solution = solve(set, problem);
  if (solution.status !== 'optimal') throw new Error(solution.reason);
  return solution.objective;
}

function secondsPerSolve({ tasks }: Workload): number {
  return medianSeconds(() => tasks.forEach(objectiveOf)) / tasks.length;
}

/** Gives the compiler time to optimise the paths that this workload takes. */
function warmUp({ tasks }: Workload): void {
  for (const end = performance.now() + 1500; performance.now() < end; ) tasks.forEach(objectiveOf);
}

/** Against the fastest peer and form that reaches the same optimum. */
export function againstConeSolvers(workload: Workload, python: string): Comparison {
  const { name, tasks } = workload;
  const objectives = tasks.map(objectiveOf);
  const entrants: [string, boolean][] = [
    ['Clarabel', false],
    ['ECOS', false],
  ];
  // Only for the separable set does a quadratic term save a cone.
  if (tasks[0].set.kind === 'separable') entrants.push(['Clarabel', true]);
  const differences = entrants.map(() => 0);
  const peers = entrants.map(([peer, quadratic], index) => {
    const forms = tasks.map(({ set, problem }) => coneForm(set, problem, quadratic));
    return (): number => {
      const found = runPeer<{ seconds: number; objectives: number[] }>(python, 'cone_solvers.py', [peer], forms);
      differences[index] = Math.max(...found.objectives.map((value, task) => Math.abs(value - objectives[task])));
      return found.seconds;
    };
  });
  warmUp(workload);
  const [ours, ...times] = inTurns([() => secondsPerSolve(workload), ...peers]);
  const results = entrants.map(([peer], index) => ({ peer, theirs: times[index], difference: differences[index] }));
  for (const { peer, difference } of results) {
    if (!(difference <= AGREEMENT)) console.error(`${name}: ${peer} is off by ${difference.toExponential(0)}.`);
  }
  const agreeing = results.filter(({ difference }) => difference <= AGREEMENT);
  const fastest = least(agreeing, ({ theirs }) => theirs);
  if (!fastest) throw new Error(`${name}: no peer agrees with our answer.`);
  return { work: name, ours, ...fastest };
}

/** CSDP solves the first market only. */
export function againstCsdp(workload: Workload): Comparison {
  const [task] = workload.tasks;
  const { dual, seconds } = solveWithCsdp(sdpaProgram(task.set, task.problem.riskAversion));
  const difference = Math.abs(-dual / 100 - objectiveOf(task));
  if (!(difference <= AGREEMENT)) throw new Error(`CSDP is off by ${difference}.`);
  const work = `${workload.name}, as program (33)`;
  const [ours] = inTurns([() => secondsPerSolve(workload)]);
  return { work, ours, peer: 'CSDP', theirs: seconds, difference };
}

/** No method can do without one pass that forms the (m+1)² Gram matrix. This is the solver's own loop for it. */
export function againstGramPass(workload: Workload): Comparison {
  const { model } = workload.tasks[0].set;
  const { kernel } = load(model, ABSOLUTE);
  // The loop takes the budget and the reduced costs besides the factors, so one factor is left without risk.
  const whitened = { ...model.whitened, factorVariance: model.whitened.factorVariance.with(0, 0) };
  const gramPass = (): number => {
    // With short sales every asset is free, and the kernel is left holding them all.
    const set = { kind: 'nominal', model: { ...model, whitened }, radiusSquared: 0 } as const;
    objectiveOf({ set, problem: { riskAversion: 1000, constraints: { minWeight: -1 } } });
    return medianSeconds(kernel.rebuildGram);
  };
  const [ours, theirs] = inTurns([() => secondsPerSolve(workload), gramPass]);
  return { work: workload.name, ours, peer: 'our own Gram pass', theirs, isFloor: true };
}
