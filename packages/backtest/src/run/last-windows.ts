import { countOf, EstimationError, InputError, isIsoDate } from '@robustfolio/core';
import { greatest } from 'd3-array';
import type { Field } from '../engine/field.ts';
import { orEstimationError } from '../engine/regressions.ts';
import { dense, NO_WEIGHTS, type SparseWeights } from '../engine/weights.ts';
import { describeFraming, type Sample, Windows } from '../engine/windows.ts';
import type { Note } from '../market/index.ts';
import type { WindowSnapshot } from '../results/format.ts';
import { snapshotOfModel } from '../results/snapshot.ts';
import { EXPLORER_DEFAULTS } from '../strategies/parts/robust.ts';
import type { Window } from '../strategies/strategy.ts';

/** Each member's window that ends on one row, without a lag: what it would go by if it traded then. */
export class LastWindows {
  /** By their framing's description. */
  readonly windows = new Map<string, Windows>();

  constructor(
    readonly field: Field,
    readonly row: number,
    private readonly held: SparseWeights = NO_WEIGHTS,
  ) {}

  sample(member: number): Sample {
    const { market, config } = this.field;
    const framing = { ...this.field.framing(member), lag: 0 };
    const key = describeFraming(framing);
    const windows = this.windows.get(key) ?? new Windows(market, config.data, framing, true);
    this.windows.set(key, windows);
    return windows.at(this.row);
  }

  window(member: number): Window {
    return this.sample(member).window(this.field.member(member).estimation.centerFactors);
  }

  holdings(member: number): Float64Array | undefined {
    return this.held.columns.length > 0 ? dense(this.held, this.sample(member).columns) : undefined;
  }

  realConfidence(member: number): number | null {
    const { realConfidence } = this.field.strategy(member);
    if (!realConfidence || this.sample(member).columns.length === 0) return null;
    const confidence = orEstimationError(() => realConfidence(this.window(member)));
    return confidence instanceof EstimationError ? null : confidence;
  }

  /** Of the first typical strategy that a page can solve again; failing that, of the first one's factor model. */
  snapshot(): WindowSnapshot | null {
    const { field } = this;
    const own = field.members.find((member) => field.member(member).label.typical && field.strategy(member).explorable);
    const member = own ?? field.members[0];
    const window = this.window(member);
    const problem = orEstimationError(() =>
      own === undefined
        ? { ...EXPLORER_DEFAULTS, model: window.factorModel() }
        : field.strategy(own).explorable?.(window, this.holdings(own)),
    );
    if (!problem || problem instanceof EstimationError) return null;
    const strategy = own === undefined ? null : field.member(own).label.name;
    return {
      date: window.date,
      assets: [...window.assets],
      strategy,
      ...problem,
      model: snapshotOfModel(problem.model),
    };
  }
}

/** The last row on or before a date, which must end a full window for each member given. `notes` gets what may surprise. */
export function windowEnd(field: Field, members: readonly number[], date: string | undefined, notes: Note[]): number {
  const { dates, names } = field.market.assets;
  const window = greatest(members.map((member) => field.framing(member).window)) as number;
  if (date !== undefined && !isIsoDate(date)) throw new InputError(`The date is "${date}". Write it as YYYY-MM-DD.`);
  if (dates.length < window) {
    const remedy = dates.length < 3 ? 'The shortest window needs 3: give more dates.' : 'Shorten the window.';
    throw new InputError(
      `estimation.window is ${window}, but the data has ${countOf(dates.length, 'row')} of returns. ${remedy}`,
    );
  }
  const row = dates.findLastIndex((each) => date === undefined || each <= date);
  if (row < window - 1) {
    throw new InputError(
      `The first full window of ${window} rows ends on ${dates[window - 1]}, after ${date}. ` +
        'Choose a later date, or shorten estimation.window.',
    );
  }
  if (date !== undefined && dates[row] !== date) {
    const message = `The data has no row for ${date}, so the window ends on the last one before it, ${dates[row]}.`;
    notes.push({ level: 'warning', kind: 'date', message });
  }
  if (field.config.study?.sampleAssets) {
    const message = `Only the ${countOf(names.length, 'asset')} of the study's first draw are used. For all of them, add --set study=`;
    notes.push({ level: 'warning', kind: 'study', message });
  }
  return row;
}
