import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { licencesOf } from './licences.mjs';

/** @type {string} */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
const STAMP = join(DIST, 'sources.sha256');
const PACKAGES = readdirSync(join(ROOT, 'packages')).filter((name) => existsSync(join(ROOT, 'packages', name, 'src')));

/** Every run loads these, and Node takes longer to find their hundreds of files than to run them. */
const BUNDLED = /^(d3-array|d3-random|fastest-levenshtein|jstat|ml-matrix|papaparse|seedrandom|yaml|yargs|zod)(\/|$)/;

/** @type {import('esbuild').Plugin} */
const choosePackages = {
  name: 'choose-packages',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      if (path === 'string-width') return { path: join(ROOT, 'packages/cli/src/text-width.ts') };
      const isOurs = kind === 'entry-point' || path.startsWith('@robustfolio/');
      const isBundled = isOurs || BUNDLED.test(path) || importer.includes('node_modules');
      return isBundled && !isBuiltin(path) ? undefined : { external: true };
    });
  },
};

/**
 * @param {string} folder relative to the root
 * @param {string} ending
 * @returns {string[]} paths relative to the root, spelt and ordered alike on every system
 */
export function filesIn(folder, ending) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();
}

/** @returns {string} */
function hashOfSources() {
  const hash = createHash('sha256');
  for (const file of PACKAGES.toSorted().flatMap((name) => filesIn(`packages/${name}/src`, ''))) {
    if (/\.\w+$/.test(file)) hash.update(readFileSync(join(ROOT, file), 'utf8').replaceAll('\r\n', '\n'));
  }
  const { version, dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return hash.update(JSON.stringify({ version, dependencies })).digest('hex');
}

/** @returns {boolean} */
export function isStale() {
  return !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hashOfSources();
}

/**
 * Bundles the workspace's packages into dist/, with the dependencies that every run needs.
 * @returns {Promise<void>}
 */
export async function bundle() {
  const { build } = await import('esbuild');
  const stamp = hashOfSources();
  /** @type {import('esbuild').BuildOptions} */
  const shared = {
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
    metafile: true,
    alias: Object.fromEntries(PACKAGES.map((name) => [`@robustfolio/${name}`, `./packages/${name}/src/index.ts`])),
  };
  const builds = await Promise.all([
    // Shared chunks give both entries of the library the same error classes.
    build({
      ...shared,
      entryPoints: {
        cli: 'packages/cli/src/cli.ts',
        thread: 'packages/cli/src/parallel/thread.ts',
        index: 'packages/library/src/index.ts',
        browser: 'packages/library/src/browser.ts',
      },
      format: 'esm',
      // So that each package gives its ES modules, which run in a browser too.
      platform: 'neutral',
      mainFields: ['module', 'main'],
      target: 'node20.19',
      plugins: [choosePackages],
      splitting: true,
      // Node reads less text sooner. Names stay, for stack traces.
      minifyWhitespace: true,
      lineLimit: 200,
    }),
    build({ ...shared, entryPoints: { page: 'packages/reports/src/page/main.ts' }, target: 'es2022', minify: true }),
  ]);
  const made = builds.flatMap(({ metafile }) => Object.keys(metafile?.outputs ?? {})).map((path) => basename(path));
  for (const file of readdirSync(DIST)) if (file.endsWith('.js') && !made.includes(file)) rmSync(join(DIST, file));
  const sources = builds.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), licencesOf(sources.map((path) => join(ROOT, path))));
  writeFileSync(STAMP, stamp);
}
