import { range, sum } from 'd3-array';
import { isMember, type Selector } from '../config/grid.ts';
import type { StrategyLabel } from '../strategies/label.ts';
import type { Assumption } from '../strategies/strategy.ts';
import type { Answer } from './answer.ts';
import type { Field } from './field.ts';
import type { Rebalance } from './records.ts';
import { bestMember } from './selection.ts';
import { average, definedOrNull, deviationOf } from './series.ts';
import type { Share, ShareAnswers } from './shares.ts';
import { timetableOf } from './timetable.ts';
import { type Strides, Track } from './track.ts';
import { Walk } from './walk.ts';
import type { SparseWeights } from './weights.ts';

/** What the report keeps of the strategies that it features, and again of the other members of grids. */
const MOST_KEPT_RECORDS = 30_000;
const MOST_KEPT_WEIGHTS = 2_000_000;
const KEEP_NOTHING: Strides = { records: 0, holdings: 0 };

/** Hears of each rebalance, by date and then by strategy. `target` is null where there was none. */
export type Listener = (label: StrategyLabel, record: Rebalance, target: SparseWeights | null) => void;

/** Walks all strategies through the market together, span by span, so that each window is estimated once. */
export class Run {
  readonly walk: Walk;
  readonly tracks: Track[];
  /** The row of everyone's first purchase. */
  readonly firstRow: number;
  /** What had to be assumed, with the assets concerned. */
  readonly assumptions = new Map<string, Set<string>>();
  /** How many spans are finished. */
  done = 0;

  /** With a listener the run is detailed: it keeps what the result files need. `only` leaves other strategies idle. */
  constructor(
    readonly field: Field,
    private readonly listener?: Listener,
    private readonly only?: ReadonlySet<number>,
  ) {
    const timetable = timetableOf(field);
    const { dates, names } = field.market.assets;
    this.walk = new Walk(field, timetable, listener !== undefined);
    this.firstRow = timetable.rows[0][0];
    const featured = field.entrants.map(({ label }) => label.role !== 'member' || label.typical);
    const [ofOthers, ofFeatured] = [false, true].map((kind): Strides => {
      const trades = sum(timetable.rows, (rows, place) => (featured[place] === kind ? rows.length : 0));
      const records = Math.ceil(trades / MOST_KEPT_RECORDS);
      return listener
        ? { records, holdings: records * Math.ceil((trades * names.length) / records / MOST_KEPT_WEIGHTS) }
        : KEEP_NOTHING;
    });
    const length = dates.length - this.firstRow;
    this.tracks = featured.map((isFeatured) => new Track(this.firstRow, length, isFeatured ? ofFeatured : ofOthers));
  }

  get spans(): number {
    return this.walk.timetable.spans.length;
  }

  /** The solves of a span that need no holdings, which can be done at any time. */
  shareOf(span: number): Share | undefined {
    const members = this.sharedMembers(span, false);
    return members.length > 0 ? { span, members } : undefined;
  }

  /** The solves of the next span that need holdings, in at most this many parts. */
  nextShares(parts: number): Share[] {
    const all = this.sharedMembers(this.done, true);
    return range(Math.min(parts, all.length)).map((part) => {
      const members = all.filter((_, index) => index % parts === part);
      return { span: this.done, members, ledgers: members.map((member) => ({ ...this.tracks[member].ledger })) };
    });
  }

  /** Does the next span, up to `lastRow`. It solves whatever `given` has no answer for, to the same bits. */
  advance(given: readonly ShareAnswers[] = [], lastRow = Number.POSITIVE_INFINITY): void {
    const { field, walk, tracks } = this;
    const ready = new Map(
      given.flatMap(({ members, answers }) => members.map((member, slot) => [member, answers[slot].values()])),
    );
    for (const { row, due } of walk.days(this.done++)) {
      if (row > lastRow) return;
      const today = new Map<number, Answer>();
      for (const place of due) {
        const entrant = field.entrants[place];
        const { ledger } = tracks[place];
        if (ledger.wealth === 0 || this.only?.has(place) === false) continue;
        const member = isMember(entrant) ? place : this.choose(entrant, row - entrant.rebalance.lag);
        const known = member !== place && !field.strategy(member).readsHoldings ? today.get(member) : undefined;
        const answer = known ?? ready.get(place)?.next().value ?? walk.ask(member, row, ledger);
        today.set(place, answer);
        this.step(place, member, row, answer);
      }
    }
  }

  /** The member that a selected strategy follows, by the members' records up to a row. */
  choose({ among, select }: Selector, lastRow: number): number {
    const records = among.map((member) => this.tracks[member]);
    return among[bestMember(records, select, lastRow, this.field.market.riskFree)];
  }

  private sharedMembers(span: number, readsHoldings: boolean): number[] {
    const due = new Set(this.walk.timetable.spans[span]?.flatMap((day) => day.due));
    return this.field.members.filter((member) => {
      const strategy = this.field.strategy(member);
      return due.has(member) && !strategy.isCustom && Boolean(strategy.readsHoldings) === readsHoldings;
    });
  }

  /** The strategy at `place` trades on `member`'s answer, and holds until its next rebalance. */
  private step(place: number, member: number, row: number, answer: Answer): void {
    const { field, walk, firstRow, listener } = this;
    const track = this.tracks[place];
    const { ledger } = track;
    const execution = walk.trade(member, row, ledger, answer);
    const { record, holdings, price } = execution;
    if (member !== place) record.chosen = field.member(member).label.name;
    const opening = ledger.wealth;
    track.wealth[row - firstRow] = opening;
    const until = walk.hold(member, row, ledger, track);
    track.add(execution, answer);
    if (!listener) return;
    const ruin = ledger.wealth === 0 ? track.wealth.indexOf(0) : until - firstRow;
    const earned = track.earned.subarray(row - firstRow + 1, ruin + 1);
    // What was promised against a benchmark cannot be held against these returns.
    if (earned.length > 0 && !field.strategy(member).isRelative)
      record.realised = { mean: average(earned), variance: definedOrNull(deviationOf(earned) ** 2) };
    if (field.config.costs.impact > 0) track.legs.push({ price, growth: ledger.wealth / opening || 0 });
    noteAssumptions(this.assumptions, [...answer.assumptions, price.assumption]);
    listener(field.entrants[place].label, record, answer.weights && holdings);
  }
}

export function noteAssumptions(known: Map<string, Set<string>>, assumptions: (Assumption | undefined)[]): void {
  for (const assumption of assumptions) {
    if (!assumption) continue;
    const assets = known.get(assumption.message) ?? new Set();
    for (const asset of assumption.assets) assets.add(asset);
    known.set(assumption.message, assets);
  }
}
