export { hierarchicalRiskParity } from './hierarchical-risk-parity.ts';
export { inverseVolatility } from './inverse-volatility.ts';
export { riskParity } from './risk-parity.ts';
