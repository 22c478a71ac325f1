/** Markdown tables whose rows are measured, and printed, one at a time. */
import { availableParallelism, cpus } from 'node:os';
import { options } from './options.ts';

export interface Row {
  work: string;
  /** The cells after the first. */
  measure(): Promise<string[]> | string[];
}

export interface Table {
  title: string;
  columns: string[];
  rows: Row[];
}

const rounded = (value: number, digits: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: digits });

export function duration(seconds: number): string {
  if (seconds < 1e-3) return `${rounded(seconds * 1e6, 3)} µs`;
  return seconds < 1 ? `${rounded(seconds * 1e3, 3)} ms` : `${rounded(seconds, 3)} s`;
}

export const ratio = (value: number): string => `${rounded(value, value < 10 ? 2 : 3)}×`;
export const megabytes = (bytes: number): string => `${rounded(bytes / 1e6, 3)} MB`;
export const magnitude = (value: number): string => (value === 0 ? '0' : value.toExponential(0));

const printLine = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

/** `--only` is matched against "title: work". A row that fails says why, and fails the command once the rest have run. */
export async function printTables(tables: Table[]): Promise<void> {
  const pattern = new RegExp(options.only ?? '', 'i');
  const nameOf = ({ title }: Table, { work }: Row): string => `${title}: ${work}`;
  const names = tables.flatMap((table) => table.rows.map((row) => nameOf(table, row)));
  if (!names.some((name) => pattern.test(name))) {
    console.error(`--only ${options.only} matches none of these rows:\n${names.join('\n')}`);
    process.exitCode = 2;
    return;
  }
  const clock = options.cpu ? 'processor time' : 'elapsed time';
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}, ${clock}`);
  for (const table of tables) {
    const rows = table.rows.filter((row) => pattern.test(nameOf(table, row)));
    if (rows.length === 0) continue;
    console.log(`\n## ${table.title}\n`);
    printLine(['work', ...table.columns]);
    printLine(['---', ...table.columns.map(() => '---:')]);
    for (const { work, measure } of rows) {
      try {
        printLine([work, ...(await measure())]);
      } catch (error) {
        printLine([work, 'failed']);
        console.error(error);
        process.exitCode = 1;
      }
    }
  }
}
