import type { Estimation } from '../config/timing-schema.ts';
import type { Market } from '../market/index.ts';
import type { Window } from '../strategies/strategy.ts';
import { memo } from './memo.ts';
import { type Extent, Regressions } from './regressions.ts';
import { Universe, type UniverseRules } from './universe.ts';
import { type Source, viewOf } from './window-view.ts';

/** The rows and the eligible assets behind one trade. Strategies are handed its `window` alone. */
export interface Sample extends Extent {
  /** The row of the trade. */
  row: number;
  once: Window['once'];
  window(centerFactors: boolean): Window;
}

export type Framing = Pick<Estimation, 'window' | 'expanding'> & { lag: number };

/** Strategies that agree in this see the same rows, and so share their estimates. */
export function describeFraming({ window, expanding, lag }: Framing): string {
  return `${expanding ? 'expanding' : `${window} rows`}${lag > 0 ? `, lag ${lag}` : ''}`;
}

/** Cuts a market into windows of one framing, oldest first. */
export class Windows {
  readonly universe: Universe;
  private regressions: Regressions;
  private latest?: Sample;
  private assets: readonly string[] = [];

  /** Tables without dates speak of today, so they serve only where `isToday`. */
  constructor(
    private readonly market: Market,
    rules: UniverseRules,
    private readonly framing: Framing,
    private readonly isToday = false,
  ) {
    this.universe = new Universe(market, rules);
    this.regressions = new Regressions(market);
  }

  /** Makes the next window's estimates those that a new thread would find. */
  forget(): void {
    this.regressions = new Regressions(this.market);
  }

  /** For a trade on `row`. The sample lasts until a later one is asked for. */
  at(row: number): Sample {
    if (this.latest?.row === row) return this.latest;
    const { market, regressions, isToday } = this;
    const { window, expanding, lag } = this.framing;
    const rows = expanding ? row - lag + 1 : window;
    const start = row - lag - rows + 1;
    const columns = this.universe.eligible(row, start, rows);
    if (columns !== this.latest?.columns) this.assets = Array.from(columns, (column) => market.assets.names[column]);
    const extent = { start, rows, columns };
    regressions.add(extent);
    const once = memo();
    const regression = (): ReturnType<Source['regression']> => once('regression', () => regressions.current());
    const source: Source = { market, extent, row, assets: this.assets, once, regression, isToday };
    const views: Window[] = [];
    const viewFor = (centerFactors: boolean): Window => {
      views[Number(centerFactors)] ??= viewOf(source, centerFactors);
      return views[Number(centerFactors)];
    };
    this.latest = { start, rows, columns, row, once, window: viewFor };
    return this.latest;
  }
}
