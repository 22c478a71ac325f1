import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '@robustfolio/core';
import { describeFiles, relativePath, replaceFiles, starterText } from '@robustfolio/io';
import { printable, type Terminal } from '../terminal.ts';

const WITHOUT_FILES = {
  data: { simulate: { assets: 50, factors: 5, rows: 1000, preset: 'daily-equity' as const } },
  findings: [],
  remarks: ['No files were given, so the market is simulated. Put "assets: prices.csv" in place of "simulate".'],
};

export async function initCommand(
  args: { files?: string[]; out: string; json?: boolean },
  terminal: Terminal,
): Promise<void> {
  const out = resolve(args.out);
  if (existsSync(out))
    throw new InputError(`${args.out} exists already. Remove it, or choose another name with --out.`);
  const folder = dirname(out);
  const paths = (args.files ?? []).map((path) => relativePath(folder, path));
  const { data, findings, remarks } = paths.length > 0 ? await describeFiles(paths, folder) : WITHOUT_FILES;
  await replaceFiles(folder, { [basename(out)]: starterText(data, remarks, folder) });
  for (const remark of [...findings, ...remarks]) terminal.say(remark);
  const sentence = `Wrote ${args.out}. Read it, then run: backtest --config ${args.out}`;
  process.stdout.write(`${args.json ? JSON.stringify({ out, findings, remarks }) : printable(sentence)}\n`);
}
