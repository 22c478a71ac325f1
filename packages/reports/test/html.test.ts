import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { unpacked } from '../src/drawn/drawn.ts';
import { reportHtml } from '../src/index.ts';
import { backtest } from './runs.ts';

const HOSTILE = '</script><!--<img src=x> "$&';
const results = backtest({ title: HOSTILE, strategies: [{ name: HOSTILE, model: 'joint', riskAversion: [1, 2] }] });
const scriptsOf = (page: string) => [...page.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, code]) => code);

test('scripts are inlined in order, and mean what they meant', () => {
  const texts = ["$& $' $`", '</SCRIPT>', '<!-- <script>'];
  const page = reportHtml(
    results,
    texts.map((text) => JSON.stringify(text)),
  );
  expect(page).not.toMatch(/<!--|<\/SCRIPT/);
  expect(
    scriptsOf(page)
      .slice(2)
      .map((code) => runInNewContext(code)),
  ).toEqual(texts);
});

test("users' text never becomes markup, and reaches the page's script whole", () => {
  const page = reportHtml(results, []);
  expect(page).not.toMatch(/<img|<!--/);
  const embedded = unpacked(scriptsOf(page)[0]);
  expect(embedded.strategies[0].family).toBe(HOSTILE);
  expect([...embedded.series.tracks[1].wealth]).toEqual(
    results.strategies[1].wealth.map((value) => expect.closeTo(value, 5)),
  );
  expect(embedded.lastWindow).toEqual(results.lastWindow);
});

test('the config at the foot is the one that ran', () => {
  const [, text] = reportHtml(results, []).match(/<pre id="config"[^>]*>(.*?)<\/pre>/s);
  expect(parse(text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)))).toEqual(results.config);
});

test('the promised mean is called an intercept only where it is one', () => {
  expect(reportHtml(results, [])).toContain('the intercept alone');
  expect(reportHtml(backtest({ estimation: { window: 60, centerFactors: true } }), [])).not.toContain('intercept');
});

describe('a large grid', () => {
  const long = (every) =>
    backtest({
      data: { simulate: { assets: 10, factors: 4, rows: 2580, preset: 'daily-equity' } },
      rebalance: { every },
      costs: { bps: 10 },
      strategies: [{ model: 'nominal', riskAversion: [1, 2] }],
    });
  /** Copies stand in for more members: the page packs each series on its own. */
  function grown(small, count: number) {
    const copies = (rows) => Array.from({ length: count }, (_, i) => ({ ...rows[i % 2], name: `Member ${i}` }));
    return {
      ...small,
      strategies: copies(small.strategies),
      luck: { ...small.luck, strategies: copies(small.luck.strategies) },
    };
  }

  test('of 100 over ten years is whole, in under 3.5 MB beside the scripts', () => {
    const page = reportHtml(grown(long('monthly'), 100), []);
    expect(page.length).toBeLessThan(3.5e6);
    expect(page).not.toContain('id="thinning"');
  });

  test('of 300 daily strategies is thinned but for those in view, and says so', () => {
    const page = reportHtml(grown(long(1), 300), []);
    expect(page.length).toBeLessThan(8e6);
    expect(page).toMatch(/id="thinning".*For 29\d strategies/);
    expect(unpacked(scriptsOf(page)[0]).series.tracks[0].stride).toBe(1);
  });
});

test("routine facts are listed with their details at the foot, and the data's caveat is beside the headline", () => {
  const note = {
    level: 'info',
    kind: 'gaps',
    routine: '1 gap',
    message: 'One series has gaps.',
    details: ['A01 on Monday'],
  };
  const config = { ...results.config, data: { ...results.config.data, caveat: 'Made up.' } };
  const page = reportHtml({ ...results, config, notes: [note] }, []);
  expect(page).toMatch(/id="data-notes".*One series has gaps.*A01 on Monday/s);
  expect(page).not.toContain('id="warnings"');
  expect(page.match(/<div id="findings".*?<\/div>/s)[0]).toContain('Made up.');
});
