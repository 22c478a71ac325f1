import { studentQuantile } from '@robustfolio/core';
import { average, deviationOf } from '../../engine/series.ts';
import type { Comparison, Interval } from '../findings.ts';

/** A mean with Student's 95% interval, over the replications in which the value is defined. */
export function meanInterval(values: Float64Array): Interval | null {
  const defined = values.filter(Number.isFinite);
  if (defined.length < 2) return null;
  const estimate = average(defined);
  const margin = (studentQuantile(0.975, defined.length - 1) * deviationOf(defined)) / Math.sqrt(defined.length);
  return { estimate, low: estimate - margin, high: estimate + margin };
}

export const PAIRED_RULE =
  'It holds if the 95% interval of the mean difference is above 0 and more replications are won than lost, and does ' +
  'not hold if both point the other way.';

/** `differences` has one for each replication. The count of wins keeps a few huge ones from deciding alone. */
export function compare(differences: Float64Array): Comparison {
  const difference = meanInterval(differences);
  if (!difference) return { difference, shareWon: null, verdict: 'inconclusive' };
  const count = (test: (value: number) => boolean): number => differences.filter(test).length;
  const [won, lost] = [count((value) => value > 1e-12), count((value) => value < -1e-12)];
  const shareWon = won / count(Number.isFinite);
  if (difference.low > 0 && won > lost) return { difference, shareWon, verdict: 'holds' };
  return { difference, shareWon, verdict: difference.high < 0 && lost > won ? 'does not hold' : 'inconclusive' };
}
