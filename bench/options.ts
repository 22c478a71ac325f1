import { parseArgs } from 'node:util';

/** The flags of `pnpm bench` and `pnpm bench:growth`, which docs/performance.md explains. */
export const options = parseArgs({
  options: {
    only: { type: 'string' },
    cpu: { type: 'boolean', default: false },
    csdp: { type: 'boolean', default: false },
    python: { type: 'string' },
    release: { type: 'string' },
  },
}).values;
