import { countOf, EstimationError, listSome } from '@robustfolio/core';
import { groups, median } from 'd3-array';
import type { Occasion } from '../engine/windows.ts';
import type { Note } from '../market/market.ts';
import type { Exclusion, ExclusionReason } from '../results/format.ts';

const REASONS: Record<ExclusionReason, string> = {
  'not-a-member': 'outside data.membership',
  'no-price': 'without a price on the day',
  'short-history': 'listed for less than a window',
  'missing-prices': 'with more gaps than data.maxMissing allows',
  'unchanged-prices': 'with more unchanged prices than data.maxUnchanged allows',
};

/** `from` and `to` are the dates of the first and last rebalances. */
export function exclusionNotes(exclusions: readonly Exclusion[], from: string, to: string): Note[] {
  const isTotal = (span: Exclusion): boolean => span.from === from && span.to === to;
  return groups(exclusions, (span) => `${span.reason} ${isTotal(span)}`).map(([, spans]) => {
    const [{ reason }] = spans;
    const assets = [...new Set(spans.map(({ asset }) => asset))];
    const extent = from === to ? 'Left out' : `Left out of ${isTotal(spans[0]) ? 'every window' : 'some windows'}`;
    return {
      level: reason === 'missing-prices' || reason === 'unchanged-prices' ? 'warning' : 'info',
      kind: 'exclusions',
      message: `${extent}: ${countOf(assets.length, 'asset')} ${REASONS[reason]} (${listSome(assets, 4)}).`,
      details: spans.map(
        (span) => `${span.asset}: ${span.from === span.to ? span.from : `${span.from} to ${span.to}`}`,
      ),
    };
  });
}

/** A set's size follows from the residual risk, so an asset without any looks certain to a robust strategy. */
export function certaintyNotes({ window, fit }: Occasion): Note[] {
  const model = fit();
  if (model instanceof EstimationError) return [];
  const negligible = 1e-4 * (median(model.residualVariance) ?? 0);
  const details = window.assets.filter((_, asset) => model.residualVariance[asset] <= negligible);
  if (details.length === 0) return [];
  const message =
    `The factors explain all the risk of ${listSome(details)} in the window that ends on ${window.date}, as with cash or ` +
    'an asset that is also a factor. Robust strategies take such an estimate as certain, and may hold little else.';
  return [{ level: 'warning', kind: 'no-residual-risk', message, details }];
}
