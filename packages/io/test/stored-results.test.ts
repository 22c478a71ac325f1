import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@robustfolio/core';
import { backtest, writeResults } from '@robustfolio/library';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith, ROOT } from '../../../test/support.ts';
import { checkFolder, redrawReport } from '../src/index.ts';
import { readResults } from '../src/write/stored-results.ts';

async function written() {
  const folder = folderWith();
  const data = { simulate: { assets: 3, factors: 1, rows: 60 } };
  await writeResults(backtest({ data, strategies: [{ model: 'joint' }, { model: 'equal-weight' }] }), folder);
  return { folder, path: join(folder, 'results.json'), text: readFileSync(join(folder, 'results.json'), 'utf8') };
}

/** Any way to spoil a JSON text: cut it, or lose or replace a value at any depth. */
function damageTo(text) {
  const cut = fc.nat(text.length - 1).map((length) => text.slice(0, length));
  const value = fc.oneof(
    fc.constantFrom(undefined, null, -1, 0, 1e308, '', [], {}, [null]),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const changed = fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), value).map(([choices, replacement]) => {
    const root = JSON.parse(text);
    let [owner, key, item] = [undefined, undefined, root];
    for (const choice of choices) {
      const keys = typeof item === 'object' ? Object.keys(item ?? {}) : [];
      if (keys.length === 0) break;
      [owner, key] = [item, keys[choice % keys.length]];
      item = owner[key];
    }
    owner[key] = replacement;
    return JSON.stringify(root);
  });
  return fc.oneof(cut, changed, changed, changed);
}

/** Draws the report, and writes nothing. */
function faultIn(folder) {
  const staging = { folder, append() {}, appendAll() {}, commit() {} };
  return redrawReport(staging, {}, () => undefined).catch((error) => error);
}

test('any damage to the values is refused, and a run is then let into the folder', async () => {
  const { folder, path, text } = await written();
  const valuesOf = (json) => json.replace(/"files":\[.*?\],"version"/, '');
  for (const spoilt of fc.sample(damageTo(text), { seed: 1, numRuns: 400 })) {
    if (valuesOf(spoilt) === valuesOf(text)) continue;
    writeFileSync(path, spoilt);
    const fault = await faultIn(folder);
    expect(fault).toBeInstanceOf(InputError);
    expect(fault.message).toMatch(/Run the command that wrote it again.$|Upgrade robustfolio.$/);
    checkFolder(folder, { tables: ['summary.csv', 'wealth.csv', 'weights.csv', 'luck.csv', 'yearly.csv'], inputs: [] });
  }
});

test('laying the file out again is no damage', async () => {
  const { folder, path, text } = await written();
  const { results } = readResults(folder);
  writeFileSync(path, `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`);
  expect(readResults(folder).results).toEqual(results);
});

test.each(['study', 'allocation'])('a damaged %s of format 1 is drawn or refused', async (kind) => {
  const folder = folderWith();
  cpSync(join(ROOT, 'test', 'fixtures', 'format-1', kind), folder, { recursive: true });
  const path = join(folder, 'results.json');
  const outcomes = new Set();
  for (const spoilt of fc.sample(damageTo(readFileSync(path, 'utf8')), { seed: 1, numRuns: 100 })) {
    writeFileSync(path, spoilt);
    outcomes.add((await faultIn(folder))?.name ?? 'drawn');
  }
  expect(outcomes).toEqual(new Set(['drawn', 'InputError']));
});
