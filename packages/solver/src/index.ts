export { sdpaProgram } from './cone-program.ts';
export { exposuresOf } from './exposures.ts';
export { efficientFrontier, type FrontierOptions } from './frontier.ts';
export { limitsConflict } from './holdings/conflict.ts';
export { bindingLimits } from './limits/binding.ts';
export { workable } from './limits/workable.ts';
export type {
  Constraints,
  Exposure,
  Failed,
  Feasible,
  Group,
  Infeasible,
  Mandate,
  Optimal,
  Problem,
  Solution,
} from './problem.ts';
export { withSeparateWorstCases } from './program.ts';
export * from './rules/index.ts';
export { solve } from './solve.ts';
export { type WorstCase, worstCase } from './worst-case.ts';
