import type { Answer } from './answer.ts';
import type { Costs, TradingCost } from './costs.ts';
import { type Ledger, trade } from './ledger.ts';
import type { Rebalance } from './records.ts';
import { dense, type SparseWeights, sparse } from './weights.ts';
import type { Sample } from './windows.ts';

/** The paper's diversification number counts the weights above this. */
const NOTABLE_WEIGHT = 0.01;

export interface Execution {
  record: Rebalance;
  /** The holdings after it. */
  holdings: SparseWeights;
  price: TradingCost;
}

/** The weights that a strategy is shown: none before its first purchase. */
export function shownHoldings({ holdings, invested }: Ledger, { columns }: Sample): Float64Array | undefined {
  return invested ? dense(holdings, columns) : undefined;
}

/** Trades to an answer's weights. Without any, the ineligible holdings are sold and the rest stay. */
export function rebalance(
  ledger: Ledger,
  answer: Answer,
  sample: Sample,
  { costs, capital, date }: { costs: Costs; capital: number; date: string },
): Execution {
  const { columns } = sample;
  const { status, reason, objective, gap, binding, exposures, promised, weights } = answer;
  const holdings = sparse(columns, weights ?? dense(ledger.holdings, columns));
  const price = costs.of(holdings, ledger.holdings, sample);
  const { cost, impactCost } = trade(ledger, holdings, price, capital);
  const record: Rebalance = {
    date,
    status,
    reason,
    chosen: null,
    assets: columns.length,
    objective,
    gap,
    turnover: price.turnover,
    cost,
    impactCost,
    diversification: null,
    effectiveAssets: null,
    grossExposure: null,
    binding,
    exposures,
    promised,
    realised: null,
  };
  if (weights) measureConcentration(record, holdings.weights);
  return { record, holdings, price };
}

function measureConcentration(record: Rebalance, weights: Float64Array): void {
  let notable = 0;
  let squares = 0;
  let gross = 0;
  for (let i = 0; i < weights.length; i++) {
    // A weight that sits on a bound of 1% is not above it, whatever its last bit.
    if (weights[i] > NOTABLE_WEIGHT + 1e-12) notable++;
    squares += weights[i] * weights[i];
    gross += Math.abs(weights[i]);
  }
  record.diversification = notable;
  record.effectiveAssets = squares > 0 ? 1 / squares : 0;
  record.grossExposure = gross;
}
