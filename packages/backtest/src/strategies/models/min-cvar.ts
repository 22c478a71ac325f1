import { InputError } from '@robustfolio/core';
import { minCvar as solve } from '@robustfolio/solver';
import { defineModel } from '../model.ts';
import { covarianceOf } from '../parts/estimates.ts';
import { isCombinatorial } from '../parts/limit-keys.ts';
import { MANDATE_KEYS, mandateOf } from '../parts/mandate.ts';
import { LEVEL } from '../parts/objectives.ts';

/** The least mean loss over the window's worst rows, as Rockafellar and Uryasev's linear program. */
export const minCvar = defineModel({
  word: 'min-cvar',
  keys: { ...MANDATE_KEYS, level: LEVEL },
  check({ constraints }) {
    if (!isCombinatorial(constraints)) return;
    throw new InputError('min-cvar takes linear limits only. Remove maxAssets and minPosition, or change the model.');
  },
  build(settings, context) {
    if (settings.level < 0.5) {
      context.warn(`level is ${settings.level}, so the tail is most of the rows. For the worst 5%, write 0.95.`);
    }
    const { pose, traits } = mandateOf(settings, context);
    return {
      ...traits,
      decide(own, holdings) {
        const { window, mandate, decisionOf } = pose(own, holdings);
        const regression = traits.needsFactors ? window.factorModel() : undefined;
        const solution = solve(window.returns, window.rows, { ...mandate, level: settings.level, regression });
        return decisionOf(solution, () => regression ?? covarianceOf(window, 'sample'));
      },
    };
  },
});
