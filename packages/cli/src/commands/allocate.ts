import { allocationRecords, type Config, runAllocation } from '@robustfolio/backtest';
import { checkFolder, readHoldings, writeOutcome } from '@robustfolio/io';
import type { Terminal } from '../terminal.ts';
import {
  type ConfigArguments,
  folderOf,
  type OutputArguments,
  planOfArguments,
  printResults,
  writingTo,
} from './shared.ts';

interface Arguments extends ConfigArguments, OutputArguments {
  date?: string;
  capital?: number;
  holdings?: string;
  holdingsOf?: string;
}

export async function allocateCommand(args: Arguments, terminal: Terminal): Promise<void> {
  const folder = folderOf(args, '-allocation');
  const checkOutput = (inputs: string[], config: Config): void => {
    const held = args.holdings === undefined ? [] : [args.holdings];
    const tables = ['weights.csv', 'rebalances.csv', ...held.map(() => 'trades.csv')];
    if (args.capital ?? config.capital) tables.push('orders.csv');
    checkFolder(folder, { tables, figures: args.figures, inputs: [...inputs, ...held] });
  };
  const needsOrders = (config: Config): boolean => (args.holdings ?? args.capital ?? config.capital) !== undefined;
  const plan = await planOfArguments(args, terminal, checkOutput, needsOrders);
  const held =
    args.holdings === undefined
      ? undefined
      : await readHoldings(args.holdings, {
          strategy: args.holdingsOf,
          assets: (plan.market ?? plan.first).assets.names,
        });
  if (held) {
    plan.notes.push(...held.notes);
    plan.inputs.push(held.input);
  }
  const shares = held?.shares && { shares: held.shares, cash: held.cash ?? 0, prices: held.prices };
  const outcome = runAllocation(plan, { date: args.date, capital: args.capital, holdings: held?.holdings, shares });
  const { results } = outcome;
  terminal.notes(results.notes);
  await writingTo(folder, (staging) => writeOutcome(outcome, staging, args));
  printResults(results, folder, args.json, () => allocationRecords(outcome));
}
