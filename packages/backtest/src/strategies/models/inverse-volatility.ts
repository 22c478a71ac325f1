import { inverseVolatility as weightsOf } from '@robustfolio/solver';
import { ruleModel } from '../parts/rule.ts';

/** φᵢ ∝ 1/√Σᵢᵢ */
export const inverseVolatility = ruleModel('inverse-volatility', weightsOf);
