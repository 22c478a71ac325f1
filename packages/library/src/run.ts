import { runAllocation, runBacktest } from '@robustfolio/backtest';
import { InputError } from '@robustfolio/core';
import { type BacktestOptions, planOfOptions } from './options.ts';
import { type AllocationResult, allocationResult, type BacktestResult, backtestResult } from './results.ts';

export interface AllocateOptions extends BacktestOptions {
  /** The window's last day. The default is the last row. */
  date?: string;
  /** Current weights, by asset. */
  holdings?: Record<string, number>;
  /** In place of `holdings`: shares by asset. The capital is then their value, with `cash`. */
  shares?: Record<string, number>;
  /** Beside `shares`, in money. */
  cash?: number;
}

/** Runs a backtest or a study on this thread. */
export function backtest(options: BacktestOptions): BacktestResult {
  return backtestResult(runBacktest(planOfOptions(options)));
}

/** What each strategy would hold now. */
export function allocate({ date, holdings, shares, cash, ...options }: AllocateOptions): AllocationResult {
  if (holdings && shares) throw new InputError('Give holdings, in weights, or shares, but not both.');
  if (cash !== undefined && !(shares && Number.isFinite(cash))) {
    throw new InputError('cash is a sum of money that goes with shares. To start from cash alone, give capital.');
  }
  const request = {
    date,
    holdings: holdings && byAsset(holdings),
    shares: shares && { shares: byAsset(shares), cash: cash ?? 0 },
    capital: shares ? undefined : options.capital,
  };
  return allocationResult(runAllocation(planOfOptions(options), request));
}

function byAsset(amounts: Record<string, number>): ReadonlyMap<string, number> {
  return amounts instanceof Map ? amounts : new Map(Object.entries(amounts));
}
