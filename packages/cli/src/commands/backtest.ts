import { Backtest, finishStudy, type Plan, RESULT_TABLES } from '@robustfolio/backtest';
import { checkFolder, TradeFiles, writeOutcome } from '@robustfolio/io';
import type { BatchSink } from '../parallel/batches.ts';
import { runLocally } from '../parallel/local.ts';
import type { RemoteRun } from '../parallel/remote.ts';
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
  workers?: number;
  redis?: string;
  wait: number;
}

export async function backtestCommand(args: Arguments, terminal: Terminal): Promise<void> {
  const folder = folderOf(args);
  const plan = await planOfArguments(args, terminal, (inputs, { output }) => {
    const lacking = ['trades.csv', 'orders.csv', output.weights === 'none' && 'weights.csv'];
    const tables = RESULT_TABLES.filter((name) => !lacking.includes(name));
    checkFolder(folder, { tables, figures: args.figures, inputs });
  });
  terminal.notes(plan.notes);
  const remote = args.redis === undefined ? undefined : await remoteRun(plan, args.redis, args.wait, terminal);

  const { results, summary } = await writingTo(folder, async (staging) => {
    const files = new TradeFiles(plan, staging);
    const backtest = new Backtest(plan, (trade) => files.add(trade));
    while (backtest.done < backtest.spans) {
      backtest.advance();
      await new Promise(setImmediate);
    }
    const started = backtest.finish();
    files.flush();
    terminal.notes(started.results.notes.slice(plan.notes.length));
    const { summary } = started;
    const progress = terminal.progress('replications');
    let done = 1;
    const sink: BatchSink = ({ first, count }, packed) => {
      summary.put(first, packed);
      done += count;
      progress(done, summary.replications);
    };
    await (remote?.collectAll(sink) ?? runLocally(plan, plan.folder, summary.replications, sink, args.workers));
    const outcome = finishStudy(started);
    await writeOutcome(outcome, staging, args);
    return outcome;
  });
  await remote?.forget();
  const { luck, study } = results;
  printResults(results, folder, args.json, () => ({ summary: [...summary.rows()], luck, study }));
}

/** The queue's packages are loaded only if they are asked for. */
async function remoteRun(plan: Plan, url: string, waitSeconds: number, terminal: Terminal): Promise<RemoteRun> {
  const [{ connect }, remote] = await Promise.all([import('../parallel/redis.ts'), import('../parallel/remote.ts')]);
  remote.checkRemote(plan);
  return new remote.RemoteRun(plan, await connect(url), terminal, waitSeconds);
}
