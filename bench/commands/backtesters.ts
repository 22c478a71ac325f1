/** A daily backtest beside skfolio's and cvxportfolio's: whole processes, on the same files and the same problem. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type Panel, randomStream, simulateMarket } from '@robustfolio/core';
import { index } from 'd3-array';
import Papa from 'papaparse';
import { contestCells, contestColumns, largestDifference } from '../contest.ts';
import { options } from '../options.ts';
import { Python } from '../peers/python.ts';
import { SCALED_SCS, WEIGHT_AGREEMENT } from '../solves/rivals.ts';
import type { Table } from '../tables.ts';
import { inTurns } from '../timing.ts';
import { backtest, FACTORS, inScratch, PRICES, readTable } from './run.ts';

interface Match {
  peer: string;
  problem: string;
  strategy: object;
  days: number;
  market: keyof typeof MARKETS;
  /** The peer's fastest that reach the same weights. */
  settings: object;
}

const [WINDOW, RISK_AVERSION, COST_BPS] = [250, 5, 10];

const CVXPORTFOLIO = {
  peer: 'cvxportfolio',
  problem: 'nominal, factor model',
  strategy: { model: 'nominal', mean: 'sample' },
  // OSQP on a program that is compiled once beat ECOS and ignore_dpp. Its defaults, and Clarabel's, miss by over 1e-3.
  settings: { solver: 'OSQP', eps_abs: 1e-7, eps_rel: 1e-7 },
};

const MATCHES: Match[] = [
  {
    peer: 'skfolio',
    problem: 'mean-ellipsoid, sample covariance',
    strategy: { model: 'mean-ellipsoid' },
    days: 63,
    market: 'S&P 500',
    settings: SCALED_SCS,
  },
  { ...CVXPORTFOLIO, days: 2000, market: 'S&P 500' },
  // The bundled panel is too short to make starting up count for little.
  { ...CVXPORTFOLIO, days: 10_000, market: 'simulated' },
];

type Files = Record<'assets' | 'factors', string>;

/** Each writes that many rows of prices, and returns the assets' names. */
const MARKETS = {
  'S&P 500'(files: Files, rows: number): string[] {
    copyComplete(FACTORS, files.factors, rows);
    return copyComplete(PRICES, files.assets, rows);
  },
  simulated(files: Files, rows: number): string[] {
    const market = simulateMarket({ assets: 500, factors: 4, rows, preset: 'daily-equity' }, randomStream(1, 'bench'));
    writePrices(market.factors, files.factors);
    writePrices(market.assets, files.assets);
    return market.assets.names;
  },
};

function writePrices({ dates, names, returns }: Panel, path: string): void {
  let prices = names.map(() => 100);
  const rows = dates.map((date, row) => {
    prices = prices.map((price, column) => price * (1 + returns[row * names.length + column]));
    return [date, ...prices.map((price) => price.toPrecision(6))];
  });
  writeFileSync(path, Papa.unparse([['date', ...names], ...rows]));
}

/** Copies a file's last rows, and the columns that have every price in them: each tool treats gaps in its own way. */
function copyComplete(from: string, to: string, rows: number): string[] {
  const [head, ...body] = Papa.parse<string[]>(gunzipSync(readFileSync(from)).toString(), {
    skipEmptyLines: true,
  }).data;
  const last = body.slice(-rows);
  const complete = [...head.keys()].filter((column) => last.every((row) => row[column] !== ''));
  writeFileSync(to, Papa.unparse([head, ...last].map((row) => complete.map((column) => row[column]))));
  return complete.slice(1).map((column) => head[column]);
}

/** Day after day, with a weight for every name. */
function weightsIn(results: string, names: string[]): number[] {
  if (readTable(results, 'rebalances.csv').some((row) => row.status !== 'optimal' || +row.assets !== names.length)) {
    throw new Error('A rebalance was not optimal, or left an asset out.');
  }
  const days = index(
    readTable(results, 'weights.csv'),
    ({ date }) => date,
    ({ asset }) => asset,
  );
  return [...days.values()].flatMap((day) => names.map((name) => Number(day.get(name)?.weight ?? 0)));
}

async function runPeer(peer: string, named: object): Promise<{ seconds: number; weights: number[] }> {
  const python = new Python();
  const answer = python.call<{ ended: number; cpuSeconds: number; weights: number[] }>(`backtests.by_${peer}`, named);
  // By now the process has been started, and any packages installed.
  const began = Date.now() / 1000;
  const { ended, cpuSeconds, weights } = await answer.finally(() => python.close());
  return { seconds: options.cpu ? cpuSeconds : ended - began, weights };
}

async function againstBacktester({ peer, strategy, days, market, settings }: Match, folder: string): Promise<string[]> {
  const files = { assets: join(folder, 'assets.csv'), factors: join(folder, 'factors.csv') };
  const names = MARKETS[market](files, WINDOW + days + 1);
  const config = {
    data: { ...files, maxUnchanged: 1 },
    estimation: { window: WINDOW },
    rebalance: { every: 1 },
    costs: { bps: COST_BPS },
    strategies: [{ ...strategy, riskAversion: RISK_AVERSION }],
  };
  const run = () =>
    backtest({ config, flags: ['--workers', '1'] }, (results) => ({ weights: weightsIn(results, names) }));
  const { weights } = await run();
  const named = { ...files, window: WINDOW, risk_aversion: RISK_AVERSION, cost: COST_BPS / 1e4, settings };
  const theirs = await runPeer(peer, named);
  const difference = largestDifference(weights, theirs.weights);
  if (!(difference <= WEIGHT_AGREEMENT)) throw new Error(`${peer}'s weights are off by ${difference}.`);
  const [ours] = await inTurns([async () => (await run()).seconds]);
  return [`${names.length}`, ...contestCells(ours, peer, theirs.seconds, difference)];
}

export const backtesterTable: Table = {
  title: 'Daily backtests',
  columns: ['assets', ...contestColumns('weights')],
  rows: MATCHES.map((match) => ({
    work: `${match.problem}, ${match.days.toLocaleString('en-US')} days, ${match.market}`,
    measure: () => inScratch((folder) => againstBacktester(match, folder)),
  })),
};
