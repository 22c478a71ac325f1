import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  act,
  charts,
  download,
  drawn,
  folder,
  linesOf,
  marksOf,
  open,
  plotBox,
  readCsv,
  run,
  tableOf,
} from './report-page.ts';

describe('the report of sp500.yaml', () => {
  let out: string;
  let page: Page;
  let wealth: Record<string, string>[];
  let names: string[];
  beforeAll(async () => {
    out = run('backtest', 'sp500', 'sp500.yaml');
    wealth = readCsv(out, 'wealth.csv');
    names = readCsv(out, 'summary.csv')
      .map(({ strategy }) => strategy)
      .filter((name) => !name.includes('='));
    page = await open(out);
  });
  const wealthLine = async (name: string) => (await linesOf(page, 'wealth')).find((line) => line.name === name);

  test('is under 5 MB and draws every chart', async () => {
    expect(statSync(join(out, 'report.html')).size).toBeLessThan(5e6);
    const expected =
      'wealth drawdown rolling-volatility rolling-sharpe yearly-returns luck turnover cumulative-cost cost-rate ' +
      'attribution selection grid-sharpe effective-assets diversification weights exposures promised-mean promised-risk explorer-weights explorer-frontier';
    expect(await charts(page)).toEqual(expect.arrayContaining(expected.split(' ')));
  });

  test("shows its findings and summary.csv's numbers even without scripts", async () => {
    const bare = await open(out, { javaScriptEnabled: false });
    const { config } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    expect(await bare.innerText('#findings')).toMatch(/clearly better.*highest Sharpe ratio/is);
    expect(await bare.innerText('#findings #caveats')).toContain(config.data.caveat);
    const rows = await tableOf(bare, '#metrics');
    expect(rows.pop()).toMatchObject({ strategy: 'SPY (benchmark)', beta: expect.stringMatching(/^(1|0\.999)/) });
    expect(Object.keys(rows[0]).length).toBeGreaterThan(14);
    const entries = readCsv(out, 'summary.csv').filter(({ strategy }) => names.includes(strategy));
    expect(entries).toMatchObject(rows.map(({ adjustedP, realConfidence, ...metrics }) => metrics));
    for (const { strategy, adjustedP } of rows) {
      expect(adjustedP).toBe(readCsv(out, 'luck.csv').find((row) => row.strategy === strategy)?.adjustedP ?? '');
    }
  });

  test('gives attribution.csv and yearly.csv', async () => {
    const terms = readCsv(out, 'attribution.csv');
    for (const row of await tableOf(page, '#attribution-table')) {
      const [alpha, spy] = terms.filter(({ strategy }) => strategy === row.strategy);
      expect(Number(row.alpha)).toBeCloseTo(252 * Number(alpha.coefficient), 12);
      expect(row['loading SPY']).toBe(spy.coefficient);
    }
    const cells = await marksOf(page, 'yearly-returns');
    for (const year of readCsv(out, 'yearly.csv').filter(({ strategy }) => names.includes(strategy))) {
      const cell = cells.find((each) => each.name === year.strategy && each.year.startsWith(year.year));
      expect(cell.value).toBeCloseTo(Number(year.return), 4);
    }
  });

  test("has a selected grid's members a click away, and charts what was chosen when", async () => {
    const choices = readCsv(out, 'rebalances.csv').filter(({ chosen }) => chosen);
    const spells = await marksOf(page, 'selection');
    for (const { date, chosen } of choices) {
      expect(chosen).toContain(`(${spells.findLast(({ span }) => span.slice(0, 10) <= date).setting})`);
    }
    const table = page.locator('#metrics-block .members table');
    expect(await table.isVisible()).toBe(false);
    await page.click('#metrics-block .members summary');
    expect(await table.innerText()).toMatch(/Real confidence.*radiusScale=0\.5.*< 0\.01%/s);
    await act(page, page.click('[data-draw]'));
    expect((await linesOf(page, 'turnover')).map(({ name }) => name)).toEqual(
      expect.arrayContaining(choices.map(({ chosen }) => chosen)),
    );
    await act(page, page.click('[data-reset]'));
    expect((await linesOf(page, 'turnover')).map(({ name }) => name)).toEqual(names);
  });

  test('sorts its table both ways', async () => {
    const sharpes = async () => (await tableOf(page, '#metrics')).map(({ sharpe }) => Number(sharpe));
    const ascending = (await sharpes()).sort((a, b) => a - b);
    await page.click('#metrics [data-key=sharpe] button');
    expect(await sharpes()).toEqual(ascending.toReversed());
    await page.click('#metrics [data-key=sharpe] button');
    expect(await sharpes()).toEqual(ascending);
  });

  test('draws wealth.csv, before costs too, and tells it in a tooltip', async () => {
    const final = Number(wealth.at(-1)[names[0]]);
    expect((await wealthLine(names[0])).values.at(-1)).toBeCloseTo(final, 5);
    await page.mouse.move(...(await plotBox(page, 'wealth'))(0.6));
    const date = await page.innerText('#vg-tooltip-element b');
    const told = await page.innerText('#vg-tooltip-element div');
    expect(told).toContain(Number(wealth.find((row) => row.date === date)[names[0]]).toPrecision(3));
    await act(page, page.check('[data-switch=beforeCosts]'));
    expect((await wealthLine(names[0])).values.at(-1)).toBeGreaterThan(final * 1.001);
    await act(page, page.uncheck('[data-switch=beforeCosts]'));
    expect(await page.textContent('#chart-wealth .plot')).toContain('log scale');
    await act(page, page.uncheck('[data-switch=logScale]'));
    expect(await page.textContent('#chart-wealth .plot')).not.toContain('log scale');
  });

  test('isolates a strategy in every chart, in its own colour', async () => {
    const { colour } = await wealthLine(names[1]);
    await act(page, page.click('[data-isolate="1"]'));
    for (const chart of ['turnover', 'effective-assets']) {
      expect(await linesOf(page, chart)).toMatchObject([{ name: names[1], colour }]);
    }
    await act(page, page.click('[data-isolate="1"]'));
    expect(new Set((await linesOf(page, 'turnover')).map((line) => line.colour)).size).toBe(names.length);
  });

  test('zooms all charts by a drag across one, or by typed dates', async () => {
    const at = await plotBox(page, 'drawdown');
    await page.mouse.move(...at(0.7));
    await page.mouse.down();
    await page.mouse.move(...at(0.5), { steps: 4 });
    await act(page, page.mouse.up());
    const range = [await page.inputValue('#zoom-from'), await page.inputValue('#zoom-to')];
    const [from, to] = range.map((date) => wealth.findIndex((row) => row.date === date) / wealth.length);
    expect([from, to]).toEqual([expect.closeTo(0.48, 1), expect.closeTo(0.69, 1)]);
    for (const chart of ['wealth', 'rolling-volatility', 'effective-assets']) {
      const [{ dates }] = await linesOf(page, chart);
      expect([dates[0], dates.at(-1)]).toEqual(range);
    }
    expect(await page.isVisible('#chart-luck .whole')).toBe(true);
    await act(page, page.fill('#zoom-from', '2007-09-12'));
    const [start, end] = ['2007-09-12', range[1]].map((date) => wealth.find((row) => row.date === date)[names[0]]);
    expect((await wealthLine(names[0])).values.at(-1)).toBeCloseTo(Number(end) / Number(start), 5);
    await act(page, page.click('#zoom-reset'));
    expect((await wealthLine(names[0])).dates[0]).toBe(wealth[0].date);
  });

  test('saves a chart as SVG and as a spec, and the table as Markdown and LaTeX', async () => {
    const svg = await download(page, '#chart-drawdown [data-export=svg]');
    expect(svg.name).toBe('drawdown.svg');
    expect(svg.text).toContain(`>${names[0]}</text>`);
    expect(svg.text).not.toContain('var(--');
    const spec = await download(page, '#chart-drawdown [data-export="vl.json"]');
    expect(JSON.parse(spec.text)).toMatchObject({
      $schema: expect.stringContaining('vega-lite'),
      title: { text: 'Drawdown' },
    });
    expect((await download(page, '[data-table=md]')).text).toContain(`| ${names[0]} |`);
    expect((await download(page, '[data-table=tex]')).text).toContain('\\begin{tabular}');
  });

  test('follows dark mode on the screen, but not on paper', async () => {
    const colours = async () => [
      await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
      (await wealthLine(names[0])).colour,
    ];
    const light = await colours();
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const colour of await colours()) expect(light).not.toContain(colour);
    await page.emulateMedia({ media: 'print' });
    expect(await colours()).toEqual(light);
    await page.emulateMedia({ media: 'screen', colorScheme: 'light' });
  });

  test('fits a phone', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.waitForFunction(() => Number(document.querySelector('#chart-wealth svg').getAttribute('width')) <= 360);
    await drawn(page);
    expect(await charts(page)).toContain('wealth');
  });
});

