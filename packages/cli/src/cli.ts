#!/usr/bin/env node
import manifest from '../../../package.json' with { type: 'json' };

// pnpm passes on the "--" that npm would take.
const args = process.argv.slice(2).filter((argument) => argument !== '--');

// Loading the parser takes longer than Node takes to start.
if (args.join() === '--version') console.log(manifest.version);
else await (await import('./main.ts')).main(args);
