import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { folderWith, ROOT, readCsv, robustfolio, run, succeeded } from './support.ts';

/** What users stored with each format, and what release 0.1.0 made of a program and of commands. These never change. */
const FIXTURES = join(ROOT, 'test', 'fixtures');
const STORED = join(FIXTURES, 'format-1');
const RELEASE = join(FIXTURES, 'release-0.1');

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Matches the same value, but for further keys and for the solver's tolerance. */
function like(value) {
  if (typeof value === 'number') return expect.closeTo(value, 5 - Math.ceil(Math.log10(Math.abs(value) + 1e-3)));
  if (typeof value !== 'object' || value === null) return value;
  return Array.isArray(value)
    ? value.map(like)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, like(item)]));
}

function releaseFolder() {
  const folder = folderWith({ 'package.json': { type: 'module' } });
  cpSync(RELEASE, folder, { recursive: true });
  cpSync(join(STORED, 'config.yaml'), join(folder, 'config.yaml'));
  return folder;
}

describe.each([1, 2])('format %i', (format) => {
  test.each(['backtest', 'study', 'allocation'])(
    'a stored %s is drawn again, and stays in its format',
    async (kind) => {
      const folder = folderWith();
      cpSync(join(FIXTURES, `format-${format}`, kind), folder, { recursive: true });
      const before = readJson(folder, 'results.json');
      await succeeded(robustfolio(['report', folder, '--figures']));
      const page = readFileSync(join(folder, 'report.html'), 'utf8');
      const table = readFileSync(join(folder, 'figures', 'metrics.md'), 'utf8');
      // The table shows a grid with `select` by its selected strategy.
      const selecting = before.strategies.filter(({ role }) => role === 'selected').map(({ family }) => family);
      const folded = before.strategies.filter(({ role, family }) => role === 'member' && selecting.includes(family));
      for (const { strategy } of readCsv(folder, 'rebalances.csv')) {
        expect(page).toContain(strategy);
        expect(table.includes(strategy)).toBe(!folded.some(({ name }) => name === strategy));
      }
      expect(readJson(folder, 'results.json')).toEqual({ ...before, files: expect.arrayContaining(before.files) });
    },
  );
});

test('a stored config, run into its own folder, gives the same columns, markets and numbers', async () => {
  const folder = folderWith();
  cpSync(join(STORED, 'study'), folder, { recursive: true });
  await succeeded(robustfolio(['backtest', '--config', join(STORED, 'config.yaml'), '--out', folder]));
  const today = readCsv(folder, 'summary.csv');
  readCsv(STORED, 'study', 'summary.csv').forEach((stored, row) => {
    expect(Object.keys(today[row])).toEqual(expect.arrayContaining(Object.keys(stored)));
    expect(today[row].strategy).toBe(stored.strategy);
    expect(Number(today[row].totalReturn)).toBeCloseTo(Number(stored.totalReturn), 4);
  });
});

test('a config stored with format 2 gives the same numbers and choices', async () => {
  const [stored, folder] = [join(FIXTURES, 'format-2'), folderWith()];
  await succeeded(robustfolio(['backtest', '--config', join(stored, 'config.yaml'), '--out', folder]));
  const pick = ({ name, metrics, tally }) => ({ name, metrics, tally: { chosen: tally.chosen } });
  const expected = readJson(stored, 'backtest', 'results.json').strategies.map(pick);
  expect(readJson(folder, 'results.json').strategies).toMatchObject(like(expected));
});

test('the released command lines write the same files and columns, and print the same numbers', async () => {
  const folder = releaseFolder();
  for (const { args, out, keys, printed, headings } of readJson(RELEASE, 'commands.json')) {
    const today = JSON.parse((await succeeded(robustfolio([...args, '--json', '--quiet'], folder))).stdout);
    expect(Object.keys(today)).toEqual(expect.arrayContaining(keys));
    expect(today, args.join(' ')).toMatchObject({ ...like(printed), out: join(folder, out) });
    for (const [name, heading] of Object.entries(headings)) {
      expect(readFileSync(join(folder, out, name), 'utf8').slice(0, heading.length)).toBe(heading);
    }
  }
});

describe('a program that uses all of the released library', () => {
  function project() {
    const folder = releaseFolder();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules', 'robustfolio'), 'junction');
    symlinkSync(
      realpathSync(join(ROOT, 'node_modules', 'danfojs-node')),
      join(folder, 'node_modules', 'danfojs-node'),
      'junction',
    );
    return folder;
  }

  test('finds the same', async () => {
    const folder = project();
    const { code } = await transform(readFileSync(join(folder, 'program.ts'), 'utf8'), { loader: 'ts' });
    writeFileSync(join(folder, 'program.js'), code);
    const { stdout } = await succeeded(run(process.execPath, ['program.js'], folder));
    expect(JSON.parse(stdout)).toMatchObject(like(readJson(RELEASE, 'program.json')));
  });

  test('type-checks', async () => {
    const folder = project();
    const source = (path) => [join(ROOT, 'packages', path)];
    const paths = {
      robustfolio: source('library/src/index.ts'),
      'robustfolio/browser': source('library/src/browser.ts'),
      '@robustfolio/*': source('*/src/index.ts'),
    };
    const compilerOptions = { noEmit: true, paths, typeRoots: [join(ROOT, 'node_modules', '@types')] };
    const include = ['program.ts', ...source('*/src/**/*.d.ts')];
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ extends: join(ROOT, 'tsconfig.base.json'), compilerOptions, include }),
    );
    const compiler = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    expect(await run(process.execPath, [compiler], folder)).toMatchObject({ code: 0, stdout: '' });
  });
});
