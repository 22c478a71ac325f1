import { ROLES } from '@robustfolio/backtest';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setting } from '../../backtest/src/market/series.ts';
import { checkedWith } from '../src/config/load-config.ts';
import { applyOverride } from '../src/config/overrides.ts';

/** The argument that a shell makes of a quoted text. Between double quotes it acts on $, `, \ and !. */
function pasted(text) {
  expect(text).toMatch(/^("[^"$`\\!]*"|'[^']*'(\\''[^']*')*)$/);
  return text[0] === '"' ? text.slice(1, -1) : text.slice(1, -1).replaceAll("'\\''", "'");
}

test('a setting that a refusal names means the same once it is pasted after --set', () => {
  const odd = fc.string({ unit: fc.constantFrom(...'aZ7 .,:#-=*&!%@[]{}\'"$`\\株'), minLength: 1, maxLength: 6 });
  const common = fc.constantFrom(
    '0700',
    'TRUE',
    'null',
    'Adj Close',
    '#N/A',
    'Price ($)',
    '$SPX',
    'EURUSD=X',
    'S&P 500',
  );
  const names = fc.sample(fc.oneof(odd, common), { seed: 1, numRuns: 400 }).filter((name) => name === name.trim());
  const texts = names.flatMap((name) => [
    setting('assets', 'field', name),
    setting('assets', 'columns', [name, 'B']),
    setting('assets', `where.${name}`, name),
  ]);
  const settings = texts.map(pasted);
  for (const [index, name] of names.entries()) {
    const config = { data: { assets: 'a.csv' } };
    for (const each of settings.slice(3 * index, 3 * index + 3)) applyOverride(config, each, '.');
    expect(config.data.assets).toEqual({ path: 'a.csv', field: name, columns: [name, 'B'], where: { [name]: name } });
  }
});

test.each(ROLES)('the keys that refusals name are keys of data.%s', (role) => {
  const isList = role === 'membership' || role === 'labels';
  const values = {
    ...{
      sheet: 'Prices',
      encoding: 'gbk',
      assetColumn: 'Ticker',
      dateFormat: 'dmy',
      'where.Series': 'EQ',
    },
    ...(!isList && {
      exclude: 'old.csv',
      field: 'Close',
      columns: ['A'],
      decimal: ',',
      dateColumn: 'Day',
      missing: '-',
      timeZone: 'Asia/Tokyo',
    }),
  };
  const settings = Object.entries(values).map(([key, value]) => pasted(setting(role, key, value)));
  const config = { data: { assets: 'a.csv', [role]: 'b.csv' }, strategies: [{ model: 'joint' }] };
  expect(checkedWith(config, settings, '.').config.data[role]).toMatchObject({
    path: 'b.csv',
    where: { Series: 'EQ' },
  });
});
