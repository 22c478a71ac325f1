import { sort, union } from 'd3-array';
import { isMember } from '../config/grid.ts';
import { ask } from '../engine/answer.ts';
import type { Field } from '../engine/field.ts';
import { openLedger } from '../engine/ledger.ts';
import { rebalance } from '../engine/rebalance.ts';
import { noteAssumptions, Run } from '../engine/run.ts';
import { dense, type SparseWeights } from '../engine/weights.ts';
import { yardsticksOf } from '../evidence/metrics.ts';
import type { Note } from '../market/index.ts';
import type { Allocation, AllocationResults, Position } from '../results/format.ts';
import type { Outcome, Trade } from '../results/outcome.ts';
import { type Portfolio, valuePortfolio } from './holdings.ts';
import { LastWindows, windowEnd } from './last-windows.ts';
import { ordersOf } from './orders.ts';
import { fieldOf, type Plan } from './plan.ts';
import { provenanceOf } from './provenance.ts';
import { refuseIfNeverEstimated, refuseImpossibleLimits } from './trouble.ts';

export interface AllocationRequest extends Portfolio {
  /** The default is the last row. */
  date?: string;
}

/** What each strategy would hold, from the window that ends on the date. */
export function runAllocation(plan: Plan, request: AllocationRequest = {}): Outcome<AllocationResults> {
  const field = fieldOf(plan);
  const { market, costs, config, entrants } = field;
  const { names, dates } = market.assets;
  const notes: Note[] = [];
  const row = windowEnd(field, field.members, request.date, notes);
  const date = dates[row];
  const { held, account } = valuePortfolio(request, field, row, notes);
  const last = new LastWindows(field, row, held);
  refuseIfNeverEstimated(field, (member) => [last.sample(member)]);
  refuseImpossibleLimits(plan, field);

  const assumptions = new Map<string, Set<string>>();
  const trades: Trade[] = [];
  const capital = account?.capital ?? config.capital ?? 0;
  const strategies = followedMembers(field, row, notes).map((member, place): Allocation => {
    const { label } = entrants[place];
    const sample = last.sample(member);
    const answer = ask(field.strategy(member), last.window(member), last.holdings(member), { withExposures: true });
    const { record, holdings, price } = rebalance(openLedger(held), answer, sample, { costs, capital, date });
    if (member !== place) record.chosen = field.member(member).label.name;
    noteAssumptions(assumptions, [...answer.assumptions, price.assumption]);
    const target = answer.weights && holdings;
    trades.push({ strategy: label.name, record, target });
    return {
      ...label,
      realConfidence: last.realConfidence(member),
      rebalance: record,
      positions: target ? positionsOf(held, target, names) : [],
      orders: target && account ? ordersOf(target, account, field, sample) : null,
    };
  });
  refuseImpossibleLimits(plan, field, (member) => trades[member].target !== null);
  const results: AllocationResults = {
    ...provenanceOf(plan, { windows: last.windows, last, assumptions, notes }),
    kind: 'allocation',
    date,
    hasHoldings: (request.holdings ?? request.shares) !== undefined,
    strategies,
  };
  return { results, assets: names, trades };
}

/** For each strategy, the member whose problem it solves. A selected one goes by the backtest up to the row. */
function followedMembers(field: Field, row: number, notes: Note[]): number[] {
  const selectors = field.entrants.filter((entrant) => !isMember(entrant));
  if (selectors.length === 0) return field.members;
  const run = new Run(
    field,
    undefined,
    new Set(selectors.flatMap((selector) => ('among' in selector ? selector.among : []))),
  );
  const { riskFree, assets } = field.market;
  if (row > run.firstRow) {
    const upToRow = { ...field.market, riskFree: riskFree.subarray(0, row + 1), benchmark: undefined };
    yardsticksOf({ ...upToRow, assets: { ...assets, dates: assets.dates.slice(0, row + 1) } }, run.firstRow);
  }
  while (run.done < run.spans && run.walk.timetable.spans[run.done][0].row <= row) run.advance([], row);
  return field.entrants.map((entrant, place) => {
    if (isMember(entrant)) return place;
    const { label, select } = entrant;
    const returns = Math.max(0, row - run.firstRow);
    if (returns < select.lookback) {
      const message = `Strategy "${label.family}": select.lookback is ${select.lookback}, but the backtest has ${returns} returns by ${assets.dates[row]}, so it follows the first member. Shorten it, or give more data.`;
      notes.push({ level: 'warning', kind: 'select', severe: true, message });
    }
    return run.choose(entrant, row);
  });
}

function positionsOf(held: SparseWeights, target: SparseWeights, names: readonly string[]): Position[] {
  const columns = Int32Array.from(union(held.columns, target.columns)).sort();
  const [before, after] = [dense(held, columns), dense(target, columns)];
  const positions = Array.from(columns, (column, i) => ({ asset: names[column], held: before[i], weight: after[i] }));
  return sort(positions, ({ weight }) => -weight);
}
