import { InputError } from '@robustfolio/core';
import type { Goal, Point, Setting } from '../objectives/goal.ts';
import { type Failed, GAP_TOLERANCE, type Mandate, type Solution } from '../problem.ts';
import { BranchAndBound, FIRST_PORTFOLIO } from './branch-and-bound.ts';
import type { HoldingLimits } from './choices.ts';
import { holdingsConflict } from './conflict.ts';
import { Ledger, type Portfolio } from './ledger.ts';

export function nodeLimitOf({ nodeLimit = 10_000 }: Mandate): number {
  if ((Number.isInteger(nodeLimit) || nodeLimit === Number.POSITIVE_INFINITY) && nodeLimit >= 1) return nodeLimit;
  throw new InputError(`nodeLimit is ${nodeLimit}. Give a whole number above 0.`);
}

/** Under `maxAssets` and `minPosition` too. The region must be known to hold a portfolio without them. */
export function solveWithin(goal: Goal, setting: Setting, limits: HoldingLimits, nodeLimit: number): Solution {
  const { hurdle } = goal;
  const search = (ledger: Ledger): number => new BranchAndBound(ledger, nodeLimit).run();
  const ledger = new Ledger(goal, setting, limits);
  if (hurdle) {
    // A portfolio that clears the hurdle is a start for the search itself.
    const first = new Ledger(hurdle.goal, setting, limits);
    const isCleared = (): boolean => first.best !== undefined && hurdle.isCleared(first.best.objective);
    const bound = new BranchAndBound(first, Math.max(nodeLimit, FIRST_PORTFOLIO)).run(isCleared);
    if (!first.best) return noPortfolio(bound, setting, limits, nodeLimit);
    ledger.attempt(Uint8Array.from(first.best.whole, (weight) => ledger.space.stateOf(weight)));
    const isProven = gapOf(first, first.best, bound) <= allowedGap(first, first.best);
    if (!ledger.best && !isCleared() && (isProven || !hurdle.isCleared(hurdle.goal.sense * bound))) {
      return hurdle.explain(pointOf(first.best), setting, (set) => {
        const other = new Ledger(hurdle.goal, { ...setting, set }, limits);
        search(other);
        return other.best && pointOf(other.best);
      });
    }
  }
  const bound = search(ledger);
  const { best } = ledger;
  if (ledger.unbounded) return ledger.unbounded;
  if (!best) return hurdle ? notFound(nodeLimit) : noPortfolio(bound, setting, limits, nodeLimit);
  const gap = gapOf(ledger, best, bound);
  const found = { weights: best.whole, objective: best.objective, gap, mean: best.mean, variance: best.variance };
  if (gap <= allowedGap(ledger, best)) return { status: 'optimal', ...found };
  const reason = `The search for the best holdings ended with a gap of ${gap.toPrecision(2)}. A nodeLimit above ${nodeLimit} may narrow it.`;
  return { status: 'feasible', ...found, reason };
}

const pointOf = ({ whole, mean, variance }: Portfolio): Point => ({ weights: whole, mean, variance });
const gapOf = (ledger: Ledger, best: Portfolio, bound: number): number => Math.max(0, bound - ledger.scoreOf(best));
const allowedGap = ({ goal, setting }: Ledger, best: Portfolio): number =>
  GAP_TOLERANCE * goal.scale(setting.set, best);

function noPortfolio(bound: number, { region }: Setting, limits: HoldingLimits, nodeLimit: number): Solution {
  return bound === Number.NEGATIVE_INFINITY ? holdingsConflict(region, limits) : notFound(nodeLimit);
}

function notFound(nodeLimit: number): Failed {
  return {
    status: 'failed',
    reason: `No portfolio within maxAssets and minPosition was found, nor proven not to exist. Loosen the limits, or raise nodeLimit above ${nodeLimit}.`,
  };
}
