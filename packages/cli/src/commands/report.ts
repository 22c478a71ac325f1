import { redrawReport } from '@robustfolio/io';
import { type OutputArguments, printerOf, writingTo } from './shared.ts';

export async function reportCommand(args: OutputArguments & { dir: string }): Promise<void> {
  const print = await writingTo(args.dir, (staging) =>
    redrawReport(staging, args, (results) => printerOf(results, args.dir, args.json, () => ({}))),
  );
  print();
}
