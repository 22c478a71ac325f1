import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assemble, assembledPath, packagesWithAssembly } from '../scripts/assemble.ts';

test.each(packagesWithAssembly())('the WebAssembly committed in %s is what its source compiles to', async (name) => {
  expect(readFileSync(assembledPath(name), 'utf8').replaceAll('\r\n', '\n')).toBe(await assemble(name));
});
