#!/usr/bin/env node
import modules from 'node:module';
import manifest from '../../../package.json' with { type: 'json' };

// pnpm passes on the "--" that npm would take.
const args = process.argv.slice(2).filter((argument) => argument !== '--');

// Loading the parser takes longer than Node takes to start.
if (args.join() === '--version') {
  console.log(manifest.version);
} else {
  // From Node 22 on, this keeps compiled code in the temporary folder for the next run.
  (modules as { enableCompileCache?(): unknown }).enableCompileCache?.();
  await (await import('./main.ts')).main(args);
}
