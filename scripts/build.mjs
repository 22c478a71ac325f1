import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, ROOT } from './bundle.mjs';
import { emitDeclarations } from './declarations.mjs';

// `pnpm pack` and `npm pack` come here without installing anything.
if (!existsSync(join(ROOT, 'node_modules', 'esbuild'))) {
  const pnpm = process.env.npm_config_user_agent?.startsWith('pnpm') ? 'pnpm' : 'npx --yes pnpm@10';
  execSync(`${pnpm} install --frozen-lockfile --ignore-scripts --prod=false`, { cwd: ROOT, stdio: ['ignore', 2, 2] });
}
await bundle();
emitDeclarations();
