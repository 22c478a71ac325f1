import {
  EstimationError,
  type FactorModel,
  type Parameters,
  radiiToReach,
  type UncertaintySet,
} from '@robustfolio/core';
import { exposuresOf } from '@robustfolio/solver';
import type { Assumption, Decision, Strategy, Window } from '../strategies/strategy.ts';
import type { Rebalance } from './records.ts';
import { NOTHING_ELIGIBLE, orEstimationError } from './regressions.ts';

/** What a strategy said of one window, as plain data that can pass between threads. */
export interface Answer
  extends Pick<Rebalance, 'status' | 'reason' | 'objective' | 'gap' | 'promised' | 'binding' | 'exposures'> {
  /** One for each eligible asset. null leaves the holdings as they are. */
  weights: Float64Array | null;
  /** On a simulated market, whether the set held the truth. */
  covered: boolean | null;
  assumptions: Assumption[];
}

export interface Questions {
  truth?: Parameters;
  withExposures: boolean;
}

export function ask(
  strategy: Strategy,
  window: Window,
  holdings: Float64Array | undefined,
  { truth, withExposures }: Questions,
): Answer {
  const decision = decide(strategy, window, holdings);
  const target = 'weights' in decision ? decision : undefined;
  const { status, set, assumptions = [] } = decision;
  return {
    status,
    reason: decision.reason ?? null,
    weights: target?.weights ?? null,
    objective: target?.proof?.objective ?? null,
    gap: target?.proof?.gap ?? null,
    promised: target?.proof?.promised ?? null,
    binding: target?.binding ?? [],
    exposures: target && withExposures ? loadingsOfTarget(window, target.weights) : null,
    covered: truth && set && set.kind !== 'nominal' ? holds(set, truth) : null,
    assumptions,
  };
}

function decide(strategy: Strategy, window: Window, holdings?: Float64Array): Decision {
  if (window.assets.length === 0) return { status: 'infeasible', reason: NOTHING_ELIGIBLE };
  const decision = orEstimationError(() => strategy.decide(window, holdings));
  return decision instanceof EstimationError ? { status: 'failed', reason: decision.message } : decision;
}

const knownRadii = new WeakMap<FactorModel, ReturnType<typeof radiiToReach>>();

/** A simulated market has no gaps, so its truth lines up with every window's assets. */
function holds({ kind, model, radiusSquared }: UncertaintySet, truth: Parameters): boolean {
  const radii = knownRadii.get(model) ?? radiiToReach(model, truth);
  knownRadii.set(model, radii);
  return radii[kind] <= radiusSquared;
}

/** V̄φ */
function loadingsOfTarget(window: Window, weights: Float64Array): number[] | null {
  const model = orEstimationError(window.factorModel);
  if (model instanceof EstimationError) return null;
  const exposures = exposuresOf(model, weights);
  return model.whitened.toLoadings.map((row) => row.reduce((sum, value, factor) => sum + value * exposures[factor], 0));
}
