import { type ChildProcessByStdio, execFileSync, spawn } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { options } from '../options.ts';

const HERE = import.meta.dirname;
const VENV = join(HERE, '..', '.venv');
const REQUIREMENTS = join(HERE, 'requirements.txt');
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1', RAYON_NUM_THREADS: '1' };
/** Where these are set, they hold OpenBLAS to an older processor's slower loops. */
const OWN_BLAS_KERNEL = { OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/** The Python of bench/.venv, which is made and filled from PyPI if it lacks the present requirements. */
function ownPython(): string {
  const python = join(VENV, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  const installed = join(VENV, 'installed.txt');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(REQUIREMENTS))) return python;
  console.error('Installing the peers in bench/.venv');
  execFileSync(process.platform === 'win32' ? 'python' : 'python3', ['-m', 'venv', VENV], { stdio: ['ignore', 2, 2] });
  execFileSync(python, ['-m', 'pip', 'install', '--quiet', '-r', REQUIREMENTS], { stdio: ['ignore', 2, 2] });
  copyFileSync(REQUIREMENTS, installed);
  return python;
}

/** One Python process, on one thread, that calls the functions of this folder's modules. It starts at the first call. */
export class Python {
  private running?: { child: ChildProcessByStdio<Writable, Readable, null>; lines: AsyncIterator<string> };

  /** `name` is such as `cone_solvers.measure`, and `named` holds its arguments. */
  async call<Result>(name: string, named: object): Promise<Result> {
    const { child, lines } = this.running ?? this.start();
    child.stdin.write(`${JSON.stringify({ name, named })}\n`);
    const { done, value } = await lines.next();
    if (!done) return JSON.parse(value);
    this.running = undefined;
    throw new Error(`Python stopped in ${name}. It needs the packages of bench/peers/requirements.txt.`);
  }

  close(): void {
    this.running?.child.stdin.end();
    this.running = undefined;
  }

  private start(): NonNullable<Python['running']> {
    const child = spawn(options.python ?? ownPython(), [join(HERE, 'serve.py')], {
      env: { ...process.env, ...ONE_THREAD, ...OWN_BLAS_KERNEL, BENCH_CLOCK: options.cpu ? 'cpu' : 'elapsed' },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    // The end of its output reports a process that has died.
    child.stdin.on('error', () => {});
    this.running = { child, lines: createInterface({ input: child.stdout })[Symbol.asyncIterator]() };
    return this.running;
  }
}
