/** What a reader of the main table needs to know beside its figures. */
import type { BacktestResults, Results } from '@robustfolio/backtest';
import { listSome } from '@robustfolio/core';
import { extent, greatest, groups, sum } from 'd3-array';
import { bounds, confidenceLevel, decimal, type Format, listOf, share } from '../format.ts';
import { entriesOf, type Grid, selectedGrids, settingsOf } from '../lineup.ts';
import { fairLuck, metricOf, SIGNIFICANCE, targetCount } from '../verdicts.ts';
import { criterionOf } from './settings.ts';

const MOST_NOTES = 4;

function span(values: (number | null)[], format: Format): string | undefined {
  const [low, high] = extent(values, (value) => value);
  if (low === undefined) return undefined;
  return format(low) === format(high) ? format(low) : bounds({ low, high }, format);
}

function luckNote(results: BacktestResults): string[] {
  const luck = fairLuck(results);
  if (!luck?.strategies.some(({ adjustedP }) => adjustedP !== null)) return [];
  return [
    `Adj. p: a Sharpe ratio differs clearly from that of ${luck.baseline} where this is ${SIGNIFICANCE} or less.`,
  ];
}

export function selectionNote(results: BacktestResults, { family, members, selected }: Required<Grid>): string {
  const { strategies, study } = results;
  const { name, tally } = strategies[selected];
  const most = study ? undefined : greatest(tally.chosen, ({ count }) => count);
  const member = strategies.find((each) => each.name === most?.name);
  const total = sum(tally.chosen, ({ count }) => count);
  const often = most && member ? `: most often ${settingsOf(member)} (${share(most.count / total)})` : '';
  const sharpes = span(
    members.map((index) => metricOf(results, index, 'sharpe')),
    decimal(2),
  );
  const rule = `whichever of ${members.length} settings had ${criterionOf(results, family)}, or before that the first`;
  return `${name} followed ${rule}${often}.${sharpes ? ` Kept fixed, they had Sharpe ratios of ${sharpes}.` : ''}`;
}

export function selectionNotes(results: Results): string[] {
  if (results.kind === 'allocation') return [];
  return selectedGrids(results.strategies)
    .slice(0, MOST_NOTES)
    .map((grid) => selectionNote(results, grid));
}

function scaledSetsNote({ strategies }: Results): string[] {
  const scaled = [...strategies].filter(
    ({ realConfidence, radiusScale }) => realConfidence !== null && radiusScale !== null,
  );
  const scales = groups(scaled, ({ radiusScale }) => String(radiusScale));
  const levels = groups(scales, ([, own]) =>
    span(
      own.map(({ realConfidence }) => realConfidence),
      confidenceLevel,
    ),
  );
  const parts = levels.map(
    ([level, at]) => `${level} at radiusScale ${(at.length > 6 ? listSome : listOf)(at.map(([scale]) => scale))}`,
  );
  const more = parts.length > MOST_NOTES ? '; the report gives the rest' : '';
  return parts.length ? [`A scaled set's real confidence is ${parts.slice(0, MOST_NOTES).join('; ')}${more}.`] : [];
}

/** Of the first few strategies that had any. */
function bindingNotes(results: Results): string[] {
  if (results.kind === 'backtest' && results.study) return [];
  const notes = entriesOf(results.strategies).flatMap((index) => {
    const strategy = results.strategies[index];
    const limits =
      'rebalance' in strategy
        ? strategy.rebalance.binding
        : strategy.tally.binding
            .toSorted((one, other) => other.count - one.count)
            .map(({ limit, count }) => `${limit} (${share(count / targetCount(strategy))})`);
    const often = 'rebalance' in strategy ? '' : ', by share of rebalances';
    return limits.length ? `Limits that bound ${strategy.name}${often}: ${listSome(limits, 5)}.` : [];
  });
  if (notes.length <= MOST_NOTES) return notes;
  return [
    ...notes.slice(0, MOST_NOTES - 1),
    `Limits bound ${notes.length - MOST_NOTES + 1} more strategies: see the report.`,
  ];
}

export function tableNotes(results: Results): string[] {
  const ofBacktest = results.kind === 'backtest' ? luckNote(results) : [];
  return [...ofBacktest, ...scaledSetsNote(results), ...bindingNotes(results)];
}
