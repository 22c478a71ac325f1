import manifest from '../../../../package.json' with { type: 'json' };
import { factorNamesOf } from '../engine/regressions.ts';
import type { Windows } from '../engine/windows.ts';
import type { Note } from '../market/index.ts';
import { FORMAT_VERSION, type Provenance } from '../results/format.ts';
import type { LastWindows } from './last-windows.ts';
import type { Plan } from './plan.ts';
import { assumptionNotes, certaintyNotes, exclusionNotes } from './run-notes.ts';

export const VERSION: string = manifest.version;

interface Findings {
  /** Those that were traded on, by their framing's description. */
  windows: ReadonlyMap<string, Windows>;
  last: LastWindows;
  assumptions: ReadonlyMap<string, Set<string>>;
  notes: Note[];
}

/** What both kinds of result say of how they were made. */
export function provenanceOf(plan: Plan, { windows, last, assumptions, notes }: Findings): Provenance {
  const { assets, periodsPerYear } = plan.first;
  const { dates, names } = assets;
  const [rows, start, end] = [dates.length, dates[0], dates[dates.length - 1]];
  const universes = [...windows.values()].map(({ universe }) => universe);
  const exclusions = [...windows].flatMap(([framing, { universe }]) =>
    windows.size > 1
      ? universe.exclusions.map((exclusion) => ({ ...exclusion, windows: framing }))
      : universe.exclusions,
  );
  return {
    formatVersion: FORMAT_VERSION,
    version: VERSION,
    config: plan.config,
    inputs: plan.inputs,
    notes: [
      ...plan.notes,
      ...notes,
      ...exclusionNotes(universes),
      ...assumptionNotes(assumptions),
      ...certaintyNotes(last),
    ],
    data: { assets: names.length, factors: factorNamesOf(plan.first), rows, start, end, periodsPerYear },
    exclusions,
    lastWindow: last.snapshot(),
  };
}
