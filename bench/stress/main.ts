/**
 * pnpm stress [--problems N] [--first-seed S]: solves random hostile problems, ten to a seed, and audits every answer.
 * pnpm stress --only SEED/INDEX repeats one, and prints it.
 */
import { parseArgs } from 'node:util';
import { randomStream } from '@robustfolio/core';
import { range } from 'd3-array';
import { auditTrial, isUnbounded } from './audit.ts';
import type { Market } from './random-problem.ts';
import { marketOf, randomTrial, TRIALS_PER_SEED } from './random-trial.ts';

const { values } = parseArgs({
  options: {
    problems: { type: 'string', default: '100000' },
    'first-seed': { type: 'string', default: '1' },
    only: { type: 'string' },
  },
});
const [firstSeed, onlyIndex] = (values.only ?? values['first-seed']).split('/').map(Number);
const seeds = range(firstSeed, firstSeed + (values.only ? 1 : Number(values.problems) / TRIALS_PER_SEED));
const indices = values.only ? [onlyIndex] : range(TRIALS_PER_SEED);

type Outcome = 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'failed' | 'rejected';
const counts: Record<string, Record<Outcome, number>> = {};
const none = (): Record<Outcome, number> => ({
  optimal: 0,
  feasible: 0,
  infeasible: 0,
  unbounded: 0,
  failed: 0,
  rejected: 0,
});
const all = none();

/** An exception counts as a failure, so that one cannot end a long run. */
function attempt(
  market: Market,
  seed: number,
  index: number,
): { objective: string; outcome: Outcome; complaint?: string } {
  let [objective, what] = ['not drawn', ''];
  try {
    const trial = randomTrial(market, seed, index);
    const limits = Object.entries(trial.constraints).flatMap(([key, limit]) => (limit === undefined ? [] : key));
    objective = trial.objective;
    what = [trial.kind, objective, `n=${market.model.assets}`, `m=${market.model.factors}`, ...limits].join(' ');
    const first = trial.solve();
    // The drawn limits on nodes are tiny, so a search that asks for more is given the default.
    const solution =
      first.status === 'failed' && /raise nodeLimit/.test(first.reason) ? trial.solve({ nodeLimit: undefined }) : first;
    if (values.only) console.dir({ problem: trial.problem, solution }, { depth: 5 });
    if (solution.status === 'failed' && /no greatest value/.test(solution.reason) && isUnbounded(trial))
      return { objective, outcome: 'unbounded' };
    if (solution.status === 'failed') return { objective, outcome: 'failed', complaint: `${what}: ${solution.reason}` };
    const fault = auditTrial(trial, solution, randomStream(seed, 'audit', index));
    return fault
      ? { objective, outcome: 'rejected', complaint: `${what}: ${fault}` }
      : { objective, outcome: solution.status };
  } catch (error) {
    if (values.only) throw error;
    return { objective, outcome: 'failed', complaint: `${what}: ${error}` };
  }
}

for (const seed of seeds) {
  const market = marketOf(seed);
  for (const index of indices) {
    const { objective, outcome, complaint } = attempt(market, seed, index);
    counts[objective] ??= none();
    counts[objective][outcome]++;
    all[outcome]++;
    if (complaint) console.log(`${seed}/${index} ${outcome}: ${complaint}`);
  }
}
console.table({ ...counts, all });
const { user, system } = process.cpuUsage();
console.log(`${((user + system) / 1e3 / seeds.length / indices.length).toFixed(2)} ms of processor time a problem`);
process.exitCode = all.failed + all.rejected > 0 ? 1 : 0;