test("the explorer's sliders give allocate's answers", async () => {
  const data = resolve(import.meta.dirname, '../../data');
  const config = (settings: object) => ({
    data: { assets: join(data, 'sp500-prices.csv.gz'), factors: join(data, 'sp500-factors.csv.gz') },
    strategies: ['joint', 'separable'].map((model) => ({ model, constraints: { maxWeight: 0.2 }, ...settings })),
  });
  const first = run('allocate', 'first', config({ riskAversion: 3.3, confidence: 0.9 }));
  const page = await open(first);
  expect(await charts(page)).toEqual(['targets', 'explorer-weights', 'explorer-frontier']);
  async function expectAnswersOf(out: string) {
    const objectives = (await tableOf(page, '#answers-table')).map(({ objective }) => Number(objective));
    expect(objectives).toEqual(
      readCsv(out, 'rebalances.csv').map(({ objective }) => expect.closeTo(Number(objective), 12)),
    );
    const bars = await page.$$eval('#chart-explorer-weights .mark-rect.role-mark', (panels) =>
      panels.map((panel) => [...panel.children].map((bar) => bar.__data__.datum)),
    );
    const weights = readCsv(out, 'weights.csv');
    ['joint', 'separable'].forEach((model, panel) => {
      expect(bars[panel].length).toBeGreaterThan(4);
      for (const { asset, weight } of bars[panel]) {
        const row = weights.find((each) => each.strategy.toLowerCase() === model && each.asset === asset);
        expect(weight).toBeCloseTo(Number(row.weight), 7);
      }
    });
  }
  await expectAnswersOf(first);
  const frontier = await page.innerHTML('#chart-explorer-frontier .plot .mark-line');
  await page.locator('#riskAversion-slider').press('PageUp');
  await page.fill('#radiusScale', '0.97');
  await act(page, page.fill('#confidence', '0.33'));
  const riskAversion = Number(await page.inputValue('#riskAversion'));
  expect(riskAversion).toBeGreaterThan(3.3);
  await expectAnswersOf(run('allocate', 'moved', config({ riskAversion, confidence: 0.33, radiusScale: 0.97 })));
  const { strategies } = JSON.parse(readFileSync(join(folder, 'moved', 'results.json'), 'utf8'));
  expect((await tableOf(page, '#answers-table')).map(({ realConfidence }) => Number(realConfidence))).toEqual(
    strategies.map(({ realConfidence }) => expect.closeTo(realConfidence, 9)),
  );
  expect(await page.innerHTML('#chart-explorer-frontier .plot .mark-line')).not.toBe(frontier);
});

