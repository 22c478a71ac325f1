import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../scripts/bundle.mjs';
import { ROOT } from './support.ts';

/** Each may import only those before it. */
const LAYERS = ['core', 'solver', 'backtest', 'reports', 'io', 'library', 'cli'];
const RUN_IN_A_BROWSER = ['core', 'solver', 'backtest', 'reports'];

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const dependencies = Object.keys(manifestOf('.').dependencies);

function importsOf(layer) {
  return filesIn(`packages/${layer}/src`, '.ts').flatMap((file) => {
    const found = readFileSync(join(ROOT, file), 'utf8').matchAll(
      /(?:\bfrom |\bimport\(|^import )'([\w@.][\w@./:-]*)'/gm,
    );
    return [...found].map(([, target]) => ({ file, target }));
  });
}

const packageOf = (target) => /^(@[^/]+\/)?[^/]+/.exec(target)[0];

function isAllowed(layer, { file, target }) {
  if (target.startsWith('.')) {
    const path = posix.join(posix.dirname(file), target);
    return path.startsWith(`packages/${layer}/src/`) || path === 'package.json';
  }
  if (target.startsWith('node:')) return !RUN_IN_A_BROWSER.includes(layer);
  if (!target.startsWith('@robustfolio/')) return dependencies.includes(packageOf(target));
  const below = LAYERS.slice(0, LAYERS.indexOf(layer)).map((name) => `@robustfolio/${name}`);
  return below.includes(target) && target in manifestOf(`packages/${layer}`).dependencies;
}

test('every package has its place in the order', () => {
  expect(readdirSync(join(ROOT, 'packages')).sort()).toEqual(LAYERS.toSorted());
});

test.each(LAYERS)('%s imports only what lies below it, through an index', (layer) => {
  const imports = importsOf(layer);
  expect(imports.length).toBeGreaterThan(5);
  expect(imports.filter((each) => !isAllowed(layer, each))).toEqual([]);
});

test('every dependency is used', () => {
  const used = new Set(LAYERS.flatMap(importsOf).map(({ target }) => packageOf(target)));
  // Its bundle is read as a file, into the report.
  used.add('vega-embed');
  expect(dependencies.filter((name) => !used.has(name))).toEqual([]);
});

/** Inside these, each folder may import only those before it. */
const FOLDERS = {
  'packages/backtest/src': ['market', 'strategies', 'config', 'engine', 'evidence', 'results', 'run'],
  'packages/io/src/read': ['files', 'cells', 'layouts', 'tables'],
};

test.each(Object.entries(FOLDERS))('data flows one way through %s', (root, order) => {
  expect(readdirSync(join(ROOT, root)).sort()).toEqual([...order, 'index.ts'].sort());
  const rankOf = (path) => [...order, 'index.ts'].indexOf(posix.relative(root, path).split('/')[0]);
  const inner = importsOf(root.split('/')[1]).filter(
    ({ file, target }) => file.startsWith(root) && target.startsWith('.'),
  );
  expect(inner.length).toBeGreaterThan(20);
  expect(inner.filter(({ file, target }) => rankOf(posix.join(posix.dirname(file), target)) > rankOf(file))).toEqual(
    [],
  );
});
