import { bisectRight } from 'd3-array';
import { isMember } from '../config/grid.ts';
import { type Answer, ask } from './answer.ts';
import type { Field } from './field.ts';
import { hold, type Ledger, type Log } from './ledger.ts';
import { type Execution, rebalance, shownHoldings } from './rebalance.ts';
import type { Timetable, TradingDay } from './timetable.ts';
import { describeFraming, type Sample, Windows } from './windows.ts';

/** The steps of a walk through the market that the main thread and a worker have in common. */
export class Walk {
  /** By their framing's description. */
  readonly windows = new Map<string, Windows>();
  private readonly windowsByPlace: (Windows | undefined)[];

  constructor(
    readonly field: Field,
    readonly timetable: Timetable,
    /** Whether to work out what only the result files need. */
    private readonly detailed: boolean,
  ) {
    const { market, config, entrants } = field;
    this.windowsByPlace = entrants.map((entrant, place) => {
      if (!isMember(entrant)) return undefined;
      const framing = field.framing(place);
      const key = describeFraming(framing);
      if (!this.windows.has(key)) this.windows.set(key, new Windows(market, config.data, framing));
      return this.windows.get(key);
    });
  }

  /** A span's days. Every due member's window is cut, so that estimates do not depend on who asks for them. */
  *days(span: number): Generator<TradingDay> {
    for (const windows of this.windows.values()) windows.forget();
    for (const day of this.timetable.spans[span]) {
      for (const place of day.due) this.windowsByPlace[place]?.at(day.row);
      yield day;
    }
  }

  sample(member: number, row: number): Sample {
    return (this.windowsByPlace[member] as Windows).at(row);
  }

  /** Solves a member's problem against a ledger's holdings. */
  ask(member: number, row: number, ledger?: Ledger): Answer {
    const { field, detailed } = this;
    const [strategy, sample] = [field.strategy(member), this.sample(member, row)];
    const holdings = ledger && strategy.readsHoldings ? shownHoldings(ledger, sample) : undefined;
    const window = sample.window(field.member(member).estimation.centerFactors);
    return ask(strategy, window, holdings, { truth: field.market.truth, withExposures: detailed });
  }

  trade(member: number, row: number, ledger: Ledger, answer: Answer): Execution {
    const { costs, config, market } = this.field;
    const date = market.assets.dates[row];
    return rebalance(ledger, answer, this.sample(member, row), { costs, capital: config.capital ?? 0, date });
  }

  /** Holds until the member's next rebalance, or the end, and returns that row. */
  hold(member: number, row: number, ledger: Ledger, log?: Log): number {
    const { market, costs } = this.field;
    const rows = this.timetable.rows[member];
    const until = rows[bisectRight(rows, row)] ?? market.assets.dates.length - 1;
    const { cashInterest = false } = this.field.member(member).settings;
    const { borrow, margin } = costs.carry;
    hold(ledger, market, [row, until], { borrow, margin, cashInterest }, log);
    return until;
  }
}
