/** A limit on the number of holdings, beside SCIP. */
import type { Python } from '../peers/python.ts';
import { duration, magnitude, type Table } from '../tables.ts';
import { inTurns, warmedUp } from '../timing.ts';
import { coneForm } from './cone-form.ts';
import { limitedBy, longOnly, optimum } from './workloads.ts';

const NAMES = 30;
const TIME_LIMIT = 30;

interface Search {
  seconds: number;
  held: boolean[] | null;
  bound: number;
}

async function againstScip(python: Python): Promise<string[]> {
  const [plain] = longOnly(500, { kind: 'joint' });
  const [task] = limitedBy([plain], { maxAssets: NAMES });
  const { objective, gap } = optimum(task);
  const [ours] = await inTurns([warmedUp([task], optimum)]);
  const form = coneForm(plain.set, plain.problem, false);
  const named = { form, assets: plain.set.model.assets, most: NAMES, seconds: TIME_LIMIT };
  const { seconds, held, bound } = await python.call<Search>('mixed_integer.search', named);
  const ourCells = [duration(ours), magnitude(gap / Math.abs(objective)), duration(seconds)];
  if (!held) return [...ourCells, 'none found', ''];
  // SCIP's names get their best weights, so that its tolerances count neither for it nor against it.
  const theirs = optimum(limitedBy([plain], { maxWeight: held.map(Number) })[0]).objective;
  if (theirs > objective + gap + 1e-12) throw new Error(`SCIP's names reach ${theirs}, above our bound.`);
  const share = (difference: number): string =>
    (difference / Math.abs(objective)).toLocaleString('en-US', { style: 'percent', maximumSignificantDigits: 2 });
  return [...ourCells, share(objective - theirs), share(bound - theirs)];
}

export const mixedIntegerTable = (python: Python): Table => ({
  title: 'SCIP',
  columns: ['robustfolio', 'proven gap', 'SCIP', 'its best is worse by', 'its proven gap'],
  rows: [{ work: `${NAMES} names of 500, joint`, measure: () => againstScip(python) }],
});