test.each([
  ['paper-simulated', 'were not available', ['study-coverage']],
  ['paper-market', 'share one history', []],
])('the report of %s.yaml gives the claims, the bands and its caveats', async (name, caveat, more) => {
  const out = run('backtest', name, `${name}.yaml`, '--set', 'study.replications=5');
  const page = await open(out);
  const measures = ['study-diversification', 'study-wealth', 'study-turnover', 'study-target-turnover'];
  expect(await charts(page)).toEqual(expect.arrayContaining([...measures, ...more]));
  expect(await page.textContent('#chart-study-wealth .plot')).toMatch(/ω = 0\.05.*ω = 0\.5.*ω = 0\.95/);
  const { claims } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).study;
  expect(await page.locator('#claims-table .verdict').allTextContents()).toEqual(claims.map(({ verdict }) => verdict));
  expect(await page.innerText('#caveats')).toContain(caveat);
  const summary = readCsv(out, 'summary.csv');
  for (const { strategy, totalReturn } of await tableOf(page, '#metrics')) {
    const returns = summary.filter((row) => row.strategy === strategy).map((row) => Number(row.totalReturn));
    expect(Number(totalReturn)).toBe(returns.sort((a, b) => a - b)[2]);
  }
});

test('in a grid of 100 the reader chooses up to 12 strategies, and each keeps its colour', async () => {
  const steps = Array.from({ length: 10 }, (_, i) => i);
  const strategies = [{ model: 'joint', riskAversion: steps, confidence: steps.map((i) => (i + 0.5) / 10) }];
  const data = { simulate: { assets: 4, factors: 1, rows: 200, preset: 'daily-equity' } };
  const page = await open(run('backtest', 'grid', { data, strategies }));
  expect(await charts(page)).toEqual(expect.arrayContaining(['grid-sharpe', 'risk-return']));
  const [dropped, kept, ...rest] = await linesOf(page, 'wealth');
  await page.locator('[data-drop]').first().click();
  for (let held = 1 + rest.length; held < 12; held++) await page.selectOption('#legend select', { index: 20 });
  await drawn(page);
  const lines = await linesOf(page, 'wealth');
  expect(new Set(lines.map(({ colour }) => colour)).size).toBe(12);
  expect(lines).toContainEqual(kept);
  expect(lines).not.toContainEqual(dropped);
  expect(await page.isDisabled('#legend select')).toBe(true);
});

