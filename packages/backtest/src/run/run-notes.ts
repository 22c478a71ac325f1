import { countOf, EstimationError, listSome } from '@robustfolio/core';
import { groups, median } from 'd3-array';
import type { Exclusion, ExclusionReason } from '../engine/records.ts';
import { orEstimationError } from '../engine/regressions.ts';
import type { Universe } from '../engine/universe.ts';
import type { Note } from '../market/index.ts';
import type { StrategyResult } from '../results/format.ts';
import type { LastWindows } from './last-windows.ts';

/** A `rule` is one that the user can loosen, and should hear of if it keeps an asset out for good. */
const REASONS: Record<ExclusionReason, { words: string; rule?: true }> = {
  'not-a-member': { words: 'outside data.membership' },
  'total-loss': { words: 'after a loss of 100%' },
  'no-price': { words: 'without a recent price' },
  'short-history': { words: 'listed for less than a window' },
  'missing-prices': { words: 'with more gaps than data.maxMissing allows', rule: true },
  'unchanged-prices': { words: 'with more unchanged prices than data.maxUnchanged allows', rule: true },
};

/** A rule that now and then keeps out no more than this share of the assets is routine. */
const ROUTINE_SHARE = 0.05;

export function exclusionNotes(universes: readonly Universe[]): Note[] {
  const spans = universes.flatMap(({ exclusions }) => exclusions);
  const [{ judged, assets: width }] = universes;
  const isOneDate = universes.every((universe) => universe.judged.from === universe.judged.to);
  const throughout = universes.map(
    ({ exclusions, judged }) =>
      new Set(exclusions.filter(({ from, to }) => from === judged.from && to === judged.to).map(({ asset }) => asset)),
  );
  const isTotal = ({ asset }: Exclusion): boolean => throughout.every((assets) => assets.has(asset));
  const leftOut = countOf(new Set(spans.map(({ asset }) => asset)).size, 'asset');
  return groups(spans, (span) => `${span.reason} ${isTotal(span)}`).map(([, alike]): Note => {
    const [first] = alike;
    const { words, rule } = REASONS[first.reason];
    const assets = [...new Set(alike.map(({ asset }) => asset))];
    const extent = isOneDate ? 'Left out' : `Left out of ${isTotal(first) ? 'every window' : 'some windows'}`;
    const needsAction = rule && (isTotal(first) || assets.length > ROUTINE_SHARE * width);
    // Today's allocation names what it leaves out, unless that is merely outside the index.
    const isRoutine = !needsAction && (!isOneDate || first.reason === 'not-a-member');
    return {
      level: needsAction ? 'warning' : 'info',
      kind: 'exclusions',
      message: `${extent}: ${countOf(assets.length, 'asset')} ${words} (${listSome(assets, 4)}).`,
      details: [...new Set(alike.map(({ asset, from, to }) => `${asset}: ${from === to ? from : `${from} to ${to}`}`))],
      ...(isRoutine && { routine: `${leftOut} not eligible ${isOneDate ? `on ${judged.to}` : 'at times'}` }),
    };
  });
}

export function assumptionNotes(assumptions: ReadonlyMap<string, Set<string>>): Note[] {
  return Array.from(assumptions, ([what, assets]): Note => {
    const details = [...assets];
    return { level: 'warning', kind: 'assumption', severe: true, message: `${what}: ${listSome(details)}.`, details };
  });
}

/** Where the limits allow it, the safest portfolio is none, and its figures are those of cash. */
export function emptinessNotes(strategies: readonly StrategyResult[]): Note[] {
  const details = strategies
    .filter(({ objective, metrics }) => objective && (metrics.grossExposure ?? 1) < 1e-9)
    .map(({ name }) => name);
  if (details.length === 0) return [];
  const message =
    `${listSome(details)} held nothing at every rebalance, since netExposure allows that and no position was worth its ` +
    'risk. Lower radiusScale or riskAversion, or use another objective or mean.';
  return [{ level: 'warning', kind: 'strategy', message, details }];
}

/** A set's size follows from the residual risk, so an asset without any looks certain to a robust strategy. */
export function certaintyNotes(last: LastWindows): Note[] {
  const { field } = last;
  const member = field.members.find((each) => field.strategy(each).needsFactors);
  if (member === undefined) return [];
  const window = last.window(member);
  const model = orEstimationError(window.factorModel);
  if (model instanceof EstimationError) return [];
  const negligible = 1e-4 * (median(model.residualVariance) ?? 0);
  const details = window.assets.filter((_, asset) => model.residualVariance[asset] <= negligible);
  if (details.length === 0) return [];
  const message =
    `The factors explain all the risk of ${listSome(details)} in the window that ends on ${window.date}, as with cash or ` +
    'an asset that is also a factor. Robust strategies take such an estimate as certain, and may hold little else.';
  return [{ level: 'warning', kind: 'no-residual-risk', message, details }];
}
