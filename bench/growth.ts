/** pnpm bench:growth: the whole command, beside a release and as its work grows. docs/performance.md gives the method. */
import { releaseTable } from './commands/release.ts';
import { scaleTable } from './commands/scale.ts';
import { printTables } from './tables.ts';

await printTables([releaseTable, scaleTable]);
