import type { UncertaintySet } from '@robustfolio/core';
import { workable } from '../limits/workable.ts';
import type { Infeasible } from '../problem.ts';
import { withSeparateWorstCases } from '../program.ts';
import { separateWorstCases } from '../worst-case.ts';
import type { Hurdle } from './goal.ts';

const MOST_STEPS = 30;
/** The error that is left is about the square of this. */
const LAST_STEP = 1e-4;
/** At the very limit the best worst mean only equals r̄, so what is named falls short of it by this share. */
const MARGIN = 1e-5;

/** Explains why no worst mean is above r̄, with the largest `radiusScale` at which one is. */
export function noExcessReturn(riskFree: number, isCleared: (mean: number) => boolean): Hurdle['explain'] {
  return (nearest, setting, optimise): Infeasible => {
    const { region } = setting;
    const set = withSeparateWorstCases(setting.set);
    const shown = (mean: number): number => Number(mean.toPrecision(6));
    const problem = `No portfolio's worst-case mean is above ${shown(riskFree)}, so max-sharpe has no answer: the greatest is ${shown(nearest.mean)}.`;
    const at = (share: number): UncertaintySet => ({ ...set, radiusSquared: share * share * set.radiusSquared });
    const atFaceValue = { ...nearest, mean: separateWorstCases(at(0), nearest.weights, region).mean };
    const isStart = isCleared(atFaceValue.mean) || set.radiusSquared === 0;
    let best = isStart ? atFaceValue : optimise(at(0));
    if (!best || !isCleared(best.mean)) {
      const { mean } = best ?? nearest;
      const even = set.radiusSquared > 0 && best ? ` Even with radiusScale 0 it is ${shown(mean)}.` : '';
      const reason = `${problem}${even} Use another objective or mean, or a risk-free return below that.`;
      return {
        status: 'infeasible',
        limit: 'riskFree',
        nearest: mean - MARGIN * Math.max(Math.abs(mean), 1e-6),
        reason,
      };
    }
    // A portfolio's worst mean falls in a straight line with the radius. Each step goes to where the best one's meets r̄.
    let share = 0;
    for (let steps = 0; steps < MOST_STEPS && best && isCleared(best.mean); steps++) {
      const fall = best.mean - separateWorstCases(set, best.weights, region).mean;
      const step = (1 - share) * Math.min(1, (best.mean - riskFree) / fall);
      share += step;
      if (steps > 0 && step < LAST_STEP * share) break;
      best = optimise(at(share));
    }
    const scale = set.radiusScale ?? 1;
    const largest = workable(scale * share * (1 - MARGIN), 'down');
    const reason = `${problem} radiusScale is ${scale}, and the largest that works in this window is ${largest}.`;
    return { status: 'infeasible', limit: 'radiusScale', nearest: largest, reason };
  };
}
