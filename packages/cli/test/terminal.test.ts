import { join, relative } from 'node:path';
import { asTyped } from '@robustfolio/io';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../../../test/support.ts';
import { Terminal } from '../src/terminal.ts';
import textWidth from '../src/text-width.ts';

const NOTES = [
  { level: 'info', message: 'A and B end early.', routine: '2 delistings' },
  { level: 'warning', message: 'C is frozen.' },
  { level: 'warning', message: 'These look like codes.', severe: true },
  { level: 'info', message: 'D has a gap.', routine: '1 short gap' },
];

function shown(quiet) {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  new Terminal(quiet).notes(NOTES);
  const lines = write.mock.calls.flat();
  write.mockRestore();
  return lines;
}

test('routine facts share one line', () => {
  expect(shown(false)).toEqual([
    'Warning: C is frozen.\n',
    'Warning: These look like codes.\n',
    expect.stringMatching(/report: 2 delistings; 1 short gap.\n$/),
  ]);
});

test('--quiet does not hide that the results may be wrong', () => {
  expect(shown(true)).toEqual(['Warning: These look like codes.\n']);
});

test("a config's paths are shown from where the user stands, and other words are left alone", () => {
  const data = { assets: 'data', factors: { path: '../LICENSE' }, benchmark: 'absent.csv' };
  const spell = asTyped({ config: { data, strategies: [] }, folder: join(ROOT, 'examples') });
  expect(spell('data/prices.csv: the data of ../LICENSE, and absent.csv. Set "data.factors=../LICENSE".')).toBe(
    `${relative('.', join(ROOT, 'examples', 'data'))}/prices.csv: the data of ${relative('.', join(ROOT, 'LICENSE'))}, ` +
      'and absent.csv. Set "data.factors=../LICENSE".',
  );
});

test('the quick width of a text is the true one', () => {
  const texts = Array.from({ length: 0x3100 }, (_, code) => `a${String.fromCharCode(code)}`);
  expect([...texts, '株式会社', '👩‍👧'].filter((text) => textWidth(text) !== stringWidth(text))).toEqual([]);
});
