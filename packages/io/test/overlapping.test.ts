import { cpSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { backtest, writeResults } from '@robustfolio/library';
import { expect, test } from 'vitest';
import { contentsOf, folderWith } from '../../../test/support.ts';
import { redrawReport, withStaging } from '../src/index.ts';

const resultOf = (name) =>
  backtest({ data: { simulate: { assets: 3, factors: 1, rows: 60 } }, strategies: [{ name, model: 'equal-weight' }] });

test("a run that began before another had finished still removes the other's figures", async () => {
  const folder = folderWith();
  const other = folderWith();
  await writeResults(resultOf('Drawn'), other, { figures: true });
  const late = writeResults(resultOf('Plain'), folder);
  // It has staged its files, and is about to move them.
  await new Promise(process.nextTick);
  cpSync(other, folder, { recursive: true });
  await late;
  expect(readFileSync(join(folder, 'summary.csv'), 'utf8')).toContain('Plain');
  expect(readdirSync(join(folder, 'figures'))).toEqual([]);
});

test('a report is not put beside the results of a run that finished meanwhile', async () => {
  const [folder, other] = [folderWith(), folderWith()];
  await Promise.all([writeResults(resultOf('First'), folder), writeResults(resultOf('Second'), other)]);
  const overtake = () => {
    for (const name of readdirSync(other)) renameSync(join(other, name), join(folder, name));
  };
  const second = contentsOf(other);
  await expect(withStaging(folder, (staging) => redrawReport(staging, {}, overtake))).rejects.toThrow(
    /Run report again/,
  );
  expect(contentsOf(folder)).toEqual(second);
});
