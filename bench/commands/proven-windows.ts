/** How many of a real market's windows the search for thirty names proves within its default number of nodes. */
import { duration, type Table } from '../tables.ts';
import { backtest, readTable } from './run.ts';

async function provenWindows(model: string): Promise<string[]> {
  const strategies = JSON.stringify([{ model, riskAversion: 5, constraints: { maxAssets: 30 } }]);
  const { seconds, rebalances } = await backtest(
    { config: 'sp500.yaml', flags: ['--workers', '1', '--set', `strategies=${strategies}`] },
    (results) => ({ rebalances: readTable(results, 'rebalances.csv') }),
  );
  const proven = rebalances.filter(({ status }) => status === 'optimal').length;
  const share = `${Math.floor((100 * proven) / rebalances.length)}%`;
  return [duration(seconds), `${proven} of ${rebalances.length}`, share];
}

export const provenWindowTable: Table = {
  title: 'Thirty names of the S&P 500',
  columns: ['whole command', 'windows proven', 'share'],
  rows: ['joint', 'separable', 'nominal'].map((model) => ({ work: model, measure: () => provenWindows(model) })),
};
