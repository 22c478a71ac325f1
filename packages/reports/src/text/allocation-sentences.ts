import type { Allocation, AllocationResults } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { sum } from 'd3-array';
import { decimal, listOf, money, percent } from '../format.ts';
import { entriesOf, familiesIn, representative, settingsOf } from '../lineup.ts';
import { hasTarget } from '../verdicts.ts';
import { estimation } from './run-sentence.ts';
import { criterionOf } from './settings.ts';

const MOST_DESCRIBED = 4;

export function ordersSentence({ orders }: Allocation): string {
  if (!orders) return '';
  const { capital, rows, costs, cashLeft, roundingDistance } = orders;
  const count = countOf(rows.filter(({ order }) => order !== 0).length, 'order');
  const left = cashLeft < 0 ? `${money(-cashLeft)} borrowed` : `${money(cashLeft)} in cash`;
  return (
    `With ${money(capital)}, whole shares take ${count}${costs ? ` that cost ${money(costs)}` : ''}, and leave ${left}. ` +
    `Rounding moves the weights by ${percent(2)(roundingDistance)} of wealth in all.`
  );
}

function exposureSentence({ positions }: Allocation): string {
  const [long, short] = [1, -1].map((side) => sum(positions, ({ weight }) => Math.max(0, side * weight)));
  if (short < 1e-9 && Math.abs(long - 1) < 1e-6) return '';
  if (short < 1e-9 && long < 1) return `It keeps ${percent(1)(1 - long)} in cash.`;
  return `It is ${percent(0)(long)} long and ${percent(0)(short)} short: a gross exposure of ${decimal(2)(long + short)} times wealth.`;
}

function described(results: AllocationResults, strategy: Allocation): string {
  const { name, family, rebalance, positions } = strategy;
  if (!hasTarget(rebalance)) return `${name} has no target: the window is ${rebalance.status}.`;
  const held = positions.filter(({ weight }) => weight !== 0);
  const largest = held.slice(0, 3).map(({ asset, weight }) => `${asset} (${percent(1)(weight)})`);
  const equal = held.every(({ weight }) => weight === held[0].weight);
  const named = `${held.length > largest.length ? ', led by' : ':'} ${listOf(largest)}`;
  const shape = held.length === 0 ? '' : equal && held.length > largest.length ? ', in equal parts' : named;
  const member = results.strategies.find((each) => each.name === rebalance.chosen);
  const followed = member ? settingsOf(member) : rebalance.chosen;
  return [
    `${name} holds ${countOf(held.length, 'asset')}${shape}.`,
    followed && `It follows ${followed}, and selects by ${criterionOf(results, family)}.`,
    exposureSentence(strategy),
    results.hasHoldings && `Getting there trades ${percent(1)(rebalance.turnover)} of wealth.`,
    ordersSentence(strategy),
  ]
    .filter(Boolean)
    .join(' ');
}

export function allocationSentences(results: AllocationResults): string[] {
  const { strategies, date } = results;
  const eligible = countOf(strategies[0].rebalance.assets, 'eligible asset');
  const entries = entriesOf(strategies);
  const few = entries.length > MOST_DESCRIBED ? [representative(strategies, familiesIn(strategies)[0])] : entries;
  return [
    `What to hold at the close of ${date}, from ${eligible}, with ${estimation(results)}.`,
    ...few.map((index) => described(results, strategies[index])),
  ];
}
