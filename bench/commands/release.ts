/** The whole command beside an earlier release's, on the same config and data files. */
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../../scripts/bundle.mjs';
import { largestDifference } from '../contest.ts';
import { options } from '../options.ts';
import { duration, magnitude, megabytes, ratio, type Table } from '../tables.ts';
import { inTurns } from '../timing.ts';
import { GRID, MONTHLY, simulated, WEEKLY_PCA } from './configs.ts';
import { backtest, readTable, runCommand, type Usage } from './run.ts';

const RELEASE = '7fac78c';
const SECONDS_A_ROW = 80;

interface Run extends Usage {
  pageBytes?: number;
  sharpes?: number[];
}

/** The release's folder, which is built from the repository's history the first time. */
function releaseBuild(): string {
  if (options.release) return resolve(options.release);
  const folder = join(ROOT, 'bench/.release');
  const stamp = join(folder, `built-${RELEASE}`);
  if (existsSync(stamp)) return folder;
  console.error(`Building ${RELEASE} in bench/.release. In a clone without that commit, name a build with --release.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), RELEASE], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
  const build = 'pnpm install --frozen-lockfile --ignore-scripts --prod=false && node scripts/run.mjs --version';
  execSync(build, { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, '');
  return folder;
}

async function againstRelease(run: (build: string) => Run | Promise<Run>): Promise<string[]> {
  const runs: Run[][] = [[], []];
  const measures = [ROOT, releaseBuild()].map((build, side) => async () => {
    runs[side].unshift(await run(build));
    return runs[side][0].seconds;
  });
  const [ours, theirs] = await inTurns(measures, SECONDS_A_ROW);
  const largest = (key: 'peakBytes' | 'pageBytes'): string =>
    runs[0][0][key] ? runs.map((side) => megabytes(Math.max(...side.map((each) => each[key] ?? 0)))).join(' / ') : '';
  const [[{ sharpes }], [{ sharpes: released }]] = runs;
  const difference = sharpes && released ? magnitude(largestDifference(sharpes, released)) : '';
  return [
    duration(ours),
    duration(theirs),
    ratio(theirs / ours),
    largest('peakBytes'),
    largest('pageBytes'),
    difference,
  ];
}

const backtestRow = (work: string, config: object) => ({
  work,
  measure: () =>
    againstRelease((build) =>
      backtest({ config, build }, (results) => ({
        pageBytes: statSync(join(results, 'report.html')).size,
        sharpes: readTable(results, 'summary.csv').map(({ sharpe }) => Number(sharpe)),
      })),
    ),
});

export const releaseTable: Table = {
  title: 'The whole command',
  columns: ['time', RELEASE, 'ratio', `peak memory / ${RELEASE}`, `page / ${RELEASE}`, 'Sharpe ratios differ by'],
  rows: [
    { work: '`--version`', measure: () => againstRelease((build) => runCommand(['--version'], build)) },
    backtestRow('four strategies, monthly', MONTHLY),
    backtestRow('four strategies, weekly, with `pca: 5`', WEEKLY_PCA),
    backtestRow('a grid of 100, monthly', GRID),
    backtestRow('5,000 assets, daily for ten years', simulated(5000, 2520, 1)),
  ],
};
