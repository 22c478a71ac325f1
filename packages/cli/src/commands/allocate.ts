import { allocationRecords, runAllocation } from '@robustfolio/backtest';
import { checkFolder, readHoldings, writeOutcome } from '@robustfolio/io';
import type { Terminal } from '../terminal.ts';
import {
  type ConfigArguments,
  folderOf,
  interruptibly,
  type OutputArguments,
  planOfArguments,
  printResults,
} from './shared.ts';

interface Arguments extends ConfigArguments, OutputArguments {
  date?: string;
  holdings?: string;
  holdingsOf?: string;
}

export async function allocateCommand(args: Arguments, terminal: Terminal): Promise<void> {
  const folder = folderOf(args, '-allocation');
  checkFolder(folder, 'allocation');
  const plan = await planOfArguments(args);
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
  const outcome = runAllocation(plan, { date: args.date, holdings: held?.holdings });
  const { results } = outcome;
  terminal.notes(results.notes);
  await interruptibly(() => writeOutcome(outcome, folder, args));
  printResults(results, folder, args.json, () => allocationRecords(outcome));
}
