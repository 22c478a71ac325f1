/** A solve beside general solvers of cone programs. */
import { sdpaProgram } from '@robustfolio/solver';
import { contest, contestCells, contestColumns, type Entrant, largestDifference } from '../contest.ts';
import { options } from '../options.ts';
import { solveWithCsdp } from '../peers/csdp.ts';
import type { Python } from '../peers/python.ts';
import type { Table } from '../tables.ts';
import { inTurns, warmedUp } from '../timing.ts';
import { coneForm } from './cone-form.ts';
import { asFund, limitedBy, longOnly, optimum, SIZES, SMALL_GROUPS, type Task, withTradePenalty } from './workloads.ts';

/** In returns per row. The peers' own tolerances leave about 1e-10. */
const AGREEMENT = 1e-8;
const KINDS = ['joint', 'separable'] as const;

function againstConeSolvers(tasks: Task[], python: Python): Promise<string[]> {
  const objectives = tasks.map((task) => optimum(task).objective);
  const entrant = (peer: string, quadratic: boolean): Entrant => {
    const forms = tasks.map(({ set, problem }) => coneForm(set, problem, quadratic));
    return {
      peer,
      async run() {
        const found = await python.call<{ seconds: number; objectives: number[] }>('cone_solvers.measure', {
          peer,
          forms,
        });
        return { seconds: found.seconds, difference: largestDifference(objectives, found.objectives) };
      },
    };
  };
  const entrants = [entrant('Clarabel', false), entrant('ECOS', false)];
  // Only for the separable set does a quadratic term save a cone.
  if (tasks[0].set.kind === 'separable') entrants.push(entrant('Clarabel', true));
  return contest(warmedUp(tasks, optimum), entrants, AGREEMENT);
}

/** CSDP solves the first market only. */
async function againstCsdp(): Promise<string[]> {
  const tasks = longOnly(50, { kind: 'joint' });
  const { dual, seconds } = solveWithCsdp(sdpaProgram(tasks[0].set, SIZES[50].riskAversion));
  const difference = Math.abs(-dual / 100 - optimum(tasks[0]).objective);
  if (!(difference <= AGREEMENT)) throw new Error(`CSDP is off by ${difference}.`);
  const [ours] = await inTurns([warmedUp(tasks, optimum)]);
  return contestCells(ours, 'CSDP', seconds, difference);
}

export function coneSolverTable(python: Python): Table {
  const row = (work: string, tasks: () => Task[]) => ({ work, measure: () => againstConeSolvers(tasks(), python) });
  const rows = [
    ...([50, 500, 5000] as const).flatMap((size) =>
      KINDS.map((kind) => row(`${kind} (${size}, ${SIZES[size].factors})`, () => longOnly(size, { kind }))),
    ),
    ...KINDS.map((kind) => row(`${kind} (500, 10), cap, sectors and trade penalty`, () => withTradePenalty({ kind }))),
    ...KINDS.map((kind) => row(`${kind} (500, 10), gross, turnover, exposure and sectors`, () => asFund({ kind }))),
    row('joint (2000, 10), 500 groups', () => limitedBy(longOnly(2000, { kind: 'joint' }), SMALL_GROUPS)),
  ];
  if (options.csdp) rows.push({ work: 'joint (50, 5), as program (33)', measure: againstCsdp });
  return { title: 'Cone solvers', columns: contestColumns('objectives'), rows };
}