test("a fund's report shows its leverage, its binding limits and its capacity, and an allocation its orders", async () => {
  const assets = ['A', 'B', 'C', 'D', 'E'];
  const table = (cell: (day: number, asset: number) => number) =>
    Papa.unparse([
      ['date', ...assets],
      ...Array.from({ length: 150 }, (_, day) => [
        new Date(Date.UTC(2020, 0, day + 1)).toISOString().slice(0, 10),
        ...assets.map((_, asset) => cell(day, asset)),
      ]),
    ]);
  writeFileSync(
    join(folder, 'fund.csv'),
    table((day, asset) => 100 + Math.sin(day * day * (asset + 1))),
  );
  writeFileSync(
    join(folder, 'volumes.csv'),
    table(() => 1e5),
  );
  const config = {
    data: { assets: 'fund.csv', factors: { pca: 1 }, volumes: 'volumes.csv' },
    estimation: { window: 30 },
    capital: 1e6,
    costs: { bps: 5, impact: 1 },
    strategies: [
      {
        name: 'Fund',
        model: 'nominal',
        riskAversion: 0,
        constraints: { minWeight: -0.3, maxWeight: 0.7, maxGross: 1.6 },
      },
    ],
  };
  const out = run('backtest', 'fund', config);
  const page = await open(out);
  expect(await charts(page)).toEqual(expect.arrayContaining(['gross-exposure', 'capacity']));
  expect(await page.innerText('#findings')).toContain('gross exposure averaged 1.60 times');
  expect(await tableOf(page, '#binding-table')).toMatchObject([{ strategy: 'Fund', 'limit maxGross': '1' }]);
  const curve = await marksOf(page, 'capacity', 'symbol');
  expect(curve.find(({ at }) => at === 1e6).cagr).toBeCloseTo(Number(readCsv(out, 'summary.csv')[0].cagr), 9);

  const ordered = run('allocate', 'orders', config);
  const bare = await open(ordered, { javaScriptEnabled: false });
  const orders = await tableOf(bare, '#orders-0');
  expect(orders.length).toBeGreaterThan(2);
  expect(readCsv(ordered, 'orders.csv')).toEqual(
    expect.arrayContaining(orders.map((row) => expect.objectContaining(row))),
  );
});

test('hostile names stay text, and infeasible windows are on the first screen', async () => {
  const names = ['BRK.B', 'Société $& [A]', '</script><img src=x>', '<!--<script>', '__proto__', '$data', 'image'];
  const days = Array.from({ length: 120 }, (_, day) => [
    new Date(Date.UTC(2020, 0, day + 1)).toISOString().slice(0, 10),
    ...names.map((_, asset) => 100 + Math.sin(day * day * (asset + 1))),
  ]);
  writeFileSync(join(folder, 'hostile.csv'), Papa.unparse([['date', ...names], ...days]));
  const strategies = names.map((name, i) => ({
    name,
    model: 'joint',
    ...(i === 0 && { objective: 'max-return', maxVariance: 1e-12 }),
  }));
  const data = { assets: 'hostile.csv', factors: { pca: 1 } };
  const page = await open(
    run('backtest', 'hostile', { title: names[2], data, estimation: { window: 30 }, strategies }),
  );
  await charts(page);
  expect(await page.innerText('h1')).toBe(names[2]);
  expect((await tableOf(page, '#metrics')).map(({ strategy }) => strategy)).toEqual(names);
  expect(await page.locator('[data-isolate]').allTextContents()).toEqual(names);
  expect((await linesOf(page, 'wealth')).map(({ name }) => name.trim())).toEqual(names);
  expect(await page.locator('#chart-weights .role-legend-label').allTextContents()).toEqual(
    expect.arrayContaining(names),
  );
  const warnings = page.locator('#warnings');
  expect(await warnings.innerText()).toMatch(/\d infeasible windows: BRK\.B/);
  expect((await warnings.boundingBox()).y).toBeLessThan(600);
  await page.mouse.move(...(await plotBox(page, 'wealth'))(0.5));
  for (const name of names) expect(await page.innerText('#vg-tooltip-element')).toContain(name);
  expect(await page.locator('img').count()).toBe(0);
});
