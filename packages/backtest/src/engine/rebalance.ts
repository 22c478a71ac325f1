import { EstimationError, type FactorModel, type UncertaintySet } from '@robustfolio/core';
import { exposuresOf } from '@robustfolio/solver';
import type { Rebalance } from '../results/format.ts';
import type { Decision, Strategy } from '../strategies/strategy.ts';
import { type Ledger, type SparseWeights, sparse, spread } from './ledger.ts';
import { NOTHING_ELIGIBLE, type Occasion } from './windows.ts';

/** The paper's diversification number counts the weights above this. */
const NOTABLE_WEIGHT = 0.01;

export interface Trade {
  record: Rebalance;
  /** The holdings after it. */
  target: SparseWeights;
  set?: UncertaintySet;
}

/** Asks a strategy, and trades. Without a target the ineligible holdings are sold and the rest stay. */
export function rebalance(strategy: Strategy, occasion: Occasion, ledger: Ledger, withExposures: boolean): Trade {
  const { window, columns } = occasion;
  const held = spread(ledger.holdings, columns);
  const decision = decide(strategy, occasion, ledger.invested ? held : undefined);
  const chosen = decision.status === 'optimal' ? decision : undefined;
  const target = sparse(columns, chosen?.weights ?? held);
  const { turnover, cost } = ledger.trade(target);
  const model = chosen && withExposures ? occasion.fit() : undefined;
  const record: Rebalance = {
    date: window.date,
    status: decision.status,
    reason: decision.status === 'optimal' ? null : decision.reason,
    assets: columns.length,
    objective: chosen?.proof?.objective ?? null,
    gap: chosen?.proof?.gap ?? null,
    turnover,
    cost,
    diversification: null,
    effectiveAssets: null,
    exposures: chosen && model && !(model instanceof EstimationError) ? loadingsOfTarget(model, chosen.weights) : null,
    promised: chosen?.proof?.promised ?? null,
    realised: null,
  };
  if (chosen) measureSpread(record, target.weights);
  return { record, target, set: decision.set };
}

function decide(strategy: Strategy, { window }: Occasion, holdings?: Float64Array): Decision {
  if (window.assets.length === 0) return { status: 'infeasible', reason: NOTHING_ELIGIBLE };
  try {
    return strategy(window, holdings);
  } catch (error) {
    if (error instanceof EstimationError) return { status: 'failed', reason: error.message };
    throw error;
  }
}

function measureSpread(record: Rebalance, weights: Float64Array): void {
  let [notable, squares] = [0, 0];
  for (let i = 0; i < weights.length; i++) {
    // A weight that sits on a bound of 1% is not above it, whatever its last bit.
    if (weights[i] > NOTABLE_WEIGHT + 1e-12) notable++;
    squares += weights[i] * weights[i];
  }
  record.diversification = notable;
  record.effectiveAssets = squares > 0 ? 1 / squares : 0;
}

/** V̄φ */
function loadingsOfTarget(model: FactorModel, weights: Float64Array): number[] {
  const exposures = exposuresOf(model, weights);
  return model.whitened.toLoadings.map((row) => row.reduce((sum, value, factor) => sum + value * exposures[factor], 0));
}
