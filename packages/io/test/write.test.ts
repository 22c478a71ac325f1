import fs, { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { randomStream } from '@robustfolio/core';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { contentsOf, folderWith } from '../../../test/support.ts';
import { writeTable } from '../src/write/csv.ts';
import { makeStagingFolder } from '../src/write/hidden-files.ts';
import { claimFolder } from '../src/write/ownership.ts';
import { replaceFiles, withStaging } from '../src/write/staging.ts';
import { WeightRows } from '../src/write/weight-rows.ts';

function csvOf(columns, rows) {
  const chunks = [];
  writeTable({ columns, rows: () => rows }, (text) => chunks.push(text));
  return chunks.join('');
}

const readBack = (columns, rows) =>
  Papa.parse(csvOf(columns, rows), { delimiter: ',', newline: '\n' }).data.slice(0, -1);

describe('CSV', () => {
  test('text that a spreadsheet would run stays text, and negative numbers stay numbers', () => {
    const formulas = ['=1+1', '+A', '-A', '@SUM(A1)', '\t=A', ' =A', '=A\nB'];
    expect(
      readBack(
        ['=head', 'b'],
        formulas.map((text) => [text, -1]),
      ),
    ).toEqual([["'=head", 'b'], ...formulas.map((text) => [`'${text}`, '-1'])]);
  });

  test('other text and every number read back exactly', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a,"\n é;$') }).map((rest) => `x${rest}`);
    const rows = fc.array(
      fc.tuple(
        text,
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
        fc.constantFrom(null, 1),
      ),
    );
    const property = fc.property(rows, (cells) => {
      const read = readBack(['a', 'b', 'c'], cells).slice(1);
      expect(read.map(([a, b, c]) => [a, Number(b), c === '' ? null : Number(c)])).toEqual(cells);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the rows of weights.csv', () => {
  function written(assets, targets) {
    const chunks = [];
    const rows = new WeightRows(assets, (bytes) => chunks.push(Buffer.from(bytes)));
    for (const [strategy, columns, weights] of targets) {
      rows.add('2020-01-31', strategy, Int32Array.from(columns), Float64Array.from(weights));
    }
    rows.flush();
    return Buffer.concat(chunks).toString();
  }

  function misspelt(values) {
    const lines = written(
      ['A'],
      values.map((value) => ['S', [0], [value]]),
    ).split('\n');
    return values.filter((value, row) => lines[row] !== `2020-01-31,S,A,${value}`);
  }

  test('spell numbers as JavaScript does: at every power of two and of ten, and on both sides of it', () => {
    const powers = Array.from({ length: 2098 }, (_, index) => [
      2 ** (index - 1074),
      Number(`1e${index - 1074}`),
    ]).flat();
    const bits = new BigInt64Array(Float64Array.from(powers).buffer);
    const near = [-1n, 0n, 1n].flatMap((step) => [...new Float64Array(bits.map((each) => each + step).buffer)]);
    expect(misspelt([...near.filter(Number.isFinite), -0, Number.MAX_VALUE])).toEqual([]);
  });

  test('spell numbers as JavaScript does: any bits, weights, and short decimals', () => {
    const random = randomStream(1);
    const many = (draw) => Array.from({ length: 40_000 }, draw);
    const anyBits = [...new Float64Array(Uint32Array.from(many(() => random() * 2 ** 32)).buffer)];
    const weights = many(() => (random() - 0.3) / 10 ** (9 * random()));
    const short = many(() => Number(`${Math.floor(10 ** (17 * random()))}e${Math.floor(50 * random()) - 25}`));
    const generated = fc.sample(fc.double(), { seed: 1, numRuns: 5000 });
    expect(misspelt([anyBits, weights, short, generated].flat().filter(Number.isFinite))).toEqual([]);
  });

  test('are those of any other table, whatever the names', () => {
    const name = fc.oneof(fc.string({ unit: fc.constantFrom(...'a=,"\n é株😀') }), fc.constant('x'.repeat(300_000)));
    const weight = fc.double({ noNaN: true, noDefaultInfinity: true });
    const target = fc.tuple(name, fc.shuffledSubarray([0, 1, 2]), weight);
    const property = fc.property(fc.tuple(name, name, name), fc.array(target, { maxLength: 3 }), (assets, drawn) => {
      const targets = drawn.map(([strategy, columns, value]) => [
        strategy,
        columns,
        columns.map((i) => value / (i + 1)),
      ]);
      const rows = targets.flatMap(([strategy, columns, weights]) =>
        columns.map((column, i) => ['2020-01-31', strategy, assets[column], weights[i]]),
      );
      return `\n${written(assets, targets)}` === csvOf([], rows);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('files are replaced all or none', () => {
  const before = { 'a.csv': 'old', 'stale.csv': 'old', figures: 'a file where a folder should be' };
  const replace = (folder, files) =>
    withStaging(folder, (staging) => {
      staging.appendAll(files);
      return staging.commit(() => ['stale.csv']);
    });

  test('when making one fails', async () => {
    const folder = folderWith(before);
    const broken = async (staging) => {
      staging.append('a.csv', new Uint8Array(9e6));
      expect(readdirSync(folder)).toHaveLength(4);
      throw new Error('out of memory');
    };
    await expect(withStaging(folder, broken)).rejects.toThrow('out of memory');
    expect(contentsOf(folder)).toEqual(before);
  });

  test('when moving one into place fails', async () => {
    const folder = folderWith(before);
    await expect(replace(folder, { 'figures/c.svg': 'new', 'a.csv': 'new', 'b.csv': 'new' })).rejects.toThrow(
      /in the way/,
    );
    expect(contentsOf(folder)).toEqual(before);
  });

  /** As on Windows, where another program has the file open. */
  function holdFile(path, times) {
    const rename = fs.renameSync;
    let left = times;
    const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (from === path && left-- > 0) throw Object.assign(new Error('held'), { code: 'EBUSY', syscall: 'rename' });
      rename(from, to);
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
  }

  test('when one is held for a moment', async () => {
    const folder = folderWith(before);
    holdFile(join(folder, 'a.csv'), 2);
    await replace(folder, { 'a.csv': 'new' });
    expect(contentsOf(folder)).toEqual({ 'a.csv': 'new', figures: before.figures });
  });

  test('when one is held for good', async () => {
    const folder = folderWith(before);
    holdFile(join(folder, 'a.csv'), Number.POSITIVE_INFINITY);
    await expect(replace(folder, { 'a.csv': 'new' })).rejects.toThrow(/open in another program/);
    expect(contentsOf(folder)).toEqual(before);
  });
});

test("old leftovers are cleared away, but not a live run's, nor a folder of the user's", async () => {
  const folder = folderWith({ '.robustfolio-lock': 'elsewhere', '.robustfolio-config/mine.yaml': '' });
  const live = makeStagingFolder(folder).slice(folder.length + 1);
  for (const name of ['.robustfolio-aB3dE6', '.robustfolio-00000000-7-aB3dE6']) mkdirSync(join(folder, name));
  for (const name of [...readdirSync(folder), '.robustfolio-config/mine.yaml']) utimesSync(join(folder, name), 1, 1);
  mkdirSync(join(folder, '.robustfolio-00000000-8-recent'));
  await replaceFiles(folder, { 'a.csv': 'new' });
  expect(readdirSync(folder).sort()).toEqual(
    ['.robustfolio-00000000-8-recent', live, '.robustfolio-config', 'a.csv'].sort(),
  );
});

test('a stored list of files cannot claim any but our own names', () => {
  const stored = { formatVersion: 1, files: ['results.json', 'notes.txt', '../thesis.tex', 'figures/../notes.txt'] };
  const folder = folderWith({ 'out/results.json': stored, 'out/notes.txt': '', 'out/figures/x': '', 'thesis.tex': '' });
  expect(claimFolder(join(folder, 'out'), ['results.json'])).toEqual(['results.json']);
});
