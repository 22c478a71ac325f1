import { InputError } from '@robustfolio/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { parseYaml } from '../src/config/document.ts';
import { checkedWith } from '../src/config/load-config.ts';
import { applyOverride } from '../src/config/overrides.ts';

const NAMES = ['0700', 'TRUE', '1E3', 'NULL', 'BRK.B', '1.50', '__proto__', 'constructor', '$data', 'name', 'is'];
const read = (text) => parseYaml(text, 'c.yaml').value;
const withSettings = (config, ...settings) => {
  for (const setting of settings) applyOverride(config, setting, '.');
  return config;
};

describe.each(NAMES)('the name %s stays as it is written', (name) => {
  const expected = JSON.stringify({
    data: { assets: { where: { [name]: name }, exclude: [name], dateColumn: name, assetColumn: name } },
    costs: { bps: { [name]: 40 } },
    strategies: [
      {
        name,
        targets: { [name]: 0.5 },
        constraints: { maxWeight: { [name]: 0.1 }, exposures: [{ factor: name }], groups: [{ by: name, is: name }] },
      },
    ],
  });

  test('in a file', () => {
    expect(JSON.stringify(read(expected.replaceAll('"', '').replaceAll(':', ': ')))).toBe(expected);
  });

  test('in --set', () => {
    const config = withSettings(
      { data: {}, costs: {}, strategies: [] },
      `data.assets.where.${name}=${name}`,
      `data.assets.exclude=[${name}]`,
      `data.assets.dateColumn=${name}`,
      `data.assets.assetColumn=${name}`,
      `costs.bps.${name}=40`,
      `strategies.0.name=${name}`,
      `strategies[0].targets.${name}=0.5`,
      `strategies.0.constraints.maxWeight.${name}=0.1`,
      `strategies.0.constraints.exposures=[{factor: ${name}}]`,
      `strategies.0.constraints.groups=[{by: ${name}}]`,
      `strategies.0.constraints.groups.0.is=${name}`,
    );
    expect(JSON.stringify(config)).toBe(expected);
  });
});

test('a name stays as it is written where an alias brings it', () => {
  expect(read('options: &banks [0005, 0011]\nassets: *banks')).toEqual({ options: [5, 11], assets: ['0005', '0011'] });
});

test('anchors and merges mean what they do to the yaml package', () => {
  const text = 'a: &x {p: 1, q: 2}\nb: &y {r: *x}\nc: &x {p: 3}\nd: {q: 9, <<: [*x, *y, {p: 7, s: 8}]}\ne: *y';
  expect(read(text)).toEqual(parse(text, { merge: true }));
});

test("a strategy's options are any JSON", () => {
  const withoutNull = fc.jsonValue({ maxDepth: 3 }).filter((value) => !JSON.stringify(value).includes('null'));
  const property = fc.property(withoutNull, (options) => {
    expect(JSON.stringify(read(stringify({ options })))).toBe(JSON.stringify({ options }));
  });
  fc.assert(property, { seed: 1 });
});

describe('limits', () => {
  const list = (count, item) => `[${Array.from({ length: count }, (_, index) => item(index))}]`;

  test('a map of 50,000 names is read', () => {
    const { maxWeight } = read(`maxWeight:\n${Array.from({ length: 50_000 }, (_, i) => `  A${i}: 0.1\n`).join('')}`);
    expect(Object.keys(maxWeight)).toHaveLength(50_000);
  });

  test.each([
    ['a wide list', `a: &a ${list(1000, () => 1)}\nb: ${list(1000, () => '*a')}`, /line 2.*250,000 keys and values/],
    ['a long text', `a: &a ${'x'.repeat(100_000)}\nb: ${list(300, () => '*a')}`, /line 2.*20 MB of text/],
  ])('aliases of %s count as if written out', (_, text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test.each([200, 20_000])('nesting %i deep is refused', (depth) => {
    expect(() => read(`a: ${'['.repeat(depth)}${']'.repeat(depth)}`)).toThrow(InputError);
  });
});

describe('--set', () => {
  test.each(['forecasts', 'indexWeights', 'labels', 'volumes'])('reaches the keys of a short %s', (key) => {
    const { data } = withSettings({ data: { [key]: 'a.csv' } }, `data.${key}.encoding=866`);
    expect(data[key]).toEqual({ path: 'a.csv', encoding: '866' });
  });

  test.each([',', '-', '*.txt', '%Date', '@date', 'Note: gross', '---'])('takes %s for text', (text) => {
    expect(withSettings({}, `data.assets.decimal=${text}`).data.assets.decimal).toBe(text);
  });

  test('keeps the cost of the other assets, and takes a name with = in quotes', () => {
    expect(withSettings({ costs: { bps: 5 } }, 'costs.bps."EURUSD=X"=1').costs.bps).toEqual({
      default: 5,
      'EURUSD=X': 1,
    });
  });
});

describe('any input gives a config or an InputError', () => {
  const KEYS =
    'data assets factors simulate where path strategies 0 1 Joint constraints maxWeight groups targets costs bps model name select options length __proto__ constructor prototype'.split(
      ' ',
    );
  const PIECES = [
    ...KEYS,
    ...'[]{},:#&*!|>\'"%\\=.-~?\n\t \u00A0\0',
    ': ',
    '- ',
    '<<: ',
    '&a ',
    '*a',
    '!!set ',
    '!!omap ',
    '!!binary ',
    '.inf',
    '.nan',
    '1e999',
    'null',
    'joint',
  ];
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
  const outcomeOf = (work) => {
    try {
      return typeof work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return 'refused';
    }
  };

  test('as --set', () => {
    const key = fc.array(fc.constantFrom(...KEYS), { maxLength: 5 }).map((steps) => steps.join('.'));
    const value = fc.oneof(soup, fc.json({ maxDepth: 2 }));
    const setting = fc.oneof(
      fc.tuple(key, value).map((parts) => parts.join('=')),
      soup,
    );
    const outcomes = fc
      .sample(fc.array(setting, { minLength: 1, maxLength: 3 }), { seed: 1, numRuns: 3000 })
      .map((settings) => {
        const config = { data: { assets: 'a.csv' }, strategies: [{ name: 'Joint', model: 'joint' }] };
        return outcomeOf(() => checkedWith(config, settings, '.'));
      });
    expect(new Set(outcomes)).toEqual(new Set(['object', 'refused']));
    expect([Object.keys(Object.prototype), Object.keys(Array.prototype), Object.keys(Object)]).toEqual([[], [], []]);
  });

  test('as YAML', () => {
    const outcomes = fc.sample(soup, { seed: 1, numRuns: 5000 }).map((text) => outcomeOf(() => read(text)));
    expect(outcomes).toEqual(expect.arrayContaining(['object', 'refused']));
  });
});
