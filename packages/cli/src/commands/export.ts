import { basename, dirname, resolve } from 'node:path';
import { exportProgram } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { checkProgramFile } from '@robustfolio/io';
import { printable, type Terminal } from '../terminal.ts';
import { type ConfigArguments, planOfArguments, writingTo } from './shared.ts';

interface Arguments extends ConfigArguments {
  strategy: string;
  out: string;
  date?: string;
  json?: boolean;
}

export async function exportCommand(args: Arguments, terminal: Terminal): Promise<void> {
  const out = resolve(args.out);
  const plan = await planOfArguments(args, terminal, (inputs) => checkProgramFile(args.out, inputs));
  const { text, date, assets } = exportProgram(plan, args.strategy, args.date);
  // There is no report to hold the details of routine facts.
  terminal.notes(plan.notes.filter(({ routine, severe }) => severe || !routine));
  await writingTo(dirname(out), (staging) => {
    staging.append(basename(out), text);
    return staging.commit();
  });
  const sentence = `Program (33) for ${countOf(assets.length, 'asset')} on ${date}, in SDPA sparse format: ${args.out}`;
  process.stdout.write(`${args.json ? JSON.stringify({ out, date, assets }) : printable(sentence)}\n`);
}
