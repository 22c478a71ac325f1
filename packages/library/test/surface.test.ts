import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { CASES, contentsOf, folderWith, ROOT, readCsv, robustfolio, succeeded } from '../../../test/support.ts';
import { randomRows } from '../../backtest/test/helpers.ts';
import * as browser from '../src/browser.ts';
import * as library from '../src/index.ts';

const ANYWHERE = [
  'EstimationError',
  'InputError',
  'allocate',
  'backtest',
  'contains',
  'efficientFrontier',
  'estimate',
  'loadLinearSolver',
  'loadingsOf',
  'realConfidence',
  'solve',
  'uncertaintySet',
  'worstCase',
];
const NODE_ONLY = ['backtestFile', 'fromDataFrame', 'renderReport', 'toDataFrames', 'writeResults'];

test('the exports are these, and each is documented: a released name can never be taken back', () => {
  expect(Object.keys(browser).sort()).toEqual(ANYWHERE);
  expect(Object.keys(library).sort()).toEqual([...ANYWHERE, ...NODE_ONLY].sort());
  const page = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8');
  const source = readFileSync(join(ROOT, 'packages', 'library', 'src', 'browser.ts'), 'utf8');
  const types = source.match(/\b[A-Z]\w+(?=,| \})/g);
  expect(types).toContain('StrategyFunction');
  expect([...Object.keys(library), ...types].filter((name) => !new RegExp(`[\` ]${name}[\`(]`).test(page))).toEqual([]);
});

test('the solver and the engine run without anything of Node', async () => {
  const entryPoints = [join(ROOT, 'dist', 'browser.js')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: 'browser',
    globalName: 'robustfolio',
    write: false,
  });
  const options = { data: { simulate: { assets: 5, factors: 1, rows: 80 } }, strategies: [{ model: 'joint' }] };
  const script = `${outputFiles[0].text}; JSON.stringify(robustfolio.backtest(${JSON.stringify(options)}).summary)`;
  expect(JSON.parse(runInNewContext(script, { structuredClone, atob }))).toEqual(library.backtest(options).summary);
});

describe('a slip in an argument is an InputError', () => {
  const returns = randomRows(30, 4);
  const model = library.estimate({ returns, factors: { pca: 1 } });
  const set = library.uncertaintySet(model, { kind: 'joint' });

  test.each([
    [() => library.estimate({ returns, factors: { pca: 1 }, centreFactors: true }), /Did you mean "centerFactors"/],
    [
      () => library.estimate({ returns: returns.map((row, day) => row.map((x) => 50 + day + x)), factors: { pca: 1 } }),
      /prices/,
    ],
    [() => library.uncertaintySet(model, { kind: 'joint', confidance: 0.5 }), /Did you mean "confidence"/],
    [() => library.uncertaintySet(model, 'joint'), /takes an object/],
    [() => library.solve(model, { riskAversion: 2 }), /uncertaintySet/],
    [() => library.solve(set), /takes an object/],
    [() => library.worstCase(model, [1, 0, 0, 0], 2), /uncertaintySet/],
    [() => library.efficientFrontier(set, { maxWeight: 0.5 }), /takes no "maxWeight"/],
  ])('%#', (call, message) => {
    expect(call).toThrow(library.InputError);
    expect(call).toThrow(message);
  });
});

describe('from plain arrays', () => {
  const folder = join(CASES, 'core', 'changing-universe');
  const tableOf = (file) => {
    const records = readCsv(folder, file);
    const [date, ...names] = Object.keys(records[0]);
    const rows = records.map((record) => names.map((name) => (record[name] === '' ? null : Number(record[name]))));
    return { dates: records.map((record) => record[date]), names, rows };
  };
  const [assets, factors] = [tableOf('prices.csv'), { ...tableOf('factors.csv'), values: 'returns' }];
  const options = {
    data: { assets, factors },
    estimation: { window: 60 },
    rebalance: { every: 20 },
    costs: { bps: 10 },
    strategies: [{ name: 'joint-1', model: 'joint', riskAversion: 5, criticalValue: 'normal' }],
  };

  test('gives what the config file does, whatever the order of the rows', async () => {
    const fromFile = await library.backtestFile(join(folder, 'config.yaml'));
    const newestFirst = { ...assets, dates: assets.dates.toReversed(), rows: assets.rows.toReversed() };
    const result = library.backtest({ ...options, data: { assets: newestFirst, factors } });
    expect(result.summary[0]).toEqual(fromFile.summary[0]);
    expect(result.weights).toEqual(fromFile.weights.filter(({ strategy }) => strategy === 'joint-1'));
  });

  test('writes what the command does', async () => {
    const [ours, theirs] = [folderWith(), folderWith()];
    await library.writeResults(await library.backtestFile(join(folder, 'config.yaml')), ours);
    await succeeded(robustfolio(['backtest', '--config', join(folder, 'config.yaml'), '--out', theirs]));
    expect(contentsOf(ours)).toEqual(contentsOf(theirs));
  });

  test('a strategy of your own is in the report like any other', () => {
    const mine = { name: 'First in the list', weights: ({ assets }) => ({ [assets[0]]: 1 }) };
    const result = library.backtest({ ...options, strategies: [...options.strategies, mine] });
    expect(result.summary[1]).toMatchObject({ strategy: mine.name, model: 'custom', effectiveAssets: 1 });
    expect(library.renderReport(result)).toContain(mine.name);
    expect(() => library.renderReport({ ...result })).toThrow(library.InputError);
  });

  test('allocate takes holdings by name', () => {
    const { trades, rebalances } = library.allocate({ ...options, holdings: { [assets.names[0]]: 1 } });
    expect(trades.reduce((sum, { trade }) => sum + Math.abs(trade), 0)).toBeCloseTo(rebalances[0].turnover, 12);
    expect(trades.find(({ asset }) => asset === assets.names[0]).held).toBe(1);
  });

  test.each([
    ['prices.csv', /must be a table/],
    [{ ...assets, value: 'returns' }, /Did you mean "values"/],
    [{ ...assets, dates: assets.dates.with(3, '01/02/2021') }, /dates\[3\]/],
    [{ ...assets, dates: assets.dates.with(3, assets.dates[4]) }, /twice/],
    [{ ...assets, rows: assets.rows.slice(1) }, /Give a date for each row/],
    [{ ...assets, rows: assets.rows.with(2, [1]) }, /rows\[2\] must have/],
    [{ ...assets, rows: assets.rows.with(2, assets.rows[2].with(0, '12')) }, /Give a finite number/],
    [{ ...assets, values: 'returns' }, /values/],
  ])('a bad table is an InputError: %#', (table, message) => {
    const run = () => library.backtest({ ...options, data: { assets: table, factors } });
    expect(run).toThrow(library.InputError);
    expect(run).toThrow(message);
  });
});
