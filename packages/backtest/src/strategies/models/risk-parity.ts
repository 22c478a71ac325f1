import { riskParity as weightsOf } from '@robustfolio/solver';
import { ruleModel } from '../parts/rule.ts';

/** Long only, with every φᵢ·(Σφ)ᵢ equal. */
export const riskParity = ruleModel('risk-parity', weightsOf);
