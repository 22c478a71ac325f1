import { Backtest, type BacktestOutcome, finishStudy, type Plan, RESULT_TABLES } from '@robustfolio/backtest';
import { checkFolder, TradeFiles, writeOutcome } from '@robustfolio/io';
import { runSpansLocally, runStudyLocally } from '../parallel/local.ts';
import type { RemoteRun } from '../parallel/remote.ts';
import { shareSpans } from '../parallel/spans.ts';
import type { BatchSink } from '../parallel/work.ts';
import type { Progress, Terminal } from '../terminal.ts';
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
  // Routine facts wait for those of the run itself, to share their line.
  const early = plan.notes.filter(({ routine }) => !routine);
  terminal.notes(early);
  const remote = args.redis === undefined ? undefined : await remoteRun(plan, args.redis, args.wait, terminal);

  const isStudy = (plan.config.study?.replications ?? 1) > 1;

  const { results, summary } = await writingTo(folder, async (staging) => {
    const files = new TradeFiles(plan, staging);
    const backtest = new Backtest(plan, (trade) => files.add(trade));
    const periods = terminal.progress('periods');
    if (remote && !isStudy) await shareSpans(backtest, remote, periods);
    else await runSpansLocally(backtest, plan, periods, { most: args.workers, atOnce: !isStudy });
    const first = backtest.finish();
    files.flush();
    terminal.notes(first.results.notes.filter((note) => !early.includes(note)));

    const { replications } = first.summary;
    const sink = sinkOf(first, terminal.progress('replications'));
    if (isStudy)
      await (remote?.runStudy(replications, sink) ??
        runStudyLocally(plan, replications, sink, { most: args.workers, atOnce: true }));
    const outcome = finishStudy(first);
    await writeOutcome(outcome, staging, args);
    return outcome;
  });
  await remote?.forget();
  const { luck, study } = results;
  printResults(results, folder, args.json, () => ({ summary: summary.rows(), luck, study }));
}

function sinkOf({ summary }: BacktestOutcome, progress: Progress): BatchSink {
  let done = 1;
  return ({ first, count }, packed) => {
    summary.put(first, packed);
    done += count;
    progress(done, summary.replications);
  };
}

/** The queue's packages are loaded only if they are asked for. */
async function remoteRun(plan: Plan, url: string, waitSeconds: number, terminal: Terminal): Promise<RemoteRun> {
  const [{ connect }, remote] = await Promise.all([import('../parallel/redis.ts'), import('../parallel/remote.ts')]);
  const job = remote.remoteJob(plan);
  return new remote.RemoteRun(job, await connect(url), terminal, waitSeconds).open();
}
