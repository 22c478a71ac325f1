/** pnpm bench: robustfolio beside other tools. docs/performance.md gives the flags and the method. */
import { backtesterTable } from './commands/backtesters.ts';
import { provenWindowTable } from './commands/proven-windows.ts';
import { Python } from './peers/python.ts';
import { coneSolverTable } from './solves/cone-solvers.ts';
import { mixedIntegerTable } from './solves/mixed-integer.ts';
import { relativeCostTable } from './solves/relative-cost.ts';
import { rivalTable } from './solves/rivals.ts';
import { printTables } from './tables.ts';

const python = new Python();
await printTables([
  coneSolverTable(python),
  relativeCostTable,
  mixedIntegerTable(python),
  provenWindowTable,
  rivalTable(python),
  backtesterTable,
]);
python.close();
