import type { Results, Scalar } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { rowName } from '../format.ts';

/** The words and symbol of the keys that have them. Any other axis goes by its key. */
const WORDING = new Map([
  ['riskAversion', { title: 'Risk aversion θ', symbol: 'θ' }],
  ['confidence', { title: 'Confidence ω', symbol: 'ω' }],
  ['radiusScale', { title: 'Radius scale r', symbol: 'r' }],
]);

export const settingTitle = (key: string): string => WORDING.get(key)?.title ?? key;

export const settingText = (key: string, value: Scalar): string => `${WORDING.get(key)?.symbol ?? key} = ${value}`;

const CRITERIA = { sharpe: 'highest Sharpe ratio', cagr: 'highest growth', volatility: 'lowest volatility' };

type Run = Pick<Results, 'config' | 'data'>;

/** The config's entry for a family that has `select`. */
export function selectingGrid({ config }: Run, family: string): Results['config']['strategies'][number] | undefined {
  return config.strategies.find(({ name, select }) => select && name === family);
}

/** As in "the highest Sharpe ratio over the last 500 days". */
export function criterionOf(results: Run, family: string): string {
  const select = selectingGrid(results, family)?.select;
  if (!select) return 'the best record';
  const record = countOf(select.lookback, rowName(results.data.periodsPerYear));
  return `the ${CRITERIA[select.by ?? 'sharpe']} over the last ${record}`;
}
