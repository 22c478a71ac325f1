import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, ROOT, readCsv, robustfolio, succeeded } from './support.ts';

const sample = (name) => readFileSync(join(ROOT, 'examples', 'data', name), 'utf8');
const [heading, ...prices] = sample('prices.csv').trim().split('\n');
const table = (top, cellsOf) =>
  [top, ...prices.map((line) => line.split(',')).map(([date, ...cells]) => [date, ...cellsOf(cells)])].join('\n');

const FILES = {
  'prices.csv': sample('prices.csv'),
  'factors.csv': sample('french-layout.csv'),
  'sectors.csv': sample('sectors.csv'),
  'index.csv': table('date,Index', (cells) => [cells.reduce((sum, cell) => sum + Number(cell), 0)]),
  'index-weights.csv': table(heading, (cells) => cells),
  'forecasts.csv': table(heading, (cells) => cells.map((_, asset) => 0.02 * (asset + 1))),
  'volumes.csv': table(heading, (cells) => cells.map(() => 1_000_000)),
  'now.csv': 'asset,shares\nASH,100\nOAK,250\ncash,20000\n',
};

const page = readFileSync(join(ROOT, 'docs', 'recipes.md'), 'utf8');
const recipes = [...page.matchAll(/\n\n([^\n]+)\n(?:[^\n]+\n)*\n```yaml\n(.*?)```/gs)].map(([, title, text]) => [
  title,
  text,
]);
const base = parse(recipes[0][1]);

test('every recipe is found', () => {
  expect(recipes).toHaveLength(page.split('```yaml').length - 1);
});

test.each(recipes)('%s', async (_, text) => {
  const own = parse(text);
  const folder = folderWith({ ...FILES, 'my.yaml': { ...base, ...own, data: { ...base.data, ...own.data } } });
  const command = /^# pnpm (.*)/.exec(text)?.[1] ?? 'backtest --config my.yaml';
  await succeeded(robustfolio([...command.split(' '), '--out', 'out'], folder));
  const rebalances = readCsv(folder, 'out', 'rebalances.csv');
  expect(rebalances.filter(({ status }) => status === 'failed')).toEqual([]);
  const traded = new Set(readCsv(folder, 'out', 'weights.csv').map(({ strategy }) => strategy));
  expect(traded).toEqual(new Set(rebalances.map(({ strategy }) => strategy)));
});
