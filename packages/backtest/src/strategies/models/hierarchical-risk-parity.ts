import { hierarchicalRiskParity as weightsOf } from '@robustfolio/solver';
import { ruleModel } from '../parts/rule.ts';

/** López de Prado (2016). */
export const hierarchicalRiskParity = ruleModel('hierarchical-risk-parity', weightsOf);
