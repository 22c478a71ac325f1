/** How time and memory grow with assets, rows, strategies and replications, and what threads gain. */
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { duration, megabytes, type Row, type Table } from '../tables.ts';
import { DAILY_GRID, GRID, simulated } from './configs.ts';
import { backtest } from './run.ts';

const CORES = availableParallelism();

const row = (work: string, config: object | string, threads = 1, ...flags: string[]): Row => ({
  work,
  async measure() {
    const { seconds, peakBytes, size } = await backtest(
      { config, flags: ['--workers', `${threads}`, ...flags] },
      (results) => ({ size: statSync(join(results, 'weights.csv')).size }),
    );
    return [`${threads}`, duration(seconds), megabytes(peakBytes), megabytes(size)];
  },
});

const study = (replications: number, threads: number): Row =>
  row(
    `\`paper-simulated.yaml\`, ${replications.toLocaleString('en-US')} replications`,
    'paper-simulated.yaml',
    threads,
    '--set',
    `study.replications=${replications}`,
  );

export const scaleTable: Table = {
  title: 'Growth and threads',
  columns: ['threads', 'time', 'peak memory', '`weights.csv`'],
  rows: [
    row('`sp500.yaml`', 'sp500.yaml', CORES),
    row('500 assets, 2,520 rows, every 21 rows', simulated(500, 2520, 21)),
    row('ten times the assets', simulated(5000, 2520, 21)),
    row('ten times the rows', simulated(500, 25_200, 21)),
    row('the grid of 100', GRID),
    row('300 strategies on 12 assets, daily for ten years', DAILY_GRID, CORES),
    study(200, 1),
    study(2000, 1),
    study(2000, CORES),
  ],
};
