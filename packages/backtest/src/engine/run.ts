import { EstimationError, radiiToReach, type SetKind } from '@robustfolio/core';
import type { ResolvedConfig } from '../config/schema.ts';
import type { Market } from '../market/market.ts';
import type { Exclusion, Rebalance } from '../results/format.ts';
import { BASIS_POINT } from '../strategies/optimised.ts';
import type { Strategy } from '../strategies/strategy.ts';
import { distance, Ledger, type SparseWeights } from './ledger.ts';
import { rebalance, type Trade } from './rebalance.ts';
import { rebalanceRows } from './schedule.ts';
import { type Occasion, Windows } from './windows.ts';

/** What one strategy did. The series begin on the first rebalance. */
export interface Track {
  ledger: Ledger;
  wealth: Float64Array;
  /** What the holdings earned on each row, before any cost. */
  earned: Float64Array;
  rebalances: Rebalance[];
  /** The holdings after each rebalance. Kept only in a detailed run. */
  holdings: SparseWeights[];
  lastTarget?: SparseWeights;
  targetTurnovers: number[];
  /** For each window with a set, whether it held the truth. */
  covered: boolean[];
}

export interface Run {
  /** The rows of the rebalances. */
  rows: number[];
  tracks: Track[];
  exclusions: Exclusion[];
}

export interface RunOptions {
  /** Whether to keep what only the result files need. */
  detailed: boolean;
  onProgress?(done: number, total: number): void;
}

export function ledgerFor({ costs }: ResolvedConfig, market: Market, holdings?: SparseWeights): Ledger {
  return new Ledger(costs.bps * BASIS_POINT, (costs.borrowBpsPerYear * BASIS_POINT) / market.periodsPerYear, holdings);
}

/** Walks all strategies through the market together, so that each window is estimated once. */
export function run(market: Market, config: ResolvedConfig, strategies: Strategy[], options: RunOptions): Run {
  const { dates } = market.assets;
  const rows = rebalanceRows(dates, config.estimation.window, config.rebalance);
  const [first] = rows;
  const windows = new Windows(market, config);
  const tracks = strategies.map((): Track => {
    const [wealth, earned] = [0, 0].map(() => new Float64Array(dates.length - first));
    const ledger = ledgerFor(config, market);
    return { ledger, wealth, earned, rebalances: [], holdings: [], targetTurnovers: [], covered: [] };
  });
  rows.forEach((row, index) => {
    const occasion = windows.at(row, config.rebalance.lag);
    const radii = radiiOfTruth(market, occasion);
    const until = rows[index + 1] ?? dates.length - 1;
    tracks.forEach((track, member) => {
      const { ledger, wealth, earned } = track;
      if (ledger.ruined) return;
      record(track, rebalance(strategies[member], occasion, ledger, options.detailed), radii, options.detailed);
      wealth[row - first] = ledger.wealth;
      for (let next = row + 1; next <= until && !ledger.ruined; next++) {
        earned[next - first] = ledger.hold(market.assets, next);
        wealth[next - first] = ledger.wealth;
      }
    });
    options.onProgress?.(index + 1, rows.length);
  });
  return { rows, tracks, exclusions: windows.universe.exclusions };
}

type Radii = Record<SetKind, number> | undefined;

/** A simulated market has no gaps, so its truth lines up with every window's assets. */
function radiiOfTruth({ truth }: Market, occasion: Occasion): Radii {
  if (!truth) return undefined;
  const model = occasion.fit();
  return model instanceof EstimationError ? undefined : radiiToReach(model, truth);
}

function record(track: Track, { record, target, set }: Trade, radii: Radii, detailed: boolean): void {
  track.rebalances.push(record);
  if (detailed) track.holdings.push(target);
  if (radii && set && set.kind !== 'nominal') track.covered.push(radii[set.kind] <= set.radiusSquared);
  if (record.status !== 'optimal') return;
  if (track.lastTarget) track.targetTurnovers.push(distance(target, track.lastTarget));
  track.lastTarget = target;
}
