/** pnpm build:kernel: compiles each package's assembly/index.ts into its src/assembled.ts. A test fails while they differ. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const PACKAGES = fileURLToPath(new URL('../packages', import.meta.url));

/** No garbage collector and no bounds checks. Relaxed SIMD stays off, since its results differ between processors. */
const FLAGS = '-O3 --converge --runtime stub --noAssert --use abort= --enable simd --importMemory --noExportMemory';
/** This one warns of any exported function on vectors, even if only a sibling file imports it. */
const QUIET = '--disableWarning 112';

export function packagesWithAssembly(): string[] {
  return readdirSync(PACKAGES).filter((name) => existsSync(join(PACKAGES, name, 'assembly/index.ts')));
}

export function assembledPath(name: string): string {
  return join(PACKAGES, name, 'src/assembled.ts');
}

/** The text of the TypeScript module that embeds the package's WebAssembly. */
export async function assemble(name: string, flags: string[] = []): Promise<string> {
  let binary = '';
  const options = [...`${FLAGS} ${QUIET}`.split(' '), ...flags];
  const { error, stderr } = await asc.main(
    ['assembly/index.ts', '--baseDir', join(PACKAGES, name), '--outFile', 'out.wasm', ...options],
    {
      writeFile: (_, contents) => {
        binary = Buffer.from(contents).toString('base64');
      },
    },
  );
  if (error) throw new Error(`packages/${name}/assembly does not compile.\n${stderr.toString()}`);
  return `// Written by \`pnpm build:kernel\` from ../assembly. Change that, not this.
const BINARY =
  '${binary}';

let compiled: WebAssembly.Module | undefined;

/** What assembly/index.ts exports, working in this memory. */
export function instantiate<Exports>(memory: WebAssembly.Memory): Exports {
  if (!compiled) {
    const text = atob(BINARY);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    compiled = new WebAssembly.Module(bytes);
  }
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Exports;
}
`;
}

// Arguments name the packages to build, and pass flags on: --debug keeps the functions' names for a profiler.
if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const flags = process.argv.slice(2).filter((word) => word.startsWith('-'));
  const names = process.argv.slice(2).filter((word) => !word.startsWith('-'));
  for (const name of names.length > 0 ? names : packagesWithAssembly()) {
    writeFileSync(assembledPath(name), await assemble(name, flags));
  }
}
