export { loadLinearSolver, provideLinearSolver } from '../linear/highs.ts';
export { hierarchicalRiskParity } from './hierarchical-risk-parity.ts';
export { inverseVolatility } from './inverse-volatility.ts';
export { type MinCvarOptions, minCvar } from './min-cvar.ts';
export { riskParity } from './risk-parity.ts';
