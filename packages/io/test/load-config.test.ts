import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support.ts';
import { loadConfig, loadStrategies } from '../src/index.ts';

const BASE = 'data:\n  assets: prices.csv\nstrategies:\n  - name: Joint\n    model: joint\n';
const load = async (content, settings = []) =>
  (await loadConfig(join(folderWith({ 'c.yaml': content }), 'c.yaml'), settings)).config;

describe('a config file', () => {
  test('keeps tickers as they are written', async () => {
    const limits =
      '    constraints:\n      maxWeight: {0700: 0.5}\n      groups: [{assets: [0700, TRUE, 1E3, NULL], max: 1}]\n';
    const { maxWeight, groups } = (await load(BASE + limits)).strategies[0].constraints;
    expect([maxWeight, groups[0].assets]).toEqual([{ '0700': 0.5 }, ['0700', 'TRUE', '1E3', 'NULL']]);
  });

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${BASE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${BASE}`, 'utf16le')],
    ['empty keys', `${BASE}    constraints:\ncosts:\n`],
    ['a merge key', 'data: {assets: prices.csv}\nstrategies: [{<<: {model: joint}, name: Joint}]'],
    [
      'JSON with tabs',
      JSON.stringify({ data: { assets: 'prices.csv' }, strategies: [{ name: 'Joint', model: 'joint' }] }, null, '\t'),
    ],
  ])('reads the same with %s', async (_, content) => {
    expect(await load(content)).toEqual(await load(BASE));
  });

  test('reads Windows-1252', async () => {
    expect((await load(Buffer.from(`title: Société\n${BASE}`, 'latin1'))).title).toBe('Société');
  });

  test.each([
    [`${BASE}    riskAversoin: 2\n`, /c.yaml, line 6: strategies\[0\] has no key "riskAversoin"/],
    [`${BASE}costs:\n  bps: -1\n`, /c.yaml, line 7: costs.bps is -1/],
    [`${BASE}    model: nominal\n`, /line 6: Map keys must be unique/],
    [`${BASE}title: "C:\\data"\n`, /line 6.*single quotes/],
    ['date,A\n2020-01-01,3\n', /is not a config/],
    [`${BASE}title: &a {x: *a}`, /aliases cannot be expanded/],
    [`${BASE}title: *.csv`, /line 6: \*.csv refers to no anchor.*quotes/],
    [`${BASE}__proto__: {seed: 2}`, /line 6: there is no key "__proto__"/],
    [`\`\`\`yaml\n${BASE}\`\`\`\n`, /^[^\n]*line 1: ``` is a Markdown fence[^\n]*$/],
    [BASE.replace('    model', '\u00A0\u00A0\u00A0\u00A0model'), /line 5: there is a no-break space \(U\+00A0\)/],
    [BASE.replace('name: ', 'name:\u00A0'), /^[^\n]*line 4: there is a no-break space[^\n]*$/],
    [BASE.replace('  assets', '\u3000assets'), /line 2: there is an unusual space \(U\+3000\)/],
    [`${BASE}title: Le\u00A0fonds # à\u00A0:\nsede: 1`, /^[^\n]*line 7: The config has no key "sede"/],
  ])('a fault is located: %#', async (content, message) => {
    await expect(load(content)).rejects.toThrow(message);
  });

  test('an alias explosion is refused', async () => {
    const levels = Array.from({ length: 12 }, (_, i) => `k${i + 1}: &k${i + 1} [${new Array(9).fill(`*k${i}`)}]`);
    await expect(load(['k0: &k0 [x]', ...levels].join('\n'))).rejects.toThrow(/aliases cannot be expanded/);
  });
});

describe('--set', () => {
  test('reaches list entries by number or name, and the keys of a short source', async () => {
    const settings = [
      'strategies[0].riskAversion=[1, 2]',
      'strategies.Joint.constraints.maxWeight=0.3',
      'data.assets.values=returns',
      'title=2024',
    ];
    expect(await load(BASE, settings)).toMatchObject({
      title: '2024',
      data: { assets: { path: 'prices.csv', values: 'returns' } },
      strategies: [{ riskAversion: [1, 2], constraints: { maxWeight: 0.3 } }],
    });
  });

  test('reaches a ticker with a dot in it, and keeps the bound on the other assets', async () => {
    const { constraints } = (
      await load(`${BASE}    constraints: {maxWeight: 0.2}`, ['strategies.0.constraints.maxWeight.BRK.B=0.1'])
    ).strategies[0];
    expect(constraints.maxWeight).toEqual({ default: 0.2, 'BRK.B': 0.1 });
  });

  test('changes one strategy alone, where an alias shares a value', async () => {
    const shared = `${BASE}    constraints: &limits {maxWeight: 0.2}\n  - {model: nominal, constraints: *limits}`;
    const { strategies } = await load(shared, ['strategies.1.constraints.maxWeight=0.5']);
    expect(strategies.map(({ constraints }) => constraints.maxWeight)).toEqual([0.2, 0.5]);
  });

  test('with no value removes a key', async () => {
    expect((await load(`${BASE}costs: {bps: 10}`, ['costs.bps='])).costs.bps).toBe(0);
  });

  test.each([
    ['costs.bps', /key=value/],
    ['costs.bsp=1', /--set costs.bsp=1: costs has no key "bsp". Did you mean "bps"/],
    ['strategies.Jont.riskAversion=1', /Did you mean "Joint"/],
    ['title=Run #3', /in quotes/],
    ['__proto__.x=1', /key=value/],
  ])('refuses %s', async (setting, message) => {
    await expect(load(BASE, [setting])).rejects.toThrow(message);
  });
});

test.each([
  [undefined, /does not exist/],
  ['export default (', /cannot be loaded/],
  ['export const weights = () => [];', /no function as its default export/],
])("a strategy's module is checked: %s", async (source, message) => {
  const folder = folderWith(source ? { 'mine.mjs': source } : {});
  await expect(loadStrategies({ strategies: [{ name: 'Mine', module: 'mine.mjs' }] }, folder)).rejects.toThrow(message);
});
