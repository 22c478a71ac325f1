import { EstimationError } from '@robustfolio/core';
import { least } from 'd3-array';
import manifest from '../../../../package.json' with { type: 'json' };
import { DEFAULTS, type Member, membersOf } from '../config/grid.ts';
import { type SparseWeights, spread } from '../engine/ledger.ts';
import type { Run } from '../engine/run.ts';
import { factorNamesOf, type Occasion } from '../engine/windows.ts';
import { FORMAT_VERSION, type Provenance, type WindowSnapshot } from '../results/format.ts';
import { snapshotOfModel } from '../results/snapshot.ts';
import { constraintsFor } from '../strategies/limits.ts';
import { BASIS_POINT } from '../strategies/optimised.ts';
import type { Plan } from './plan.ts';
import { certaintyNotes, exclusionNotes } from './run-notes.ts';

export const VERSION: string = manifest.version;

/** What both kinds of result say of how they were made. */
export function provenanceOf(
  plan: Plan,
  { rows: traded, exclusions }: Pick<Run, 'rows' | 'exclusions'>,
  last: Occasion,
  held?: SparseWeights,
): Provenance {
  const { assets, periodsPerYear } = plan.first;
  const { dates, names } = assets;
  const [rows, start, end] = [dates.length, dates[0], dates[dates.length - 1]];
  return {
    formatVersion: FORMAT_VERSION,
    version: VERSION,
    config: plan.config,
    inputs: plan.inputs,
    notes: [
      ...plan.notes,
      ...exclusionNotes(exclusions, dates[traded[0]], dates[traded[traded.length - 1]]),
      ...certaintyNotes(last),
    ],
    data: { assets: names.length, factors: factorNamesOf(plan.first), rows, start, end, periodsPerYear },
    exclusions,
    lastWindow: snapshotOf(plan, last, held),
  };
}

/** The first robust risk-adjusted strategy; of a grid, the member nearest to the default θ and ω. */
function typicalMember(members: Member[]): Member | undefined {
  const robust = members.filter(({ label }) => label.riskAversion !== null && label.confidence !== null);
  return least(
    robust.filter(({ settings }) => settings === robust[0].settings),
    ({ label }) =>
      Math.abs(Number(label.riskAversion) - DEFAULTS.riskAversion) +
      Math.abs(Number(label.confidence) - DEFAULTS.confidence),
  );
}

function snapshotOf({ config }: Plan, { window, columns, fit }: Occasion, held?: SparseWeights): WindowSnapshot | null {
  const model = fit();
  if (model instanceof EstimationError) return null;
  const robust = typicalMember(membersOf(config.strategies));
  const rate = (robust?.settings.tradePenaltyBps ?? 0) * BASIS_POINT;
  return {
    date: window.date,
    assets: [...window.assets],
    model: snapshotOfModel(model),
    strategy: robust?.label.name ?? null,
    riskAversion: robust?.label.riskAversion ?? DEFAULTS.riskAversion,
    confidence: robust?.label.confidence ?? DEFAULTS.confidence,
    criticalValue: robust?.settings.criticalValue ?? DEFAULTS.criticalValue,
    constraints: constraintsFor(robust?.settings.constraints, window.assets),
    tradePenalty: rate > 0 && held?.columns.length ? { rate, holdings: [...spread(held, columns)] } : null,
  };
}
