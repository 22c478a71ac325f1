/** What the report's system tests share. Importing it starts Chromium, and fails any test in which a page complains. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from './browser.ts';

const CLI = resolve(import.meta.dirname, '../../dist/cli.js');
export const folder = mkdtempSync(join(tmpdir(), 'robustfolio-report-'));
/** Console messages, uncaught errors and requests for anything but the page. */
const faults: string[] = [];
let browser: Browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

export function run(command: string, name: string, config: string | object, ...flags: string[]) {
  const file = typeof config === 'string' ? config : `${name}.json`;
  if (typeof config !== 'string') writeFileSync(join(folder, file), JSON.stringify(config));
  execFileSync(process.execPath, [CLI, command, '--config', file, '--out', name, ...flags], {
    cwd: folder,
    stdio: 'pipe',
  });
  return join(folder, name);
}

export const readCsv = (out: string, file: string) =>
  Papa.parse<Record<string, string>>(readFileSync(join(out, file), 'utf8'), { header: true, skipEmptyLines: true })
    .data;

export const drawn = (page: Page) => page.waitForSelector('html[data-state=drawn]');

export async function open(out: string, options = {}) {
  const url = pathToFileURL(join(out, 'report.html')).href;
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, offline: true, ...options });
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  await page.goto(url);
  if (options.javaScriptEnabled !== false) await drawn(page);
  return page;
}

/** The names of the charts, after checking that each holds marks and that none sticks out of the page. */
export async function charts(page: Page) {
  const figures = await page.$$eval('figure', (all) =>
    all.map((figure) => ({ id: figure.id, marks: figure.querySelectorAll('.role-mark > :is(path, line)').length })),
  );
  expect(figures.filter(({ marks }) => marks === 0)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
  return figures.map(({ id }) => id.replace('chart-', ''));
}

/** Each row as its cells by column: the first one's text, and the others' unrounded values. */
export const tableOf = (page: Page, id: string) =>
  page.$eval(id, ({ rows: [head, ...rows] }: HTMLTableElement) =>
    rows.map(({ cells }) =>
      Object.fromEntries(
        [...cells].map((cell, i) => [head.cells[i].dataset.key, cell.dataset.value ?? cell.textContent]),
      ),
    ),
  );

/** What is on the screen: each line's colour and the rows that it passes through, from the topmost down. */
export const linesOf = (page: Page, chart: string) =>
  page.$$eval(`#chart-${chart} .mark-line.role-mark > path`, (paths) =>
    paths.reverse().map((path) => {
      const rows = path.__data__.mark.items.map(({ datum }) => datum);
      const dates = rows.map(({ date }) => new Date(date).toISOString().slice(0, 10));
      return {
        name: rows[0].name,
        colour: getComputedStyle(path).stroke,
        dates,
        values: rows.map(({ value }) => value),
      };
    }),
  );

/** The rows behind a chart's marks of one type. */
export const marksOf = (page: Page, chart: string, type = 'rect') =>
  page.$$eval(`#chart-${chart} .mark-${type}.role-mark > path`, (marks) => marks.map((mark) => mark.__data__.datum));

export async function act(page: Page, action: Promise<unknown>) {
  await action;
  await drawn(page);
}

export async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

export async function plotBox(page: Page, chart: string) {
  const plot = page.locator(`#chart-${chart} .plot`);
  await plot.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await plot.boundingBox();
  return (share: number) => [x + share * width, y + height / 2] as const;
}
